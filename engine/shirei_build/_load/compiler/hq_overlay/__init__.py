"""Applies a headquarters' own changes and scripts to the shipped packs."""
