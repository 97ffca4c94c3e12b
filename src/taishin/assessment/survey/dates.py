"""The month of an appraisal, in the Western or the Japanese calendar."""

import re

from taishin.io.numerals import plain

_YEARS_BEFORE = {"昭和": 1925, "昭": 1925, "S": 1925, "平成": 1988, "平": 1988, "H": 1988, "令和": 2018, "R": 2018}
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
_TIME = re.compile(r"[T ]\s*\d{1,2}:\d\d.*")


def possible_months(text: str) -> list[str]:
    """Every month, as "1985-06", that the text may mean: twelve for a year alone, and none if it is no date."""
    date = re.sub(r"\s", "", _TIME.sub("", plain(text).upper().removeprefix("'"))).replace("元年", "1年")
    if match := re.fullmatch(rf"({'|'.join(_YEARS_BEFORE)})\.?(\d\d?)(\D.*)?", date):
        date = f"{_YEARS_BEFORE[match[1]] + int(match[2])}{match[3] or ''}"
    months: list[int]
    if match := re.fullmatch(r"(\d{4})年?", date):
        year, months = int(match[1]), list(range(1, 13))
    elif match := re.fullmatch(r"(\d{4})\.1", date):
        # A spreadsheet saves 1985.10 as 1985.1.
        year, months = int(match[1]), [1, 10]
    elif match := re.fullmatch(r"(\d{4})(?:[-/.年](\d\d?)(?:月|[-/.月]\d\d?日?)?|(\d\d)(?:\d\d)?)", date):
        year, months = int(match[1]), [int(match[2] or match[3])]
    elif match := re.fullmatch(r"(?:(\d\d?)[-/.])?(\d\d?)[-/.](\d{4})", date):
        year, months = int(match[3]), [int(number) for number in match.groups()[:2] if number]
    elif match := re.fullmatch(rf"(?:\d\d?-?)?({'|'.join(_MONTHS)})[A-Z]*[-.]?(?:\d\d?,)?(\d{{4}}|\d\d)", date):
        year, months = int(match[2]), [_MONTHS.index(match[1]) + 1]
        year += 0 if year > 99 else 1900 if year >= 50 else 2000
    else:
        return []
    return [f"{year}-{month:02}" for month in months if 1 <= month <= 12 and 1900 <= year <= 2100]
