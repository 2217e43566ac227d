"""View models of the drills. They are imported only once somebody trains."""
