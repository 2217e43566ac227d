from functools import cache

import pytest

from shirei._protocol.rules import settle_options
from support.reference_editions import built, parse


@pytest.fixture(scope="session")
def files(library):
    """The reference of every shipped pack, the demonstration included."""
    from_all = library._replace(hq=library.hq | {"packs": list(library.packs), "options": _shipped(library)})
    return built(from_all)


@pytest.fixture(scope="session")
def read(files):
    """Parses a page, given its path below reference/."""
    return cache(lambda path: parse(files[f"reference/{path}"]))


def _shipped(library):
    return {name: settle_options(pack, {}) for name, pack in library.packs.items()}
