"""View models of all that stands around a call."""
