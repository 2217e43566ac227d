"""Loads the drills, and verifies each scenario against its packs (docs/drills.md)."""

from shirei_build._load.compiler.drills.catalog import CompiledDrills, load_drills

__all__ = ["CompiledDrills", "load_drills"]
