"""Readers of municipal lists of AEDs, hospitals and places, from bytes (docs/lists.md)."""

from shirei_lists.limits import MOST_BYTES
from shirei_lists.read import read_list
from shirei_lists.reading import KINDS, Entry, ListError, Problem, Reading, Understood

__all__ = ["KINDS", "MOST_BYTES", "Entry", "ListError", "Problem", "Reading", "Understood", "read_list"]
