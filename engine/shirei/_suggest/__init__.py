"""Suggests cards, scripts and sudden collapse from a caller's words (docs/calls.md)."""
