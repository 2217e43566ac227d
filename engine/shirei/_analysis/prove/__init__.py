"""Proves a pack's properties by model checking (docs/check.md).

`proof` is the entry point, and returns a `report`. `graph` expands the explorer's transition system in full, with a
`step_summary` on each edge. Each property is then a search of that graph, whose shortest path is the counterexample:

- on single calls: `endings`, `loops`, `collapse`, `arrest`, `reach` and `counts`;
- on `pairs` of calls, through `losses`: `safeguards` and `monotonicity`.

The first-aid scripts have a state machine of their own, and `coaching` proves them.
"""
