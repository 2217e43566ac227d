"""Puts a changed call into words: who it is, what was answered, and what it gets."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from shirei._analysis.diff.aspects import Aspect, AspectValue
from shirei._analysis.diff.changes import Comparison, ListedChange
from shirei._analysis.explorer.pack_queries import index_cards
from shirei._calls.cases import take_case
from shirei._protocol.pack import NO_CARD, AgeRange, Pack, PackQuestion, level_of
from shirei._protocol.patient import SEXES, Patient
from shirei._protocol.rules import Rules
from shirei._triage.result import TriageResult
from shirei_view._words.describe import age_words, answer_label, card_name
from shirei_view._words.translator import Translator


class CallDescriber(NamedTuple):
    comparison: Comparison
    translator: Translator

    @property
    def packs(self) -> list[Pack]:
        return [version.pack for version in self.comparison.versions]

    def card(self, name: str) -> str:
        if name == NO_CARD:
            return self.translator.ui("diff_no_card")
        old, new = self.packs
        return card_name(new["cards"].get(name) or old["cards"][name], self.translator)

    def answers(self, topic: str, given: Sequence[str]) -> str:
        questions = self._questions(topic)
        having = ((next((q for q in questions if answer in q["answers"]), questions[0]), answer) for answer in given)
        return self.translator.ui("slash").join(
            answer_label(question, answer, self.translator) for question, answer in having
        )

    def what(self, parts: Sequence[tuple[Aspect, AspectValue, AspectValue]]) -> str:
        """How these parts of the result change."""
        ui, moved = self.translator.ui, []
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
                name = self.translator.text(pack["actions"][aspect.name]["label"])
            else:
                name = ui("diff_script", title=self.translator.text(pack["scripts"][aspect.name]["title"]))
            named.setdefault("diff_steps" if old and new else "diff_gains" if new else "diff_loses", []).append(name)
        listed = (ui(key, name=self.translator.listing(names)) for key, names in named.items())
        return ui("diff_between").join([*moved, *listed])

    def result(self, side: int, result: TriageResult) -> str:
        pack, translator = self.packs[side], self.translator
        derived = "derived_levels" in pack and result.level in result.actions
        given = [] if derived else [self._codes(pack, tuple(result.codes)) or translator.ui("diff_no_level")]
        given += (translator.text(pack["actions"][action]["label"]) for action in result.actions)
        given += (
            translator.ui("script_named", title=translator.text(pack["scripts"][name]["title"]))
            for name in result.scripts
        )
        return translator.listing(list(dict.fromkeys(given)))

    def example(self, change: ListedChange) -> str:
        ui, patient = self.translator.ui, change.patient
        if not change.moves:
            return ui("diff_by_hand")
        said = [ui("dossier_age_unknown") if patient.age is None else ui("dossier_aged", n=f"{patient.age:g}")]
        said += [ui(patient.sex)] if patient.sex else []
        normal = False
        for move in change.moves:
            if move.kind == "answer" and move.answer:
                questions = self._questions(move.name)
                if all(move.answer == question["normal"] and not question["optional"] for question in questions):
                    normal = True
                    continue
                label, answer = self.translator.text(questions[0]["label"]), self.answers(move.name, [move.answer])
                said.append(answer if label in answer else ui("answer_is", label=label, answer=answer))
            elif move.kind == "collapse":
                said.append(ui("diff_collapses"))
            elif move.kind in ("pick", "at_index", "override"):
                twins = {Rules(pack, {}, patient).twin(move.name) for pack in self.packs if move.name in pack["cards"]}
                said.append(ui("diff_picks", card=self.card(twins.pop() if len(twins) == 1 else move.name)))
        return ui("diff_between").join([*said, *[ui("dossier_else_normal")] * normal])

    def why_lost(self, change: ListedChange) -> str:
        """Why an action goes when the level rises: a red flag that gave it is no longer asked. Otherwise empty."""
        aspect, translator = change.kind.aspect, self.translator
        if aspect.kind != "action" or change.kind.new or not change.moves:
            return ""
        old, new = (
            take_case({it.pack["id"]: it.pack}, {**change.case, "pack": it.pack["id"], "options": it.options}).triage()
            for it in self.comparison.versions
        )
        flags = [
            translator.text(self.packs[0]["questions"][item.visit.row["question"]]["label"])
            for item in old.asked
            if item.visit.row["question"] in new.idle_flags
            and any(aspect.name in finding.effect.get("actions", ()) for finding in item.visit.findings)
        ]
        if not flags or new.phase == "ended" or not new.result.level:
            return ""
        return translator.ui(
            "diff_flag_not_asked",
            level=self._codes(self.packs[1], (new.result.level,)),
            flags=translator.listing(flags),
            action=translator.text(self.packs[0]["actions"][aspect.name]["label"]),
        )

    def cards(self, cards: Collection[str | None]) -> str:
        """The cards on which such a call can begin. None is a call in which none is picked."""
        translator = self.translator
        index = [*index_cards(*self.packs[::-1]), NO_CARD]
        has, lacks = ([self.card(name) for name in index if (name in cards) == wanted] for wanted in (True, False))
        if not lacks:
            has = [translator.ui("diff_any_card")]
        elif len(has) > 2 * len(lacks) + 1:
            has = [translator.ui("diff_any_card_but", cards=translator.ui("slash").join(lacks))]
        return translator.ui("slash").join([*[translator.ui("diff_before_card")] * (None in cards), *has])

    def patients(self, patients: Collection[Patient]) -> str:
        """The ages and sexes in words, or "" if it can be anyone."""
        translator, everyone = self.translator, self.comparison.patients
        lows = sorted({patient.age for patient in everyone if patient.age is not None})
        by_ages: dict[str, list[str]] = {}
        for sex in (*SEXES, None):
            ranges: list[AgeRange] = []
            for low, high in zip(lows, [*lows[1:], None], strict=True):
                if Patient(low, sex) in patients:
                    ranges.append((ranges.pop()[0] if ranges and ranges[-1][1] == low else low, high))
            unknown = Patient(None, sex) in patients
            known = translator.ui("diff_age_known") if ranges == [(0, None)] else age_words(ranges, translator)
            ages = [known] if ranges else []
            words = translator.ui("or").join([*ages, *[translator.ui("age_not_known")] * unknown])
            if words:
                anyone = unknown and ranges == [(0, None)]
                by_ages.setdefault("" if anyone else words, []).append(translator.ui(sex or "diff_sex_unknown"))
        parts = [
            ages
            if len(sexes) > len(SEXES)
            else translator.listing([*filter(None, [translator.ui("or").join(sexes), ages])])
            for ages, sexes in by_ages.items()
        ]
        return translator.ui("diff_between").join(parts)

    def _questions(self, topic: str) -> list[PackQuestion]:
        """The topic's questions, the new version's first."""
        return [self.packs[side]["questions"][name] for side, name in self.comparison.questions[topic][::-1]]

    def _codes(self, pack: Pack, codes: AspectValue) -> str:
        words = []
        for code in codes:
            label = self.translator.text(pack["levels"][level_of(pack, code)]["label"])
            if code in pack["levels"]:
                words += [] if any(level_of(pack, other) == code != other for other in codes) else [label]
            else:
                words.append(f"{code} {label}")
        return self.translator.ui("diff_plus").join(dict.fromkeys(words))
