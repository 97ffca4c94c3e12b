"""Every sample's distance from the published value, for each prediction."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, PAGE_WIDTH, legend_above, panels, plain
from taishin.report.bands import read_draws, values_of
from taishin.report.claims import read_claims

FURTHEST = 10


def figures(claims: Path | None, samples: list[Path], variations: list[Path]) -> Iterator[Plot]:
    draws = read_draws(samples)
    distances = {}
    for claim in read_claims(claims) if claims else []:
        computed = values_of(claim["id"], draws)
        if claim["basis"] == "predicted" and float(claim["tolerance"]) and computed:
            distances[claim["id"]] = (np.array(computed) - float(claim["published"])) / float(claim["tolerance"])
    if not distances:
        return
    figure, ((axes,),) = panels(height=1.0 + 0.17 * len(distances), width=PAGE_WIDTH)
    axes.axvspan(-1, 1, color=COLOURS[2], alpha=0.15, linewidth=0, label="Agrees with the paper")
    for row, values in enumerate(distances.values()):
        shown = np.clip(values, -FURTHEST, FURTHEST)
        axes.plot(shown, [row] * len(shown), "o", color=COLOURS[0], alpha=0.5, markersize=3, label="Sample")
        axes.plot(np.median(shown), row, "|", color=COLOURS[1], markersize=9, markeredgewidth=1.5, label="Median")
    axes.set_yticks(range(len(distances)), [plain(name.partition(".")[2] or name) for name in distances])
    axes.set(xlabel="Computed less published, over the tolerance", ylim=(len(distances) - 0.4, -0.6))
    legend_above(figure)
    caption = f"The numerical predictions over {len(samples)} samples of the assumed inputs."
    if any(np.abs(values).max() > FURTHEST for values in distances.values()):
        caption += f" A sample more than {FURTHEST} tolerances away is drawn at {FURTHEST}."
    yield Plot("bands", caption, figure)
