from shirei._desk.plan import completes, hospitals_needed, suggest, units_needed
from shirei._local import empty_local
from shirei._triage.result import TriageResult


def planned(pack, *rules):
    return empty_local() | {"plan": {pack: [{"units": [], "hospitals": [], **rule} for rule in rules]}}


def test_every_code_and_every_action_that_sends_is_listed_even_with_no_rule(library):
    result = TriageResult("RESWA", ["RESWA", "MED7"], ["one_one_one", "police"], [])
    needs = units_needed(library.packs["seattle-2007"], empty_local(), result)
    assert needs == {"code:RESWA": ["rescue"], "code:MED7": ["ambulance"], "one_one_one": []}


def test_a_headquarters_rule_comes_before_the_packs_and_maps_a_level_to_hospitals(library):
    pack, result = library.packs["fdma-v3"], TriageResult("R2", ["R2"], [], [])
    local = planned("fdma-v3", {"code": "R*", "units": ["ambulance", "doctor_car"], "hospitals": ["tertiary"]})
    assert hospitals_needed(pack, empty_local(), result) == []
    assert hospitals_needed(pack, local, result) == ["tertiary"]
    assert units_needed(pack, local, result) == {"code:R2": ["ambulance", "doctor_car"]}


def test_a_determinant_takes_its_own_rule_or_else_its_levels(library):
    local = planned("determinant-demo", {"code": "C", "units": ["cart"]}, {"code": "90-C-2", "units": ["sweep"]})
    needs = [
        units_needed(library.packs["determinant-demo"], local, TriageResult("C", [c], [], []))
        for c in ("90-C-2", "9-0-C-1K")
    ]
    assert needs == [{"code:90-C-2": ["sweep"]}, {"code:9-0-C-1K": ["cart"]}]


def test_one_unit_serves_every_item_that_names_its_kind_and_ticks_those_it_completes():
    needs = {"code_blue": ["ambulance", "engine"], "ambulance": ["ambulance"], "support": ["ambulance", "ambulance"]}
    free = [{"name": name, "kind": "ambulance", "station": ""} for name in "AB"]
    first = suggest(needs, [], free)
    assert [(each.unit and each.unit["name"], each.items) for each in first] == [
        ("A", ["ambulance"]),
        ("B", ["ambulance"]),
        (None, []),
    ]
    assert [each.items for each in suggest(needs, ["ambulance", "engine"], free)] == [list(needs)]


def test_where_levels_are_derived_the_actions_alone_call_for_units_and_hospitals(library):
    pack, result = library.packs["aichi-2009"], TriageResult("ambulance", ["ambulance"], ["ambulance", "tertiary"], [])
    assert units_needed(pack, empty_local(), result) == {"ambulance": ["ambulance"]}
    assert hospitals_needed(pack, empty_local(), result) == ["tertiary"]


def test_an_action_that_only_notifies_is_listed_once_the_plan_gives_it_a_unit(library):
    local = planned("seattle-2007", {"code": "police", "units": ["command"]})
    needs = units_needed(library.packs["seattle-2007"], local, TriageResult(None, [], ["police"], []))
    assert needs == {"police": ["command"]}


def test_an_action_with_no_rule_names_no_hospital(library):
    assert hospitals_needed(library.packs["seattle-2007"], empty_local(), TriageResult(None, [], ["police"], [])) == []


def test_a_unit_does_not_tick_an_item_that_does_not_name_its_kind():
    assert completes({"ambulance": ["ambulance"], "support": ["engine"], "police": []}, ["ambulance"], "engine") == [
        "support"
    ]
