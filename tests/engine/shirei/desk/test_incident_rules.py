import pytest

from shirei._desk.incident_rules import agreed_hospital, category_of
from shirei._incident_types import SITUATION_DETAILS
from support.shifts import ARREST, LOCAL, MINOR


def needs(taken):
    return taken.listing["summary"]["needs"]


def suggested(shift, taken):
    return sorted(each.kind for each in shift.board().suggestions(taken.listing))


def answer(taken, question, value):
    return taken.do("detailed", name=f"incident.{question}", value=value)


def test_a_fire_is_offered_an_engine_and_no_ambulance_until_someone_is_hurt(shift):
    taken = shift.take().do("classified", incident="fire")
    assert suggested(shift, taken) == ["engine"]
    assert suggested(shift, answer(taken, "fire.hurt", "yes")) == ["ambulance", "engine"]
    assert needs(answer(taken, "fire.inside", "yes")) == {"incident:fire": ["engine", "rescue", "ambulance"]}


def test_an_arrest_at_a_fire_needs_what_each_calls_for(shift):
    taken = shift.take(ARREST).do("classified", incident="fire")
    assert needs(taken) == needs(shift.take(ARREST)) | {"incident:fire": ["engine"]}


def test_a_type_that_is_undone_or_replaced_leaves_no_need_behind(shift):
    taken = shift.take(MINOR)
    before = needs(taken)
    chosen = taken.do("classified", incident="fire").events[-1]["id"]
    assert needs(answer(taken, "fire.inside", "yes").do("undone", event=chosen)) == before
    assert needs(taken.do("classified", incident="traffic")) == before | {"incident:traffic": ["ambulance"]}
    assert needs(taken.do("classified", incident="medical")) == before
    assert needs(taken.do("classified", incident="of a later version")) == before


def test_the_desks_own_row_replaces_the_built_in_one(shift):
    rule = {"code": "fire", "units": ["engine", "engine", "command"], "hospitals": []}
    shift.local = LOCAL | {"plan": {"incidents": [rule]}}
    assert needs(shift.take().do("classified", incident="fire")) == {"incident:fire": rule["units"]}
    assert needs(shift.take().do("classified", incident="other")) == {"incident:other": ["engine"]}


@pytest.mark.parametrize("added", [False, True])
def test_the_second_of_two_people_hurt_stays_on_the_board_when_the_first_is_delivered(shift, added):
    first = answer(shift.take().do("classified", incident="traffic"), "traffic.people", "two").close()
    assert suggested(shift, first) == ["ambulance", "ambulance"]
    second = shift.take().join(first, "patient").close() if added else first
    first.send("救急1", "on_scene", "transporting", "at_hospital", "free")
    assert [(each.id, each.state) for each in shift.board().patients] == [(second.id, "waiting")]
    second.send("救急2", "on_scene", "transporting", "at_hospital", "free")
    assert shift.board().patients == []


@pytest.mark.parametrize("situation", ["silent", "dropped"])
def test_a_silent_or_dropped_call_is_due_a_call_back_as_soon_as_it_ends(shift, situation):
    name, value = SITUATION_DETAILS[situation]
    shift.take().close()
    taken = shift.take().do("detailed", name=name, value=value).do("called_back", reply="no_answer").close()
    assert shift.board().callbacks_due == [taken.id]
    taken.do("called_back", reply="answered")
    assert shift.board().callbacks_due == []


@pytest.mark.parametrize(
    ("cards", "incident", "chosen", "expected"),
    [
        (["8"], None, None, ("illness", "card")),
        (["8", "11"], "medical", None, ("illness", "card")),
        (["9"], "rescue", None, ("work", "card")),
        (["21"], "fire", None, ("fire", "type")),
        (["8"], "transfer", None, ("transfer", "type")),
        (["8"], "fire", "self_harm", ("self_harm", "person")),
        ([], None, None, None),
        ([], "rescue", None, None),
        (["23"], None, None, None),  # A fall may be an injury, a work accident or self-harm.
        (["8", "23"], None, None, None),
        (["8", "5"], None, None, None),
    ],
)
def test_the_category_is_given_only_where_it_is_certain_and_says_by_what(library, cards, incident, chosen, expected):
    assert category_of(library.hq, "aichi-2009", cards, incident, chosen) == expected


def test_the_summary_keeps_the_default_apart_from_a_persons_choice(shift):
    summary = shift.take(MINOR).do("classified", category="injury").listing["summary"]
    assert (summary["category"], summary["default_category"]) == ("injury", {"category": "illness", "by": "card"})


def test_the_summary_names_any_type_but_medical_for_the_lists(shift):
    taken = shift.take().close("fire").do("reopened")
    assert taken.listing["summary"]["type_label"] == {"ja": "火災", "en": "Fire"}
    assert taken.do("classified", incident="medical").listing["summary"]["type_label"] is None


def test_only_a_transfer_has_an_agreed_hospital():
    fields = {"answer:incident.transfer.to": " 町立病院 "}
    assert (agreed_hospital("transfer", fields), agreed_hospital("transfer", {})) == ("町立病院", "")
    assert agreed_hospital("medical", fields) is None


def test_a_unit_that_an_answer_adds_is_still_to_be_sent_after_the_first_has_gone(shift):
    taken = shift.take().do("classified", incident="fire")
    taken.do("unit_sent", unit="ポンプ1", kind="engine", items=["incident:fire"])
    assert taken.listing["summary"]["added"] == {}
    assert answer(taken, "fire.hurt", "yes").note(place="港町").listing["summary"]["added"] == {
        "incident:fire": ["ambulance"]
    }
