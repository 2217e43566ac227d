"""Loads the drills, and verifies each scenario against its packs (docs/drills.md)."""

from shirei_build._drills.shelf import Shelf, load_drills

__all__ = ["Shelf", "load_drills"]
