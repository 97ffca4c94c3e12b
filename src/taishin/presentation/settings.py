"""The key `figures` of `config/config.yaml`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.settings import Plausible, Positive, Settings, refuse_repeats

Format = Literal["png", "pdf", "svg"]


class Figures(Settings):
    """How figures, tables and the report look. A change here solves nothing."""

    width: Annotated[Positive, Plausible("m", 0.06, 0.6, "84 mm as 0.084")] = 0.17
    """Of every saved figure. A journal's column is about 84 mm wide, and its page 170 mm."""
    formats: list[Format] = Field(default=["png", "pdf"], min_length=1)
    """Each figure is saved in all of them. A PNG file has 300 dpi."""
    language: str = "en"
    """`en`, `ja`, or the path of a catalogue of your own. It applies to the tables and the report too."""
    style: str | None = None
    """The path of a matplotlib style file, whose keys replace those of taishin's own."""

    @model_validator(mode="after")
    def _has_each_format_once(self) -> Self:
        refuse_repeats(self, "formats")
        return self
