"""The compiled loops of `oscillators`, which explains the method.

Each value is a vector of four periods. The arrays are flat: they hold rows of `count` periods, and
`at` is the first of the four periods in hand.
"""

import numpy as np

from taishin.arrays import Floats, Integers
from taishin.compiled.functions import compiled, inlined
from taishin.compiled.lanes import (
    WIDTH,
    Lanes,
    add_product,
    differ,
    if_larger,
    larger,
    load,
    load_spread,
    magnitude,
    spread,
    store,
    subtract_product,
)

# The rows of the results. The first three hold the peaks times ωd, and also index `Responses`.
DISPLACEMENT = 0
VELOCITY = 1
ACCELERATION = 2
PEAK_SUBSTEP = 3  # When the acceleration has its peak.
PRODUCTS_REAL = 4  # The sum of Δa Δq over all steps.
PRODUCTS_IMAG = 5
FINAL_IMAG = 6  # The imaginary part of the last q.
RESULT_ROWS = 7

_STRETCH = 24
"""The number of steps in a stretch of the record."""

# What the scan keeps of each stretch: the q at its start, and then its three largest responses.
_START_REAL = 0
_START_IMAG = WIDTH
_LARGEST = 2 * WIDTH
_STRETCH_SIZE = 5 * WIDTH

Complex = tuple[Lanes, Lanes]
"""The real and the imaginary part."""
Responses = tuple[Lanes, Lanes, Lanes]
"""The absolute values of the displacement, the velocity and the acceleration, times ωd."""
StepFactors = tuple[Complex, Complex, Complex]
"""The factors on q, on the acceleration before a step, and on that after it."""


def stretch_memory(samples: int) -> Floats:
    """Room for what the scan keeps of each stretch. Compiled code cannot allocate it."""
    return np.empty(_STRETCH_SIZE * (samples // _STRETCH + 1))


@compiled
def find_peaks(
    ground: Floats,
    substeps: Integers,
    whole_step: Floats,
    substep: Floats,
    pole_powers: Floats,
    near_share: Floats,
    stretches: Floats,
    results: Floats,
) -> None:
    """Fill the rows of `results`.

    `whole_step` and `substep` hold the step factors, and `pole_powers` holds λ and λ².
    """
    count = len(substeps)
    for at in range(0, count, WIDTH):
        pole = _load_complex(pole_powers, 0, count, at)
        pole_squared = _load_complex(pole_powers, 1, count, at)

        factors = _load_factors(whole_step, count, at)
        sampled_peaks, products, final_q = _scan(ground, factors, pole, pole_squared, stretches)
        products_real, products_imag = products
        _, final_imag = final_q
        store(results, PRODUCTS_REAL * count + at, products_real)
        store(results, PRODUCTS_IMAG * count + at, products_imag)
        store(results, FINAL_IMAG * count + at, final_imag)

        factors = _load_factors(substep, count, at)
        thresholds = _scaled(load(near_share, at), sampled_peaks)
        peaks, peak_substep = _refine(
            ground,
            substeps[at],
            factors,
            pole,
            pole_squared,
            stretches,
            thresholds,
        )
        displacement, velocity, acceleration = peaks
        store(results, DISPLACEMENT * count + at, displacement)
        store(results, VELOCITY * count + at, velocity)
        store(results, ACCELERATION * count + at, acceleration)
        store(results, PEAK_SUBSTEP * count + at, peak_substep)


@inlined
def _scan(
    ground: Floats, factors: StepFactors, pole: Complex, pole_squared: Complex, stretches: Floats
) -> tuple[Responses, Complex, Complex]:
    """Step from sample to sample. Gives the largest responses, the sum of Δa Δq and the final q."""
    steps = len(ground) - 1
    zero = spread(0.0)
    real = imag = zero
    products_real = products_imag = zero
    peaks = (zero, zero, zero)
    for first in range(0, steps, _STRETCH):
        place = _STRETCH_SIZE * (first // _STRETCH)
        store(stretches, place + _START_REAL, real)
        store(stretches, place + _START_IMAG, imag)
        largest = _responses((real, imag), pole, pole_squared)
        for sample in range(first, min(first + _STRETCH, steps)):
            before = load_spread(ground, sample)
            after = load_spread(ground, sample + 1)
            next_real, next_imag = _advanced((real, imag), factors, before, after)
            rise = after - before
            products_real = add_product(products_real, rise, next_real - real)
            products_imag = add_product(products_imag, rise, next_imag - imag)
            real = next_real
            imag = next_imag
            largest = _larger_of(largest, _responses((real, imag), pole, pole_squared))
        for index, response in enumerate(largest):
            store(stretches, place + _LARGEST + WIDTH * index, response)
        peaks = _larger_of(peaks, largest)
    return peaks, (products_real, products_imag), (real, imag)


@inlined
def _refine(
    ground: Floats,
    substeps: int,
    factors: StepFactors,
    pole: Complex,
    pole_squared: Complex,
    stretches: Floats,
    thresholds: Responses,
) -> tuple[Responses, Lanes]:
    """Read again, in substeps, each stretch in which a response passed its threshold.

    Gives the peaks, and the number of the substep at which the acceleration has its peak.
    """
    steps = len(ground) - 1
    zero = spread(0.0)
    one = spread(1.0)
    peaks = (zero, zero, zero)
    peak_substep = zero
    for first in range(0, steps, _STRETCH):
        place = _STRETCH_SIZE * (first // _STRETCH)
        # 1 for each period that comes near a peak here. A 0 hides the readings of the others.
        is_near = zero
        for index, threshold in enumerate(thresholds):
            largest = load(stretches, place + _LARGEST + WIDTH * index)
            is_near = if_larger(largest, threshold, one, is_near)
        if not differ(is_near, zero):
            continue

        real = load(stretches, place + _START_REAL)
        imag = load(stretches, place + _START_IMAG)
        substep = spread(float(first * substeps))
        for sample in range(first, min(first + _STRETCH, steps)):
            after = load_spread(ground, sample)
            rise = spread((ground[sample + 1] - ground[sample]) / substeps)
            for _ in range(substeps):
                before = after
                after = before + rise
                substep = substep + one
                real, imag = _advanced((real, imag), factors, before, after)
                now = _responses((is_near * real, is_near * imag), pole, pole_squared)
                peak_substep = if_larger(now[ACCELERATION], peaks[ACCELERATION], substep, peak_substep)
                peaks = _larger_of(peaks, now)
    return peaks, peak_substep


@inlined
def _advanced(q: Complex, factors: StepFactors, before: Lanes, after: Lanes) -> Complex:
    """The q at the end of a step in which the acceleration goes from `before` to `after`."""
    q_real, q_imag = q
    decay, on_before, on_after = factors
    decay_real, decay_imag = decay
    on_before_real, on_before_imag = on_before
    on_after_real, on_after_imag = on_after

    real = add_product(on_before_real * before, on_after_real, after)
    real = add_product(real, decay_real, q_real)
    real = subtract_product(real, decay_imag, q_imag)

    imag = add_product(on_before_imag * before, on_after_imag, after)
    imag = add_product(imag, decay_imag, q_real)
    imag = add_product(imag, decay_real, q_imag)
    return real, imag


@inlined
def _responses(q: Complex, pole: Complex, pole_squared: Complex) -> Responses:
    _, displacement = q
    velocity = _imaginary_part_of_product(pole, q)
    acceleration = _imaginary_part_of_product(pole_squared, q)
    return magnitude(displacement), magnitude(velocity), magnitude(acceleration)


@inlined
def _imaginary_part_of_product(a: Complex, b: Complex) -> Lanes:
    a_real, a_imag = a
    b_real, b_imag = b
    return add_product(a_real * b_imag, a_imag, b_real)


@inlined
def _larger_of(a: Responses, b: Responses) -> Responses:
    return (
        larger(a[DISPLACEMENT], b[DISPLACEMENT]),
        larger(a[VELOCITY], b[VELOCITY]),
        larger(a[ACCELERATION], b[ACCELERATION]),
    )


@inlined
def _scaled(factor: Lanes, responses: Responses) -> Responses:
    displacement, velocity, acceleration = responses
    return factor * displacement, factor * velocity, factor * acceleration


@inlined
def _load_complex(rows: Floats, index: int, count: int, at: int) -> Complex:
    """The complex number with this index, whose parts take two rows."""
    real = load(rows, 2 * index * count + at)
    imag = load(rows, (2 * index + 1) * count + at)
    return real, imag


@inlined
def _load_factors(rows: Floats, count: int, at: int) -> StepFactors:
    decay = _load_complex(rows, 0, count, at)
    on_before = _load_complex(rows, 1, count, at)
    on_after = _load_complex(rows, 2, count, at)
    return decay, on_before, on_after
