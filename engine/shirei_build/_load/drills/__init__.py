"""Loads the drills, and verifies each scenario against its packs (docs/drills.md)."""

from shirei_build._load.drills.catalog import Shelf, load_drills

__all__ = ["Shelf", "load_drills"]
