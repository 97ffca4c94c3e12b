"""A wall's warnings in the reader's language. The dataset stores them in English, as `taishin wall` writes them."""

import re
from functools import reduce

from taishin.language import tr

_NUMBER = re.compile(r"-?\d[\d.]*(?:e[-+]\d+)?")
# One warning has a semicolon of its own.
_SEPARATOR = re.compile("; (?!check flexure)")


def worded(warnings: str) -> str:
    parts = [_worded_warning(warning) for warning in _SEPARATOR.split(warnings)]
    return reduce(lambda first, second: tr("{first}; {second}", first=first, second=second), parts)


def _worded_warning(warning: str) -> str:
    """One that is not known stays in English."""
    numbers = _NUMBER.findall(warning) or [""]
    value = numbers[0]
    limit = numbers[-1]
    known = [
        tr("fails in shear before flexural yield: no ultimate drift or ductility"),
        tr("would fail in flexure first: the ultimate drift needs a bar strain of {value}", value=value),
        tr("outside the paper's range: an ultimate drift over {limit} is not credible; check flexure", limit=limit),
        tr("outside the paper's range: concrete of {value} MPa is over {limit}", value=value, limit=limit),
        tr("outside the paper's range: the shear span ratio {value} is over {limit}", value=value, limit=limit),
        tr("outside the paper's range: the inflection point lies within the storey"),
        tr("outside the paper's range: one column cannot carry the compression, so the neutral axis lies in the web"),
        tr("the axial load is only {value} N: is it in kN?", value=value),
    ]
    for phrase in known:
        if phrase.source.format(value=value, limit=limit) == warning:
            return phrase
    return warning
