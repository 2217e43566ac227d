"""The review report as a page and as CSV tables, and the replay of a call (docs/review.md)."""
