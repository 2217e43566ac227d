"""Long work that the browser hands to its second worker. Each module has a `run` (see shirei_view._office)."""
