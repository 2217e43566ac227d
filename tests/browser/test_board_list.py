"""A long board: what is in view, scrolling, and rows that stay under the finger."""

import pytest
from playwright.sync_api import expect

from support.crowd import EQUIPPED, as_export, crowd, place
from support.desk import SMALL_TARGETS, axe_violations, viewport
from support.record_screen import imported
from support.shifts import LISTS

COUNT = 48

ROWS_IN_VIEW = """() => {
  const view = document.querySelector("#board-list").getBoundingClientRect();
  return [...document.querySelectorAll(".patient-row")]
    .filter((row) => row.getBoundingClientRect().top >= view.top - 1)
    .filter((row) => row.getBoundingClientRect().bottom <= Math.min(view.bottom, innerHeight) + 1)
    .map((row) => [...row.querySelectorAll("button")].map((button) => [button.offsetLeft, button.offsetWidth]).join());
}"""


@pytest.fixture
def busy(open_desk, host, library):
    """The fourth row has very long text, and its incident has a second patient."""
    pack = library.packs["aichi-2009"]
    calls = crowd(pack, COUNT + 1)
    calls[39].note(place="港町" + "とても長い建物の名前" * 30, complaint="A very long complaint. " * 30)
    calls[40].do("joined", into=calls[39].id, how="patient")
    desk = open_desk(host.url, ready=False).equip(EQUIPPED, **LISTS)
    imported(desk, as_export(pack, calls))
    expect(desk("#board-count")).to_have_text(str(COUNT))
    desk.sheet("board")
    expect(desk(".patient-row").first).to_contain_text(place(9))
    return desk


def test_eight_rows_are_in_view_in_columns_and_the_rest_are_reached_by_scrolling_or_by_keys(busy):
    for next_language in ("en", "ja"):
        for size in ("landscape", "small", "upright"):
            busy.page.set_viewport_size(viewport(size))
            expect(busy(".patient-row").nth(7)).to_be_in_viewport(ratio=1)
            rows = busy.page.evaluate(ROWS_IN_VIEW)
            assert (len(rows) >= 8, len(set(rows))) == (True, 1), (size, rows)
        assert busy.page.evaluate(SMALL_TARGETS) == []
        busy.tap("[data-do=language]")
        expect(busy("html")).to_have_attribute("lang", next_language)
    busy.page.set_viewport_size(viewport("small"))
    expect(busy("[data-incident]")).to_have_count(COUNT)
    assert axe_violations(busy.page) == []
    busy(".facts").first.focus()
    for position in range(2, 25):
        expect(busy(f'[aria-posinset="{position}"]')).to_be_attached()
        busy.page.keyboard.press("ArrowDown")
        expect(busy(f'[aria-posinset="{position}"] .facts')).to_be_focused()
    busy("#board-list").evaluate("list => { list.scrollTop = list.scrollHeight }")
    expect(busy(f'[aria-posinset="{COUNT + 1}"]')).to_be_in_viewport(ratio=0.9)
    assert busy(".patient-row").count() < COUNT / 2
    busy.tap("[data-do=language]")
    expect(busy(f'[aria-posinset="{COUNT}"]').filter(has_text="No unit")).to_be_in_viewport(ratio=0.9)
    ids = busy("[data-incident]").evaluate_all("hooks => hooks.map((hook) => hook.dataset.incident)")
    assert (len(ids), len(set(ids))) == (COUNT, COUNT)


def test_rows_stay_put_while_they_are_worked_and_a_filter_does_not_outlast_the_board(busy):
    places = busy("#board-rows [data-place]")
    busy.tap("[data-group=waiting]")
    expect(busy("[data-group=waiting]")).to_have_attribute("aria-pressed", "true")
    before = places.all_inner_texts()
    busy.incident(place(9)).locator('[data-send="救急1"]').tap()
    busy.details(place(19)).locator("[data-finish=cancelled]").tap()
    expect(busy("[data-why=cancelled]")).to_be_visible()
    expect(busy("[data-group=waiting] b")).to_have_text(str(COUNT - 1))
    assert places.all_inner_texts() == before
    busy.tap("#board-sort[data-unsorted]")
    expect(places.first).to_have_text(place(29))

    busy("#board-search").fill("０００００００００４０")
    expect(places).to_have_text([place(40)])
    busy.details(place(40)).locator("[data-corrected-place]").fill("港町7-7")
    busy.tap("[data-do=correct-place]", '#board-patient [data-details=""]', '[data-roster="救急2"]')
    expect(busy('[data-roster="救急2"]')).to_have_attribute("data-status", "off")
    busy.tap('#sheet-board [data-sheet=""]')
    busy.sheet("board")
    expect(busy.incident("港町7-7").locator("[data-place]")).to_have_text(["港町7-7"] * 2)
    expect(places.first).to_have_text(place(9))
    busy.has(saved="yes")
    busy.open(busy.page.url).sheet("board")
    expect(busy('[data-roster="救急2"]')).to_have_attribute("data-status", "off")
    expect(busy.incident("港町7-7").locator("[data-send]").first).to_have_attribute("data-send", "救急4")
