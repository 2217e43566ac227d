import pytest

from packs import Protocols
from shifts import Shift
from shirei_build.library import Library, load_library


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
