"""CSV that Japanese Excel opens as it was meant: no cell becomes a formula, and no text a number or a date."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Final

BOM: Final = "\ufeff"
"""Without it, Excel takes UTF-8 for Shift_JIS."""

Cell = str | int | float | datetime | None

_MONTHS: Final = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_ACTIVE: Final = re.compile(r"""[\W_]*?[=+\-−@]|['"#]|\s|(?:true|false)\s*$""", re.IGNORECASE)
_ERA: Final = re.compile(r"明治|大正|昭和|平成|令和|[明大昭平令]|[mtshr](?=\s*\d+\s*[-./年])", re.IGNORECASE)
_NUMERIC: Final = re.compile(rf"(?:(?:{_MONTHS})[a-z]*|[ap]m?|午[前後]|[\W\d_e年月日時分秒元])*+", re.IGNORECASE)


def _would_change(text: str) -> bool:
    plain = unicodedata.normalize("NFKC", text)
    if _ACTIVE.match(plain):
        return True
    era = _ERA.match(plain)
    return bool(_NUMERIC.fullmatch(plain, era.end() if era else 0)) and any(map(str.isdigit, plain))


def _cell(value: Cell) -> str:
    if isinstance(value, datetime):
        return f"{value.year:04}/{value.month:02}/{value.day:02} {value.time():%H:%M:%S}"
    if not isinstance(value, str):
        return "" if value is None else str(value)
    text = value.replace("\0", "")
    marked = f"'{text}" if _would_change(text) else text
    return '"' + marked.replace('"', '""') + '"' if text else ""


def line(cells: Iterable[Cell]) -> str:
    """Text that Excel would read as something else gets an apostrophe before it, as does text that begins with one."""
    return ",".join(map(_cell, cells)) + "\r\n"


def local_time(time: int | None, utc_offset: int) -> datetime | None:
    """From milliseconds since 1970, and minutes east of UTC."""
    return None if time is None else datetime(1970, 1, 1) + timedelta(milliseconds=time, minutes=utc_offset)
