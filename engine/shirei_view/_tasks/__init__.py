"""Long work for the background worker. A task is a module with a `run` (see shirei_view._background_worker)."""
