"""The board's five promises (docs/board.md), over random shifts on two desks that import each other's records."""

import pytest
from hypothesis import Phase, settings
from hypothesis.stateful import run_state_machine_as_test

from shirei_build._render.site.screens import make_renderer
from support.night import Night

NIGHTS = 120


@pytest.mark.slow
def test_the_board_keeps_its_promises_through_any_night(library):
    night = type("Night", (Night,), {"library": library, "renderer": make_renderer(library)})
    # Shrinking a night takes minutes. The one that failed is printed whole.
    runs = settings(
        max_examples=NIGHTS, stateful_step_count=50, deadline=None, phases=[Phase.generate], derandomize=True
    )
    run_state_machine_as_test(night, settings=runs)
