"""Puts a changed call into words: who it is, what was answered, and what it gets."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from shirei._triage.pack import NO_CARD, AgeRange, Pack, Question
from shirei._triage.patient import SEXES, Patient
from shirei._triage.result import Result
from shirei._triage.rules import Rules
from shirei_build._diff.aspects import Aspect, Value, level_of
from shirei_build._diff.changes import Change, Comparison
from shirei_view._words.describe import age_words, answer_label, card_name
from shirei_view._words.voice import Voice


class Teller(NamedTuple):
    comparison: Comparison
    voice: Voice

    @property
    def packs(self) -> list[Pack]:
        return [version.pack for version in self.comparison.versions]

    def card(self, name: str) -> str:
        if name == NO_CARD:
            return self.voice.ui("diff_no_card")
        return next(card_name(pack["cards"][name], self.voice) for pack in self.packs[::-1] if name in pack["cards"])

    def answers(self, topic: str, given: Sequence[str]) -> str:
        questions = self._questions(topic)
        having = ((next((q for q in questions if answer in q["answers"]), questions[0]), answer) for answer in given)
        return self.voice.ui("slash").join(answer_label(question, answer, self.voice) for question, answer in having)

    def what(self, parts: Sequence[tuple[Aspect, Value, Value]]) -> str:
        """How these parts of the result change."""
        ui, moved = self.voice.ui, []
        named: dict[str, list[str]] = {}
        for aspect, old, new in parts:
            pack = self.packs[bool(new)]
            if aspect.kind == "level" or (aspect.kind == "code" and old and new):
                before, after = (
                    self._codes(*side) or ui("diff_no_level") for side in zip(self.packs, (old, new), strict=True)
                )
                moved.append(ui("diff_from_to", old=before, new=after))
                continue
            if aspect.kind == "code":
                name = self._codes(pack, old or new)
            elif aspect.kind == "action":
                name = self.voice.of(pack["actions"][aspect.name]["label"])
            else:
                name = ui("diff_script", title=self.voice.of(pack["scripts"][aspect.name]["title"]))
            named.setdefault("diff_steps" if old and new else "diff_gains" if new else "diff_loses", []).append(name)
        listed = (ui(key, name=self.voice.listing(names)) for key, names in named.items())
        return ui("diff_between").join([*moved, *listed])

    def result(self, side: int, result: Result) -> str:
        pack, voice = self.packs[side], self.voice
        derived = "derived_levels" in pack and result.level in result.actions
        given = [] if derived else [self._codes(pack, tuple(result.codes)) or voice.ui("diff_no_level")]
        given += (voice.of(pack["actions"][action]["label"]) for action in result.actions)
        given += (voice.ui("script_named", title=voice.of(pack["scripts"][name]["title"])) for name in result.scripts)
        return voice.listing(list(dict.fromkeys(given)))

    def example(self, change: Change) -> str:
        ui, patient = self.voice.ui, change.patient
        if not change.turns:
            return ui("diff_by_hand")
        said = [ui("dossier_age_unknown") if patient.age is None else ui("dossier_aged", n=f"{patient.age:g}")]
        said += [ui(patient.sex)] if patient.sex else []
        normal = False
        for turn in change.turns:
            if turn.kind == "answer" and turn.answer:
                questions = self._questions(turn.name)
                if all(turn.answer == question["normal"] and not question["optional"] for question in questions):
                    normal = True
                    continue
                label, answer = self.voice.of(questions[0]["label"]), self.answers(turn.name, [turn.answer])
                said.append(answer if label in answer else ui("answer_is", label=label, answer=answer))
            elif turn.kind == "collapse":
                said.append(ui("diff_collapses"))
            elif turn.kind in ("pick", "at_index", "override"):
                twins = {Rules(pack, {}, patient).twin(turn.name) for pack in self.packs if turn.name in pack["cards"]}
                said.append(ui("diff_picks", card=self.card(twins.pop() if len(twins) == 1 else turn.name)))
        return ui("diff_between").join([*said, *[ui("dossier_else_normal")] * normal])

    def cards(self, cards: Collection[str | None]) -> str:
        """The cards on which such a call can begin. None is a call in which none is picked."""
        voice = self.voice
        listed = (entry["card"] for pack in self.packs[::-1] for group in pack["index"] for entry in group["cards"])
        index = list(dict.fromkeys([*listed, NO_CARD]))
        has, lacks = ([self.card(name) for name in index if (name in cards) == wanted] for wanted in (True, False))
        if not lacks:
            has = [voice.ui("diff_any_card")]
        elif len(has) > 2 * len(lacks) + 1:
            has = [voice.ui("diff_any_card_but", cards=voice.ui("slash").join(lacks))]
        return voice.ui("slash").join([*[voice.ui("diff_before_card")] * (None in cards), *has])

    def patients(self, patients: Collection[Patient]) -> str:
        """Empty if it can be anyone."""
        voice, everyone = self.voice, self.comparison.patients
        lows = sorted({patient.age for patient in everyone if patient.age is not None})
        by_ages: dict[str, list[str]] = {}
        for sex in (*SEXES, None):
            ranges: list[AgeRange] = []
            for low, high in zip(lows, [*lows[1:], None], strict=True):
                if Patient(low, sex) in patients:
                    ranges.append((ranges.pop()[0] if ranges and ranges[-1][1] == low else low, high))
            unknown = Patient(None, sex) in patients
            ages = (
                []
                if not ranges
                else [voice.ui("diff_age_known") if ranges == [(0, None)] else age_words(ranges, voice)]
            )
            words = voice.ui("or").join([*ages, *[voice.ui("age_not_known")] * unknown])
            if words:
                anyone = unknown and ranges == [(0, None)]
                by_ages.setdefault("" if anyone else words, []).append(voice.ui(sex or "diff_sex_unknown"))
        parts = [
            ages if len(sexes) > len(SEXES) else voice.listing([*filter(None, [voice.ui("or").join(sexes), ages])])
            for ages, sexes in by_ages.items()
        ]
        return voice.ui("diff_between").join(parts)

    def _questions(self, topic: str) -> list[Question]:
        """The new version's first."""
        return [self.packs[side]["questions"][name] for side, name in self.comparison.questions[topic][::-1]]

    def _codes(self, pack: Pack, codes: Value) -> str:
        words = []
        for code in codes:
            label = self.voice.of(pack["levels"][level_of(pack, code)]["label"])
            if code in pack["levels"]:
                words += [] if any(level_of(pack, other) == code != other for other in codes) else [label]
            else:
                words.append(f"{code} {label}")
        return self.voice.ui("diff_plus").join(dict.fromkeys(words))
