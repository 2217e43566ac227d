"""Runs the prover on this computer: in parallel, with a cache, and printed."""
