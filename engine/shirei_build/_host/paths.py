"""Where the protocols and the site's sources are, in a checkout or in an installed wheel."""

import os
import re
from pathlib import Path
from typing import Final

from platformdirs import user_cache_path

_PACKAGE: Final = Path(__file__).resolve().parents[1]

CHECKOUT: Final = None if (_PACKAGE / "protocols").is_dir() else _PACKAGE.parents[1]
PROTOCOLS: Final = (CHECKOUT or _PACKAGE) / "protocols"
SITE_SRC: Final = (CHECKOUT or _PACKAGE) / "site_src"
MANUAL_SRC: Final = (CHECKOUT or _PACKAGE) / "docs" / "manual"
ENGINE: Final = _PACKAGE.parent


def cache() -> Path:
    """The user's cache, which holds what would otherwise need the network or be slow to make."""
    folder = Path(os.environ.get("SHIREI_CACHE") or user_cache_path("shirei", appauthor=False))
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def command_line(*words: str | Path) -> str:
    """A command as this user would type it."""
    program = f"{'python' if os.name == 'nt' else 'python3'} build.py" if CHECKOUT else "shirei"
    return " ".join([program, *(f'"{word}"' if re.search(r"[\s&()]", str(word)) else str(word) for word in words)])
