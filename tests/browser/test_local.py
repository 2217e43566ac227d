"""A headquarters sets up its desk on the settings screen, with no Python of its own."""

import json

import pypdfium2
from playwright.sync_api import expect

from shirei._local import LOCAL_FORMAT
from shirei_build._load.library import load_library
from support.desk import axe_violations
from support.list_files import as_csv, as_xlsx
from support.local_screen import Settings
from support.record_screen import FAULTS, download, dump, fault, imported, put, take_stroke
from support.tablets import AEDS, HOSPITALS, PLACES, kept

HEAD, CENTRAL, PORT, _ = HOSPITALS


def arrest_at(desk, place):
    desk("#place").fill(place)
    desk.answer("responds=no", "breathing=no")


def offers_the_saved_desk(desk):
    """On a call. It is the one in the kept HQ file too."""
    arrest_at(desk, "若葉市本町")
    expect(desk('#dispatch-log [data-send="救急1"]')).to_be_visible()
    expect(desk("#aeds")).to_contain_text("みどり会館")
    expect(desk("#dispatch-log .nearest")).to_contain_text("052-000-0119")


def test_a_desk_is_set_up_printed_and_copied_to_the_single_file_and_to_a_build(open_desk, host, site, tmp_path):
    desk = open_desk(host.url, offline=True)
    desk.has(offline="ready")
    host.stop()
    settings = Settings(desk).open()
    settings.save("", {"name": "若葉市消防本部"})
    settings.turn("units").save("", {"name": "救急1", "station": "本署"})
    settings.fill("", {"name": "救急１"})
    settings.form().locator("[type=submit]").tap()
    expect(settings("#local-fault")).to_have_text("部隊名：「救急１」はすでにあります。")
    assert axe_violations(desk.page) == []
    settings.save("", {"name": "ポンプ1", "kind": "engine"})
    settings.turn("plan").save("aichi-2009:code_blue", {"unit:engine": "1", "hospital:tertiary": True})

    settings.turn("contacts").fill("", {"name": "通信指令室"})
    desk.page.keyboard.press("F2")  # A call comes in.
    expect(settings("form")).to_be_hidden()
    desk.tap("[data-close=no_dispatch]")
    settings.open()
    settings.save("", {"phone": "052-000-0002"})

    settings.turn("lists").choose(as_csv(HOSPITALS, "cp932"), "hospital")
    expect(settings("[data-sample]")).to_contain_text("髙台クリニック")
    assert settings.stored()["hospitals"] == []
    settings.take("take-list")
    for kind, contents in (("aed", as_xlsx({"一覧": AEDS})), ("places", as_csv(PLACES, "utf-16"))):
        settings.choose(contents, kind)
        settings.take("take-list")
    settings.choose(as_csv(AEDS), "hospital")
    expect(settings("[data-refused]")).to_contain_text("ではなくAEDの一覧です")
    unknown = as_csv([["甲", "乙", "丙"], ["1", "川辺の家", "若葉市本町9"]])
    settings.turn("lists").choose(unknown, "aed")
    settings("[data-column=A]").select_option("name")
    expect(settings("[data-warning]")).to_contain_text("番号や記号")
    settings("[data-column=B]").select_option("name")
    expect(settings("[data-sample]")).to_contain_text("川辺の家")
    expect(settings("[data-column=A]")).to_have_value("ignore")
    assert axe_violations(desk.page) == []
    settings.take("take-list")
    settings.choose(unknown, "aed")
    expect(settings("[data-remembered]")).to_be_visible()
    settings("#local-chooser summary").tap()
    settings.press("reset-columns")
    expect(settings("[data-refused]")).to_be_visible()
    settings.turn("lists").choose(as_xlsx({"一覧": AEDS}), "aed")
    settings.take("take-list")
    settings.turn("hospitals").save(CENTRAL[0], {"phone": "０５２－０００－０１１９"})
    settings.turn("lists").choose(as_csv([HEAD, PORT, CENTRAL]), "hospital")
    settings.take("take-list")
    settings('[data-list=aed] [data-local="remove-list"]').tap()
    settings.press("undo")
    settings.says("undone")

    settings.turn("file")
    file = settings.download(tmp_path)
    settings.says("exported")
    desk.printed("[data-local=print]")
    paper = "".join(
        "".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(desk.page.pdf())
    )
    for line in ("救急1救急隊本署", "通信指令室052-000-0002", "若葉中央病院052-000-0119", "コードブルー消防隊三次"):
        assert line in paper
    settings.close()
    offers_the_saved_desk(desk)

    other = open_desk((site / "shirei-offline.html").as_uri())
    theirs = Settings(other).open("file")
    theirs.choose(file)
    theirs.take("take-file")
    parts = ("local", "aed", "places")
    assert [theirs.stored(part) for part in parts] == [settings.stored(part) for part in parts]
    theirs.close()
    offers_the_saved_desk(other)
    expect(other('#dispatch-log [data-send="ポンプ1"]')).to_be_visible()
    assert [unit["name"] for unit in load_library(file).local["units"]] == ["救急1", "ポンプ1"]


def test_nothing_of_the_demonstration_reaches_the_live_desk(open_desk, host, tmp_path):
    desk = open_desk(f"{host.url}?lang=en", ready=False)
    settings = Settings(desk)
    with desk.page.expect_navigation():
        desk.sheet("settings").locator("[data-do=demo-enter]").tap()
    expect(desk(".demo-mark")).to_be_visible()
    desk.has(invented="yes")
    file = settings.open("file").download(tmp_path)
    settings.close()
    take_stroke(desk, "見本市東区本町一丁目")
    desk.tap('#dispatch-log [data-send="見本救急1"]', "[data-close=ambulance]")
    calls = download(desk)

    with desk.page.expect_navigation():
        desk.tap("[data-do=demo-leave]")
    expect(desk(".demo-mark")).to_be_hidden()
    assert "a live desk does not take them" in imported(desk, calls, "failed")
    settings.open("file").choose(file)
    expect(settings("#local-status")).to_contain_text("a live desk does not load it")
    settings.close()
    arrest_at(desk, "Honmachi")
    expect(desk("#aeds")).to_contain_text("No AED list")
    desk.sheet("settings").locator("[data-do=demo-enter]").tap()
    expect(desk("[data-notice=local_demo_refused]")).to_be_visible()
    assert not any("見本救急" in text or "見本市" in text for text in (str(dump(desk)), desk("body").inner_text()))


def test_faults_2_3_and_4_an_hq_file_restores_all_or_nothing_and_damage_does_not_stop_the_desk(open_desk, host):
    desk = open_desk(host.url, script=FAULTS)
    settings = Settings(desk).open("file")
    settings.choose(kept("hq-1"))
    expect(settings("#local-preview")).to_be_visible()
    desk.has(saved="yes")
    fault(desk, "full", store="settings", after=4)
    settings.press("take-file")
    expect(settings("#local-status")).to_contain_text("何も変更していません。The disk is full")
    fault(desk, "hang", store="settings", after=4)
    settings.press("take-file")
    desk.page.wait_for_function("() => window.hanging")
    fault(desk)
    desk.page.keyboard.press("F2")
    desk.tap("[data-close=no_dispatch]")
    assert desk.events("closed") == [{"outcome": "no_dispatch"}]
    assert [settings.stored(part) for part in ("local", "aed", "places")] == [None] * 3

    desk.page.evaluate("for (const db of connections) db.close()")
    settings.open()
    settings.take("take-file")
    sound = [settings.stored(part) for part in ("local", "aed")]
    put(desk, "settings", json.dumps(sound[0] | {"units": 5}), key="local:local")
    put(desk, "settings", sound[1][:-9], key="local:aed")
    offers_the_saved_desk(desk.open(host.url))
    assert [settings.stored(part) for part in ("local", "aed")] == sound

    newer = {"format": LOCAL_FORMAT + 1, "units": "in another form"}
    for name in ("local", "local-source"):
        put(desk, "settings", json.dumps(newer), key=f"local:{name}")
    desk.open(host.url).sends("code_blue")
    expect(desk("[data-notice=local_failed]")).to_contain_text("新しい版のshirei")
    assert [settings.stored(name) for name in ("local", "local-source")] == [newer] * 2
