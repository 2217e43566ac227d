"""`shirei report`: what it reads, what it leaves out, and what it does to its folder."""

import json
import re

import pytest

from shirei_build._review.reading import read_files
from support.exports import Taken, as_written, export_of, frozen
from support.small_set import NOTE, OUTCOMES, PHONE
from support.taken_calls import Live


def everything(made):
    return "".join(file.read_text("utf-8") for file in made.out.iterdir())


def counted(made):
    return made.table("included")["Calls counted"]


def test_personal_fields_appear_only_when_asked_for(report, export):
    plain = everything(report(export, outcomes=OUTCOMES))
    assert [text for text in ("港町", PHONE, NOTE, "見本 太郎", "見本 花子") if text in plain] == []
    made = report(export, options=["--personal"])
    assert [text for text in ("&lt;b&gt;港町", PHONE, NOTE, 'data-warning="personal"') if text not in made.page] == []
    assert f"'{NOTE}" in next(row for row in made.rows("patients") if row[0] == "D")


def test_the_page_needs_no_other_file_and_is_in_the_language_asked_for(report, export):
    page = report(export, outcomes=OUTCOMES, options=["--lang", "ja"]).page
    assert "アンダートリアージ率" in page
    assert page.count('<svg class="chart"') == 4
    assert set(re.findall('href="([^#][^"=]*)', page)) == {"http://127.0.0.1:8119/?edit"}
    assert not re.search(r"<script|<link|src=|url\(|@import", page)


def test_a_damaged_file_is_named_and_the_rest_is_read(report, pack, calls, capsys):
    first, second, third = (as_written(export_of(pack, *part)).encode() for part in (calls[:4], calls[4:8], calls[8:]))
    scratched = first.replace(b'{"id":"B","events":[{', b'{"id":"B","events":[\xff')
    made = report(scratched, second[:-200], b"PK\3\4", third)
    assert (made.status, counted(made)) == (1, "10")
    files = made.table("files")
    assert files["calls-1.json"] == "3 calls left out: 1 (call 2 of the file: its line is damaged)"
    assert "ends too soon" in files["calls-2.json"]
    assert "not a JSON export" in files["calls-3.json"]
    assert files["calls-4.json"].endswith("Read in full")
    for told in (capsys.readouterr().err, made.page.partition("</header>")[0]):
        assert re.findall(r"calls-(\d)\.json", told)[-1] == "3"


def test_overlapping_exports_count_each_call_once_with_all_its_events(report, pack, calls, export):
    earlier = export_of(pack, *(call.redacted() for call in calls))
    earlier["calls"][0]["events"] = earlier["calls"][0]["events"][:-3]
    whole = report(export).rows("patients")
    assert report(json.dumps(earlier, indent=1).encode("utf-16"), export).rows("patients") == whole
    assert report(export, as_written(earlier)).rows("patients") == whole


def test_several_processes_read_what_one_does(tmp_path, export):
    files = [tmp_path / "lines.json"]
    files[0].write_text(export.replace('{"id":"C","events":[{', '{"id":"C","events":{'), "utf-8", newline="")
    shown = []
    one, two = (read_files(files, shown.append, personal=False, processes=count) for count in (1, 2))
    assert (len(one.facts), shown[-1]) == (12, 1)
    assert (one.facts, one.sources, one.drills) == (two.facts, two.sources, two.drills)


def test_fewer_replays_keep_the_gravest_reasons_and_the_list_keeps_all(report, export):
    made = report(export, outcomes=OUTCOMES, options=["--replays", "3"])
    assert re.findall("<b>L([A-Z])</b>", made.page) == ["L", "G", "H", "E"]
    assert len(made.rows("review")) == 7


def test_an_export_that_the_app_wrote_is_read(report):
    assert counted(report(frozen("export-1"))) == "2"


def test_packs_are_reported_apart(report, library, export):
    other = library.packs["fdma-v3"]
    made = report(export, as_written(export_of(other, Live(other, "M").close())))
    assert made.table("levels-fdma-v3") == {"No level": "1 1 100.0"}
    assert len(made.table("levels-aichi-2009")) == 3


def test_a_period_takes_its_days_by_the_desks_clock(report, export, capsys):
    assert counted(report(export, options=["--to", "2026-09-21"])) == "1"
    assert counted(report(export, options=["--from", "2026-09-22", "--to", "2026-09-22"])) == "11"
    assert report(export, options=["--from", "2027-01-01"]).status == 1
    assert "There are no calls to report on." in capsys.readouterr().err


def test_drills_alone_make_no_report_and_a_demonstration_says_that_it_is_one(report, pack, calls, capsys):
    assert report(as_written(export_of(pack, calls[-2]))).status == 1
    assert "Left out: drills: 1" in capsys.readouterr().err
    assert 'data-warning="demonstration"' in report(as_written(export_of(pack, calls[-1]))).page


def test_a_decade_stays_one_in_the_files_of_patients(report, pack):
    made = report(as_written(export_of(pack, Taken(pack).stroke().note(age="80代").close())))
    assert ["80s" in made.rows(name)[-1] for name in ("patients", "outcomes-blank")] == [True, True]


def test_the_blank_outcomes_are_read_back_and_never_overwritten(report, export):
    out = report(export).out
    filled = (out / "outcomes-blank.csv").read_bytes().replace(b",,,\r\n", b",mild,no,\r\n")
    (out / "outcomes-blank.csv").write_bytes(filled)
    assert report(export, outcomes=filled, out=out).rows("outcomes-matched")[0][1:3] == ["10", "10"]
    assert (out / "outcomes-blank-kept-1.csv").read_bytes() == filled


def test_a_condition_that_is_not_understood_is_named_and_changes_no_figure(report, export, capsys):
    plain = report(export, outcomes=OUTCOMES)
    made = report(
        export, outcomes=OUTCOMES.replace("A,LA,死亡,あり,", "A,LA,死亡,あり,肺炎").replace("LG,,,", "LG,,,骨折")
    )
    names = {file.stem for file in plain.out.glob("*.csv")}
    assert "outcomes-unread-conditions" not in names
    assert [name for name in names if made.rows(name) != plain.rows(name)] == []
    assert made.rows("outcomes-unread-conditions") == [["2", "A", "LA", "肺炎"], ["14", "G", "LG", "骨折"]]
    assert "肺炎" in made.page
    assert "taken as not given: 2 (the first is “肺炎” in row 2;" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("targets", "words"),
    [
        ("{dispatch_median: 60, dispatch_p90: 30}", "cannot be shorter"),
        ("{dispatch_p90: 0}", "from 1 to 3600"),
        ("{dispatch_p95: 60}", "dispatch_p90"),
    ],
)
def test_a_wrong_target_is_refused(report, export, tmp_path, capsys, targets, words):
    (tmp_path / "hq.yaml").write_text(f"packs: [determinant-demo]\ntargets: {targets}\n", "utf-8")
    assert report(export, options=["--hq", tmp_path]).status == 1
    assert words in capsys.readouterr().err


def test_a_report_in_japanese_names_its_damage_in_japanese_too(report, export, capsys):
    report(export, b"PK\3\4", outcomes=OUTCOMES, options=["--lang", "ja"])
    told = capsys.readouterr().err
    assert re.search(r"calls-2\.json: .*[ぁ-ん]", told)
    assert [words for words in ("not a JSON export", "照合できた行", "を作成しました") if words not in told] == []
