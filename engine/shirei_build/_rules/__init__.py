"""The browser's third worker, which compiles, proves and compares a draft with the same code as the command line."""
