"""The dossier's words for a card's outline. Unlike the book, it shows what is turned off, and says that it is."""

from collections.abc import Iterable
from functools import cached_property

from shirei._protocol.pack import SAFETY, Card, Pack, flag_question
from shirei_build._render.common.aid.numbers import step_numbers
from shirei_view._outline.card import Branch, EffectOutline, Guard, Outliner, RowOutline
from shirei_view._outline.script import StepId, StepOutline, script_steps
from shirei_view._words.describe import (
    answer_words,
    card_name,
    carry_words,
    dispatch_words,
    jump_words,
    safeguard_words,
    setting_label,
    sign_label,
)
from shirei_view._words.translator import Translator


class DossierWriter(Outliner):
    def __init__(self, pack: Pack, translator: Translator) -> None:
        super().__init__(pack, translator, every=True)

    @cached_property
    def numbers(self) -> dict[StepId, str]:
        """The book's, so that a step has one number on paper, in the editor and here."""
        return step_numbers(self.pack, self.translator)

    def steps(self, script: str) -> list[StepOutline]:
        return script_steps(self.pack, self.pack["scripts"][script], self.translator, every=True, names=self.numbers)

    def label(self, entry: RowOutline) -> str:
        return entry.label or self.translator.ui(f"dossier_row_{entry.row['kind']}")

    def branches(self, entry: RowOutline) -> list[Branch]:
        """Each answer with only its own effects, since `counts_as` names the rest. A default's floors come last."""
        own = [each._replace(effects=[item for item in each.effects if not item.assumed]) for each in entry.branches]
        return [*own, Branch("floors", self.translator.ui("dossier_floors"), entry.floors)] if entry.floors else own

    def counts_as(self, entry: RowOutline, branch: Branch) -> str:
        """The answer that "unknown" counts as, and why. Empty on any other branch."""
        if not (assumed := branch.assumption):
            return ""
        name = setting_label(self.pack, assumed.option or assumed.safeguard or "", self.translator)
        why = self.translator.ui("option" if assumed.option else "safeguard", name=name)
        answer = next(each.label for each in entry.branches if each.answer == assumed.answer)
        return self.translator.ui("dossier_counts_as", answer=answer, why=why)

    def tags(self, guard: Guard) -> list[str]:
        """The options and the safeguard that a row or an effect depends on."""
        pack, translator, ui = self.pack, self.translator, self.translator.ui
        tags = [
            ui("dossier_under", name=setting_label(pack, name, translator), state=ui("is_on" if on else "is_off"))
            for name, on in guard.options.items()
        ]
        return [*tags, safeguard_words(pack, guard.safeguard, translator)] if guard.safeguard else tags

    def words(self, item: EffectOutline) -> list[str]:
        """All that an effect does."""
        pack, translator, ui, effect = self.pack, self.translator, self.translator.ui, item.effect
        words = dispatch_words(pack, effect, translator)
        implied = {pack["actions"][action].get("level") for action in effect.get("actions", ())}
        if "derived_levels" in pack and implied and "level" in effect and effect["level"] not in implied:
            words.insert(0, translator.text(pack["levels"][effect["level"]]["label"]))
        words += [ui("withdraws")] if effect.get("withdraw") else []
        for sign in effect.get("sign", ()):
            if (step := pack["scripts"][SAFETY]["steps"].get(sign)) and "say" in step:
                words.append(ui("dossier_safety", words=translator.text(step["say"])))
            elif label := sign_label(pack, sign, translator):
                words.append(ui("dossier_sign", name=label))
            elif ui("dossier_kept") not in words:
                words.append(ui("dossier_kept"))
        words += [ui("say_named", words=translator.text(effect["instruct"]))] if "instruct" in effect else []
        words += [ui("dossier_note", words=translator.text(effect["note"]))] if "note" in effect else []
        words += carry_words(pack, effect, translator)
        if "skip_to" in effect:
            words.append(ui("dossier_skip", row=item.skips_to) if item.skips_to else ui("dossier_skip_end"))
        return words + jump_words(pack, effect, translator)

    def flag(self, name: str) -> tuple[str, list[str]]:
        """When a red flag is asked, and what it gives."""
        found = self.find(flag_question(name))
        if not found:
            return "", []
        (_, entry), kept = found[0], self.translator.ui("dossier_kept")
        effects = (item for branch in entry.branches for item in branch.effects)
        return entry.guard.words, [words for item in effects for words in self.words(item) if words != kept]

    def card_names(self, cards: Iterable[str]) -> list[str]:
        return [card_name(self.pack["cards"][card], self.translator) for card in cards]

    def places(self, answers: dict[str, list[str]], cards: Iterable[str] = ()) -> list[str]:
        """The cards, and the answers with their questions' ids, that find a sign or meet a red flag."""
        ui = self.translator.ui
        words = [ui("dossier_card", card=name) for name in self.card_names(cards)]
        said = {name: answer_words(self.pack, name, given, self.translator) for name, given in answers.items() if given}
        return words + [ui("dossier_place", words=each, id=name) for name, each in said.items()]

    def find(self, name: str, key: str = "id") -> list[tuple[Card, RowOutline]]:
        """The row with this id, or this value of another key, on each card that has it."""
        cards = (card for card in self.pack["cards"].values() if any(row.get(key) == name for row in card["rows"]))
        return [(card, entry) for card in cards for entry in self.rows(card) if entry.row.get(key) == name]


def reads_alike(one: RowOutline, other: RowOutline) -> bool:
    """Whether a shared row is the same on two cards, wherever it stands on each."""
    return one._replace(position=other.position) == other
