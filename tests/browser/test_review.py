"""The review in the app: a call replayed and given a note, and the report over it and over other devices' files."""

import io
import os
import zipfile
from pathlib import Path

from playwright.sync_api import expect

from shirei._local import empty_local
from support.desk import axe_violations
from support.exports import as_written, export_of
from support.record_screen import take_stroke
from support.small_set import OUTCOMES, TARGETS, small_set


def choose(desk, kind, **files):
    with desk.page.expect_file_chooser() as chooser:
        desk(f"[data-review-choose={kind}]").press("Enter")
    chooser.value.set_files([{"name": name, "mimeType": "", "buffer": data} for name, data in files.items()])


def make(desk, state="done"):
    desk("[data-do=review-make]").press("Enter")
    job = desk("[data-job=review]:not([data-state=working])")
    job.wait_for()
    assert job.get_attribute("data-state") == state, job.inner_text()
    return job.inner_text()


def saved(desk, form):
    with desk.page.expect_download() as download:
        desk(f"[data-form={form}]").press("Enter")
    return Path(download.value.path()).read_bytes()


def test_a_call_is_replayed_noted_and_reported_on(open_desk, host, library, tmp_path):
    desk = open_desk(f"{host.url}?lang=en", ready=False).equip(empty_local() | {"name": "Own HQ", "targets": TARGETS})
    take_stroke(desk, "<i>港町</i>1")
    desk.sends("pre_control")
    desk.tap("[data-close=ambulance]")
    assert not any("review.json" in path for path in host.requests)

    desk.sheet("records")
    desk("#records [data-do=summary]").press("Enter")
    desk("#summary [data-do=replay]").press("Enter")
    expect(
        desk(
            "#replay tr",
        ).filter(has_text="<i>港町</i>1")
    ).to_have_count(1)
    expect(desk("#replay [data-step-kind=result]").filter(has_text="Helicopter")).to_contain_text("Pre-control")
    note = desk("[data-field=review_note]")
    note.press_sequentially("Good\nwork")
    desk.page.keyboard.press("Escape")
    assert desk.events("noted")[-1] == {"field": "review_note", "text": "Good\nwork"}
    assert len(desk.events("opened")) == 1

    desk.sheet("records")
    desk("[data-sheet=review]").press("Enter")
    pack = library.packs["aichi-2009"]
    choose(desk, "files", other=as_written(export_of(pack, *small_set(pack))).encode(), torn=b'{"kind":')
    choose(desk, "outcomes", wrong=b"a,b\r\n1,2")
    assert "wrong: no header row" in make(desk, "failed")
    choose(desk, "outcomes", unfilled=b"Call ID,Severity,Arrest\r\nA,,")
    assert "No row of the outcomes file is filled in" in make(desk, "warning")
    choose(desk, "outcomes", right=OUTCOMES.encode("cp932"))
    make(desk)
    report = desk("#review-report .report")
    expect(report.locator("header")).to_contain_text("Own HQ")
    expect(report.locator("[data-warning=damage]")).to_contain_text("torn")
    expect(report.locator("[data-tile=calls] b")).to_have_text("13")
    expect(report.locator("[data-tile=under] dd")).to_contain_text("42.9% 3/7")
    expect(report.locator("[data-tile=dispatch]")).to_contain_text("Not met (target 85 s)")
    expect(report.locator(".column").first).to_have_css("fill", "rgb(91, 143, 214)")
    assert "港町" not in report.inner_html()
    assert axe_violations(desk.page) == []

    files = zipfile.ZipFile(io.BytesIO(saved(desk, "zip")))
    assert files.read("report.html") == saved(desk, "html")
    assert files.read("outcomes-blank.csv") == saved(desk, "csv")
    assert len(files.read("patients.csv").splitlines()) == 1 + 11

    # Only this device's own call can take a note. Closing the replay leads back to the report.
    case = report.locator(".case").filter(has=desk("[data-call]"))
    case.locator("summary").press("Enter")
    case.locator("[data-call]").press("Enter")
    expect(note).to_have_value("Good\nwork")
    desk('#sheet-replay [data-sheet=""]').press("Enter")
    expect(case.locator("[data-call]")).to_be_in_viewport()

    # The browser's Print gives the report, to its last section, and none of the controls.
    paper = desk.on_paper()
    assert all(words in paper for words in ("Reviewof119calls", "Protocolsused"))
    assert not any(words in paper for words in ("Makethereport", "Endcall", "outofdate"))

    # A note is one of the report's inputs. The report can still be read, and says on paper too that it is outdated.
    case.locator("[data-call]").press("Enter")
    note.press_sequentially("!")
    expect(desk("#replay table")).to_be_visible()
    assert all(words in desk.on_paper() for words in ("Goodwork!", "Pre-control"))
    desk('#sheet-replay [data-sheet=""]').press("Enter")
    expect(desk("[data-job=review][data-state=outdated]")).to_contain_text("out of date")
    expect(desk("#review-save")).to_be_hidden()
    assert "outofdate" in desk.on_paper()

    def change_while_it_is_made():
        buttons = ["[data-do=review-make]", "[data-review-tick=personal]"]
        desk.page.evaluate("(buttons) => buttons.forEach((each) => document.querySelector(each).click())", buttons)

    for change in (
        lambda: desk("#review-from").fill("2026-09-22"),
        lambda: choose(desk, "outcomes", again=OUTCOMES.encode()),
        lambda: desk("[data-review-tick=personal]").press("Enter"),
        change_while_it_is_made,
    ):
        make(desk)
        change()
        expect(desk("[data-job=review][data-state=outdated]")).to_contain_text("choices have changed")
        expect(desk("#review-save")).to_be_hidden()
        expect(report).to_have_count(0)

    # A chosen file that is saved again is not the one that was read.
    (file := tmp_path / "outcomes.csv").write_text(OUTCOMES, "utf-8")
    desk("[data-review-input=outcomes]").set_input_files(file)
    make(desk)
    file.write_text(OUTCOMES + "B,LB,軽症,,,", "utf-8")
    os.utime(file, (0, 1_800_000_000))
    desk("[data-form=html]").press("Enter")
    expect(desk("[data-job=review][data-state=outdated]")).to_contain_text("out of date")
    desk.page.keyboard.press("F2")
    desk.asks("responds")
