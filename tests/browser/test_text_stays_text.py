"""Whatever a caller says or a list holds is shown as it was written, and the page's policy stops the rest."""

import pytest
from playwright.sync_api import Error, expect

from shirei._places.aeds import pack_aeds
from shirei._places.place_index import pack_places
from support.shifts import LOCAL

HOSTILE = "\"'><x-y onclick=x()>{{7*7}}</textarea>&amp;"


def test_no_screen_makes_markup_of_typed_or_imported_words(desk):
    local = LOCAL | {
        "units": [unit | {"name": f"{unit['name']}{HOSTILE}"} for unit in LOCAL["units"]],
        "hospitals": [each | {"name": f"{each['name']}{HOSTILE}", "phone": HOSTILE} for each in LOCAL["hospitals"]],
    }
    at = {"lat": 35.0, "lon": 137.0}
    places = pack_places([{"name": "港町", "kana": "ミナトマチ", "municipality": "見本市", **at}])
    desk.equip(local, places=places, aed=pack_aeds([{"name": HOSTILE, "spot": HOSTILE, **at}]))
    for field in ("place", "phone", "complaint"):
        desk(f"#{field}").fill(f"港町 {HOSTILE}")
    desk.answer("responds=no", "breathing=no")
    desk.choose("cpr.begin=under_way")

    def shows(selector):
        expect(desk(selector)).to_contain_text(HOSTILE)
        assert desk("x-y, [onclick]").count() == 0

    shows("#aeds")
    desk("#dispatch-log [data-send]").first.tap()
    for name in ("units", "hospitals", "handover"):
        desk(f"#dispatch-log [data-about={name}]").first.tap()
        shows(f"#{name}")
        desk.page.keyboard.press("Escape")
    desk.tap("[data-do=hold]")
    shows("#held")
    desk.tap("#held button")
    desk.tap("[data-close=ambulance]")
    shows("#previous")
    desk.sheet("board")
    shows("#board")
    desk.tap(".facts")
    shows("#board-patient")
    for name in ("log", "times"):
        desk.tap(f"#board-patient [data-about={name}]")
        shows(f"#{name}")
        desk.tap(f"#sheet-{name} [data-sheet]")
    desk.sheet("records")
    shows("#records")
    desk.tap("#records [data-do=summary]", "#summary [data-do=replay]")
    shows("#replay")


@pytest.mark.parametrize("name", ["index.html", "shirei-offline.html"])
def test_the_policy_runs_no_other_script_and_lets_no_request_out(open_desk, host, serve, site, name):
    desk, other = open_desk(host.url + name, ready=False), serve(site)
    with pytest.raises(Error, match="Failed to fetch"):
        desk.page.evaluate("url => fetch(url, {mode: 'no-cors'})", other.url)
    desk.page.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'ran = true'}))")
    assert (desk.page.evaluate("window.ran"), other.requests) == (None, [])
    desk.page.close()
    assert desk.errors
    desk.errors.clear()
