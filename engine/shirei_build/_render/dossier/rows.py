"""Every row of a card in words, with the ids that a change names it by.

Unlike the book, it leaves out nothing that an option or a safeguard turns off: it says that it is off.
"""

from itertools import product
from typing import NamedTuple

from shirei._protocol.pack import SAFETY, UNKNOWN, Card, Condition, Effect, Pack, PackQuestion, Row, parts_of
from shirei._protocol.rules import UNKNOWN_AGE, UNKNOWN_IS_WORSE
from shirei_view._words.describe import answer_label, button_order, condition_words, dispatch_words, jump_words
from shirei_view._words.translator import Translator


class Gate(NamedTuple):
    when: str
    marks: list[str]
    """The safeguard and the options on which it turns."""
    off: bool


class Gives(NamedTuple):
    gate: Gate
    words: list[str]
    ids: list[str]
    sources: list[str]
    reading: str


class Branch(NamedTuple):
    id: str
    label: str
    gives: list[Gives]
    note: str = ""


class Entry(NamedTuple):
    row: Row
    label: str
    gate: Gate
    question: PackQuestion | None
    branches: list[Branch]
    computed: str


class Reader(NamedTuple):
    pack: Pack
    translator: Translator

    def entries(self, card: Card) -> list[Entry]:
        """All but the rows of a shared block that are for other cards alone."""
        return [entry for row in card["rows"] if (entry := self.entry(card, row))]

    def entry(self, card: Card, row: Row) -> Entry | None:
        translator, question = self.translator, self.pack["questions"].get(row.get("question", ""))
        if (gate := self._gate(row, card)) is None:
            return None
        if question:
            answers = [] if question["free_text"] else button_order(question)
            branches = [self._branch(card, row, question, answer) for answer in answers]
            computed = condition_words(self.pack, question.get("computed", {}), card["id"], translator)
            label = translator.text(question["label"])
            return Entry(row, label, gate, question, branches, computed if isinstance(computed, str) else "")
        label = translator.text(row["label"]) if "label" in row else translator.ui(f"dossier_row_{row['kind']}")
        branches = [Branch("", "", self.gives(row["effects"], card))] if "effects" in row else []
        if floors := self.gives(row.get("floors", []), card):
            branches.append(Branch("floors", translator.ui("dossier_floors"), floors))
        return Entry(row, label, gate, None, branches, "")

    def gives(self, effects: list[Effect], card: Card) -> list[Gives]:
        return [
            Gives(
                gate,
                self._words(effect, card),
                [*effect.get("actions", ()), *effect.get("sign", ())],
                effect.get("source", []),
                self.translator.text(effect["reading"]) if "reading" in effect else "",
            )
            for effect in effects
            if (gate := self._gate(effect, card))
        ]

    def _branch(self, card: Card, row: Row, question: PackQuestion, answer: str) -> Branch:
        translator, note, worst = self.translator, "", question["worst"]
        if answer == UNKNOWN:
            left_open = not (question["unknown_defined"] or question["optional"])
            if translator.options.get(UNKNOWN_IS_WORSE) and worst and left_open:
                why = translator.ui("option", name=translator.text(self.pack["options"][UNKNOWN_IS_WORSE]["label"]))
                note = translator.ui("dossier_counts_as", answer=answer_label(question, worst, translator), why=why)
            elif "computed" in question and translator.options.get(UNKNOWN_AGE):
                why = translator.ui("safeguard", name=translator.text(self.pack["safeguards"][UNKNOWN_AGE]["label"]))
                note = translator.ui("dossier_counts_as", answer=answer_label(question, "yes", translator), why=why)
        return Branch(
            answer, answer_label(question, answer, translator), self.gives(row["then"].get(answer, []), card), note
        )

    def _words(self, effect: Effect, card: Card) -> list[str]:
        pack, translator = self.pack, self.translator
        words = dispatch_words(pack, effect, translator)
        if "derived_levels" in pack and "level" in effect and effect.get("actions"):
            implied = {pack["actions"][action].get("level") for action in effect["actions"]}
            words = (
                words
                if effect["level"] in implied
                else [translator.text(pack["levels"][effect["level"]]["label"]), *words]
            )
        words += [translator.ui("dossier_withdraws")] if effect.get("withdraw") else []
        for sign in effect.get("sign", ()):
            if (step := pack["scripts"][SAFETY]["steps"].get(sign)) and "say" in step:
                words.append(translator.ui("dossier_safety", words=translator.text(step["say"])))
            elif f"sign_{sign}" in translator.interface:
                words.append(translator.ui("dossier_sign", name=translator.ui(f"sign_{sign}")))
            elif shared := pack.get("signs", {}).get(sign):
                words.append(translator.ui("dossier_sign", name=translator.text(shared["label"])))
            elif translator.ui("dossier_kept") not in words:
                words.append(translator.ui("dossier_kept"))
        words += [translator.ui("say_named", words=translator.text(effect["instruct"]))] if "instruct" in effect else []
        words += [translator.ui("dossier_note", words=translator.text(effect["note"]))] if "note" in effect else []
        for name, answer in effect.get("carry", {}).items():
            question = pack["questions"][name]
            words.append(
                translator.ui(
                    "carry", label=translator.text(question["label"]), answer=answer_label(question, answer, translator)
                )
            )
        if "skip_to" in effect:
            later = card["rows"][effect["skip_to"] :]
            goes_on = later and later[0]["kind"] != "default"
            words.append(
                translator.ui("dossier_skip", row=later[0]["id"]) if goes_on else translator.ui("dossier_skip_end")
            )
        return words + jump_words(pack, effect, translator)

    def _gate(self, item: Row | Effect, card: Card) -> Gate | None:
        """None if no setting lets it apply on this card."""
        pack, translator = self.pack, self.translator
        condition: Condition = item.get("when", {})
        names = list(dict.fromkeys(part["option"] for part in parts_of(condition) if "option" in part))
        others = (dict(zip(names, values, strict=True)) for values in product((True, False), repeat=len(names)))
        for tried, values in enumerate([{name: bool(translator.options[name]) for name in names}, *others]):
            words = condition_words(
                pack, condition, card["id"], translator._replace(options=translator.options | values)
            )
            if words is False:
                continue
            marks = [
                translator.ui(
                    "dossier_under",
                    name=translator.text(self._label(name)),
                    state=translator.ui("is_on" if on else "is_off"),
                )
                for name, on in values.items()
            ]
            guard = item.get("safeguard")
            marks += [translator.ui("safeguard", name=translator.text(self._label(guard)))] if guard else []
            return Gate(
                "" if words is True else words, marks, tried > 0 or bool(guard and not translator.options[guard])
            )
        return None

    def _label(self, option: str) -> dict[str, str]:
        return (self.pack["options"].get(option) or self.pack["safeguards"][option])["label"]
