"""View models of the settings screen for local data, and of its printed pages."""
