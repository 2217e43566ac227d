"""View models of the board, and of the panels around a call."""
