"""Export and import."""

import csv
import io
import json

from jsonschema import Draft202012Validator
from playwright.sync_api import expect

from shirei._records.reader import EXPORT_FORMAT
from support.desk import WASM, axe_violations
from support.exports import AWKWARD, START, Taken, export_of
from support.record_screen import FAULTS, choose_file, download, dump, fault, imported, sheet, take_stroke
from support.shifts import LOCAL

DAY = 86_400_000


def test_fault_2_and_fault_15_an_export_restores_a_wiped_desk_and_opens_in_excel(open_desk, host):
    desk = open_desk(host.url).equip(LOCAL)
    take_stroke(desk, AWKWARD)
    desk.tap('#dispatch-log [data-send="救急1"]', "[data-close=ambulance]")
    desk("#place").fill("<img src=x>")
    desk.answer("responds=no")
    desk.tap("[data-do=hold]")
    expect(desk("[data-upkeep=lamp]")).to_have_text("未書き出し2件")
    table = download(desk, "export-csv")
    assert table.startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(io.StringIO(table.decode("utf-8-sig"), newline="")))
    assert [(row["場所"], row["出動隊"]) for row in rows] == [(AWKWARD, "救急1"), ("<img src=x>", "")]
    expect(desk("[data-upkeep=unexported]")).to_contain_text("2件")
    file = download(desk)
    expect(desk("[data-upkeep=lamp]")).to_be_hidden()
    Draft202012Validator(json.loads(file)["schema"]).validate(json.loads(file))
    before = [desk.stored(name) for name in ("events", "calls", "packs")]

    wiped = open_desk(host.url).equip(LOCAL)
    assert "新規2件、追記0件、取込み済み0件" in imported(wiped, file)
    assert "新規0件、追記0件、取込み済み2件" in imported(wiped, file)
    assert [wiped.stored(name) for name in ("events", "calls", "packs")] == before
    assert json.loads(download(wiped))["calls"] == json.loads(file)["calls"]
    expect(wiped("#records .record")).to_have_count(2)
    assert axe_violations(wiped.page) == []
    wiped.sheet("board")
    expect(wiped('[data-roster="救急1"]')).to_have_attribute("data-status", "dispatched")
    expect(wiped("#held")).to_contain_text("<img src=x>")
    wiped.tap("#held button")
    wiped.asks("breathing")


def test_other_tablets_files_merge_and_a_bad_one_changes_nothing(open_desk, host, library):
    pack, desk = library.packs["aichi-2009"], open_desk(f"{host.url}?lang=en")
    begun = Taken(pack).note(place="港町1").answer("responds=yes")
    tidied = begun.redacted().on("second").close("other")
    triaged = begun.on("first").note(age="72").do("picked", card="8").answer("8.2=yes", "8.3=yes").close()
    clone = Taken(pack, "b", START + DAY).stroke("本町2").close()  # The same device and sequence numbers as `begun`.
    assert "New calls: 1" in imported(desk, export_of(pack, tidied))
    said = imported(desk, export_of(None, triaged, clone))
    for words in ("New calls: 1. Added to: 1.", "were restored: 1", "Continued on two devices: La"):
        assert words in said
    assert "Already here: 2" in imported(desk, export_of(pack, tidied, clone.redacted()))
    assert [(row["place"], row["outcome"], row["tone"]) for row in desk.stored("calls")] == [
        (place, "ambulance", pack["levels"]["pre_control"]["tone"]) for place in ("港町1", "本町2")
    ]

    before, fresh, damaged = dump(desk), Taken(pack, "c").stroke(), Taken(pack, "d").do("noted", field="place", text=5)
    for bad, words in [
        (export_of(pack, fresh, damaged), "call 2 of the file: event 2 has a missing or wrong `data.text`"),
        (export_of(pack, fresh, Taken(pack, "b", START + DAY).stroke("edited")), "has been edited"),
        (export_of(pack, fresh, format=EXPORT_FORMAT + 1), "from a newer version"),
        (json.dumps(export_of(pack, fresh)).encode()[:-50], "ends too soon"),
        (b'{"a":' + b"[" * 1_000_000, "nested too deeply"),
    ]:
        assert words in imported(desk, bad, "failed")
    assert dump(desk) == before

    desk("#export-from").fill("2026-09-22")
    desk("#export-to").fill("2026-09-22")
    desk.tap("[data-do=export-anonymous]")
    file = download(desk)
    assert [call["events"] for call in json.loads(file)["calls"]] == [clone.redacted().events]
    for data in (file, download(desk, "export-csv")):
        assert "本町2".encode() not in data
        assert b"090-0000-0001" not in data


def test_fault_4_a_restore_that_fails_or_gives_way_to_a_call_is_all_or_nothing(open_desk, host, library):
    pack, desk = library.packs["aichi-2009"], open_desk(host.url, script=FAULTS)
    imported(desk, export_of(pack, Taken(pack, "old").stroke().close()))
    before = [desk.stored(name) for name in ("events", "calls", "custody")]
    file = export_of(pack, *(Taken(pack, f"c{n}").stroke().close() for n in range(30)))
    fault(desk, "full", after=100)
    assert "The disk is full" in imported(desk, file, "failed")
    assert [desk.stored(name) for name in ("events", "calls", "custody")] == before

    fault(desk, "hang", after=100)
    choose_file(desk, file)
    desk.page.wait_for_function("() => window.hanging")
    fault(desk)
    desk.tap('#sheet-records [data-sheet=""]')
    desk.answer("responds=no")
    desk.asks("breathing")
    assert len(desk.stored("calls")) == 2
    expect(desk("[data-job=import]")).to_contain_text("通報への対応を優先します")
    desk.tap("[data-close=no_dispatch]")
    expect(desk("[data-job=import]")).to_contain_text("新規30件")
    assert len(desk.stored("calls")) == 32


def test_with_no_engine_json_is_exported_and_csv_says_why_it_is_not(open_desk, host):
    host.missing.add(WASM)
    desk = open_desk(host.url, ready=False)
    desk.answer("responds=no", "breathing=no")
    desk.tap("[data-close=ambulance]")
    exported = json.loads(download(desk))
    assert (len(exported["calls"]), len(exported["packs"]), exported["problems"]) == (1, 1, [])
    sheet(desk).locator("[data-do=export-csv]").tap()
    expect(desk("[data-job=export][data-state=failed]")).to_contain_text(WASM)
