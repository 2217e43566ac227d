import pytest

from shirei_build._load.library import Library, load_library
from support.packs import Protocols
from support.shifts import Shift


@pytest.fixture(scope="session")
def library() -> Library:
    """The shipped packs. Tests share them, and must not change them."""
    return load_library()


@pytest.fixture
def protocols(tmp_path) -> Protocols:
    """A small pack of this test's own."""
    return Protocols(tmp_path / "protocols")


@pytest.fixture
def shift(library) -> Shift:
    return Shift(library.packs["aichi-2009"])
