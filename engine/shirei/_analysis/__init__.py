"""One state explorer, with the prover and the diff on top of it."""
