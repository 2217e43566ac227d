"""Readers of municipal lists of AEDs, hospitals and places, from bytes (docs/lists.md). Start at `_read`."""
