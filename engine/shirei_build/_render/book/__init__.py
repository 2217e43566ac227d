"""The printed flip-book, pocket edition, call slip and wall chart (docs/flip-book.md)."""

from shirei_build._render.book.cache import kept_book_files, printed_by
from shirei_build._render.book.pieces import book_files

__all__ = ["book_files", "kept_book_files", "printed_by"]
