"""Where the files that earlier releases stored are kept. They are never changed."""

from pathlib import Path

FORMATS = Path(__file__).parents[1] / "formats"
