"""The printed flip-book, pocket edition, call slip and wall chart (docs/flip-book.md)."""

from shirei_build._render.book.cache import cached_book_files, print_books
from shirei_build._render.book.documents import book_files

__all__ = ["book_files", "cached_book_files", "print_books"]
