"""The outline of a card: its rows, their answers, and the effects that each answer gives."""

import re
from collections.abc import Iterable
from itertools import product
from typing import Final, NamedTuple

from shirei._protocol.pack import (
    ASIDE,
    OPENING,
    SPECIAL_CARDS,
    UNKNOWN,
    Card,
    Condition,
    Effect,
    Pack,
    PackQuestion,
    Row,
    ends_questions,
    is_flag,
    parts_of,
)
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Assumption, Rules, is_unconditional
from shirei_view._outline.conditions import simplified
from shirei_view._words.describe import answer_label, button_order, condition_words, waiting_words
from shirei_view._words.translator import Translator


class Guard(NamedTuple):
    """When a row or an effect applies."""

    condition: Condition
    """What is left to check during a call. Empty if nothing is."""
    words: str
    """That condition in words."""
    safeguard: str | None
    options: dict[str, bool]
    """The options that it reads, with values under which it can apply."""
    off: bool
    """The options and safeguards in use turn it off."""


_ALWAYS: Final = Guard({}, "", None, {}, False)


class EffectOutline(NamedTuple):
    effect: Effect
    guard: Guard
    ends_questions: bool = False
    skips_to: str | None = None
    """The id of the row that its `skip_to` leads to. None if it skips nothing, or every row above the default."""
    assumed: bool = False
    """It belongs to the answer that "unknown" counts as."""


class Branch(NamedTuple):
    """An answer and what it gives. A row that asks nothing has one branch, with no answer and no label."""

    answer: str
    label: str
    effects: list[EffectOutline]
    assumption: Assumption | None = None


class RowOutline(NamedTuple):
    position: int
    """In the card's `rows`, as `skip_to` counts."""
    row: Row
    label: str
    """Empty on a default and on the row that asks the age and sex."""
    guard: Guard
    question: PackQuestion | None
    computed: str
    """The condition that answers a computed question, in words."""
    branches: list[Branch]
    effects: list[EffectOutline]
    """All that it can give, whatever is answered, in the order that the pack has them."""
    floors: list[EffectOutline]
    is_flag: bool


class Outliner:
    """Makes the outlines of a pack's cards, under the translator's options and in its language.

    With `any_option`, what an option turns off is kept and marked `off`. With `every`, so is what a safeguard that
    is off would add, for medical control to review.
    """

    def __init__(self, pack: Pack, translator: Translator, *, any_option: bool = False, every: bool = False) -> None:
        self.pack, self.translator = pack, translator
        self.any_option, self.every = any_option or every, every
        self.rules = Rules(pack, translator.options, Patient())

    def rows(self, card: Card) -> list[RowOutline]:
        """In the card's order. A row of a shared block that is only for other cards is always left out."""
        guards = ((n, row, self._guard(row, card["id"])) for n, row in enumerate(card["rows"]))
        return [self._row(card["id"], n, row, guard) for n, row, guard in guards if guard]

    def effects(self, effects: Iterable[Effect], card: str = OPENING) -> list[EffectOutline]:
        return [self._effect(card, effect, guard) for effect in effects if (guard := self._guard(effect, card))]

    def arrest(self) -> list[EffectOutline]:
        """What is sent when a script, not a question, finds an arrest. The engine reads no condition on it."""
        return [self._effect(OPENING, effect, _ALWAYS) for effect in self.pack["arrest"]["row"]["effects"]]

    def waiting(self, rows: Iterable[RowOutline] = ()) -> EffectOutline | None:
        """The script that ends a call which has opened no other. With a card's `rows`, as it applies after them."""
        waiting = self.pack.get("waiting")
        found = self.effects([{"script": waiting["script"], "safeguard": waiting["safeguard"]}]) if waiting else []
        if not found:
            return None
        words = waiting_words(self.pack, self.withdrawals(rows), self.translator)
        return found[0]._replace(guard=found[0].guard._replace(words=words))

    def withdrawals(self, rows: Iterable[RowOutline]) -> list[str]:
        """The answers and rules that withdraw all that was found, in words. No waiting script follows one."""
        ui, words = self.translator.ui, []
        for entry in rows:
            label = entry.label or ui("static_default")
            for branch in entry.branches:
                for when in (item.guard.words for item in branch.effects if item.effect.get("withdraw")):
                    cause = ui("answer_is", label=label, answer=branch.label) if entry.question else label
                    words.append(cause + ui("then_bracket", words=when) if when else cause)
        return words

    def _row(self, card: str, position: int, row: Row, guard: Guard) -> RowOutline:
        question = self.pack["questions"].get(row.get("question", ""))
        effects, floors = self.effects(row.get("effects", ()), card), self.effects(row.get("floors", ()), card)
        if row["kind"] == "default" and not self.any_option:
            effects, floors = _up_to_first_certain(effects), _up_to_first_certain(floors)
        label, computed, branches = row.get("label"), "", [Branch("", "", effects)] if "effects" in row else []
        if question:
            label = question["label"]
            computed = self._words(simplified(question.get("computed", {}), self.rules.options, card) or {})
            then = {answer: self.effects(each, card) for answer, each in row["then"].items()}
            effects = [item for each in then.values() for item in each]
            answers = [] if question["free_text"] else button_order(question)
            branches = [self._branch(row["question"], then, answer) for answer in answers]
        words, flag = self.translator.text(label) if label else "", is_flag(self.pack, row)
        return RowOutline(position, row, words, guard, question, computed, branches, effects, floors, flag)

    def _branch(self, question: str, then: dict[str, list[EffectOutline]], answer: str) -> Branch:
        effects = list(then.get(answer, ()))
        assumption = self.rules.unknown_counts_as(question) if answer == UNKNOWN else None
        if assumption:
            for each in then[assumption.answer]:
                guard = each.guard._replace(safeguard=each.guard.safeguard or assumption.safeguard)
                effects.append(each._replace(guard=guard, assumed=True))
        label = answer_label(self.pack["questions"][question], answer, self.translator)
        return Branch(answer, label, effects, assumption)

    def _effect(self, card: str, effect: Effect, guard: Guard) -> EffectOutline:
        # The aside card is asked beside the call's own questions, which go on whatever it finds.
        ends = card != ASIDE and ends_questions(self.pack["levels"], effect)
        later = self.pack["cards"][card]["rows"][effect["skip_to"] :] if "skip_to" in effect else []
        return EffectOutline(effect, guard, ends, later[0]["id"] if later and later[0]["kind"] != "default" else None)

    def _guard(self, item: Row | Effect, card: str) -> Guard | None:
        """None if the item is left out of the outline."""
        if is_unconditional(item):
            return _ALWAYS
        if not (exists := self.rules.exists(item)) and not self.every:
            return None
        condition = item.get("when", {})
        in_use = {part["option"]: self.rules.on(part["option"]) for part in parts_of(condition) if "option" in part}
        settings = [in_use]
        if self.any_option:
            settings += (dict(zip(in_use, each, strict=True)) for each in product((True, False), repeat=len(in_use)))
        for options in settings:
            if (rest := simplified(condition, dict(options), card)) is not None:
                return Guard(rest, self._words(rest), item.get("safeguard"), options, options != in_use or not exists)
        return None

    def _words(self, condition: Condition) -> str:
        return condition_words(self.pack, condition, self.translator) if condition else ""


def cards_in_order(pack: Pack) -> list[Card]:
    """The opening, the complaint cards by number, then the other special cards."""

    def order(card: Card) -> tuple[bool, bool, str]:
        number = re.sub(r"\d+", lambda digits: digits[0].zfill(9), card["number"])
        return card["id"] != OPENING, card["id"] in SPECIAL_CARDS, number

    return sorted(pack["cards"].values(), key=order)


def _up_to_first_certain(effects: list[EffectOutline]) -> list[EffectOutline]:
    """A default gives only the first of its effects that applies, so those after one that always does are dead."""
    return effects[: next((n for n, each in enumerate(effects, 1) if not each.guard.condition), None)]
