"""All that the pure prover leaves to its host: processes, the garbage collector, a cache, and printing."""
