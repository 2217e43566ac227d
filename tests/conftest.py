import pytest

from shirei_build.library import Library, load_library


@pytest.fixture(scope="session")
def library() -> Library:
    """The shipped packs. Tests share them, and must not change them."""
    return load_library()
