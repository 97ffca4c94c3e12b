"""One wave as it is put into the specimen."""

from pathlib import Path

from taishin.errors import InputError
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.settings import Settings


class Input(Settings):
    wave: str
    motion: str
    file: Path
    scale: float
    compress: float

    def record(self) -> Record:
        record = read_record(self.file)
        if record.transverse is not None:
            raise InputError(f"the motion '{self.motion}' has two components; name one motion for each direction")
        return record.scaled(self.scale).compressed(self.compress)


def motions_of(inputs: dict[str, list[Input]], wave: str | None = None, axis: str | None = None) -> list[str]:
    """The names of the motions behind one wave or one direction."""
    chosen = (one for own, waves in inputs.items() if axis in (None, own) for one in waves if wave in (None, one.wave))
    return sorted({one.motion for one in chosen})
