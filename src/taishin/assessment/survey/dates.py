"""The month of an appraisal, in the Western or the Japanese calendar."""

import re

from taishin.io.numerals import plain

_YEARS_BEFORE = {"昭和": 1925, "昭": 1925, "S": 1925, "平成": 1988, "平": 1988, "H": 1988, "令和": 2018, "R": 2018}
"""The Western year before the first year of each Japanese era."""
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
_TIME_OF_DAY = re.compile(r"[T ]\s*\d{1,2}:\d\d.*")

# 昭和60年6月, S.60.6
_JAPANESE = re.compile(rf"(?P<era>{'|'.join(_YEARS_BEFORE)})\.?(?P<year>\d\d?)(?P<rest>\D.*)?")
# 1985, 1985年
_YEAR_ALONE = re.compile(r"(?P<year>\d{4})年?")
# 1985.1
_YEAR_POINT_ONE = re.compile(r"(?P<year>\d{4})\.1")
# 1985-06, 1985/6/15, 1985年6月15日
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})[-/.年](?P<month>\d\d?)(?:月|[-/.月]\d\d?日?)?")
# 198506, 19850615
_DIGITS_ALONE = re.compile(r"(?P<year>\d{4})(?P<month>\d\d)(?:\d\d)?")
# 6/1985, 15.6.1985, 6/15/1985
_YEAR_LAST = re.compile(r"(?:(?P<first>\d\d?)[-/.])?(?P<second>\d\d?)[-/.](?P<year>\d{4})")
# JUN-85, 15-JUN-1985, JUNE15,1985
_MONTH_NAME = re.compile(rf"(?:\d\d?-?)?(?P<month>{'|'.join(_MONTHS)})[A-Z]*[-.]?(?:\d\d?,)?(?P<year>\d{{4}}|\d\d)")


def possible_months(text: str) -> list[str]:
    """Every month, as "1985-06", that the text may mean: twelve for a year alone, and none if it is no date."""
    date = _with_western_year(_normalised(text))
    parsed = _year_and_months(date)
    if parsed is None:
        return []
    year, months = parsed
    if not 1900 <= year <= 2100:
        return []
    return [f"{year}-{month:02}" for month in months if 1 <= month <= 12]


def _normalised(text: str) -> str:
    """In capitals, without spaces, a time of day or a spreadsheet's leading apostrophe. 元年 is an era's first year."""
    date = plain(text).upper().removeprefix("'")
    date = _TIME_OF_DAY.sub("", date)
    date = re.sub(r"\s", "", date)
    return date.replace("元年", "1年")


def _with_western_year(date: str) -> str:
    match = _JAPANESE.fullmatch(date)
    if not match:
        return date
    year = _YEARS_BEFORE[match["era"]] + int(match["year"])
    return f"{year}{match['rest'] or ''}"


def _year_and_months(date: str) -> tuple[int, list[int]] | None:
    """The year, and the numbers that may be the month. It is None if the date has no known form."""
    if match := _YEAR_ALONE.fullmatch(date):
        return int(match["year"]), list(range(1, 13))
    if match := _YEAR_POINT_ONE.fullmatch(date):
        # A spreadsheet saves 1985.10 as 1985.1.
        return int(match["year"]), [1, 10]
    if match := _YEAR_FIRST.fullmatch(date) or _DIGITS_ALONE.fullmatch(date):
        return int(match["year"]), [int(match["month"])]
    if match := _YEAR_LAST.fullmatch(date):
        # The day may come before or after the month.
        numbers = [int(number) for number in match.group("first", "second") if number]
        return int(match["year"]), numbers
    if match := _MONTH_NAME.fullmatch(date):
        return _with_century(int(match["year"])), [_MONTHS.index(match["month"]) + 1]
    return None


def _with_century(year: int) -> int:
    """A year of two digits lies between 1950 and 2049."""
    if year > 99:
        return year
    return 1900 + year if year >= 50 else 2000 + year
