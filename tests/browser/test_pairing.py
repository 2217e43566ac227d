"""Pairing desks, and their direct links. The engine is withheld, since linking does not need it."""

import base64
import io

import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from support.desk import CAMERA, SMALL_TARGETS, WASM, axe_violations, viewport

REFUSES_EDITED_OFFERS = """{
  const { createOffer, setLocalDescription } = RTCPeerConnection.prototype;
  RTCPeerConnection.prototype.createOffer = async function () {
    return (this.made = await createOffer.call(this));
  };
  RTCPeerConnection.prototype.setLocalDescription = async function (description) {
    if (this.made && description.sdp !== this.made.sdp) throw new DOMException("edited", "InvalidModificationError");
    return setLocalDescription.call(this, description);
  };
}"""

OLDER_UNTIL_UPDATED = """{
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message?.[1] === "start" && !localStorage.updated) message[2].eventFormat--;
    postMessage.call(this, message, ...rest);
  };
}"""

TOP_BARS = """() => {
  const [root, one] = [document.documentElement, (selector) => document.querySelector(selector)];
  one("#cpr-clock-above").textContent = "10:00";
  one("#cpr-clock-above").dataset.since = Date.now();
  const bars = [];
  for (const label of ["0102-140319-JJ1", "0102-140319-WM12A"])
    for (const type of ["", "多数傷病者"])
      for (const demo of [false, true])
        for (const cpr of [false, true]) {
          [one("#call-label").textContent, one("#call-type").textContent] = [label, type];
          root.toggleAttribute("data-demo", demo);
          one(".top").toggleAttribute("data-over-sheet", cpr);
          const [bar, lamp] = [".top", "#team-lamp"].map((part) => one(part).getBoundingClientRect());
          bars.push({ label, type, demo, cpr, height: bar.height, below_lamp: bar.bottom - lamp.bottom });
        }
  return bars;
}"""
"""The top bar with each mix of what can stand above the lamp. A team's tag is random, so its width is too."""


@pytest.fixture
def url(host):
    host.missing.add(WASM)
    return host.url


def scan(reader, shown):
    picture = shown("#pair-qr").screenshot()
    assert zxingcpp.read_barcode(Image.open(io.BytesIO(picture))).text == shown("[data-team-code]").text_content()
    reader.page.evaluate(CAMERA, base64.b64encode(picture).decode())
    reader.tap("[data-do=pair-camera]")


def says(desk, problem):
    expect(desk(f"#pair-problem [data-says={problem}]")).to_be_visible()


def note(desk, place):
    desk.page.keyboard.press("Escape")
    desk("#place").fill(place)
    desk("#place").blur()
    desk.has(saved="yes")


def places(desk):
    return [each["text"] for each in desk.events("noted")]


def gets(desk, place):
    for _ in range(400):
        if place in places(desk):
            return
        desk.page.wait_for_timeout(100)
    pytest.fail(f"{place} did not arrive")


def declare_disaster(desk):
    desk.sheet("board")
    desk.tap("[data-do=open-disaster]", "[data-do=declare-disaster]")
    desk.has(disaster="on")
    desk.tap('#sheet-board .sheet-head [data-sheet=""]')


def reload(desk):
    before = desk.spares()
    desk.open(desk.url, ready=False)
    return before


def test_three_desks_pair_find_each_other_again_and_shut_one_out(room, url):
    one = room.desk(url, "One", ready=False)
    two = room.desk(f"{url}?team=1&lang=en", ready=False)
    three = room.desk(url, "<i>3", ready=False)
    two("#pair-name").fill("Two")
    note(one, "本町1-1")
    invitation = one.invite()
    one.has(team="alone")
    assert one.page.evaluate(SMALL_TARGETS) == []
    assert axe_violations(one.page) == []
    says(two.paste(invitation[:99]), "partial")
    scan(two, one)
    two.code("replied")
    size = three.page.viewport_size
    three.page.set_viewport_size(viewport("phone"))
    late = three.paste(invitation).code("replied")
    qr, tools = (three(part).bounding_box() for part in ("#pair-qr", ".tools"))
    assert 0 < qr["y"] <= tools["y"] - qr["height"]
    three.page.set_viewport_size(size)
    scan(one, two)
    for desk in (one, two):
        desk.has(team="linked")
        assert desk.code("done") == ""
    gets(two, "本町1-1")
    says(one.paste(late), "used")
    expect(one("#pair-step [data-says=done]")).to_be_hidden()
    three.has(team="alone")

    # The newcomer invites, and the team's key still stands. It has never met the first desk, which is away.
    held = one.can_relink().spares()
    one.page.goto("about:blank")
    two.has(team="cut")
    expect(two("#pair-step [data-says=idle]")).to_be_visible()
    room.pair(three, two)
    three.sees(One="scan", Two="direct").close_sheet()
    expect(three("#team-lamp")).to_have_attribute("data-state", "partly_cut")
    expect(three("#pair-lamp")).to_be_hidden()
    expect(three("#held")).to_contain_text("One 不通", timeout=20_000)
    three.team_sheet().tap("#sheet-team [data-do=open-desks]", "[data-do=enter-wall]")
    expect(three("html")).to_have_attribute("data-wall", "")
    three.tap("[data-do=leave-wall]")
    three.page.keyboard.press("Escape")
    one.open(url, ready=False).can_relink(2, since=held)
    three.sees(One="direct", Two="direct")
    gets(three, "本町1-1")
    for desk in (one, two, three):
        desk.can_relink(2)
    held = two.spares()
    two.kill()
    note(three, "港町2-2")
    gets(one, "港町2-2")
    two.launch().open(url, ready=False)
    gets(two, "港町2-2")
    two.sees(One="direct", **{"<i>3": "direct"}).can_relink(2, since=held)

    one.sees(Two="direct", **{"<i>3": "direct"})
    one("[data-team-desk]").filter(has_text="<i>3").locator("[data-asks=shut_out]").tap()
    expect(one("#pair-question")).to_contain_text("<i>3を締め出しますか")
    one.tap("[data-do=pair-yes]")
    expect(one("#pair-key-changed")).to_be_visible()
    two.sees(One="direct")
    three.has(team="cut")
    note(one, "高台3-3")
    gets(two, "高台3-3")
    assert "高台3-3" not in places(three)

    # It is found again, and invites. It must take the new key, and not bring the old one back.
    room.pair(three, two)
    gets(three, "高台3-3")
    three.sees(One="direct", Two="direct")
    expect(three("#team-lamp")).to_have_attribute("data-state", "linked")
    three.tap("[data-asks=leave]", "[data-do=pair-yes]")
    three.has(team="alone")
    one.sees(Two="direct")

    # It stands in for the second desk after a wipe.
    two.kill()
    three("#pair-name").fill("Two")
    room.pair(one, three)
    old = one.team_sheet()("[data-team-desk]").filter(has_text="同じ名前の指令台が動いています")
    assert len(set(one("[data-team-desk] b").all_inner_texts())) == 2
    old.locator("[data-asks=forget]").tap()
    one.tap("[data-do=pair-yes]")
    expect(one("#team-lamp")).to_have_attribute("data-state", "linked")


def test_two_desks_link_again_after_a_reload_and_a_lost_signal_or_else_ask_for_a_scan(room, url):
    one, two = room.desk(url, "One", ready=False, script=OLDER_UNTIL_UPDATED), room.desk(url, "Two", ready=False)
    room.pair(one, two)
    note(two, "高台3-3")
    expect(one("#team-lamp[data-state=newer]")).to_have_text("連携に要更新")
    expect(one("#board-desks")).to_contain_text("この端末を更新すると届きます")
    assert places(one) == []
    one.page.evaluate("localStorage.updated = 'yes'")
    for desk in (one, two, one):
        held = reload(desk.can_relink())
        desk.has(team="linked")
        desk.can_relink(since=held)
    gets(one, "高台3-3")
    expect(one("#team-lamp")).to_have_attribute("data-state", "linked")

    held = two.spares()
    two.set_signal(False)
    note(two, "本町1-1")
    for desk in (one, two):
        desk.has(team="cut")
    two.station.move_to(77)
    two.set_signal(True)
    gets(one, "本町1-1")
    two.can_relink(since=held)

    one.page.add_init_script(REFUSES_EDITED_OFFERS)
    two.page.goto("about:blank")
    reload(one)
    two.open(url, ready=False)
    expect(one("#pair-lamp")).to_be_visible()
    one.sees(Two="scan")
    room.pair(one, two)
    expect(one("#pair-lamp")).to_be_hidden()
    note(two, "港町2-2")
    gets(one, "港町2-2")

    declare_disaster(two)
    for size in ("upright", "small", "landscape"):
        two.page.set_viewport_size(viewport(size))
        plain, *others = two.page.evaluate(TOP_BARS)
        assert [each for each in others if each["height"] != plain["height"]] == [], f"the {size} bar keeps its height"
        assert min(each["below_lamp"] for each in (plain, *others)) >= 5, "the lamp clears the stripe"
