"""The computer that builds: its paths, cache, text files, Node and browser."""
