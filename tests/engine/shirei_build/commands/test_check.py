import json
import shutil

import pytest

from shirei_build._cli import main


@pytest.fixture
def check(protocols, tmp_path, capsys):
    """Runs a command for a headquarters whose own pack is `small`."""

    def run(*words, settings=""):
        shutil.copytree(protocols.folder / "small", tmp_path / "hq/packs/small", dirs_exist_ok=True)
        (tmp_path / "hq/hq.yaml").write_text(f"packs: [small]\n{settings}", "utf-8")
        status = main([*words, "--hq", str(tmp_path / "hq")])
        out, run.errors = capsys.readouterr()
        return status, out.splitlines()

    return run


def test_a_sound_pack_is_validated_then_proved_and_its_warnings_do_not_fail_it(check):
    status, lines = check("check")
    assert status == 0
    assert lines[:3] == ["small: valid, 2 cards, 4 questions", "", "small: proved"]
    assert "small: 1 warning for the medical director" in lines
    assert "  Only as published: the safeguards or options in use close these" in lines
    assert "        a) age unknown; card pain (word); pain.1 (word): word; all else normal → green" in lines
    assert "  3: pain" in lines
    assert lines[-3:] == ["small: 1 warning, 0 as configured", "", "Proved: small"]


def test_the_cases_of_the_warnings_are_named_by_their_numbers_and_run_accepts_them(check, protocols, tmp_path):
    protocols.edit("small/cards/fall.yaml", "no: next", "no: next, unknown: {level: red}")
    cases = [line for line in check("check", "--each")[1] if line.startswith("{")]
    (tmp_path / "cases.jsonl").write_text("\n".join(cases), "utf-8")
    status, lines = check("run", str(tmp_path / "cases.jsonl"))
    assert status == 0
    assert [(answer["name"], answer["level"]) for answer in map(json.loads, lines[:2])] == [
        ("small 1a", "amber"),
        ("small 1b", "red"),
    ]


def test_build_refuses_a_pack_that_fails_and_writes_nothing(check, protocols, tmp_path):
    protocols.edit("small/cards/fall.yaml", "{level: amber, actions: police}", "{script: cpr}")
    assert check("check")[0] == 1
    assert check("build", "--out", str(tmp_path / "site"))[0] == 1
    assert "a pack that fails `shirei check` cannot be built" in check.errors
    assert not (tmp_path / "site").exists()


def test_a_failure_under_the_headquarters_options_exits_1_with_a_case_that_run_accepts(check, protocols, tmp_path):
    protocols.edit("small/pack.yaml", "options:\n", "options:\n  night: {label: W, default: false}\n")
    protocols.edit("small/cards/fall.yaml", "no: next", "no: {script: cpr, when: {option: night}}")
    night = "options: {small: {night: true}}"
    assert check("check")[0] == 0
    status, lines = check("check", settings=night)
    assert (status, lines[-1]) == (1, "Failed: small")
    case = lines[lines.index("  FAILED, result: a call ends on card fall (word) with no level") + 2]
    (tmp_path / "case.jsonl").write_text(case, "utf-8")
    status, [answer] = check("run", str(tmp_path / "case.jsonl"), settings=night)
    assert (status, json.loads(answer)["level"]) == (0, None)
