import pytest

from shirei_build._check.gc_pause import gc_paused


@pytest.fixture(autouse=True)
def _as_quick_as_the_commands():
    with gc_paused():
        yield
