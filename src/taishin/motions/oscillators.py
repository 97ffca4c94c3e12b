"""Linear oscillators under an acceleration that is linear between samples, solved exactly, four periods at a time.

With the pole `λ = -h ω + i ωd`, the complex `q' = λ q + a` gives the displacement `-Im(q) / ωd`, the velocity
`-Im(λ q) / ωd` and the absolute acceleration `-Im(λ² q) / ωd`.

Peaks fall between samples. So a scan reads the response at the samples, and the stretches of the record that come near
a peak are then read again in finer steps.
"""

from dataclasses import dataclass

import numpy as np

from taishin.arrays import Floats, Integers
from taishin.compiled.functions import compiled, inlined
from taishin.compiled.lanes import (
    WIDTH,
    Quad,
    add_product,
    differ,
    if_larger,
    larger,
    load,
    load_spread,
    magnitude,
    padded,
    spread,
    store,
    subtract_product,
)

# At this many readings a cycle, a sine's peak is missed by 0.2 % at most.
READINGS_PER_CYCLE = 48
LONGEST_READING_STEP = 0.01
# Below this, an oscillator follows the ground, whose peaks are at the samples.
MOST_SUBSTEPS = 64
_STRETCH = 24
_KEPT = 5 * WIDTH

Complex = tuple[Quad, Quad]
Triple = tuple[Quad, Quad, Quad]


@dataclass(frozen=True)
class Peaks:
    displacement: Floats
    velocity: Floats
    acceleration: Floats
    """Absolute."""
    acceleration_time: Floats
    input_energy: Floats
    """Per unit mass, at the end of the record."""


def poles(periods: Floats, damping: float) -> np.ndarray:
    return 2 * np.pi / periods * complex(-damping, np.sqrt(1 - damping**2))


def peaks(acceleration: Floats, dt: float, periods: Floats, damping: float) -> Peaks:
    wanted = dt / np.minimum(periods / READINGS_PER_CYCLE, LONGEST_READING_STEP)
    substeps = np.minimum(np.ceil(wanted - 1e-9), MOST_SUBSTEPS).astype(np.int64)
    substeps = np.where(substeps > 4, 2 ** np.ceil(np.log2(substeps)).astype(np.int64), substeps)
    # Periods share a quad only with others of their own step, so that none depends on its neighbours.
    groups = [np.flatnonzero(substeps == count) for count in np.unique(substeps)]
    lanes = np.concatenate([np.resize(group, padded(len(group))) for group in groups])
    period, substeps = periods[lanes], substeps[lanes]

    pole = poles(period, damping)
    # The samples of a sine reach at least this cosine of its peak. The rest of the margin is for what is no sine.
    near = np.where(substeps > 1, np.maximum(0.8 * np.cos(np.pi * np.minimum(dt / period, 0.5)), 0.2), 0.999)
    ground = np.require(acceleration, float, ["C", "W"])
    kept, found = np.empty(_KEPT * (len(ground) // _STRETCH + 1)), np.zeros((8, len(lanes)))
    steps = _step(pole, dt), _step(pole, dt / substeps)
    _sweep(ground, substeps, *steps, _rows(pole, pole**2), near, kept, found.ravel())

    # The input energy -∫ a du, by parts: a is linear in each step, and ∫ q dt = (Δq - ∫ a dt) / λ.
    swept = ((found[4] + 1j * found[5]) / dt - (ground[-1] ** 2 - ground[0] ** 2) / 2) / pole
    energy = ground[-1] * found[7] - swept.imag
    results = np.empty((5, len(periods)))
    results[:, lanes] = np.array([*(found[:3] / pole.imag), found[3] * dt / substeps, energy / pole.imag])
    return Peaks(*results)


def _step(pole: np.ndarray, dt: float | Floats) -> Floats:
    """The factors on `q`, and on the accelerations before and after, that give `q` one step later."""
    x = pole * dt
    first = np.expm1(x) / x
    second = np.where(np.abs(x) < 1e-3, 1 / 2 + x / 6 + x**2 / 24 + x**3 / 120, (first - 1) / x)
    return _rows(np.exp(x), dt * (first - second), dt * second)


def _rows(*numbers: np.ndarray) -> Floats:
    return np.concatenate([part for number in numbers for part in (number.real, number.imag)])


@inlined
def _complex(rows: Floats, number: int, count: int, at: int) -> Complex:
    return load(rows, 2 * number * count + at), load(rows, (2 * number + 1) * count + at)


@inlined
def _factors(rows: Floats, count: int, at: int) -> tuple[Complex, Complex, Complex]:
    return _complex(rows, 0, count, at), _complex(rows, 1, count, at), _complex(rows, 2, count, at)


@inlined
def _advanced(q: Complex, factors: tuple[Complex, Complex, Complex], before: Quad, after: Quad) -> Complex:
    decay, first, second = factors
    real, imag = add_product(first[0] * before, second[0], after), add_product(first[1] * before, second[1], after)
    return (
        subtract_product(add_product(real, decay[0], q[0]), decay[1], q[1]),
        add_product(add_product(imag, decay[1], q[0]), decay[0], q[1]),
    )


@inlined
def _readings(q: Complex, pole: Complex, square: Complex) -> Triple:
    """The sizes of the displacement, the velocity and the acceleration, times `ωd`."""
    velocity, acceleration = add_product(pole[0] * q[1], pole[1], q[0]), add_product(square[0] * q[1], square[1], q[0])
    return magnitude(q[1]), magnitude(velocity), magnitude(acceleration)


@inlined
def _largest(a: Triple, b: Triple) -> Triple:
    return larger(a[0], b[0]), larger(a[1], b[1]), larger(a[2], b[2])


@compiled
def _sweep(
    ground: Floats,
    substeps: Integers,
    whole_step: Floats,
    fine_step: Floats,
    powers: Floats,
    near: Floats,
    kept: Floats,
    found: Floats,
) -> None:
    """`found` gets rows: three peaks, the fine step of the last, the sum of Δa Δq, and the final q.

    `kept` is room for the `q` at the start of each stretch, and its three largest readings.
    """
    count, last, zero = len(substeps), len(ground) - 1, spread(0.0)
    for at in range(0, count, WIDTH):
        pole, square = _complex(powers, 0, count, at), _complex(powers, 1, count, at)
        factors, q, swept, scanned = _factors(whole_step, count, at), (zero, zero), (zero, zero), (zero, zero, zero)
        for first in range(0, last, _STRETCH):
            start, most = q, _readings(q, pole, square)
            for sample in range(first, min(first + _STRETCH, last)):
                before, after, earlier = load_spread(ground, sample), load_spread(ground, sample + 1), q
                q, rise = _advanced(q, factors, before, after), after - before
                most = _largest(most, _readings(q, pole, square))
                swept = add_product(swept[0], rise, q[0] - earlier[0]), add_product(swept[1], rise, q[1] - earlier[1])
            for row, value in enumerate((start[0], start[1], most[0], most[1], most[2])):
                store(kept, _KEPT * (first // _STRETCH) + WIDTH * row, value)
            scanned = _largest(scanned, most)
        for row, value in enumerate((swept[0], swept[1], q[0], q[1])):
            store(found, (4 + row) * count + at, value)

        factors, share, most, when = _factors(fine_step, count, at), load(near, at), (zero, zero, zero), zero
        for first in range(0, last, _STRETCH):
            place, wanted = _KEPT * (first // _STRETCH), zero
            for row, peak in enumerate(scanned):
                wanted = if_larger(load(kept, place + WIDTH * (2 + row)), share * peak, spread(1.0), wanted)
            if not differ(wanted, zero):
                continue
            q, reading = (load(kept, place), load(kept, place + WIDTH)), spread(float(first * substeps[at]))
            for sample in range(first, min(first + _STRETCH, last)):
                after, rise = load_spread(ground, sample), spread((ground[sample + 1] - ground[sample]) / substeps[at])
                for _ in range(substeps[at]):
                    before, after, reading = after, after + rise, reading + spread(1.0)
                    q = _advanced(q, factors, before, after)
                    now = _readings((wanted * q[0], wanted * q[1]), pole, square)
                    when, most = if_larger(now[2], most[2], reading, when), _largest(most, now)
        for row, value in enumerate((most[0], most[1], most[2], when)):
            store(found, row * count + at, value)
