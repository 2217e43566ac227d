"""Readers of municipal lists of AEDs, hospitals and places, from bytes (docs/headquarters.md). Start at `_read`."""
