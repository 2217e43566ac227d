"""Compiles the drills, and verifies each scenario against its packs (docs/review.md)."""
