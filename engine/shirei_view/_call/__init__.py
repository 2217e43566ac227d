"""View models of one call, and their rendering."""
