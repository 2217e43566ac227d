"""A call that went on at two desks."""

from playwright.sync_api import expect

from support.desk import SMALL_TARGETS, WASM, axe_violations
from support.record_screen import download, imported


def take_up(desk):
    desk.page.keyboard.press("Escape")
    desk.tap("#held button")


def test_an_arrest_from_another_desk_stands_with_no_engine_and_one_tap_settles_it(open_desk, host):
    one, other = open_desk(host.url), open_desk(host.url)
    one("#place").fill("港町1")
    one.tap("[data-do=hold]")
    imported(other, download(one))
    take_up(one)
    one.answer("responds=yes")
    take_up(other)
    other.answer("responds=no", "breathing=no")
    for desk in (one, other):
        desk.tap("[data-do=hold]")
    arrest = download(other)
    imported(one, arrest)

    one.page.route(f"**/{WASM}", lambda route: route.abort())
    one.open(host.url, ready=False).tap("#held button")
    expect(one("#result [data-level=code_blue]")).to_be_visible()
    expect(one("#lead [data-script=cpr]")).to_be_visible()
    expect(one("#result .disputed")).to_be_in_viewport()
    one.has(saved="yes")
    one.page.unroute(f"**/{WASM}")
    one.open(host.url)
    expect(one("[data-answered=responds][data-disputed]")).to_be_visible()
    assert (axe_violations(one.page), one.page.evaluate(SMALL_TARGETS)) == ([], [])

    one.tap("[data-dispute=responds] [data-settle=yes]")
    expect(one("#disputes, #result [data-level]")).to_have_count(0)
    one.tap("[data-do=hold]")
    imported(other, download(one))
    take_up(other)
    expect(other("#centre")).to_have_attribute("data-phase", "index")
    expect(other("#disputes, #result [data-level]")).to_have_count(0)
