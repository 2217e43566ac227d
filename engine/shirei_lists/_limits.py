"""How much a list may hold. Each limit is checked before the work that it bounds."""

from typing import Final

from shirei._messages import Message
from shirei_lists._reading import ListError

MOST_BYTES: Final = 20_000_000
MOST_UNZIPPED: Final = 60_000_000
MOST_ROWS: Final = 100_000
MOST_COLUMNS: Final = 500
MOST_CELLS: Final = 3_000_000
MOST_SHEETS: Final = 100
LONGEST_CELL: Final = 500
"""Characters. A longer cell is cut, and reported."""

_EXCESS: Final = {
    "bytes": Message("is larger than {megabytes} MB", megabytes=MOST_BYTES // 10**6),
    "unzipped": Message("unzips to more than {megabytes} MB", megabytes=MOST_UNZIPPED // 10**6),
    "rows": Message("has more than {most:,} rows", most=MOST_ROWS),
    "columns": Message("has more than {most} columns", most=MOST_COLUMNS),
    "cells": Message("has more than {most:,} cells", most=MOST_CELLS),
    "sheets": Message("has more than {most} sheets", most=MOST_SHEETS),
}


def too_big(limit: str) -> ListError:
    message = Message("the file {excess}; keep only your own area and the columns that you need", excess=_EXCESS[limit])
    return ListError(message)
