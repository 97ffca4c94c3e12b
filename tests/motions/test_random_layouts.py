"""Records in random layouts under random headers: each is read rightly or refused. And damage gives no traceback."""

import random
from typing import NamedTuple

import numpy as np
import pytest
from record_writers import FORMATS, G, text, wave, wrapped

from taishin.analysis.protocol import read_protocol
from taishin.errors import InputError
from taishin.exchange.importing import import_model
from taishin.motions.read import read_record
from taishin.motions.targets import design_spectrum

UNITS = {
    "gal": 1,
    "cm/s2": 1,
    "CM/SEC/SEC": 1,
    "m/s^2": 100,
    "m/s/s": 100,
    "g": G,
    "G/10": G / 10,
    "mm/s²": 0.1,
    "mg": G / 1000,
}
UNIT_LINES = [
    "Unit: {}",
    "UNITS ARE SEC AND {}",
    "単位：{}",
    "Acceleration in {}",
    "加速度 ({})",
    "units={}.",
    "Amplitude [{}]",
]
STEP_LINES = [
    "dt = {dt}",
    "DT={dot}",
    "Time step (s): {dt:.3E}",
    "Sampling rate: {rate} Hz",
    "fs={rate}",
    "Δt {ms} ms",
    "時間刻み {dt} 秒",
    "サンプリング周波数 {rate}Hz",
    "equally spaced at intervals of {dt:.3f} sec",
    "{rate} samples/sec",
    "delta t = 1/{rate}",
]
COUNT_LINES = ["NPTS = {}", "Number of points: {}", "データ数 {}", "{} points"]
OTHER_LINES = [
    "Made-up earthquake, 2000/01/01 12:30:15",
    "1940 Imperial Valley, Delta, 262",
    "Station G, depth 10 km, Vs30 = 250 m/s",
    "010101000000 01-01-01 00-00-00 BTM",
    "Band-pass filter 0.1 - 25 Hz",
    "Peak velocity 33.4 cm/s at 2.12 s",
    "観測点 架空 35.1N 135.1E",
    "Magnitude 6.7, delta = 35 km",
    "Sensor: natural frequency 50 Hz, damping 0.7, range 2 g",
    "one two three four five six",
]
NAMES = ["NS", "EW", "UD", "R-NS", "R-EW", "R-UD"]


class Case(NamedTuple):
    content: str
    options: dict
    gal: np.ndarray | None
    """None if no reading is right."""
    dt: float


def random_case(draw):
    rate = draw.choice([50, 100, 200])
    dt = 1 / rate
    count = draw.randrange(120, 400)
    unit = draw.choice(list(UNITS))
    channels = [
        wave(count, dt, draw.uniform(50, 400), draw.uniform(0, 6)) for _ in range(draw.choice([1, 1, 2, 3, 4, 6]))
    ]
    chosen = draw.randrange(len(channels))
    numbers = [channel / UNITS[unit] for channel in channels]
    header = draw.sample(OTHER_LINES, draw.randrange(4))
    options = {}
    right = channels[chosen]

    fault = draw.choice([None] * 8 + ["scale", "velocity", "step", "unit"])
    if fault == "scale":
        header.append(draw.choice(["Scale factor: {}", "倍率={}", "Multiply all values by {}"]).format(0.01))
        numbers = [100 * values for values in numbers]
    if fault == "velocity":
        header.append(draw.choice(["Velocity", "速度波形", "Velocity integrated from the acceleration"]))
        right = None

    along_rows = len(channels) == 1 and draw.random() < 0.4
    has_times = not along_rows and draw.random() < 0.6
    has_headings = not along_rows and fault != "velocity" and draw.random() < 0.5
    unit_in_headings = has_headings and draw.random() < 0.5
    if fault == "unit" and not unit_in_headings:
        header += ["Unit: ft/s2", f"Unit: {unit}"]
    elif fault != "velocity" and not unit_in_headings and draw.random() < 0.7:
        header.append(draw.choice(UNIT_LINES).format(unit))
    elif not unit_in_headings:
        options["unit"] = unit
    if fault == "step":
        header += [f"dt = {2 * dt}", f"dt = {dt}"]
    elif draw.random() < 0.6:
        forms = {"dt": dt, "dot": f".{round(dt * 1e5):04}E-01", "rate": rate, "ms": 1000 // rate}
        header.append(draw.choice(STEP_LINES).format(**forms))
    elif not has_times:
        options["dt"] = dt
    if draw.random() < 0.3:
        header.append(draw.choice(COUNT_LINES).format(count))
    draw.shuffle(header)
    mark = draw.choice(["", "", "# "])
    header = [mark + line for line in header]

    if along_rows:
        across = draw.choice([4, 5, 6, 8, 10])
        header += [f"Format: ({across}E14.6)"] * (draw.random() < 0.4)
        return Case(text([*header, *wrapped(numbers[0], across, "14.6E")]), options, right, dt)

    columns = [[format(value, ".7g") for value in values] for values in numbers]
    headings = [f"{name} ({unit})" if unit_in_headings else name for name in NAMES[: len(channels)]]
    if has_times and draw.random() < 0.25:
        steps = [dt if index == chosen else 2 * dt for index in range(len(channels))]
        times = [[f"{step * row:.3f}" for row in range(count)] for step in steps]
        columns = [column for pair in zip(times, columns, strict=True) for column in pair]
        headings = [heading for name in headings for heading in ("time", name)]
    elif has_times:
        columns.insert(0, [f"{dt * row:.3f}" for row in range(count)])
        headings.insert(0, "time")
    if len(channels) > 1:
        options["component"] = NAMES[chosen] if has_headings and draw.random() < 0.5 else chosen + 1
    separator = draw.choice([",", "\t", ";", " ", "fixed"])
    rows = [headings] * has_headings + list(zip(*columns, strict=True))
    if separator == "fixed":
        header += [f"Format: {len(columns)}G19.7"] * (draw.random() < 0.4)
        lines = ["".join(f"{cell:>19}" for cell in row) for row in rows]
    else:
        lines = [separator.join(row) for row in rows]
    if separator == ";":
        lines = [line.replace(".", ",") for line in lines]
    if not has_headings and len(columns) > 1 and draw.random() < 0.2:
        header.append(f"{count} {dt}" if separator in (" ", "fixed") else f"{count}{separator}{dt}")
    return Case(text([*header, *lines]), options, right, dt)


def outcome(case, path):
    path.write_text(case.content, encoding="utf-8")
    try:
        record = read_record(path, **case.options)
    except InputError:
        return "refused"
    is_right = (
        case.gal is not None
        and record.dt == pytest.approx(case.dt)
        and 100 * record.acceleration == pytest.approx(case.gal, rel=1e-5, abs=1e-6)
    )
    return "right" if is_right else "misread"


def test_a_random_layout_is_read_rightly_or_refused(tmp_path):
    outcomes = [outcome(random_case(random.Random(seed)), tmp_path / "record") for seed in range(400)]
    assert [seed for seed, result in enumerate(outcomes) if result == "misread"] == []
    # A third have a fault put in, of which the times settle some.
    assert outcomes.count("right") > 0.62 * len(outcomes)


def damaged(content, draw):
    pieces = [
        "",
        "0",
        "-",
        ".",
        "e999",
        "1e-999",
        "9" * 30,
        ",",
        '"',
        "\t",
        "\n",
        "/",
        "/0",
        "nan",
        "(",
        "#",
        "%",
        "あ",
        " ",
    ]
    for _ in range(draw.randrange(1, 5)):
        lines = content.splitlines(keepends=True)
        kind = draw.randrange(4)
        if kind == 0 and len(lines) > 1:
            index = draw.randrange(len(lines))
            lines[index : index + 1] = draw.choice([[], 2 * [lines[index]]])
            content = "".join(lines)
        elif kind == 1:
            words = content.split(" ")
            numeric = [index for index, word in enumerate(words) if any(map(str.isdigit, word))] or [0]
            words[draw.choice(numeric[:60])] = draw.choice(["0", "-1", "1e300", "1e-300", "99999999999"])
            content = " ".join(words)
        else:
            start = draw.randrange(len(content) + 1)
            content = content[:start] + draw.choice(pieces) + content[start + draw.choice([0, 1, 3, 9, 2000]) :]
    return content


READERS = {
    **{
        name: (write(wave(24), 0.01), lambda path, component=component: read_record(path, component=component).pgv)
        for name, (write, _, component, _) in FORMATS.items()
    },
    "target": (
        "Site 1, h = 5 %\nf (Hz), Sa (gal)\n0.5, 200\n2, 800\n10, 400\n",
        lambda path: design_spectrum(path)([1]),
    ),
    "protocol": ("Unit: mm\nstep, u\n1, 5\n2, -5\n3, 10\n4, 0\n", read_protocol),
    "storeys": (
        "階, W (kN), h (m), K1 (kN/mm), Q1 (kN), K2/K1, Q2 (kN), δ2 (mm), K3/K1\n"
        "2, 7840, 3.6, 650, 1618, 0.4, 3371, 9.23, 0.02\n1, 7840, 3.6, 1000, 3086, 0.4, 6429, 11.44, 0.02\n",
        import_model,
    ),
}


def fuzz(name, seed, path):
    content, read = READERS[name]
    path.write_text(damaged(content, random.Random(seed)), encoding="utf-8")
    try:
        read(path)
    except InputError as error:
        assert str(error).startswith(str(path)) and len(str(error)) < 1200, seed
        return "refused"
    return "read"


@pytest.mark.parametrize("name", READERS)
def test_a_damaged_file_is_read_or_refused_in_a_short_message_that_names_it(tmp_path, name):
    assert "refused" in {fuzz(name, seed, tmp_path / "file") for seed in range(60)}
