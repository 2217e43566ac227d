"""A question that is asked in parts."""

from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, WASM, axe_violations

BOUNCE_MS = 350


def reply(desk, *replies, within="#lead"):
    for each in replies:
        desk.page.wait_for_timeout(BOUNCE_MS)
        desk.tap(f"{within} [data-part-reply={each}]")


def reads(desk, library, pack, question, position):
    part = library.packs[pack]["questions"][question]["parts"][position]
    expect(desk("#lead h2")).to_have_text(part["say"]["ja"])


def answered(desk):
    return [f"{each['question']}={each['answer']}" for each in desk.events("answered")]


def chest_pain(desk):
    desk.answer("responds=yes")
    desk.pick("11")
    desk.asks("11.2")


def test_only_the_last_reply_is_recorded_and_there_is_a_way_back(desk, library):
    chest_pain(desk)
    reply(desk, "yes", "no")
    reads(desk, library, "aichi-2009", "11.2", 2)
    assert (desk.page.evaluate(SMALL_TARGETS), axe_violations(desk.page)) == ([], [])
    desk.tap("[data-part-back]")
    reads(desk, library, "aichi-2009", "11.2", 1)
    desk("#age").fill("70")
    expect(desk("#age-note")).to_contain_text("70")
    reads(desk, library, "aichi-2009", "11.2", 1)
    reply(desk, "unknown", "yes")
    desk.sends("pre_control")
    assert answered(desk) == ["responds=yes", "11.2=yes"]


def test_by_keyboard_a_part_that_was_not_known_is_never_recorded_as_no(desk, library):
    chest_pain(desk)
    for key in ("y", "n", "Backspace", "u", *"nnnnn"):
        desk.page.wait_for_timeout(BOUNCE_MS)
        desk.page.keyboard.press(key)
    desk.asks("11.3")
    assert answered(desk) == ["responds=yes", "11.2=unknown"]


def test_the_answers_can_be_tapped_at_any_part_and_the_next_call_starts_at_the_first(desk, library):
    chest_pain(desk)
    reply(desk, "yes")
    desk.tap("[data-do=hold]")
    chest_pain(desk)
    reads(desk, library, "aichi-2009", "11.2", 0)
    reply(desk, "yes")
    desk.answer("11.2=no")
    desk.asks("11.3")


def test_without_the_engine_the_follow_ups_to_breathing_find_an_arrest(open_desk, host):
    host.missing.add(WASM)
    desk = open_desk(f"{host.url}?pack=fdma-v3", ready=False)
    desk.has(engine="failed")
    desk.answer("arrest_words=no")
    desk.asks("breathing")
    reply(desk, "no", "yes", "yes")
    desk.sends("R1")
    assert answered(desk) == ["arrest_words=no", "breathing=agonal"]


def test_an_optional_question_keeps_its_part_while_others_are_answered(open_desk, host):
    desk = open_desk(f"{host.url}?pack=fdma-v3")
    desk.answer("arrest_words=no", "breathing=labored", "speech=normal", "sweat=no", "color=normal")
    desk.pick("dyspnea")
    desk.answer("dyspnea.asthma=yes")
    inhaler = '[data-question="dyspnea.inhaler"]'
    reply(desk, "yes", within=inhaler)
    desk.answer("patients=one")
    expect(desk('[data-answered="patients"]')).to_be_attached()
    expect(desk(inhaler)).to_contain_text("もう使いましたか")
    reply(desk, "no", within=inhaler)
    expect(desk(inhaler)).to_have_count(0)
    assert answered(desk)[-1] == "dyspnea.inhaler=unused"
