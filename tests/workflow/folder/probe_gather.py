from pathlib import Path

from taishin.analysis.gather import joined


def gather(parts: list[Path]):
    return joined(parts, "scale")
