"""Every row of a card in words, with the ids that a change names it by.

Unlike the book, it leaves out nothing that an option or a safeguard turns off: it says that it is off.
"""

from itertools import product
from typing import NamedTuple

from shirei._triage.pack import SAFETY, UNKNOWN, Card, Condition, Effect, Pack, Question, Row, parts_of
from shirei._triage.rules import UNKNOWN_AGE, UNKNOWN_IS_WORSE
from shirei_view._words.describe import answer_label, button_order, condition_words, dispatch_words, jump_words
from shirei_view._words.voice import Voice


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
    question: Question | None
    branches: list[Branch]
    computed: str


class Reader(NamedTuple):
    pack: Pack
    voice: Voice

    def entries(self, card: Card) -> list[Entry]:
        """All but the rows of a shared block that are for other cards alone."""
        return [entry for row in card["rows"] if (entry := self.entry(card, row))]

    def entry(self, card: Card, row: Row) -> Entry | None:
        voice, question = self.voice, self.pack["questions"].get(row.get("question", ""))
        if (gate := self._gate(row, card)) is None:
            return None
        if question:
            answers = [] if question["free_text"] else button_order(question)
            branches = [self._branch(card, row, question, answer) for answer in answers]
            computed = condition_words(self.pack, question.get("computed", {}), card["id"], voice)
            label = voice.of(question["label"])
            return Entry(row, label, gate, question, branches, computed if isinstance(computed, str) else "")
        label = voice.of(row["label"]) if "label" in row else voice.ui(f"dossier_row_{row['kind']}")
        branches = [Branch("", "", self.gives(row["effects"], card))] if "effects" in row else []
        if floors := self.gives(row.get("floors", []), card):
            branches.append(Branch("floors", voice.ui("dossier_floors"), floors))
        return Entry(row, label, gate, None, branches, "")

    def gives(self, effects: list[Effect], card: Card) -> list[Gives]:
        return [
            Gives(
                gate,
                self._words(effect, card),
                [*effect.get("actions", ()), *effect.get("sign", ())],
                effect.get("source", []),
                self.voice.of(effect["reading"]) if "reading" in effect else "",
            )
            for effect in effects
            if (gate := self._gate(effect, card))
        ]

    def _branch(self, card: Card, row: Row, question: Question, answer: str) -> Branch:
        voice, note, worst = self.voice, "", question["worst"]
        if answer == UNKNOWN:
            left_open = not (question["unknown_defined"] or question["optional"])
            if voice.options.get(UNKNOWN_IS_WORSE) and worst and left_open:
                why = voice.ui("option", name=voice.of(self.pack["options"][UNKNOWN_IS_WORSE]["label"]))
                note = voice.ui("dossier_counts_as", answer=answer_label(question, worst, voice), why=why)
            elif "computed" in question and voice.options.get(UNKNOWN_AGE):
                why = voice.ui("safeguard", name=voice.of(self.pack["safeguards"][UNKNOWN_AGE]["label"]))
                note = voice.ui("dossier_counts_as", answer=answer_label(question, "yes", voice), why=why)
        return Branch(
            answer, answer_label(question, answer, voice), self.gives(row["then"].get(answer, []), card), note
        )

    def _words(self, effect: Effect, card: Card) -> list[str]:
        pack, voice = self.pack, self.voice
        words = dispatch_words(pack, effect, voice)
        if "derived_levels" in pack and "level" in effect and effect.get("actions"):
            implied = {pack["actions"][action].get("level") for action in effect["actions"]}
            words = (
                words if effect["level"] in implied else [voice.of(pack["levels"][effect["level"]]["label"]), *words]
            )
        words += [voice.ui("dossier_withdraws")] if effect.get("withdraw") else []
        for sign in effect.get("sign", ()):
            if (step := pack["scripts"][SAFETY]["steps"].get(sign)) and "say" in step:
                words.append(voice.ui("dossier_safety", words=voice.of(step["say"])))
            elif f"sign_{sign}" in voice.interface:
                words.append(voice.ui("dossier_sign", name=voice.ui(f"sign_{sign}")))
            elif shared := pack.get("signs", {}).get(sign):
                words.append(voice.ui("dossier_sign", name=voice.of(shared["label"])))
            elif voice.ui("dossier_kept") not in words:
                words.append(voice.ui("dossier_kept"))
        words += [voice.ui("say_named", words=voice.of(effect["instruct"]))] if "instruct" in effect else []
        words += [voice.ui("dossier_note", words=voice.of(effect["note"]))] if "note" in effect else []
        for name, answer in effect.get("carry", {}).items():
            question = pack["questions"][name]
            words.append(
                voice.ui("carry", label=voice.of(question["label"]), answer=answer_label(question, answer, voice))
            )
        if "skip_to" in effect:
            later = card["rows"][effect["skip_to"] :]
            goes_on = later and later[0]["kind"] != "default"
            words.append(voice.ui("dossier_skip", row=later[0]["id"]) if goes_on else voice.ui("dossier_skip_end"))
        return words + jump_words(pack, effect, voice)

    def _gate(self, item: Row | Effect, card: Card) -> Gate | None:
        """None if no setting lets it apply on this card."""
        pack, voice = self.pack, self.voice
        condition: Condition = item.get("when", {})
        names = list(dict.fromkeys(part["option"] for part in parts_of(condition) if "option" in part))
        others = (dict(zip(names, values, strict=True)) for values in product((True, False), repeat=len(names)))
        for tried, values in enumerate([{name: bool(voice.options[name]) for name in names}, *others]):
            words = condition_words(pack, condition, card["id"], voice._replace(options=voice.options | values))
            if words is False:
                continue
            marks = [
                voice.ui("dossier_under", name=voice.of(self._label(name)), state=voice.ui("is_on" if on else "is_off"))
                for name, on in values.items()
            ]
            guard = item.get("safeguard")
            marks += [voice.ui("safeguard", name=voice.of(self._label(guard)))] if guard else []
            return Gate("" if words is True else words, marks, tried > 0 or bool(guard and not voice.options[guard]))
        return None

    def _label(self, option: str) -> dict[str, str]:
        return (self.pack["options"].get(option) or self.pack["safeguards"][option])["label"]
