"""What a wall's whole curve needs beyond the closed forms."""

from typing import Annotated

from pydantic import Field

from taishin.members.wall import PEAK_STRAIN
from taishin.settings import Fraction, Settings, Unit


class Materials(Settings):
    hardening: Fraction = 0.01
    """The bars' slope after yield, over their modulus."""
    crushing_strain: Annotated[float, Field(gt=PEAK_STRAIN, le=0.1), Unit("")] = 0.01
    """The strut's strain at the end of its straight falling branch."""
    residual: Fraction = 0.2
    """The strut's stress there, over its peak."""
