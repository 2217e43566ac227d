"""With no engine, a merged call shows no less than it did with one."""

import pytest

from support.desks import DeskCopy
from support.fallback import Fallback, in_node

pytestmark = pytest.mark.slow


def test_the_fallback_goes_on_from_the_answers_that_stand(library):
    fallback = Fallback(library, "aichi-2009", {})
    begun = DeskCopy(fallback.pack)
    responds = begun.on("a").answer("responds=yes")
    silent = begun.on("b").answer("responds=no")
    arrest = silent.on("b").answer("breathing=no")
    pushing = arrest.on("b").choose("untrained", "adult", "next", "started")
    stroke = responds.on("a").do("picked", card="8").answer("8.2=yes", "8.3=yes")
    lowered = stroke.on("b").do("overridden", level=list(fallback.pack["levels"])[-1])
    cases = [
        (responds.merged(silent), lambda desk: desk.answer("breathing=no")),
        (responds.merged(arrest), lambda desk: desk.choose("untrained")),
        (responds.merged(arrest), lambda desk: desk.note(age="4")),
        (responds.merged(arrest), lambda desk: desk.correct("responds=yes")),
        (responds.merged(arrest), lambda desk: desk.correct("responds=no")),
        (responds.on("a").do("closed", outcome="other").merged(pushing), lambda desk: desk.do("script_back")),
        (stroke.on("a").note(phone="1").merged(lowered), lambda desk: desk.note(sex="male")),
    ]
    calls, wanted = [], []
    for number, (desk, tap) in enumerate(cases):
        rendered = {"view": fallback.view(desk.call), "count": len(desk.events)}
        tap(desk)
        for last in (rendered, None) if number < len(cases) - 1 else (rendered,):
            calls.append({"events": desk.events, "rendered": last})
            wanted.append((desk.level, desk.step and ".".join(desk.step), desk.call.coaching.since))
    views = in_node("views", tables=fallback.tables, calls=calls)
    assert [(view["shown"]["level"], view["step"], view["since"]) for view in views] == wanted
