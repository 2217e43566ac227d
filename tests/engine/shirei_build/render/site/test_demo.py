"""The demonstration's calls, replayed by the engine under each pack."""

import json
from functools import reduce
from itertools import starmap

import pytest

from shirei._calls.call import apply, begin
from shirei._calls.events import new_event
from shirei._calls.runs import DISPATCHED, FREE, is_out, status
from shirei._protocol.rules import settle_options
from shirei_build._load.compiler.clinical_hash import clinical_hash
from shirei_build._load.complaints import load_suggestions
from shirei_build._render.site.demo import demo_calls


@pytest.mark.slow
@pytest.mark.parametrize("name", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007", "determinant-demo"])
def test_the_calls_are_believable_under_any_pack(library, name):
    pack = library.packs[name]
    hq = {**library.hq, "packs": [name], "options": {name: settle_options(pack, {})}}
    demo = json.loads(demo_calls(library._replace(hq=hq), load_suggestions(library)))
    for each in (*demo["board"], *demo["past"]):
        times = [time for _, _, time in each["events"]]
        assert (times == sorted(times), times[-1] < 0, each["events"][0][1]["demonstration"]) == (True, True, True)
    latest, first = (demo["past"][at]["events"][0][1] for at in (0, -1))
    assert latest["clinical"] == clinical_hash(pack, hq, library.phrases)
    assert (first["clinical"] == latest["clinical"]) == (first["options"] == latest["options"])
    board, past = (
        [reduce(apply, starmap(new_event, each["events"]), begin(pack)) for each in calls]
        for calls in (demo["board"], demo["past"][:10])
    )
    out = [run for call in board for run in call.dispatch_log.runs if is_out(run)]
    assert len({run["unit"] for run in out}) == len(out)
    assert {status(run) for run in out} == {DISPATCHED, "on_scene", "transporting", "at_hospital"}
    assert sum(not call.dispatch_log.runs for call in board) == 2
    assert sum(call.coaching.first_compression is not None for call in board) == 1
    assert {"critical", "urgent"} < {each["tone"] for each in demo["board"]}
    assert {status(run) for call in past for run in call.dispatch_log.runs} == {FREE}
