"""Errors that are shown to the user as one short message, without a traceback."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

PLACES: ContextVar[tuple[str, ...]] = ContextVar("places", default=())
"""Those of the `located` blocks that are open, the outermost first."""


class TaishinError(Exception):
    """Any refusal or failure. Its message names the file, the place and the cause."""


class InputError(TaishinError, ValueError):
    """A file or an argument cannot be used as it is."""


class OtherContent(InputError):
    """A file plainly holds something else than is asked for. A search through an archive passes over it."""


class ConvergenceError(TaishinError):
    """The solver found no equilibrium."""


class TaishinWarning(UserWarning):
    """A result was given, but may be wrong. The message says why."""


@contextmanager
def located(place: object) -> Iterator[None]:
    """Put the name of a file or a case in front of the message of any error or warning raised inside."""
    token = PLACES.set((*PLACES.get(), str(place)))
    try:
        yield
    except TaishinError as error:
        if str(error).startswith(str(place)):
            raise
        raise type(error)(f"{place}: {error}") from None
    finally:
        PLACES.reset(token)
