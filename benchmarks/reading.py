"""Time and memory of reading a record, at two lengths ten times apart: `python benchmarks/reading.py`."""

import sys
import tempfile
import time
import tracemalloc
import zipfile
from pathlib import Path

import xlsxwriter

from taishin.motions.read import read_record

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from record_writers import FORMATS, wave

COUNTS = (20_000, 200_000)
DT = 0.005
NAMES = ("table.csv", "peer.AT2", "knet.NS", "fortran.dat", "cwb.dat", "unam.asa", "bhrc.V1", "geonet.V2A")


def write(name: str, count: int, path: Path) -> None:
    gal = wave(count, DT)
    if name == "zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("record", FORMATS["peer.AT2"][0](gal, DT))
    elif name == "xlsx":
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            sheet.write_column(0, 0, ["time (s)", *(index * DT for index in range(count))])
            sheet.write_column(0, 1, ["acc (gal)", *gal])
    else:
        path.write_text(FORMATS[name][0](gal, DT))


def measure(path: Path, component: str | None) -> tuple[float, float]:
    """The best of three times in s, and the peak of Python's memory in MB."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        read_record(path, component=component)
        times.append(time.perf_counter() - start)
    tracemalloc.start()
    read_record(path, component=component)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return min(times), peak / 1e6


def main() -> None:
    print(f"| File | {COUNTS[0]:,} samples | {COUNTS[1]:,} samples | Ratios |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "record"
        for name in (*NAMES, "zip", "xlsx"):
            results = []
            for count in COUNTS:
                write(name, count, path)
                results.append(measure(path, FORMATS[name][2] if name in FORMATS else None))
            (short_time, short_memory), (long_time, long_memory) = results
            cells = [f"{seconds:.2f} s, {megabytes:.1f} MB" for seconds, megabytes in results]
            print(f"| {name} | {' | '.join(cells)} | {long_time / short_time:.1f}, {long_memory / short_memory:.1f} |")


if __name__ == "__main__":
    main()
