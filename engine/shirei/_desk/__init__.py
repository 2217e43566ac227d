"""Several calls at once: incidents, units, hospitals and repeat callers (docs/board.md)."""
