"""Replacement pages for a printed book, made in the browser from the book's own sections (docs/paper.md)."""
