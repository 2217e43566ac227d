"""A card or script as a reader sees it."""
