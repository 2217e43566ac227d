"""Calls in which a patient could get the wrong words, taken through the screen with the engine."""

import pytest
from playwright.sync_api import expect

ARREST = ("responds=no", "breathing=no")
VITALS = ("arrest_words=no", "breathing=normal", "sweat=no", "color=normal", "speech=normal")


@pytest.fixture
def fdma(open_desk, host):
    return open_desk(f"{host.url}?pack=fdma-v3")


def next_call(desk):
    desk.tap("[data-close=ambulance]")
    expect(desk("html")).to_have_attribute("data-call", "none")


def test_a_late_age_changes_the_words_of_cpr_at_once(desk):
    for size, age, fits in (("adult", "8m", "infant"), ("child", "8m", "infant"), ("infant", "40", "adult")):
        desk.answer(*ARREST)
        desk.choose("cpr.begin=untrained", f"cpr.size={size}")
        desk.leads(f"cpr.hands_{size}")
        desk.type_age(age)
        desk.leads(f"cpr.hands_{fits}")
        next_call(desk)


def test_a_late_age_changes_the_pads_and_the_words_for_choking(desk):
    for said, first, age, then in (("older", "pads", "8m", "child_pads"), ("preschool", "child_pads", "40", "pads")):
        desk.answer(*ARREST)
        desk.open_script("aed")
        desk.choose("aed.power=switched_on", f"aed.age={said}")
        desk.leads(f"aed.{first}")
        desk.type_age(age)
        desk.leads(f"aed.{then}")
        next_call(desk)
    for said, first, age, then in (("adult", "blows", "8m", "infant_blows"), ("infant", "infant_blows", "40", "blows")):
        desk.open_script("choking")
        desk.choose("choking.cough=blocked", f"choking.size={said}")
        desk.leads(f"choking.{first}")
        desk.type_age(age)
        desk.leads(f"choking.{then}")
        next_call(desk)


def test_the_baby_is_a_patient_of_its_own_and_both_can_be_coached(desk):
    desk.type_age("31")
    desk.open_script("childbirth")
    desk.choose("childbirth.stage=born", "childbirth.dry=none")
    desk.tap(".top .collapse")
    desk.leads("cpr.who")
    desk.open_script("aed")
    desk.leads("aed.who")
    desk.open_script("cpr")
    desk.leads("cpr.who")
    desk.choose("cpr.who=baby", "childbirth.baby=none", "childbirth.rub=none", "childbirth.breaths=none")
    expect(desk('[data-step="cpr.newborn_push"] [data-newborn]')).to_have_text("赤ちゃんの手当")
    desk.tap("#result [data-open-script=cpr]")
    desk.choose("cpr.who=baby", "cpr.newborn_push=started")
    desk.leads("cpr.newborn_cycle")
    desk.tap("#lead [data-tap=script_opened]")
    desk.choose("cpr.who=mother", "cpr.mother=none", "cpr.breathing=abnormal", "cpr.begin=untrained")
    desk.leads("cpr.hands_adult")
    expect(desk("[data-newborn]")).to_have_count(0)
    desk.choose("cpr.hands_adult=next", "cpr.push_adult=started")
    next_call(desk)
    times = [event["occurred"] for event in desk.stored() if event["data"].get("choice") == "started"]
    for hook, time in zip(("newborn-began", "began"), times, strict=True):
        expect(desk(f"#previous [data-{hook}] time")).to_have_attribute("data-at", str(time))
    expect(desk("#previous [data-alert]").first).to_contain_text("母と児")


def test_no_compressions_for_someone_who_has_swallowed_something_and_is_breathing(desk):
    desk.answer("responds=no", "breathing=yes", "13.2=yes", "2.2=no")
    desk.leads("cpr.breathing")
    desk.sends("pre_control")
    desk.choose("cpr.breathing=normal")
    expect(desk("#lead [data-script=position]")).to_be_visible()
    assert "code_blue" not in {data["level"] for data in desk.events("shown")}


def test_fdma_coaches_cpr_for_laboured_breathing_with_no_response(fdma):
    fdma.answer("arrest_words=no", "breathing=labored", "speech=silent", "responds=no")
    fdma.sends("R1")
    fdma.leads("cpr.begin")
    next_call(fdma)
    fdma.answer(*VITALS)
    fdma.tap(".top .collapse")
    fdma.answer("responds=no", "breathing=labored")
    fdma.sends("R1")
    fdma.leads("cpr.begin")


def test_a_child_who_is_still_convulsing_is_protected_and_checked_as_it_stops(desk):
    desk.type_age("2")
    desk.answer(*ARREST)
    desk.choose("cpr.begin=seizing", "seizure.hands_off=next")
    desk.leads("seizure.wait")
    expect(desk("#cpr")).to_be_hidden()
    desk.choose("seizure.wait=stopped")
    desk.leads("seizure.breathing")


def test_a_hanging_and_a_bath_have_their_own_first_steps(desk):
    for scene, step, words in (("hanging", "hazard_neck", "首のひも"), ("bath", "hazard_bath", "栓を抜いて")):
        desk.answer(*ARREST, f"scene={scene}")
        expect(desk(f'#lead [data-step="safety.{step}"] h2')).to_contain_text(words)
        desk.choose(f"safety.{step}=safe")
        desk.leads("cpr.begin")
        next_call(desk)


def test_cord_prolapse_and_bleeding_after_birth_are_treated_and_are_emergencies(fdma):
    prolapse = ("stage=other_part", "other_part=cord")
    bleeding = ("stage=born", "dry=breathing", "warm=covered", "cord=next", "watch=bleeding", "heavy_bleeding=lying")
    for choices, step in ((prolapse, "hips_up"), (bleeding, "womb")):
        fdma.type_age("30")
        fdma.answer(*VITALS)
        fdma.pick("abdominal_pain")
        fdma.find_nothing()
        fdma.answer("flag.labour=yes")
        fdma.sends("Y1")
        fdma.choose(*(f"childbirth.{choice}" for choice in choices))
        fdma.leads(f"childbirth.{step}")
        fdma.sends("R2")
        next_call(fdma)


def test_back_behind_a_hazard_does_not_move_cpr(desk):
    desk.type_age("60")
    desk.answer(*ARREST)
    desk.choose("cpr.begin=trained", "cpr.push_now=started")
    desk.answer("scene=current")
    desk.leads("safety.hazard_current")
    desk.tap("#lead [data-tap=script_back]")
    desk.choose("safety.hazard_current=safe")
    desk.leads("cpr.fetch")


def test_the_aed_takes_cpr_under_way_as_an_arrest_though_the_patient_had_responded(desk):
    desk.answer("responds=yes")
    desk.open_script("aed")
    desk.choose("aed.start=under_way")
    desk.leads("aed.power")
    desk.sends("code_blue")


def test_a_dnar_wish_after_the_crew_was_told_is_news_and_cpr_is_still_offered(desk):
    desk.answer(*ARREST)
    desk.tap("#dispatch-log [data-about=handover]", "[data-tap=handed_over]", '#sheet-handover [data-sheet=""]')
    desk.choose("cpr.begin=unable", "no_cpr.why=dnar")
    expect(desk("#dispatch-log [data-update-line]")).to_contain_text("要注意：蘇生を望まない意思（DNAR）")
    expect(desk("#lead [data-choice=will_try]")).to_be_visible()
    desk.sends("code_blue")
    expect(desk.sheet("board").locator("[data-alert]")).to_contain_text("DNAR")
