"""The browser's own Print, and the books."""

from playwright.sync_api import expect


def test_print_gives_the_whole_card_or_script_and_nothing_of_the_call(open_desk, host):
    desk = open_desk(f"{host.url}?lang=en", color_scheme="dark")
    desk("#place").fill("Sakae")
    desk.answer("responds=yes")
    desk.pick("11")
    desk.asks("11.2")
    card = desk.on_paper()
    for words in ("Chestpain", "pacemaker", "Searchcardiology", "Notapprovedbymedicalcontrol"):
        assert words in card
    assert ("Sakae" in card, "Endcall" in card) == (False, False)
    desk.sheet("scripts").locator("[data-open-script=cpr]").tap()
    expect(desk("[data-script=cpr]")).to_be_visible()
    script = desk.on_paper()
    assert ("Laythemontheirback" in script, "110aminute" in script, "pacemaker" in script) == (True, True, False)
    desk.sheet("scripts")
    assert desk.on_paper() == script


def test_print_gives_a_drills_debrief(open_desk, host):
    desk = open_desk(f"{host.url}?lang=en")
    desk.sheet("settings").locator("[data-sheet=drill]").tap()
    desk.tap("[data-do=drill-start][data-id=gasping-as-snoring]")
    desk.answer("responds=no")
    desk.tap("[data-close=ambulance]")
    expect(desk("#drill [data-verdict=failed]")).to_be_visible()
    debrief = desk.on_paper()
    for part in ("#drill [data-verdict] span", "#drill [data-miss]", "#drill tfoot th"):
        assert "".join(desk(part).last.inner_text().split()) in debrief
    assert ("DRILL" in debrief, "Endcall" in debrief) == (True, False)


def test_the_books_open_from_the_app_with_no_server(open_desk, host):
    desk = open_desk(host.url, offline=True)
    desk.has(offline="ready")
    host.stop()
    desk.open(f"{host.url}?pack=seattle-2007&lang=en")
    links = desk.sheet("settings").locator("[data-book]")
    expect(links).to_have_count(5)
    for link in links.all():
        url = host.url + link.get_attribute("href")
        with desk.page.context.expect_event("response", lambda response, url=url: response.url == url) as opened:
            link.tap()
        assert (opened.value.status, opened.value.from_service_worker) == (200, True)
        assert opened.value.headers["content-type"] == "application/pdf"
