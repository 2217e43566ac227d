"""The shipped cases pass, and between them they reach every row, answer and effect of every pack."""

import json
from collections import defaultdict
from typing import NamedTuple

import pytest

from shirei._calls.cases import answer_call, take_case
from shirei._calls.events import ANSWER_PREFIX
from shirei._protocol.pack import answer_ids
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.pack import assemble
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.library import load_library, pack_folders
from shirei_build._load.reading import read_yaml

FILES = sorted(file.relative_to(PROTOCOLS / "cases").as_posix() for file in PROTOCOLS.glob("cases/**/*.jsonl"))


UNREACHABLE_DEFAULTS = {"fdma-v3": ["dyspnea", "foreign_body", "poisoning", "trauma"], "seattle-2007": ["8A", "36"]}
"""Every card must have a default, but on these every path has set a level by then."""


class Run(NamedTuple):
    missed: dict[str, dict[int, list[str]]]
    """By file and line."""
    reached: dict[str, set[str]]
    """By pack, the parts that some case has passed."""


@pytest.fixture(scope="module")
def run(library):
    run = Run(defaultdict(dict), defaultdict(set))
    for name in FILES:
        for number, line in enumerate((PROTOCOLS / "cases" / name).read_text("utf-8").splitlines(), 1):
            case = json.loads(line)
            call = take_case(library.packs, case)
            if missed := answer_call(call, case).get("missed") if case.get("expect") else ["it expects nothing"]:
                run.missed[name][number] = missed
            run.reached[case["pack"]].update(parts_passed(call))
    return run


def parts_passed(call):
    for visit in (passed.visit for passed in call.triage().passed):
        row, found = visit.row, {id(finding.effect) for finding in visit.findings}
        typed = f"{ANSWER_PREFIX}{row.get('question')}" in call.fields
        yield from (row["id"], f"{row['id']}: answer {'typed' if typed else visit.answer}")
        yield from (name for name, effect in named_effects(row) if id(effect) in found)


def named_effects(row):
    for answer, effects in row.get("then", {"": row.get("effects", ())}).items():
        yield from ((f"{row['id']}: {answer} effect {n}".replace("  ", " "), e) for n, e in enumerate(effects, 1))


def rows_of(pack):
    """By id. A block's row is one row, however many cards use it."""
    rows = [*(row for card in pack["cards"].values() for row in card["rows"]), pack["arrest"]["row"]]
    return {row["id"]: row for row in rows}


def parts_of(pack, row):
    yield row["id"]
    if "question" in row:
        question = pack["questions"][row["question"]]
        yield from (f"{row['id']}: answer {a}" for a in (["typed"] if question["free_text"] else answer_ids(question)))
    yield from (name for name, _ in named_effects(row))


@pytest.fixture(scope="module")
def written():
    """The packs without what the shared tables add, all of which test_red_flags.py and test_signs.py reach."""
    with pytest.MonkeyPatch.context() as patch:
        for name in ("add_floors", "add_signs", "add_red_flags"):
            patch.setattr(assemble, name, lambda *_: None)
        patch.setattr("shirei_build._load.compiler.library.compile_precontrol", lambda *_: None)  # It names them.
        patch.setattr("shirei_build._load.compiler.hq_overlay.overlay.check_limits", lambda *_: None)  # So do they.
        return load_library().packs


@pytest.mark.parametrize("name", FILES)
def test_every_case_expects_something_and_gets_it(run, name):
    assert run.missed[name] == {}


@pytest.mark.parametrize("name", list(pack_folders()))
def test_every_row_answer_and_effect_is_reached_by_a_case(written, run, name):
    pack = written[name]
    base = read_yaml(pack_folders()[name] / "pack.yaml", Problems())["extends"].string()
    inherited = rows_of(written[base]) if base else {}
    own = [row for row in rows_of(pack).values() if row != inherited.get(row["id"])]
    assert own
    missing = [part for row in own for part in parts_of(pack, row) if part not in run.reached[name]]
    assert missing == [f"{card}.default: effect 1" for card in UNREACHABLE_DEFAULTS.get(name, [])], "\n".join(missing)
