"""An incident in the result and in the summary of its call."""

import pytest

from shirei_build._render.site.screens import make_renderer
from shirei_view._call.dispatch import dispatch
from shirei_view._call.incident import incident_facts
from shirei_view._words.incidents import answer_lines
from support.shifts import ARREST, MINOR


@pytest.fixture
def translator(library):
    return make_renderer(library).translator("ja", {})


def test_the_summary_gives_the_type_its_answers_and_all_that_was_done(shift, translator):
    taken = shift.take().do("classified", incident="transfer").note(**{"answer:incident.transfer.to": "町立病院"})
    taken.do("detailed", name="incident.transfer.escort", value="doctor").do("detailed", name="line", value="dropped")
    taken.do("detailed", name="incident.fire.hurt", value="yes").do("counted", colour="green", count=3)
    taken.do("counted", colour="red", count=1).do("called_back", reply="no_answer").do("notified", who="police")
    assert [tuple(fact) for fact in incident_facts(taken.call, shift.hq, translator)] == [
        ("事案の種別", "転院搬送", None),
        ("事故種別", "その他（転院搬送）（種別からの既定）", None),
        ("搬送先", "町立病院", None),
        ("同乗", "医師", None),
        ("通報の状況", "途中で切れた", None),
        ("傷病者数", "赤1、緑3", None),
        ("かけ直し", "応答なし", shift.now),
        ("警察", "連絡済み", shift.now),
    ]


def test_a_default_category_says_so_and_a_chosen_one_does_not(shift, translator):
    taken = shift.take(MINOR)
    assert [fact.words for fact in incident_facts(taken.call, shift.hq, translator)] == ["急病（カードからの既定）"]
    taken.do("classified", category="sport")
    assert [fact.words for fact in incident_facts(taken.call, shift.hq, translator)] == ["運動競技"]


def test_an_answer_that_a_headquarters_has_since_removed_is_still_shown(library, translator):
    assert answer_lines(library.hq, "fire", {"incident.fire.burning": "ship"}, {}, translator) == [
        ("燃えている物", "ship")
    ]


def test_a_types_tick_is_withdrawn_only_once_the_type_is(shift, translator):
    taken = shift.take().do("classified", incident="fire").do("ticked", item="incident:fire")
    assert dispatch(taken.call, taken.call.triage(), shift.hq, None, translator).withdrawn == []
    taken.do("classified", incident="medical")
    withdrawn = dispatch(taken.call, taken.call.triage(), shift.hq, None, translator).withdrawn
    assert [item.label for item in withdrawn] == ["火災の出動"]


@pytest.mark.parametrize(("clock", "purposes"), [("12:00", ["helicopter"]), ("23:00", ["doctor_car"])])
def test_outside_its_hours_an_action_has_the_contact_of_what_is_done_instead(shift, translator, clock, purposes):
    hours = {"opens": "08:30", "closes": "17:00", "otherwise": {"ja": "ドクターカーを要請する", "en": ""}}
    call = shift.take(ARREST).call
    actions = dispatch(call, call.triage(), shift.hq | {"hours": {"helicopter": hours}}, clock, translator).actions
    assert next(item.contacts for item in actions if item.id == "helicopter") == purposes
