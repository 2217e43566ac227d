"""`shirei hub`: a Yjs server that also serves the site (docs/team.md). It needs the extra `hub`."""
