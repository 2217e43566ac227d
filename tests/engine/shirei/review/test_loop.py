"""What leads to a change of the rules, and what follows it, against figures counted from the plan of each call."""

import html
import math
import random
import re
import statistics
from types import SimpleNamespace

import pytest

from shirei._review.comparison import compare_shares, compare_times, share_difference
from shirei._review.stats import Proportion
from shirei_build._load.library import load_library
from support.exports import START, as_written, export_of
from support.taken_calls import Live

CHANGE = "changes:\n  - row: 16.2\n    set: {when: {age: 40..}}\n    why: Dissections at 45 were missed\n"
HOUR = 3_600_000


def plan(chance, number, after):
    """Back pain, or a headache. The change asks 16.2 from age 40, and the desk then happens to be quicker."""
    back, age, sign = (
        number % 4 > 0,
        chance.choice((30, 45, 45, 45, 45, 70)),
        chance.choice(("yes", "yes", "no", "unknown")),
    )
    asked = back and age >= (40 if after else 50)
    flag = None if asked and sign == "yes" else chance.choice((None, None, "no", "no", "unknown", "yes"))
    return SimpleNamespace(
        id=f"c{number}", after=after, back=back, age=age, sign=sign if asked else None, flag=flag,
        high=(asked and sign == "yes") or flag == "yes",
        serious=chance.choice((None, *[chance.random() < (0.8 if sign == "yes" else 0.2)] * 5)),
        sent=chance.randrange(20, 50) if after else chance.randrange(35, 90),
        offered=chance.choice((["16", "15"], ["15", "16"], ["8"], [])),
    )  # fmt: skip


def take(each, pack, time, **opened):
    call = Live(pack, each.id, time, **opened).note(age=str(each.age), sex="male").answer("responds=yes")
    call.do("shown", **call.shown, offered=[f"card:{card}" for card in each.offered])
    call.do("picked", card="16" if each.back else "15")
    while row := call.call.triage().row:
        call.answer(f"{row['ask']}={each.sign if row['ask'] == '16.2' else 'no'}")
    if each.flag:
        call.answer(f"flag.{'faint' if each.back else 'septic'}={each.flag}")
    return call.at(each.sent).send().close()


@pytest.fixture(scope="module")
def loop(report, pack, tmp_path_factory):
    hq = tmp_path_factory.mktemp("hq")
    (hq / "changes").mkdir()
    (hq / "hq.yaml").write_text("packs: [aichi-2009]\n")
    (hq / "changes" / "aichi-2009.yaml").write_text(CHANGE)
    packs, chance = (pack, load_library(hq).packs["aichi-2009"]), random.Random(18)
    plans = [plan(chance, number, number >= 150) for number in range(300)]
    calls = [take(each, packs[each.after], START + number * HOUR) for number, each in enumerate(plans)]
    exports = [as_written(export_of(packs[0], *calls[:150])), as_written(export_of(packs[1], *calls[150:]))]
    rows = [f"{each.id},{'severe' if each.serious else 'mild'}" for each in plans if each.serious is not None]
    options = ["--app", "https://desk.example/119/"]
    return plans, report(*exports, outcomes="\n".join(["Call ID,Severity", *rows]), options=options)


def editions(made):
    return [[cell.removeprefix("'") for cell in row] for row in made.rows("editions-aichi-2009")]


def fraction(plans, test):
    return [str(sum(bool(test(each)) for each in plans)), str(len(plans))]


def test_a_card_that_under_triages_leads_to_its_row(loop):
    plans, made = loop
    serious = [each for each in plans if each.back and each.serious]
    missed = [each for each in serious if not each.high]
    rows = {row[5]: row for row in made.rows("under-triage-rows-aichi-2009") if row[0] == "16 Back pain"}
    first = next(iter(rows.values()))
    assert (first[1:3], first[5]) == ([str(len(missed)), str(len(serious))], "16.2 High-risk back pain")
    assert first[6:] == [*(str([each.sign for each in missed].count(s)) for s in (None, "unknown", "no")), "0"]
    assert first[4].split() == [f"L{each.id}" for each in missed]
    assert any(name.startswith(f"Red flag not asked, for {sum(not each.flag for each in missed)}:") for name in rows)
    assert not any(name.startswith("16.4") for name in rows)  # It can give no high priority.
    links = map(html.unescape, re.findall('href="(http[^"]*)"', made.page))
    assert "https://desk.example/119/?edit=aichi-2009&row=16.2" in links


def test_a_red_flag_is_listed_only_if_it_was_off_or_not_asked(report, pack):
    def headache(name, hour, *flags, **options):
        call = Live(pack, name, START + hour * HOUR, options=options).note(age="45", sex="male").answer("responds=yes")
        call.do("picked", card="15")
        while row := call.call.triage().row:
            call.answer(f"{row['ask']}=no")
        for offer in call.call.triage().offers:
            if (ask := offer.visit.row["ask"]).startswith("flag.") and ask not in flags:
                call.answer(f"{ask}=no")
        return call.close()

    def listed(*calls):
        made = report(as_written(export_of(pack, *calls)), outcomes="Call ID,Severity\na,severe")
        table = made.page.split('data-table="under-triage-rows')[1].split("</table>")[0]
        (case,) = re.findall('href="#(report-case-[0-9]+)">La<', table)
        assert "Under-triage" in made.page.split(f'id="{case}"')[1].split("</summary>")[0]
        words = [row[5] for row in made.rows("under-triage-rows-aichi-2009") if row[5].startswith("Red flag")]
        return words, re.findall('data-edit-row="(flag[^"]*)"', table)

    septic, off = pack["questions"]["flag.septic"]["label"]["en"], headache("a", 0, "flag.septic", flag_septic=False)
    assert listed(headache("a", 0)) == ([], [])
    assert listed(headache("a", 0, "flag.septic")) == ([f"Red flag not asked, for 1: {septic}"], [])
    assert listed(off) == ([f"Red flag off for 1, and still off at the period's end: {septic}"], ["flag.septic"])
    assert listed(off, headache("b", 1)) == ([f"Red flag off at the time, for 1: {septic}"], [])


@pytest.mark.parametrize(
    ("row", "arrests", "under", "warning"),
    [
        ("a,,", "", "", "No row of the outcomes file is filled in"),
        ("nobody,severe,yes", "", "", "No row of the outcomes file matches"),
        ("a,mild,", "", "0", "missed arrests are not known"),
        ("a,,no", "0", "", "under-triage is not known"),
        ("a,mild,no", "0", "0", None),
    ],
)
def test_what_is_not_known_is_never_counted_as_none(report, pack, row, arrests, under, warning):
    calls = [Live(pack, name).stroke().close() for name in "ab"]
    made = report(as_written(export_of(pack, *calls)), outcomes=f"Call ID,Severity,Arrest\n{row}")
    assert [each[2] for each in made.rows("review-reasons")[:2]] == [arrests, under]
    assert [warning in each for each in re.findall('data-warning="outcomes">(.*)', made.page)] == [True] * bool(warning)
    assert made.page.count("only among the 1 of 2 patients") == len(arrests + under)
    assert made.rows("severity-aichi-2009")[-1][3] == under  # How many were severe.
    assert ('data-table="under-triage-rows' in made.page) == bool(under)
    assert "0/0" not in made.page


def test_every_changed_card_is_named(report, pack):
    calls = [
        Live(pack, name, START + on * HOUR, options={"red_flags": bool(on)}).stroke().close()
        for on, name in enumerate("ab")
    ]
    (named,) = re.findall("Changed cards: (.*)", report(as_written(export_of(pack, *calls))).page)
    cards = {card for flag in pack["red_flags"].values() for card in flag["cards"]}
    assert len(cards) > 8
    assert all(pack["cards"][card]["title"]["en"] in html.unescape(named) for card in cards)


def test_the_periods_before_and_after_a_change_are_compared(loop):
    plans, made = loop
    assert [row[2:] for row in editions(made)] == [
        ["2026-09-21", "2026-09-28", "150"],
        ["2026-09-28", "2026-10-04", "150"],
    ]
    shares = {(row[0], row[1]): row[2:] for row in made.rows("change-1-aichi-2009")}
    times = {row[0]: row[2:] for row in made.rows("change-1-times-aichi-2009")}
    for scope, among in (("Changed cards", [each for each in plans if each.back]), ("All patients", plans)):
        periods = [[each for each in among if each.after == after] for after in (False, True)]
        for at, part in zip((0, 3), periods, strict=True):
            serious, high = [e for e in part if e.serious], [e for e in part if e.high and e.serious is not None]
            assert shares[scope, "Given high priority"][at : at + 2] == fraction(part, lambda e: e.high)
            assert shares[scope, "Under-triage"][at : at + 2] == fraction(serious, lambda e: not e.high)
            assert shares[scope, "Over-triage"][at : at + 2] == fraction(high, lambda e: not e.serious)
            assert shares[scope, "Had an unknown"][at : at + 2] == fraction(part, lambda e: e.sign == "unknown")
        medians = [(str(len(part)), f"{statistics.median(e.sent for e in part):.1f}") for part in periods]
        assert times[scope] == [*medians[0], *medians[1], "Shorter"]
    assert shares["Changed cards", "Under-triage"][-1] == "Lower"
    assert shares["All patients", "Had an override"][-1] == "About the same"
    assert "Changed cards: 16 Back pain." in made.page
    assert "Dissections at 45 were missed" in made.page
    assert "overlap in time" not in made.page


def test_red_flags_and_suggestions(loop):
    plans, made = loop
    answered = [each for each in plans if each.flag]
    parts = [[each for each in answered if each.back], [each for each in answered if not each.back], answered]
    for row, part in zip(made.rows("red-flags-aichi-2009"), parts, strict=True):
        assert row[1:3] == fraction(part, lambda e: e.flag == "yes")
        assert row[4:6] == fraction(part, lambda e: e.flag == "unknown")
        assert row[7:9] == fraction([e for e in part if e.flag == "yes" and e.serious is not None], lambda e: e.serious)

    def agreed(part):
        first = fraction(part, lambda e: e.offered[0] == ("16" if e.back else "15"))
        return first, fraction(part, lambda e: len(e.offered) == 2)

    offered = [each for each in plans if each.offered]
    assert tuple(row[1:3] for row in made.rows("offers")[:2]) == agreed(offered)
    by_card = {row[0]: (row[1:3], row[4:6]) for row in made.rows("offers-by-card-aichi-2009")}
    assert by_card["15 Headache"] == agreed([each for each in offered if not each.back])
    assert "It overstates how often they were right." in made.page


def test_an_option_is_a_change_and_a_few_calls_settle_nothing(report, pack):
    def stroke(name, hour, **opened):
        return Live(pack, name, START + hour * HOUR, **opened).stroke().close()

    longer = {"options": {"stroke_minutes": 270}}
    calls = [stroke("a", 0), stroke("b", 1, clinical="1" * 64), stroke("c", 2, **longer), stroke("d", 3)]
    made = report(as_written(export_of(pack, *calls)))
    assert [(row[1], row[4]) for row in editions(made)] == [("1" * 12, "3"), ("", "1")]
    assert {row[-1] for row in made.rows("change-1-aichi-2009")} == {"Too few to tell"}
    assert all(words in made.page for words in ("90 → 270", "Changed cards: 8 Stroke", "overlap in time"))


def test_telephone_cpr(report, pack):
    def arrest(name, recognised, confirmed=None):
        call = Live(pack, name).note(age="70")
        if confirmed:
            call.at(confirmed).note(place_confirmed="yes")
        return call.at(recognised).answer("responds=no", "breathing=no")

    def pushing(call, seconds):
        return call.step("trained").at(seconds).step("started")

    calls = [
        pushing(arrest("quick", 20, confirmed=10), 129).note(review_note="Good"),
        pushing(arrest("late", 120, confirmed=30), 150),
        pushing(arrest("slow", 119), 180),
        arrest("refused", 30),
        arrest("already", 30).step("under_way"),
        Live(pack, "missed").stroke(),
        Live(pack, "away").do("detailed", name="caller", value="away").stroke(),
    ]
    outcomes = "Call ID,Arrest\nquick,yes\nlate,yes\nslow,no\nrefused,yes\nmissed,yes\naway,yes"
    made = report(as_written(export_of(pack, *(call.close() for call in calls))), outcomes=outcomes)
    assert {row[0]: f"{row[2]}/{row[3]}" for row in made.rows("telephone-cpr")} == {
        "Arrest recognised": "3/5",
        "Recognisable arrest recognised": "3/4",
        "Compressions begun on instruction": "3/4",
        "Recognised in under 120 s": "4/5",
        "First compression in under 180 s": "2/3",
        "First compression under 120 s after the place was confirmed": "1/2",
        "Audited: it has a reviewer's note": "1/7",
    }
    assert [row[1:] for row in made.rows("telephone-cpr-times")] == [["5", "30.0"], ["3", "150.0"]]
    assert "rules changed among these calls" in made.page


def wilson_by_halving(share):
    def bound(edge):
        inside = share.value
        for _ in range(50):
            p = (inside + edge) / 2
            fits = (share.part - share.whole * p) ** 2 <= 3.8414588 * share.whole * p * (1 - p)
            inside, edge = (p, edge) if fits else (inside, p)
        return inside

    return bound(0), bound(1)


@pytest.mark.parametrize(
    ("before", "after", "verdict"),
    [
        ((48, 80), (56, 70), "higher"),
        ((56, 70), (48, 80), "lower"),
        ((0, 19), (19, 19), "too_few"),
        ((0, 20), (20, 20), "higher"),
        ((0, 29), (5, 56), "unclear"),
        ((100, 1000), (105, 1000), "alike"),
    ],
)
def test_a_difference_of_shares(before, after, verdict):
    before, after = Proportion(*before), Proportion(*after)
    (l1, u1), (l2, u2) = wilson_by_halving(after), wilson_by_halving(before)
    # The form in which each side's variance is taken at its own limit.
    down = 1.959964 * math.sqrt(l1 * (1 - l1) / after.whole + u2 * (1 - u2) / before.whole)
    up = 1.959964 * math.sqrt(u1 * (1 - u1) / after.whole + l2 * (1 - l2) / before.whole)
    change = after.value - before.value
    assert share_difference(before, after) == pytest.approx((change, change - down, change + up), abs=1e-6)
    assert compare_shares(before, after) == verdict


def test_times_are_judged_as_by_shuffling_them():
    chance, verdicts = random.Random(3), set()
    for shift in (-20, -12, -4, 0, 4, 12, 20):
        before, after = ([chance.gauss(60 + each, 15) for _ in range(25)] for each in (0, shift))
        ranks = {time: rank for rank, time in enumerate(sorted(before + after))}
        observed = sum(ranks[time] for time in after)
        below = statistics.mean(sum(chance.sample(range(50), 25)) < observed for _ in range(1500))
        verdicts.add(expected := "lower" if below < 0.025 else "higher" if below > 0.975 else "unclear")
        assert compare_times(sorted(before), after) == expected
    assert (len(verdicts), compare_times([1] * 19, [9] * 50)) == (3, "too_few")


def test_a_period_with_no_patients_is_compared_with_nothing():
    some, none = Proportion(5, 50), Proportion(0, 0)
    assert (compare_shares(some, none), compare_shares(none, some)) == ("too_few", "too_few")
