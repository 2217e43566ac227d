"""Puts the engine's values into words, for the screen and for paper alike."""
