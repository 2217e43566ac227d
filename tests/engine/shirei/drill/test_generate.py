"""Generated drills are taken as real calls, and the rows that those pass are counted."""

import pytest

from shirei._drill.generate import generate
from shirei._protocol.rules import settle_options
from shirei_build._load.drills import load_drills

OPTIONS = {"fdma-2014": {"one_vital_r2": True}, "determinant-demo": {"wizard_advice": True}}
"""Each of these packs has a row that only an option turns on."""


def passed_rows(pack, options, book, trainee):
    """Each card's row with the answer given there. Every drill must also be one that can be passed."""
    options, rows = settle_options(pack, options), set()
    for card in pack["cards"]:
        for drill in generate(pack, options, book, card):
            taken = trainee(drill, pack["id"], options).faultlessly().send()
            assert taken.end().passed, drill
            visits = (item.visit for item in taken.run.call.triage().passed)
            rows |= {(visit.card, visit.row["id"], visit.answer) for visit in visits}
    return rows


@pytest.mark.parametrize("name", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007", "determinant-demo"])
@pytest.mark.slow
def test_they_pass_every_row_and_give_every_finding(library, books, trainee, name):
    pack = library.packs[name]
    passed = passed_rows(pack, OPTIONS.get(name, {}), books[name], trainee)
    rows = [(card["id"], row) for card in pack["cards"].values() for row in card["rows"]]
    places, ids = {each[:2] for each in passed}, {each[1] for each in passed}
    # A block's row that is limited to certain cards stands on the others too.
    assert [(card, row["id"]) for card, row in rows if (card, row["id"]) not in places and "when" not in row] == []
    assert {row["id"] for _, row in rows} - ids <= {"sign.birth_emergency"}  # A script finds it, in cord-comes-first.
    findings = {
        (row["id"], answer)
        for _, row in rows
        for answer, effects in row.get("then", {}).items()
        if effects and answer != "unknown" and "computed" not in pack["questions"][row["question"]]
    }
    # The plainest call to this flag already has its level, from the card's default, so it is not offered there.
    idle = {("flag.young_infant", "yes")} if name == "seattle-2007" else set()
    assert findings - {each[1:] for each in passed} == idle


def test_in_the_default_pack_every_generated_reply_is_in_a_callers_words(library, books, trainee):
    pack = library.packs["aichi-2009"]
    drills = [d for card in pack["cards"] for d in generate(pack, settle_options(pack, {}), books[pack["id"]], card)]
    moves = [move for drill in drills for move in trainee(drill).faultlessly().run.moves if move.reply]
    assert len(moves) > len(pack["questions"])
    assert [move.event["data"] for move in moves if not move.reply.says] == []


def test_a_pack_with_no_written_words_still_has_drills(protocols):
    library = protocols.load()
    pack, book = library.packs["small"], load_drills(library).catalogs["small"]
    drills = generate(pack, settle_options(pack, {}), book, "pain")
    given = [{name: reply["answer"] for name, reply in drill["stages"][0]["replies"].items()} for drill in drills]
    assert {"breathing": "yes", "pain.1": "no", "pain.2": "yes"} in given
    assert any(answers["pain.1"] == "yes" for answers in given)
    assert drills[0]["stages"][0]["says"]["en"] == "It hurts. We need an ambulance, please."
