"""The command line: loads, checks and renders protocols. CPython only."""
