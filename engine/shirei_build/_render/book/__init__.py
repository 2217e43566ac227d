"""The printed flip-book, pocket edition, call slip and wall chart (docs/paper.md).

`contents.py` and all that it imports need no Typst, so that a browser can make replacement pages from them.
"""
