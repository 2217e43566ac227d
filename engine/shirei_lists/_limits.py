"""How much a list may hold. Each limit is checked before the work that it bounds."""

from typing import Final

from shirei_lists._reading import ListError

MOST_BYTES: Final = 20_000_000
MOST_UNZIPPED: Final = 60_000_000
MOST_ROWS: Final = 100_000
MOST_COLUMNS: Final = 500
MOST_CELLS: Final = 3_000_000
MOST_SHEETS: Final = 100
LONGEST_CELL: Final = 500
"""Characters. A longer cell is cut, and reported."""

_WORDS: Final = {
    "bytes": (f"is larger than {MOST_BYTES // 10**6} MB", f"{MOST_BYTES // 10**6} MB"),
    "unzipped": (f"unzips to more than {MOST_UNZIPPED // 10**6} MB", f"展開後 {MOST_UNZIPPED // 10**6} MB"),
    "rows": (f"has more than {MOST_ROWS:,} rows", f"{MOST_ROWS:,} 行"),
    "columns": (f"has more than {MOST_COLUMNS} columns", f"{MOST_COLUMNS} 列"),
    "cells": (f"has more than {MOST_CELLS:,} cells", f"{MOST_CELLS:,} セル"),
    "sheets": (f"has more than {MOST_SHEETS} sheets", f"{MOST_SHEETS} シート"),
}


def too_big(limit: str) -> ListError:
    english, japanese = _WORDS[limit]
    return ListError(
        f"the file {english}; keep only your own area and the columns that you need",
        f"ファイルが上限（{japanese}）を超えています。管内の行と必要な列だけにしてください。",
    )
