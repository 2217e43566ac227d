"""Readers of municipal lists, from bytes. There are none yet."""
