"""Compiles the text of protocol files into packs. It is pure: it reads and writes no file, so a browser can run it."""
