"""Long work for the background worker. Each module has a `run` (see shirei_view._background_worker)."""
