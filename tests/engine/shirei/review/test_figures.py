"""The report's figures against those counted from the table in small_set.py, or from a few calls in a small pack."""

import json
import random
import re
import statistics
from datetime import date

import pytest

from shirei._errors import InputError
from shirei._review.accuracy import OutcomeCounts
from shirei._review.batches import read_batches
from shirei._review.collection import Collection
from shirei._review.flags import flags_of
from shirei._review.missed_rows import missed_rows
from shirei._review.outcomes import OutcomeRow, PatientOutcome
from shirei._review.stats import Proportion, percentile
from shirei._review.study import HIGH, Period, read_period, study
from shirei._review.timing import time_of
from support.drafts import ask, card, write
from support.exports import START, export_of
from support.small_set import OUTCOMES, TARGETS
from support.taken_calls import Live

AMBER = {"level": "amber"}


@pytest.fixture(scope="module")
def made(report, export, tmp_path_factory):
    hq = tmp_path_factory.mktemp("hq")
    name = "{ja: 見本消防本部, en: Example Fire HQ}"
    (hq / "hq.yaml").write_text(f"name: {name}\npacks: [aichi-2009]\ntargets: {json.dumps(TARGETS)}\n", "utf-8")
    written = report(export, outcomes=OUTCOMES.encode("cp932"), options=["--hq", hq])
    assert written.status == 0
    return written


def share(part, whole):
    return f"{part} {whole} {100 * part / whole:.1f}"


def estimate(part, whole):
    """With the proportions that a score test at 5% does not reject, found by halving and not by Wilson's formula."""
    bounds = []
    for outside in (0, 1):
        inside, edge = part / whole, outside
        for _ in range(40):
            p = (inside + edge) / 2
            fits = (part - whole * p) ** 2 <= 3.8414588 * whole * p * (1 - p)
            inside, edge = (p, edge) if fits else (inside, p)
        bounds.append(f"{100 * inside:.1f}")
    return " ".join([share(part, whole), *bounds])


def test_calls_by_hour_level_and_card(made):
    assert {hour: n for hour, n in made.table("hours").items() if n != "0"} == {
        "23": "1", "0": "1", "1": "3", "9": "3", "10": "2", "11": "2",
    }  # fmt: skip
    levels = {"Code Blue": share(3, 10), "Pre-control": share(2, 10), "Ambulance": share(5, 10)}
    assert made.table("levels-aichi-2009") == levels
    cards = {"8 Stroke": "1 2 3 6", "Opening only": "2 0 0 2", "15 Headache": "0 0 2 2"}
    assert made.table("cards-by-level-aichi-2009") == cards
    # Copies, damaged, drills, demonstration, outside; then calls, not patients, repeats, patients, on paper.
    assert [row[1] for row in made.rows("included")] == ["0", "0", "1", "1", "0", "12", "1", "1", "10", "1"]


def test_times_against_the_targets(made):
    assert [row[2:8] for row in made.rows("times")] == [
        ["8", "35.0", "35", "Met", "4", "8"],  # 15 20 25 30 | 40 60 80 100
        ["8", "86.0", "85", "Not met", "7", "8"],  # 80 + 0.3 × 20
        ["4", "21.0", "", "No target", "0", "0"],  # 8 12 | 30 100
        ["4", "79.0", "90", "Met", "3", "4"],  # 30 + 0.7 × 70
        ["3", "50.0", "", "No target", "0", "0"],  # 40 50 130
        ["3", "114.0", "", "No target", "0", "0"],  # 50 + 0.8 × 80
    ]
    # Patients, timed, on paper, never recorded, under way, impossible.
    assert list(made.table("times-left-out").values()) == ["10 8 1 1 0 0", "4 4 0 0 0 0", "4 3 0 0 1 0"]
    assert [row[4] for row in made.rows("times-by-collapse")] == ["12.0", "100.0", "45.0", "130.0"]
    assert "Example Fire HQ" in made.page


def test_unknowns_corrections_overrides_and_ticks(made):
    assert made.table("unknowns-aichi-2009") == {"Normal breathing": share(1, 3)}
    assert made.table("corrections-aichi-2009") == {"8.2 Sudden stroke signs": share(1, 6)}
    assert made.table("overrides-aichi-2009") == {"8 Stroke": f"{share(1, 6)} 1 0"}
    unticked = {name: row.split()[0] for name, row in made.table("unticked-aichi-2009").items()}
    # The helicopter in A and F, support in F, and the ambulance in L.
    assert {name: n for name, n in unticked.items() if n != "0"} == {
        "Helicopter": "2", "Support unit": "1", "Ambulance": "1",
    }  # fmt: skip


def test_hospital_inquiries(made):
    def counted(name):
        """Those with three inquiries or more, then all who had any."""
        return {row[0]: (row[1], row[4]) for row in made.rows(name) if row[4] != "0"}

    assert [row[1] for row in made.rows("inquiries-by-number")] == ["1", "1", "1", "1"]
    assert counted("inquiries-by-age") == {
        "0–9 years": ("0", "1"),
        "40–49 years": ("0", "1"),
        "70–79 years": ("2", "2"),
    }
    reasons = [(row[1], row[4]) for row in made.rows("inquiries-by-reason")]
    # Busy, no bed, cannot treat, no specialty, no doctor, new patient, other; and no answer.
    assert reasons == [tuple(pair) for pair in ("22", "11", "01", "00", "11", "00", "00", "11")]
    conditions = {name: row for name, row in made.table("inquiries-by-condition").items() if row != "0 0 0 0 0"}
    assert conditions == {"Stroke": "0 0 1 0 1", "Not given": "0 0 0 1 1", "Total": "0 0 1 1 2"}


def test_triage_against_outcomes(made):
    accuracy = made.table("accuracy-aichi-2009")
    # High priority: A B C F I. Serious: A B C D G I L.
    assert accuracy["All"] == " ".join([share(10, 10), estimate(3, 7), estimate(1, 5), estimate(4, 7), estimate(4, 5)])
    assert accuracy["8 Stroke"] == " ".join([share(6, 6), *[estimate(1, 3)] * 2, *[estimate(2, 3)] * 2])
    assert accuracy["15 Headache"] == f"{share(2, 2)} {estimate(2, 2)} 0 0    {estimate(0, 2)} 0 0"
    # In arrest: A G I L. Recognised: A B G I.
    assert made.table("arrest-aichi-2009")["All"] == " ".join([estimate(3, 4), estimate(3, 4), estimate(5, 6)])
    assert made.table("cut-offs-aichi-2009")["Code Blue or above"].startswith(f"{estimate(4, 7)} {estimate(0, 3)}")


def test_rows_that_matched_no_call_are_listed(made):
    assert [(row[0], row[3][:17]) for row in made.rows("outcomes-unmatched")] == [
        ("12", "No call matches"),
        ("13", "This call had no "),
        ("15", "“たぶん軽い” was not u"),
        ("16", "The call ID and n"),
    ]
    assert [row[1] for row in made.rows("outcomes-matched")[:4]] == ["10", "1", "0", "4"]


def test_calls_worth_reviewing(made):
    assert {row[0]: row[3] for row in made.rows("review")} == {
        "L": "Arrest not recognised / Under-triage",
        "G": "Under-triage / Called again, worse",
        "D": "Under-triage / Has a note",
        "E": "Level lowered / No reason",
        "I": "Over a target",
        "F": "Not ticked as sent",
        "A": "Not ticked as sent / Three inquiries",
        "C": "Three inquiries",
    }
    assert made.page.count('<details class="case"') == 8


def test_a_replay_has_each_step_with_its_time(made):
    replay = made.page.partition("<b>LI</b>")[2].partition("</table>")[0]
    steps = [" ".join(re.sub("<[^>]*>", " ", row).split()) for row in replay.split("<tr")[2:]]
    steps = [step.partition("> ")[2] for step in steps]
    assert "1:30 10:14:50 Sudden collapse" in steps
    assert "1:40 10:15:00 Answer Normal breathing: Not normal, or none Arrest recognised" in steps
    assert steps[-2].startswith("2:10 10:15:30 First aid")


@pytest.mark.parametrize(
    ("part", "whole", "low", "high"),
    [(81, 263, 0.2553, 0.3662), (15, 148, 0.0624, 0.1605), (0, 20, 0, 0.1611), (29, 29, 0.8830, 1)],
)
def test_wilson_intervals(part, whole, low, high):
    assert Proportion(part, whole).interval() == pytest.approx((low, high), abs=5e-5)


def test_percentiles_agree_with_the_standard_library():
    chance = random.Random(1)
    for size in range(2, 40):
        times = sorted(chance.randrange(100_000) for _ in range(size))
        deciles = statistics.quantiles(times, n=10, method="inclusive")
        assert [percentile(times, 50), percentile(times, 90)] == pytest.approx([deciles[4], deciles[8]])


@pytest.fixture
def small(protocols):
    """Each row of its card can give high priority to some patients."""
    rows = [
        ask("anyone", AMBER),
        ask("women", AMBER, when={"sex": "female"}),
        ask("young_or_old", AMBER, when={"any": [{"age": "..15"}, {"age": "65.."}]}),
        ask("young_or_male", AMBER, when={"any": [{"age": "..15"}, {"sex": "male"}]}),
        ask("old_or_anyone", [{"level": "red", "when": {"age": "65.."}}, AMBER]),
        ask("slight", [{"level": "yellow"}, {"actions": "police"}]),
    ]
    return write(protocols, {"a": card(*rows)})


def man(pack, name, said="no", time=START, **opened):
    """Aged 40. He gives this answer to the card's first question, and no other."""
    call = Live(pack, name, time, **opened).note(age="40", sex="male").answer("stopped=no").do("picked", card="a")
    return call.answer(f"anyone={said}")


def studied(pack, *files, rows=()):
    """Each file is a list of calls, and each row a call's id with its outcome."""
    collection = Collection(personal=False)
    for calls in files:
        source = collection.source("calls")
        for batch in read_batches([json.dumps(export_of(pack, *calls)).encode()], personal=False):
            collection.add(source, batch)
    outcomes = [OutcomeRow(number, name, "", PatientOutcome(*given)) for number, (name, *given) in enumerate(rows)]
    return study(collection, Period(), outcomes)


def test_under_triage_is_every_serious_patient_who_had_no_high_priority_and_nobody_else(small):
    said = {"severe": "no", "arrest": "no", "mild": "no", "not_known": "no", "found": "yes"}
    rows = [("severe", "severe"), ("arrest", "mild", True), ("mild", "mild", False), ("found", "dead")]
    patients = studied(small, [man(small, *each).close() for each in said.items()], rows=rows).patients
    assert {each.lead.id for each in patients if each.under_triaged} == {"severe", "arrest"}
    assert OutcomeCounts(patients).at(HIGH) == (1, 0, 2, 1)


def test_rows_for_one_patient_fill_each_others_blanks_and_are_listed_if_they_disagree(small):
    rows = [("a", "severe"), ("a", None, True), ("a", "severe"), ("b", "mild", False), ("b", "dead", False)]
    found = studied(small, [man(small, name).close() for name in "ab"], rows=rows)
    assert [each.outcome for each in found.patients] == [PatientOutcome("severe", True), PatientOutcome()]
    assert ([each.why for each in found.matching.unused], found.matching.used) == (["conflict"] * 2, 3)


def test_another_patient_at_the_same_scene_is_judged_alone_and_a_repeat_call_is_not(small):
    def patients(how):
        second = man(small, "b", time=START + 60_000).do("joined", into="a", how=how)
        found = studied(small, [man(small, "a", "yes").close(), second.close()], rows=[("b", "severe")])
        return [(len(each.calls), each.under_triaged, "worse" in flags_of(each, {})) for each in found.patients]

    assert patients("patient") == [(1, False, False), (1, True, False)]
    assert (patients("same"), patients("worse")) == ([(2, False, False)], [(2, False, True)])


def test_the_time_to_dispatch_ends_at_the_first_unit_of_any_call_and_is_slow_only_over_its_target(small):
    second = man(small, "b", time=START + 20_000).at(10).send("救急2").do("joined", into="a", how="same")
    [patient] = studied(small, [man(small, "a", "yes").at(90).send().close(), second.close()]).patients
    assert time_of(patient, "dispatch") == 30_000
    assert ["slow" in flags_of(patient, {"dispatch_p90": target}) for target in (29, 30)] == [True, False]


def test_a_missed_patient_is_counted_under_each_row_that_could_have_found_him_with_why_it_did_not(small):
    lowered = man(small, "a", "yes").do("overridden", level="green")
    calls = [lowered, man(small, "b"), man(small, "c", "unknown"), man(small, "mild")]
    rows = [*((name, "severe") for name in "abc"), ("mild", "mild")]
    patients = studied(small, [call.close() for call in calls], rows=rows).patients
    assert missed_rows(patients) == {
        "anyone": {"answered": 1, "unknown": 1},
        "women": {"limits": 2},
        "young_or_old": {"limits": 2},
        "young_or_male": {"unasked": 2},
        "old_or_anyone": {"unasked": 2},
    }


def test_a_call_whose_copies_contradict_each_other_is_left_out_and_counted_as_unread(small):
    found = studied(small, *([man(small, "a", said).close(), man(small, "b").close()] for said in ("yes", "no", "no")))
    assert [call.id for call in found.calls] == ["b"]
    assert (found.left_out["unread"], found.left_out["copies"]) == (1, 4)
    assert [source.damaged for source in found.collection.sources[:2]] == [False, True]


def test_a_call_that_went_on_after_one_export_is_judged_by_the_later_one(small):
    later = man(small, "a").do("corrected", question="anyone", answer="yes", assessment=0).close()
    assert [call.level for call in studied(small, [man(small, "a")], [later]).calls] == ["amber"]


def test_a_demonstration_is_no_part_of_the_real_figures(small):
    found = studied(small, [man(small, "a").close(), man(small, "b", "yes", demonstration=True).close()])
    assert ([call.id for call in found.calls], found.left_out["demonstration"]) == (["a"], 1)


def test_a_period_may_be_one_day_or_have_no_end_but_not_end_before_it_begins():
    day = date(2026, 4, 1)
    assert read_period("2026-04-01", "2026-04-01") == (day, day)
    assert read_period("2026-04-01", "") == (day, None)
    with pytest.raises(InputError, match="ends before it begins"):
        read_period("2026-04-02", "2026-04-01")
