"""Renders the site: the call screen, its runtime, and the same as a single file."""
