"""Checks protocols by exploring every call that they allow, running the engine's own step function.

- `explorer` turns a pack into a transition system: states, the moves from each, and where they lead.
- `prove` checks one pack's properties on that system, for `shirei check` (docs/check.md).
- `diff` runs two versions' systems together and lists the calls that end differently, for `shirei diff`.

The package is pure: it has no I/O, clock or processes, and leaves the garbage collector to its caller. It runs under
Pyodide, but is left out of the call screen's engine archive.
"""
