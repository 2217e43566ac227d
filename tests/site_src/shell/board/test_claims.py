import re

from shirei._calls.runs import STEPS, status_at
from shirei_build._host.paths import SITE_SRC


def test_the_guard_gives_each_step_the_status_that_the_engine_does():
    """Where the two differed, every button of a unit at that step would be refused."""
    source = (SITE_SRC / "shell/board/claims.js").read_text("utf-8")
    table = re.search(r"const STATUS_AT = \{(.*?)\}", source, re.DOTALL)[1]
    expected = {step: status_at(step) for step in STEPS if status_at(step) != step}
    assert dict(re.findall(r'(\w+): "(\w+)"', table)) == expected
