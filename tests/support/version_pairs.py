"""Two versions of a small pack, and every call in them, taken as whole calls with nothing merged or forgotten."""

import json
from functools import cache
from random import Random
from types import SimpleNamespace

from shirei._analysis.diff.backtest import backtest
from shirei._analysis.diff.changes import compare
from shirei._analysis.diff.versions import Version
from shirei._calls.call import apply, begin
from shirei._local.data import empty_data
from shirei._protocol.pack import answer_ids, is_flag
from shirei._protocol.rules import settle_options
from shirei._review.batches import read_batches
from shirei._review.collection import Collection
from shirei_build._load.compiler.hq_settings import default_hq
from shirei_build._load.compiler.source.problems import ProblemsError
from shirei_build._load.sides import ComparedSide
from shirei_build._render.diff.report import diff_words, pair_report
from shirei_view._words.translator import Translator
from support.brute_force import random_pack
from support.drafts import CPR, W, ask, rule
from support.exports import export_of

CHOKING = """\
id: choking
title: W
urgent: true
steps:
  - id: start
    route: [{when: {sign: injured}, go: limp}]
    say: W
    basis: procedure
    end: true
  - {id: limp, say: W, sign: arrest, basis: procedure, end: true}
"""
"""Its first step finds an arrest unasked, as the real one does for someone unresponsive."""


def version(pack, **options):
    return Version(pack, {**default_hq({pack["id"]: pack}), "options": {pack["id"]: settle_options(pack, options)}})


def reported(old, new, **options):
    """What a reader is told in English. The options are those of the new version."""
    versions = version(old), version(new, **options)
    library = SimpleNamespace(clinical={"small": ""}, local=empty_data())
    sides = ComparedSide("old", library), ComparedSide("new", library)
    return pair_report(sides, compare(*versions), None, Translator("en", _words(), {}))


_words = cache(diff_words)


def words(text):
    return {"ja": text.upper(), "en": text}


def named(pack):
    """Every level, action, card and question is called by its id."""
    for table, key in (("levels", "label"), ("actions", "label"), ("cards", "title"), ("questions", "label")):
        for name, item in pack[table].items():
            item[key] = words(name)
    for each in pack["cards"].values():
        each["number"] = ""
    for question in pack["questions"].values():
        question["answers"] = {name: words(name) for name in question["answers"]}
    return pack


def headings(part):
    return [(s.direction, g.title, [line.what for line in g.lines]) for s in part.sections for g in s.groups]


def backtested(versions, *calls, pack=None):
    """The backtest of calls that were taken under `pack`, or else under the old version."""
    return backtest_of(versions, json.dumps(export_of(pack or versions[0].pack, *calls)).encode())[0]


def backtest_of(versions, export):
    """The backtest of an export, and the calls that were read from it."""
    collection = Collection(personal=False)
    source = collection.source("calls")
    for batch in read_batches([export], personal=False):
        collection.add(source, batch)
    assert not source.damaged
    return backtest(versions, collection, lambda _: None), collection


def random_versions(protocols, seed):
    """A random pack, and the same after a few random edits, each with random settings."""
    random = Random(seed)
    protocols.write("scripts/choking.yaml", CHOKING)
    (protocols.folder / "small/aside.yaml").unlink(missing_ok=True)
    packs = [random_pack(protocols, seed)]
    for number in range(random.randint(2, 4)):
        file = protocols.folder / "small" / random.choice(["cards/a", "cards/b", "cards/c", "opening", "collapse"])
        file = file.with_suffix(".yaml")
        before = file.read_text("utf-8")
        file.write_text(json.dumps(_edited(json.loads(before), f"new.{number}", random)), "utf-8")
        try:
            packs.append(protocols.pack())
        except ProblemsError:
            file.write_text(before, "utf-8")
    pair = random.sample([packs[len(packs) // 3], packs[-1]], 2)
    switches = ["guard", "finish_card", "unknown_age", "unknown_is_worse"]
    shared = {name: random.random() < 0.5 for name in switches}
    return [version(pack, **shared | {name: True for name in switches if random.random() < 0.15}) for pack in pair]


def _edited(card, name, random):
    effects = [{"level": level} for level in ("rescue", "amber", "yellow", "green")]
    effects += [{"actions": "police"}, {"actions": "nurse_line"}, {"sign": "injured"}, {"script": "choking"}, CPR]
    effects += [{"script": "choking", "sign": "injured"}, {"floor": "amber", "when": {"age": "..9"}}]
    effect, leap = random.choice(effects), random.choice([{"go": "a"}, {"go": "c"}, {"go": "index"}, "next"])
    rows, asks = card["rows"], [row for row in card["rows"] if "say" in row]
    way, at = random.randrange(8), random.randint(0, len(rows))
    if way < 3:
        new = [ask(name, random.choice([effect, leap])), ask(name, effect, optional=True), rule(name, effect)]
        rows.insert(at, new[way])
    elif way == 3 and asks:
        random.choice(asks)["then"][random.choice(["yes", "unknown"])] = random.choice([effect, leap])
    elif way == 4 and asks:
        row = random.choice(asks)
        row["answers"]["maybe"], row["then"]["maybe"] = W, effect
    elif way == 5:
        rows.remove(random.choice(rows))
    elif way == 6 and "default" in card:
        card["default"] = {"level": random.choice(["amber", "yellow", "green"]), "actions": "nurse_line"}
    else:
        rows.reverse()
    return card


def differences(calls):
    """What differs between the results of two calls, each as (kind, old, new)."""
    parts = []
    for pack, result in ((call.rules.pack, call.triage().result) for call in calls):
        beside = [code for code in result.codes if pack["levels"].get(code, {}).get("beside")]
        level = (result.level, *(code for code in result.codes if code not in beside)) if result.level else ()
        named = {"code": beside, "action": result.actions, "script": result.scripts}
        parts.append({("level", ""): level} | {(kind, n): (n,) for kind, names in named.items() for n in names})
    old, new = parts
    if all(any(kind == "script" for kind, _ in each) for each in parts):  # The waiting script gave way to a fitter one.
        old, new = ({key: value for key, value in each.items() if key != ("script", "waiting")} for each in parts)
    return {(key[0], old.get(key, ()), new.get(key, ())) for key in old | new if old.get(key) != new.get(key)}


def do(call, kind, **data):
    return apply(call, {"type": kind, "occurred": 0, "data": data})


def opened(each, patient):
    call = do(
        begin(each.pack, each.options), "noted", field="age", text="" if patient.age is None else str(patient.age)
    )
    return do(call, "noted", field="sex", text=patient.sex or "")


def every_call(versions, patient, choose=list):
    """The calls that docs/check.md says are compared: each one's first card, its taps, and its call in each version.

    `choose` is given the ways on from each point, and returns those to take.
    """
    packs = [each.pack for each in versions]
    index = list(dict.fromkeys(entry["card"] for pack in packs for group in pack["index"] for entry in group["cards"]))

    def offered(call, aside):
        offers = (p.visit for p in call.triage().offers if (p.visit.card == "aside") == aside)
        names = (visit.row["question"] for visit in offers)
        return [name for name in names if not call.rules.pack["questions"][name]["free_text"]]

    def beside_a_flag(call):
        """Red flags are asked together, so one that applies does not cut off the others on its card."""
        flags = [p.visit for p in call.triage().passed if is_flag(call.rules.pack, p.visit.row)]
        met = {visit.card for visit in flags if visit.answer == "yes"}
        return [visit.row["question"] for visit in flags if visit.answer is None and visit.card in met]

    def answered(call, said, aside):
        while True:
            row = call.triage().row
            names = [
                *offered(call, False),
                *beside_a_flag(call),
                *offered(call, True) * aside,
                *([row["question"]] if row else []),
            ]
            if (name := next((name for name in names if said.get(name)), None)) is None:
                return call
            known = said[name] in answer_ids(call.rules.pack["questions"][name])
            before, call = call, do(call, "answered", question=name, answer=said[name] if known else "unknown")
            if call is before:
                return call

    def ways(calls, said, picks, cut, aside):
        phases, rows = [call.triage().phase for call in calls], [call.triage().row for call in calls]
        optional = [name for call in calls for name in offered(call, aside) if name not in said]
        if picks and any(rows) and "index" in phases:
            after = [do(c, "picked", card="no_card") if p == "index" else c for c, p in zip(calls, phases, strict=True)]
            yield after, said, [*picks, "no_card"], cut, aside, 1
            return
        for name in (optional or [row["question"] for row in rows if row])[:1]:
            answers = (a for pack in packs if name in pack["questions"] for a in answer_ids(pack["questions"][name]))
            for answer in [*dict.fromkeys(answers), *[None] * bool(optional)]:
                yield calls, said | {name: answer}, picks, cut, aside, answer is not None
        if optional or aside:
            return
        old, new = ({p.visit.row["question"] for p in call.triage().asked} for call in calls)
        together = not any(rows) or (all(rows) and rows[0]["question"] == rows[1]["question"] and old == new)
        if cut is None and together:
            yield [do(call, "collapsed") for call in calls], {}, picks, [p != "done" for p in phases], aside, 1000
        entered = {card for call in calls for card in call.walk.cards}
        fresh = [c for c in index if not any({c, p["cards"][c].get("otherwise")} & entered for p in packs)]
        cards, there = [], [True, True]
        if cut is not None:
            pass
        elif not picks and together and all(call.walk.state.card == "opening" for call in calls) and all(rows):
            cards = [card for card in fresh if packs[0]["cards"][card]["at_once"]]
        elif not picks and not any(rows) and phases != ["ended", "ended"]:
            cards = [*fresh, "no_card"]
        elif not any(rows) and "index" in phases:
            second = len(picks) == 1 and set(calls[0].walk.cards) == set(calls[1].walk.cards)
            cards, there = [*fresh * second, "no_card"], [phase == "index" for phase in phases]
        for card in cards:
            after = [do(call, "picked", card=card) if at else call for call, at in zip(calls, there, strict=True)]
            yield after, said, [*picks, card], cut, aside, 1
        if not any(rows) and "index" not in phases:
            yield calls, said, picks, cut, True, 0

    def returned(call, cut):
        """After a collapse before the last question, it has gone back to where it was."""
        places, own = call.walk.state.places, ("collapse", *call.rules.pack["reassess"]["cards"])
        here = places[-1].card if places else None
        return here == "index" or (cut and call.triage().phase != "ended" and here not in own)

    def go_on(calls, said, picks, cut, aside, taps):
        calls = [answered(call, said, aside) for call in calls]
        if cut is not None and any(returned(*each) for each in zip(calls, cut, strict=True)):
            return
        onward = list(ways(calls, said, picks, cut, aside))
        if aside and not onward:
            yield picks[0] if picks else None, taps, calls
        for *way, more in choose(onward):
            yield from go_on(*way, taps + more)

    return go_on([opened(each, patient) for each in versions], {}, [], None, False, 0)


def listed(comparison, patient):
    """The differences that the comparison says this patient can meet, each with its first card."""
    return {
        (change.kind.card, change.kind.aspect.kind, change.kind.old, change.kind.new)
        for change in comparison.changes
        if patient in change.patients
    }
