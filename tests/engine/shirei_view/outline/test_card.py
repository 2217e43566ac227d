"""A card's outline says what the engine's step does."""

import json
from random import Random

import pytest

from shirei._calls.cases import answer_case
from shirei._protocol.pack import ASIDE, answer_ids, conditions_of, read_by
from shirei._protocol.patient import SEXES, Patient
from shirei._protocol.rules import ConditionContext, Rules, settle_options
from shirei._triage import step
from shirei._triage.step import TriageState
from shirei_build._load.library import pack_folders
from shirei_build._render.common.catalog import load_words
from shirei_build._render.site.screens import screen_files
from shirei_view._outline.card import Outliner
from shirei_view._words.translator import Translator
from support.packs import rule
from support.reference_editions import built, offering, parse

AGES = (None, None, 0.1, 0.5, 2, 8, 15, 16, 30, 45, 64, 65, 80)
CALLS_PER_ANSWER = 3
WORDS = load_words("interface")


def outliner(pack, options, **more):
    return Outliner(pack, Translator("en", WORDS, options), **more)


def settings(pack, random):
    """As shipped, with every switch on, with every switch off, and two mixtures."""
    shipped = settle_options(pack, {})
    switches = [name for name, value in shipped.items() if isinstance(value, bool)]
    yield from (shipped, shipped | dict.fromkeys(switches, True), shipped | dict.fromkeys(switches, False))
    yield from (shipped | {name: random.random() < 0.5 for name in switches} for _ in range(2))


def contexts(pack, card, row, random):
    """For each answer to the row, a few random values of the signs and other answers that it reads."""
    questions, signs = map(sorted, read_by(conditions_of(row)))
    own = answer_ids(pack["questions"][row["question"]]) if "question" in row else [None]
    for answer in own * CALLS_PER_ANSWER:
        answers = {name: random.choice([None, *answer_ids(pack["questions"][name])]) for name in questions}
        answers = {name: given for name, given in (answers | {row.get("question"): answer}).items() if given}
        yield ConditionContext(frozenset(sign for sign in signs if random.random() < 0.5), answers, card["id"])


def by_engine(rules, row, context):
    """The step on a pack that has only this row: the answer taken, the findings, and whether the questions end."""
    cards = {name: {"rows": [row] if name == context.card else []} for name in rules.pack["cards"]}
    state = TriageState(signs=context.signs, answers=frozenset(context.answers.items()))
    taken = step.pick(rules._replace(pack=rules.pack | {"cards": cards}), state, context.card)
    if not taken.visits:
        return None, None
    (visit,) = taken.visits
    found = [(each.effect, each.safeguard) for each in visit.findings]
    return visit.answer, (found, taken.state.ended and context.card != ASIDE)


def by_outline(rules, entry, answer, context):
    """The same, read off the outline. The conditions are read with no options and no card, which it has settled."""

    def applies(guard):
        bare = Rules(rules.pack, {"unknown_is_worse": rules.on("unknown_is_worse")}, rules.patient)
        return not guard.off and bare.holds(guard.condition, context._replace(card=None)) is not False

    if entry is None or not applies(entry.guard):
        return None
    items = [item for each in entry.branches if each.answer == (answer or "") for item in each.effects]
    items = [item for item in items if applies(item.guard)][: 1 if entry.row["kind"] == "default" else None]
    found = [(item.effect, item.guard.safeguard or entry.guard.safeguard) for item in items]
    return found, any(item.ends_questions for item in items)


@pytest.mark.parametrize("name", list(pack_folders()))
def test_every_answer_to_every_row_gives_in_the_outline_what_it_gives_in_the_engine(library, name):
    pack, random = library.packs[name], Random(name)
    for options in settings(pack, random):
        for card in pack["cards"].values():
            outlines = [
                {entry.position: entry for entry in outliner(pack, options, every=every).rows(card)}
                for every in (False, True)
            ]
            for position, row in enumerate(card["rows"]):
                for context in contexts(pack, card, row, random):
                    rules = Rules(pack, options, Patient(random.choice(AGES), random.choice([None, *SEXES])))
                    answer, expected = by_engine(rules, row, context)
                    for outline in outlines:
                        found = by_outline(rules, outline.get(position), answer, context)
                        assert found == expected, (row["id"], options, rules.patient, context)


@pytest.mark.parametrize(("on", "level", "tones"), [(False, "green", {"low"}), (True, "red", {"critical", "low"})])
def test_an_unknown_age_gives_a_safeguarded_effect_only_while_that_safeguard_is_on(protocols, on, level, tones):
    protocols.edit("small/pack.yaml", "safeguards:", "safeguards:\n  elderly: {label: W, about: W}")
    protocols.edit("small/cards/fall.yaml", "say: W", "computed: {age: 65..}")
    protocols.edit("small/cards/fall.yaml", "{level: amber, actions: police}", "{level: red, safeguard: elderly}")
    pack, chosen = protocols.pack(), {"elderly": on}
    library = offering(protocols.load(), "small", settle_options(pack, chosen))
    case = {"pack": "small", "options": chosen, "cards": ["fall"], "rest": "normal"}
    assert answer_case(library.packs, case)["level"] == level

    static = parse(json.loads(screen_files(pack, library)["cards/small-en.json"])["fall"].encode())
    reference = parse(built(library)["reference/small/en/card-fall.html"])
    for page in (static, reference):
        assert {each.attributes["data-tone"] for each in page.having("data-tone")} == tones


def test_a_level_that_ends_the_questions_does_not_end_them_from_the_aside_card(protocols):
    row = rule("wet", "{level: red}", "when: {sign: hazard_water}")
    protocols.write("small/aside.yaml", f"id: aside\ntitle: W\nrows: [{row}]\n")
    protocols.card("fall", rule("in_water", "{sign: hazard_water}"), row.replace("wet", "soaked"))
    pack = protocols.pack()
    rows = outliner(pack, settle_options(pack, {})).rows
    aside, on_card = rows(pack["cards"][ASIDE])[0], rows(pack["cards"]["fall"])[1]
    assert [entry.branches[0].effects[0].ends_questions for entry in (aside, on_card)] == [False, True]
