"""A figure, saved as PNG and as vector PDF."""

import textwrap
from dataclasses import dataclass
from pathlib import Path

from matplotlib.figure import Figure

from taishin.presentation.items import Item
from taishin.presentation.style import GREY, plain

_CHARACTERS_PER_INCH = 20


@dataclass(frozen=True)
class Plot(Item):
    """A figure that a study yields.

    Parameters
    ----------
    name
        The name of its files, without a suffix.
    caption
        Its caption. This starts with the paper's number, as in "Fig. 4. ...", where there is one.
    figure
        The drawing.
    motions
        The motions behind it, so that stand-ins are named. None means all of the study's.
    """

    figure: Figure

    def save(self, stem: Path, footnote: str) -> None:
        if footnote:
            line_length = int(_CHARACTERS_PER_INCH * self.figure.get_figwidth())
            text = textwrap.fill(f"{footnote}.", line_length)
            self.figure.supxlabel(plain(text), x=0.01, ha="left", fontsize=6, color=GREY)
        self.figure.savefig(f"{stem}.png")
        # The layout is settled, and working it out again would double the time.
        self.figure.set_layout_engine("none")
        self.figure.savefig(f"{stem}.pdf", metadata={"CreationDate": None})
