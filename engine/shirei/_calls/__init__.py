"""A call as an append-only list of events, and its state."""
