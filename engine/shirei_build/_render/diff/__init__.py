"""A comparison of two versions, in words."""
