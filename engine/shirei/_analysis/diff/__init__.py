"""Compares two versions of a protocol by what they give patients (docs/check.md). `changes` is the entry point.

1. Each of the two `versions` becomes a transition system, whose edges say what a step adds to the result (`deltas`,
with `first_step` for the scripts) and which difference between the versions explains it (`causes`).
2. `product_graph` runs the two systems together, answered by one `caller`.
3. `aspect_search` searches that graph once for each of the result's `aspects`, for calls that end differently.
4. `examples` writes each such call as a case, which `changes` confirms by running it on both versions.

`backtest` explores nothing: it replays exported calls under both versions.
"""
