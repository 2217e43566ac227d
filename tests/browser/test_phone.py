"""On a small screen, or under an on-screen keyboard, what the dispatcher needs next is in sight."""

from playwright.sync_api import expect

from support.shifts import LISTS, LOCAL
from support.sight import KEYBOARD, PHONE, in_sight, keyboard

QUESTION, ANSWERS, COLLAPSE = "#lead h2", "#lead .choices > button", ".top .collapse"


def test_every_new_question_or_step_comes_into_view_on_a_phone(open_desk, host):
    desk = open_desk(host.url, ready=False, viewport=PHONE, is_mobile=True).equip(LOCAL, **LISTS)

    def type_far_down():
        desk("#complaint").evaluate("box => box.scrollIntoView({ block: 'start' })")
        desk("#complaint").press_sequentially("fell")
        expect(desk(QUESTION)).not_to_be_in_viewport()

    type_far_down()
    desk.tap(COLLAPSE)
    in_sight(desk, QUESTION, ANSWERS)
    desk.answer("responds=no", "breathing=no")
    desk.leads("cpr.begin")
    in_sight(desk, QUESTION, ANSWERS)

    send, ticks = desk("#dispatch-log .send").first, desk("#result .tick")
    expect(send).to_be_visible()
    assert ticks.count() >= 5
    assert send.bounding_box()["y"] < min(tick.bounding_box()["y"] for tick in ticks.all())

    type_far_down()
    desk.tap("[data-close=ambulance]")
    desk.asks("responds")
    in_sight(desk, QUESTION, ANSWERS)

    desk.answer("responds=yes")
    desk.pick("8")
    desk.asks("8.2")
    in_sight(desk, QUESTION, ANSWERS)
    desk.answer("8.2=yes")
    desk.asks("8.3")
    desk.find_nothing()
    offered = desk("#result .offered button").first
    offered.evaluate("button => button.scrollIntoView({ block: 'center' })")
    expect(desk(QUESTION)).not_to_be_in_viewport()
    offered.tap()
    expect(desk("#lead [data-step]")).to_be_visible()
    in_sight(desk, QUESTION)


def test_the_phrases_leave_the_answers_in_reach_and_a_keyboard_leaves_the_question_and_collapse(open_desk, host):
    desk = open_desk(host.url, ready=False, script=KEYBOARD)
    # The sizes are those of an iPhone and of an iPad either way up, each with its Japanese keyboard.
    for width, height, keys in ((390, 664, 300), (1024, 768, 400), (820, 1180, 340)):
        desk.page.set_viewport_size({"width": width, "height": height})
        desk.sheet("foreign")
        expect(desk(".shield")).to_have_count(0)  # Playwright would scroll to get around it.
        in_sight(desk, ANSWERS, "[data-language=ne]")
        desk.tap("[data-language=ne]")
        in_sight(desk, ANSWERS, "[data-phrases=ne] > :first-child .say")
        desk.tap('#sheet-foreign [data-sheet=""]')

        for box in ("#place", "#complaint"):
            desk.tap(box)
            with keyboard(desk, keys):
                desk.page.keyboard.type("1")
                words = "#lead-above" if width < 720 else QUESTION
                expect(desk(words)).to_have_text(desk(QUESTION).text_content())
                in_sight(desk, words, COLLAPSE, box)
        expect(desk("[data-close=ambulance]")).to_be_visible()

    desk.sheet("foreign")
    desk.answer("responds=no")
    desk.asks("breathing")
    expect(desk("[data-phrases=ne]")).to_be_visible()
    desk.tap(COLLAPSE)
    desk.asks("responds")
    expect(desk("[data-phrases=ne]")).to_be_visible()


def test_a_phone_keeps_the_box_the_offers_and_the_held_calls_in_sight(open_desk, host):
    desk = open_desk(host.url, script=KEYBOARD, viewport=PHONE, is_mobile=True)
    desk.has(offers="ready")
    desk.answer("responds=no", "breathing=no")
    desk.leads("cpr.begin")
    desk.page.keyboard.press("F7")
    in_sight(desk, "#held button", QUESTION)

    desk.answer("responds=no", "breathing=no")
    desk.leads("cpr.begin")
    desk("#complaint").scroll_into_view_if_needed()
    desk.tap("[data-close=ambulance]")
    expect(desk("#previous")).to_be_visible()
    in_sight(desk, "#held button", QUESTION)
    desk("#complaint").evaluate("box => box.scrollIntoView({ block: 'center' })")
    desk.tap("#complaint")
    with keyboard(desk, 300):
        desk.page.keyboard.type("胸が痛いと言って倒れて息をしていない")
        in_sight(desk, "#complaint", "[data-offer=arrest]", COLLAPSE)
        desk("#complaint").fill("胸が痛い")
    desk.answer("responds=yes")
    expect(desk("#centre")).to_have_attribute("data-phase", "index")
    in_sight(desk, "#offers button", QUESTION)

    desk.tap("#place")
    desk.page.set_viewport_size(PHONE | {"height": 340})  # Some browsers shrink the page for their keyboard.
    in_sight(desk, "#lead-above", "#place", COLLAPSE)
