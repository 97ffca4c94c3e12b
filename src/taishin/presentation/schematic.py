"""A figure that explains a method, and shows no result."""

from matplotlib.figure import Figure

from taishin.language import tr
from taishin.presentation.plot import Plot


def sketch_plot(name: str, caption: str, figure: Figure) -> Plot:
    """Its coordinates mean nothing, so its CSV file says so in their place."""
    numbers: list[dict[str, str]] = [{tr("Text"): tr("A sketch, not to scale. It shows no result.")}]
    return Plot(name, caption, figure, motions=[], numbers=numbers)
