"""The tables that stand in for the engine must show what the engine would."""

import html
import json
import random
import re
import subprocess
from pathlib import Path

import pytest

from shirei._calls.call import apply, begin
from shirei_build._host import node
from shirei_build._site.opening import Opening
from shirei_build._site.screens import make_renderer

TAP = re.compile(r'data-tap="(\w+)" data-with="([^"]*)"')
PACKS = ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007"]


def taps_in(markup):
    return [(kind, json.loads(html.unescape(data))) for kind, data in TAP.findall(markup)]


def random_call(pack, renderer, chance):
    """Taps of buttons that are on the screen, and the engine's view after each."""
    call, events, views = begin(pack), [], []
    view = renderer.view(call, "ja")
    for time in range(1, 22):
        parts = view["parts"]
        steps = [tap for tap in taps_in(parts["script"]) if tap[0] == "script_stepped"]
        groups = [
            (8, [tap for tap in taps_in(parts["question"]) if view["card"] in ("opening", "collapse")]),
            (14, steps),
            (2, [tap for tap in taps_in(parts["script"]) if tap not in steps]),
            (2, [tap for tap in taps_in(parts["beside"]) if tap[1]["question"] == "scene"]),
            (0.5, [tap for tap in taps_in(parts["trail"]) if tap[1].get("assessment") == view["assessment"]]),
            (1, [("script_opened", {"script": name}) for name in pack["scripts"] if name != "safety"]),
            (0.4, [("collapsed", {})]),
        ]
        groups = [group for group in groups if group[1]]
        kind, data = chance.choice(chance.choices([taps for _, taps in groups], [weight for weight, _ in groups])[0])
        events.append({"type": kind, "data": {"assessment": view["assessment"], **data}, "occurred": time})
        call = apply(call, events[-1])
        view = renderer.view(call, "ja")
        views.append(view)
    return events, views


def looked_up(opening, calls, tmp_path):
    (tmp_path / "input.json").write_text(json.dumps({"opening": opening, "calls": calls}))
    script = Path(__file__).with_name("replay_opening.mjs")
    done = subprocess.run([*node.command("node"), script, tmp_path / "input.json"], capture_output=True, check=True)
    return json.loads(done.stdout)


def on_screen(view, *, whole):
    """After a collapse the tables know only the new assessment, and the screen shows the earlier result apart."""
    seen = {key: view[key] for key in ("step", "beat", "since", "assessment")} | {"script": view["parts"]["script"]}
    if whole:
        seen |= {"lead": view["lead"], "phase": view["phase"], "level": view["shown"]["level"]}
        seen |= {"actions": view["shown"]["actions"], "codes": view["shown"]["codes"]}
    if view["phase"] == "question" and view["card"] in ("opening", "collapse") and whole:
        seen["question"] = view["parts"]["question"]
    return seen


@pytest.mark.parametrize("name", PACKS)
def test_the_tables_show_the_step_beat_and_result_that_the_engine_would(library, name, tmp_path):
    pack, renderer, chance = library.packs[name], make_renderer(library), random.Random(119)
    opening = Opening(pack, library.hq["options"][name]).rendered(renderer, "ja")
    calls = [random_call(pack, renderer, chance) for _ in range(60)]
    compared, steps = 0, set()
    for (events, views), found in zip(calls, looked_up(opening, [e for e, _ in calls], tmp_path), strict=True):
        for count, (engine, tables) in enumerate(zip(views, found, strict=True), 1):
            if tables.get("behind"):
                break
            whole = engine["assessment"] == 0
            story = [f"{event['type']} {list(event['data'].values())[1:]}" for event in events[:count]]
            assert on_screen(tables, whole=whole) == on_screen(engine, whole=whole), "\n".join(story)
            compared += 1
            steps.add(engine["step"])
    assert compared > 400
    assert {"cpr.begin", "cpr.keep"} <= steps


@pytest.mark.parametrize("name", PACKS)
def test_an_arrest_that_the_opening_declares_is_in_the_tables(library, name):
    pack = library.packs[name]
    opening = Opening(pack, library.hq["options"][name])
    reached = [{q: given.answer for q, given in call.assessments[0].answers.items()} for call in opening.calls]
    plain = [means["answers"] for means in pack["arrest"]["means"] if not means["cards"] and "safeguard" not in means]
    asked = {question for answers in reached for question in answers}
    in_opening = [answers for answers in plain if set(answers) <= asked]
    assert len(in_opening) >= 3
    for answers in in_opening:
        assert any(answers.items() <= found.items() for found in reached), answers
