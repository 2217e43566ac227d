"""Readers of municipal lists of AEDs, hospitals and places, from bytes (docs/lists.md)."""

from shirei_lists._limits import MOST_BYTES
from shirei_lists._read import read_list
from shirei_lists._reading import KINDS, Entry, ListError, Problem, Reading, Understood

__all__ = ["KINDS", "MOST_BYTES", "Entry", "ListError", "Problem", "Reading", "Understood", "read_list"]
