"""Explores every call that a pack allows."""
