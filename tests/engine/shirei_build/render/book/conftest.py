from functools import cache

import pytest

from shirei_build._render.book.cache import cached_book_files
from support.book.calls import open_binder


@pytest.fixture(scope="session")
def printed(library):
    """`printed(pack, language, piece)` is that PDF as the build makes it."""

    @cache
    def files(pack, language):
        return cached_book_files(library.packs[pack], library, language)

    return lambda pack, language, piece="": files(pack, language)[f"print/{pack}-{language}{piece}.pdf"]


@pytest.fixture(scope="session")
def binder(printed):
    """`binder(pack, language)` is the shipped book, in a reader's hands."""
    return cache(lambda pack, language: open_binder(printed(pack, language), language))
