import io
import json

import pytest

from shirei_build._cli import main

ARREST = {"name": "心停止", "pack": "aichi-2009", "answers": {"responds": "no", "breathing": "no"}}


def line(case):
    return json.dumps(case, ensure_ascii=False)


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, *options, encoding="utf-8"):
        (tmp_path / "cases.jsonl").write_bytes(text.encode(encoding))
        status = main(["run", "cases.jsonl", *options])
        out, errors = capsys.readouterr()
        return status, [json.loads(answer) for answer in out.splitlines()], errors.splitlines()

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_each_case_gets_one_line_however_the_file_was_saved(run, encoding):
    status, answers, errors = run(f"{line(ARREST)}\r\n\r\n{line(ARREST)}", encoding=encoding)
    assert (status, [(a["name"], a["level"]) for a in answers], errors) == (0, [("心停止", "code_blue")] * 2, [])


def test_a_bad_case_fails_the_run_with_its_line_and_the_others_are_still_answered(run):
    missed = line(ARREST | {"expect": {"level": "ambulance"}})
    status, answers, errors = run(
        "\n".join(["nonsense", "[]", '{"age": 1, "age": 2}', "[" * 100_000, missed, line(ARREST)])
    )
    assert (status, [answer.get("level") for answer in answers]) == (1, [None] * 4 + ["code_blue"] * 2)
    assert errors[3].startswith("cases.jsonl:4: line 4 is not one case in JSON: ")
    assert [*errors[:3], *errors[4:]] == [
        "cases.jsonl:1: line 1 is not one case in JSON: Expecting value at column 1",
        "cases.jsonl:2: a case must be a JSON object",
        "cases.jsonl:3: line 3 is not one case in JSON: the key 'age' is repeated",
        "cases.jsonl:5: level is 'code_blue', not 'ambulance'",
    ]


def test_a_dash_reads_standard_input(monkeypatch, capsys):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(line(ARREST).encode())))
    assert main(["run", "-"]) == 0
    assert json.loads(capsys.readouterr().out)["scripts"] == ["cpr"]


def test_a_case_with_no_options_of_its_own_runs_with_the_headquarters(run, tmp_path):
    (tmp_path / "hq.yaml").write_text("packs: aichi-2009\noptions: {aichi-2009: {first_aid: false}}\n")
    case = ARREST | {"answers": {"responds": "no", "breathing": "yes"}}
    _, answers, _ = run(f"{line(case)}\n{line(case | {'options': {}})}", "--hq", ".")
    assert [answer["scripts"] for answer in answers] == [[], ["position"]]


def test_a_missing_file_is_a_message_and_status_1(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["run", "absent.jsonl"]) == 1
    assert capsys.readouterr().err == "shirei: cannot read absent.jsonl: No such file or directory\n"


def test_an_unknown_option_is_status_2():
    with pytest.raises(SystemExit, match="2"):
        main(["run", "-", "--fast"])


def test_an_empty_file_does_not_pass_without_a_word(run):
    assert run("\n") == (0, [], ["cases.jsonl: there are no cases in it"])


def test_an_age_that_is_not_a_number_is_named(run):
    _, (answer,), _ = run('{"pack": "aichi-2009", "age": NaN}')
    assert answer["error"] == "`age` must be a number of years from 0 to 130, or null, not nan"


@pytest.mark.parametrize("cases", [ARREST, [ARREST, ARREST]])
def test_json_laid_out_over_several_lines_gets_one_message(run, cases):
    status, answers, [error] = run(json.dumps(cases, indent=2))
    assert (status, answers) == (1, [])
    assert "put each case on one line" in error
