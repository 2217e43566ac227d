"""The state explorer under both the prover and the diff. Its method is explicit-state model checking.

`transition_system` is the centre: it lists the `moves` of a state, and memoises where each leads. Three reductions
keep the number of states small:

- `state_reduction` erases from a state whatever `liveness` shows that the rest of the call cannot read.
- `read_tracking` lets one run of the engine stand for all the `configurations` (patients and settings) that agree on
  what the run read.
- `answers` groups the answers that the pack treats alike.

`search` has the graph algorithms, which know nothing of calls.
"""
