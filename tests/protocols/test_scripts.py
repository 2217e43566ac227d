"""Safety properties of the first-aid scripts, checked on every path that the engine can take."""

from collections import deque
from functools import cache
from typing import NamedTuple

import pytest

from shirei._protocol.pack import parts_of
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Rules
from shirei._triage import coaching
from shirei_build._load.compiler.source.tree import DEFAULT_PACK
from shirei_build._load.library import load_library

PACK = load_library(only=[DEFAULT_PACK]).packs[DEFAULT_PACK]
SCRIPTS = PACK["scripts"]
STEPS = {f"{name}.{step['id']}": step for name, script in SCRIPTS.items() for step in script["steps"].values()}
OPENABLE = [name for name in SCRIPTS if name != "safety"]
HAZARDS = list(SCRIPTS["safety"]["steps"])
ROUTES = [part for step in STEPS.values() for route in step["route"] for part in parts_of(route.get("when", {}))]
READ = {*HAZARDS, *(sign for part in ROUTES for sign in part.get("sign", ()))}
"""The signs that decide anything."""

UNKNOWN, INFANT, CHILD, MAN, WOMAN = Patient(), Patient(0.5), Patient(4), Patient(60, "male"), Patient(30, "female")
FOUND_IN_ARREST = ("unresponsive", "cpr")

THRUSTS = {"choking.fist", "choking.thrusts", "choking.alternate"}
BREATHS = {"cpr.offer_breaths", "cpr.breaths", "cpr.breaths_infant", "cpr.cycle", "cpr.cycle_infant"}
BY_MOUTH = {"heat.drink", "low_sugar.sugar"}


class Screen(NamedTuple):
    """What the dispatcher sees. It holds all that decides where a tap leads."""

    patient: Patient
    place: str
    signs: frozenset[str]
    safety: str | None

    @property
    def step(self):
        return STEPS[self.place]

    @property
    def choices(self):
        return STEPS[self.safety or self.place]["choices"]

    def learn(self, *signs):
        """The screen once the questions have set these signs."""
        return _screen(self.patient, coaching.Coaching(*self.place.split("."), added=self.signs | set(signs)))

    def tap(self, *choices):
        screen = self
        for choice in choices:
            state = coaching.Coaching(*screen.place.split("."), added=screen.signs)
            script, step = (screen.safety or screen.place).split(".")
            state = coaching.take_step(PACK, state, _shown(screen.patient, state), (script, step), choice, 0)
            screen = _screen(screen.patient, state)
        return screen


def _shown(patient, state):
    return coaching.shown(Rules(PACK, {}, patient), state, frozenset())


def _screen(patient, state):
    now = _shown(patient, state)
    safety = f"safety.{now.safety['id']}" if now.safety else None
    return Screen(patient, f"{now.script['id']}.{now.step['id']}", now.signs & READ, safety)


def opened(script, patient=UNKNOWN, signs=()):
    return _screen(patient, coaching.Coaching(script, SCRIPTS[script]["start"], added=frozenset(signs)))


@cache
def following(screen):
    return [screen.tap(choice) for choice in screen.choices]


def taps_from(screen):
    return zip(screen.choices, following(screen), strict=True)


def reachable(*starts, through=lambda screen: True):
    """Every screen that taps can lead to, with the fewest taps that it takes."""
    taps = dict.fromkeys(starts, 0)
    queue = deque(taps)
    while queue:
        screen = queue.popleft()
        for after in following(screen) if through(screen) else ():
            if after not in taps:
                taps[after] = taps[screen] + 1
                queue.append(after)
    return taps


@cache
def everywhere(patient, *signs):
    return reachable(*(opened(script, patient, signs) for script in OPENABLE))


def every_screen():
    for patient in (UNKNOWN, INFANT, CHILD, MAN):
        for signs in ((), ("unresponsive",), ("unresponsive", "injured")):
            yield from everywhere(patient, *signs)


def places(screens):
    return {screen.place for screen in screens}


@pytest.mark.slow
def test_every_step_leads_on_to_compressions():
    leads_to = {}
    for screen in every_screen():
        leads_to.setdefault(screen.place, set()).update(places(following(screen)))
    good = {place for place in leads_to if STEPS[place]["beat"]}
    while more := {place for place, after in leads_to.items() if after & good} - good:
        good |= more
    assert set(leads_to) - good == set()


@pytest.mark.parametrize("script", OPENABLE)
def test_every_script_hands_over_to_cpr(script):
    assert "cpr.keep" in places(reachable(opened(script, MAN)))


def test_no_closing_step_is_more_than_two_taps_from_a_check_for_arrest():
    for screen in every_screen():
        if screen.step["end"] and not screen.step["beat"]:
            near = [screen, *following(screen), *(far for after in following(screen) for far in following(after))]
            assert any(s.step["timer"] or "arrest" in s.signs for s in near), screen


def test_the_beat_never_runs_without_arrest_being_set():
    assert (
        places(s for s in every_screen() if s.step["beat"] and s.signs.isdisjoint({"arrest", "newborn_arrest"}))
        == set()
    )


def test_the_beat_goes_on_once_compressions_have_begun():
    for screen in every_screen():
        for choice, after in zip(screen.choices.values(), following(screen), strict=True):
            assert after.step["beat"] or not choice["began"], screen


def test_ongoing_cpr_cannot_be_reached_without_recording_that_it_began():
    seen = {opened(script) for script in OPENABLE}
    queue = list(seen)
    while queue:
        screen = queue.pop()
        assert not (screen.step["beat"] and screen.step["end"]), screen
        fresh = {screen.tap(name) for name, choice in screen.choices.items() if not choice["began"]} - seen
        seen |= fresh
        queue += fresh


def test_a_finding_of_arrest_opens_at_begin():
    screen = opened("cpr", signs=FOUND_IN_ARREST)
    assert screen.place == "cpr.begin"
    assert "arrest" in screen.signs


def test_abnormal_breathing_alone_still_checks_for_a_response():
    screen = opened("cpr", signs=["cpr"])
    assert screen.place == "cpr.response"
    assert screen.tap("none").place == "cpr.begin"
    assert screen.tap("awake").signs == set()
    assert {s.place.split(".")[0] for s in following(screen.tap("awake"))} >= {"choking", "seizure", "bleeding"}


def test_cpr_opened_by_hand_times_the_breathing_first():
    screen = opened("cpr").tap("none")
    assert screen.step["timer"]
    assert screen.tap("abnormal").place == "cpr.begin"
    assert screen.tap("normal").place == "position.roll"


@pytest.mark.parametrize(
    ("patient", "taps", "place"),
    [
        (MAN, ["untrained", "next"], "cpr.push_adult"),
        (Patient(16), ["untrained", "next"], "cpr.push_adult"),
        (Patient(15.9), ["untrained", "next"], "cpr.push_child"),
        (Patient(1), ["untrained", "next"], "cpr.push_child"),
        (Patient(11 / 12), ["untrained", "next"], "cpr.push_infant"),
        (UNKNOWN, ["untrained", "adult", "next"], "cpr.push_adult"),
        (UNKNOWN, ["untrained", "infant", "next"], "cpr.push_infant"),
        (UNKNOWN, ["trained"], "cpr.push_now"),
    ],
)
@pytest.mark.parametrize("signs", [(), ("drowning",), ("no_breaths",)])
def test_the_first_compression_is_at_most_three_taps_from_begin(patient, taps, place, signs):
    screen = opened("cpr", patient, (*FOUND_IN_ARREST, *signs)).tap(*taps)
    assert screen.place == place
    assert screen.step["beat"]
    assert screen.choices["started"]["began"]


@pytest.mark.parametrize(
    ("patient", "signs", "offered"),
    [(MAN, (), False), (MAN, ("drowning",), True), (CHILD, (), True), (INFANT, (), True)],
)
def test_breaths_are_offered_only_for_a_child_or_after_drowning(patient, signs, offered):
    start = opened("cpr", patient, (*FOUND_IN_ARREST, *signs))
    assert bool(places(reachable(start, through=lambda s: "arrest" in s.signs)) & BREATHS) == offered


@pytest.mark.parametrize("patient", [UNKNOWN, INFANT, CHILD, MAN])
def test_a_poison_in_the_air_rules_out_breaths_and_smoke_alone_does_not(patient):
    start = opened("cpr", patient, (*FOUND_IN_ARREST, "drowning", "hazard_fumes"))
    assert places(reachable(start.tap("toxic"), through=lambda s: "arrest" in s.signs)) & BREATHS == set()
    assert places(reachable(start.tap("safe"), through=lambda s: "arrest" in s.signs)) & BREATHS


@pytest.mark.parametrize(
    ("patient", "signs", "place"),
    [
        (INFANT, (), "breaths_infant"),
        (CHILD, (), "breaths"),
        (MAN, ("drowning",), "breaths"),
        (MAN, ("asphyxia",), "offer_breaths"),
        (CHILD, ("stoma",), "breaths_stoma"),
        (MAN, (), "fetch"),
    ],
)
def test_breaths_for_a_child_or_after_drowning_are_the_first_instruction_once_they_are_pushing(patient, signs, place):
    assert opened("cpr", patient, (*FOUND_IN_ARREST, *signs)).tap("trained", "started").place == f"cpr.{place}"


def test_every_step_of_compressions_has_a_way_out_for_signs_of_life():
    for screen in every_screen():
        if screen.step["beat"] and "newborn" not in screen.step:
            assert screen.tap("life").place == "position.recheck"


def test_pesticide_rules_out_breaths():
    start = opened("poisoning", CHILD).tap("swallowed", "understood", "toxic")
    assert places(reachable(start)) & BREATHS == set()


def test_signs_of_life_end_the_arrest_and_a_gasp_brings_it_back():
    recovered = opened("cpr", MAN, FOUND_IN_ARREST).tap("trained", "started", "pushing", "life")
    assert recovered.place == "position.recheck"
    assert recovered.signs.isdisjoint({"arrest", "cpr"})
    assert recovered.tap("abnormal").step["beat"]


@pytest.mark.parametrize("taps", [("shock", "shocked"), ("no_shock",)])
def test_the_beat_stops_for_the_aed_and_returns_whatever_it_advises(taps):
    screen = opened("aed", MAN).tap("none", "abnormal", "switched_on", "attached")
    for choice in taps:
        assert not screen.step["beat"]
        screen = screen.tap(choice)
    assert screen.step["beat"]
    assert screen.tap("started", "seen", "analysing").place == "aed.clear"


def test_the_aed_opened_after_a_finding_of_arrest_does_not_check_breathing_again():
    assert opened("aed", signs=FOUND_IN_ARREST).place == "aed.power"


@pytest.mark.parametrize(("age", "place"), [(0, "child_pads"), (5.9, "child_pads"), (6, "age"), (7, "pads")])
def test_child_pads_are_for_those_below_school_age(age, place):
    assert opened("aed", Patient(age), ["arrest"]).tap("switched_on").place == f"aed.{place}"


def test_abdominal_thrusts_are_never_reached_for_an_infant():
    assert places(everywhere(INFANT)) & THRUSTS == set()
    assert places(s for s in everywhere(UNKNOWN) if "size_infant" in s.signs) & THRUSTS == set()


@pytest.mark.parametrize("patient", [UNKNOWN, WOMAN])
def test_abdominal_thrusts_are_never_reached_in_pregnancy(patient):
    assert places(everywhere(patient, "pregnant")) & THRUSTS == set()


@pytest.mark.parametrize("patient", [WOMAN, Patient(12), Patient(40)])
def test_pregnancy_is_asked_before_thrusts_unless_it_is_ruled_out(patient):
    asked = opened("choking", patient).tap("blocked", "stuck")
    assert asked.place == "choking.pregnancy"
    assert places(reachable(asked.tap("possible"))) & THRUSTS == set()
    assert asked.tap("not_pregnant").place in THRUSTS


@pytest.mark.parametrize("patient", [MAN, CHILD])
def test_a_man_or_a_small_child_is_not_asked_about_pregnancy(patient):
    assert opened("choking", patient).tap("blocked", "stuck").place in THRUSTS


def test_an_age_or_a_pregnancy_learnt_late_stops_the_thrusts():
    for screen in everywhere(UNKNOWN):
        if screen.place in THRUSTS:
            assert screen.learn("pregnant").place == "choking.blows_only"
            assert screen._replace(patient=INFANT).learn().place == "choking.infant_blows"


def test_choking_with_no_response_goes_straight_to_compressions():
    assert opened("choking", signs=["unresponsive"]).place == "cpr.begin"
    for screen in everywhere(UNKNOWN):
        if screen.place.startswith("choking.") and screen.place not in ("choking.size", "choking.pregnancy"):
            assert screen.tap("collapsed").place == "cpr.begin"


def test_nothing_is_given_by_mouth_to_someone_unresponsive():
    assert places(s for s in every_screen() if "unresponsive" in s.signs) & BY_MOUTH == set()


def test_a_drink_is_offered_only_straight_after_finding_them_fully_alert():
    ways = {(s.place, choice) for s in every_screen() for choice, after in taps_from(s) if after.place in BY_MOUTH}
    assert ways == {("heat.alert", "alert"), ("low_sugar.alert", "alert")}


def test_no_other_step_offers_a_drink():
    mentions = {place for place, step in STEPS.items() if "drink" in step.get("say", {}).get("en", "")}
    assert {place for place in mentions if "nothing to drink" not in STEPS[place]["say"]["en"]} == {
        "heat.alert",
        "low_sugar.alert",
        *BY_MOUTH,
    }


@pytest.mark.parametrize("script", OPENABLE)
def test_someone_unresponsive_is_at_most_two_taps_from_arrest_in_any_script(script):
    taps = reachable(opened(script, MAN, ["unresponsive"]), through=lambda s: "arrest" not in s.signs)
    assert min(count for screen, count in taps.items() if "arrest" in screen.signs) <= 2


def test_only_one_step_calls_for_body_weight_on_a_wound():
    words = {place: f"{step.get('say')} {step.get('note')}" for place, step in STEPS.items()}
    wounds = {place: text for place, text in words.items() if place.startswith(("bleeding.", "amputation."))}
    mentions = {place for place, text in wounds.items() if "weight" in text or "体重" in text}
    assert mentions == {"bleeding.weight", "bleeding.site"}  # The note at `site` is the warning against it.


def test_body_weight_is_reached_only_by_ruling_out_the_head_the_neck_and_a_small_child():
    ways = {(s.place, name) for s in every_screen() for name, after in taps_from(s) if after.place == "bleeding.weight"}
    assert ways == {("bleeding.site", "elsewhere")}


@pytest.mark.parametrize(("patient", "signs"), [(INFANT, ()), (Patient(5.9), ()), (UNKNOWN, ("size_infant",))])
def test_body_weight_is_never_reached_for_a_small_child(patient, signs):
    assert "bleeding.weight" not in places(everywhere(patient, *signs))


def test_an_age_learnt_late_takes_the_weight_off():
    screen = opened("bleeding").tap("pressing", "soaking", "soaking", "elsewhere")
    assert screen.place == "bleeding.weight"
    assert screen._replace(patient=CHILD).learn().place == "bleeding.hold"


def test_someone_injured_is_not_rolled_over():
    assert opened("position", signs=["unresponsive", "injured"]).place == "position.still"


def test_a_baby_just_born_gets_infant_cpr_whatever_the_mothers_age():
    screen = opened("childbirth", WOMAN).tap("born", "none", "none", "none")
    during = reachable(screen, through=lambda s: "newborn" in s.step)
    assert places(s for s in during if s.step["beat"]) == {"cpr.newborn_push", "cpr.newborn_cycle"}


@pytest.mark.parametrize("hazard", HAZARDS)
def test_a_hazard_is_dealt_with_before_compressions(hazard):
    screen = opened("cpr", MAN, (*FOUND_IN_ARREST, hazard))
    assert screen.safety == f"safety.{hazard}"
    assert (screen.tap("safe").safety, screen.tap("safe").place) == (None, "cpr.begin")


@pytest.mark.parametrize("signs", [(), FOUND_IN_ARREST])
@pytest.mark.parametrize(
    ("script", "hazard", "before"),
    [
        ("water_rescue", "hazard_water", {"where", "throw", "mark", "lift", "get_out"}),
        ("live_current", "hazard_current", {"source", "switch_off", "keep_off", "line"}),
    ],
)
def test_a_rescue_script_gives_only_safety_steps_until_its_hazard_is_gone(script, hazard, before, signs):
    screens = reachable(opened(script, MAN, (hazard, *signs)))
    standing = [screen for screen in screens if hazard in screen.signs]
    assert {s.step["id"] for s in standing if s.place.startswith(f"{script}.")} == before
    assert all(screen.step["before_cpr"] == "safety" and not screen.safety for screen in standing)


def test_a_step_without_a_source_is_flagged():
    assert [place for place, step in STEPS.items() if "unverified" in step["basis"] and "unconfirmed" not in step] == []


def test_steps_are_short_enough_to_say_and_to_tap():
    for place, step in STEPS.items():
        assert len(step.get("say", {}).get("ja", "")) <= 48, place
        assert sum("minor" not in choice for choice in step["choices"].values()) <= 4, place
        assert len(step["choices"]) <= 6, place
