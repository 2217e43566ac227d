"""A card's outline as a numbered list that a person follows by eye, on the static card and in the reference."""

from collections.abc import Iterator
from typing import Final

from shirei._protocol.pack import ASIDE, COLLAPSE, OPENING, SAFETY, Card, Effect, Pack, flag_name, only_sets_signs
from shirei_view._outline.card import EffectOutline, Outliner, RowOutline
from shirei_view._words.describe import answer_words, carry_words, dispatch_words, safeguard_words
from shirei_view._words.translator import Translator

_SENDS: Final = ("level", "determinant", "suffix", "floor", "actions")
_SHOWN: Final = (*_SENDS, "script", "instruct", "note", "withdraw", "carry", "skip_to", "go")
"""The keys of an effect that give the reader something to do."""


class NumberedCard:
    def __init__(self, pack: Pack, card: Card, translator: Translator) -> None:
        self.pack, self.card, self.translator = pack, card, translator
        self._safety_steps = pack["scripts"][SAFETY]["steps"]
        outliner = Outliner(pack, translator)
        rows = outliner.rows(card)
        shown = [self._as_shown(entry) for entry in rows if self._is_shown(entry)]
        self.rows = [entry for entry in shown if not entry.is_flag]
        self.flags = [entry for entry in shown if entry.is_flag]
        """They are asked together as the last question, so they share its number."""
        self._numbers = {entry.position: len(self.rows) + 1 for entry in self.flags}
        self._numbers |= {entry.position: number for number, entry in enumerate(self.rows, 1)}
        self.twin: EffectOutline | None = None
        """The jump to the card for patients of other ages."""
        if "ages" in card:
            (self.twin,) = outliner.effects([{"when": {"not": {"age": card["ages"]}}, "go": card["otherwise"]}])
        self.waiting = None if card["id"] in (OPENING, COLLAPSE, ASIDE) else outliner.waiting(rows)

    def number(self, entry: RowOutline) -> int:
        return self._numbers[entry.position]

    def words(self, item: EffectOutline) -> list[str]:
        """All that an effect gives except its script and its jump, which are buttons."""
        effect, translator = item.effect.copy(), self.translator
        effect.pop("script", None)
        words = dispatch_words(self.pack, effect, translator)
        words += [translator.ui("say_named", words=translator.text(effect["instruct"]))] if "instruct" in effect else []
        words += [translator.text(effect["note"])] if "note" in effect else []
        return words + self.onward(item)

    def onward(self, item: EffectOutline) -> list[str]:
        """What an effect does to the other rows: the findings that it withdraws, and what it answers or skips."""
        ui = self.translator.ui
        words = [ui("withdraws")] if item.effect.get("withdraw") else []
        words += carry_words(self.pack, item.effect, self.translator)
        if "skip_to" in item.effect:
            later = [number for position, number in self._numbers.items() if position >= item.effect["skip_to"]]
            words.append(ui("skip_to", n=min(later)) if later else ui("static_card_ends"))
        return words

    def remarks(self, entry: RowOutline) -> Iterator[str]:
        """That a default also applies as a floor, or that a red flag can be met without being asked."""
        pack, translator = self.pack, self.translator
        for floor in entry.floors[:1]:
            yield translator.ui("static_floor", safeguard=safeguard_words(pack, floor.effect["safeguard"], translator))
        if not (entry.is_flag and entry.question):
            return
        if "age_decides" in entry.question:
            yield translator.ui("static_age_decides")
        here = {row.get("question") for row in self.card["rows"]}
        same = pack["red_flags"][flag_name(entry.row["question"])]["answers"]
        if said := [answer_words(pack, name, answers, translator) for name, answers in same.items() if name in here]:
            yield translator.ui("static_flag_said", answers=translator.listing(said))

    def _is_shown(self, entry: RowOutline) -> bool:
        """A rule that always sets a sign, and does nothing else, says no more than the card's title."""
        if entry.row["kind"] != "rule" or entry.guard.condition:
            return True
        return not all(only_sets_signs(each) and not self._hazards(each) for each in entry.row["effects"])

    def _as_shown(self, entry: RowOutline) -> RowOutline:
        """With the safety step of each hazard as an instruction, and without the effects that show nothing."""
        branches = []
        for branch in entry.branches:
            effects = [item for item in branch.effects if any(map(item.effect.get, _SHOWN))]
            if entry.row["kind"] != "default":
                effects += (
                    EffectOutline({"instruct": self._safety_steps[sign]["say"]}, item.guard, assumed=item.assumed)
                    for item in branch.effects
                    for sign in self._hazards(item.effect)
                )
            elif len(effects) > 1 and not (guard := effects[-1].guard).condition:
                effects[-1] = effects[-1]._replace(guard=guard._replace(words=self.translator.ui("otherwise")))
            branches.append(branch._replace(effects=sorted(effects, key=lambda item: item.assumed)))
        return entry._replace(branches=branches)

    def _hazards(self, effect: Effect) -> list[str]:
        return [sign for sign in effect.get("sign", ()) if sign in self._safety_steps]
