"""Lists every screen that one state of coaching can show.

A state records only the TRACKED signs, such as no response, an arrest or a birth. The age, the sex, the scripts'
options and every other sign can change at any moment, so each is tried both ways wherever a route reads it.
"""

from collections.abc import Iterator
from functools import cache
from typing import Final, NamedTuple

from shirei._analysis.explorer.configurations import patients_for
from shirei._analysis.explorer.pack_queries import StepId, route_conditions, routes_of, step_ages, step_id, subsets
from shirei._analysis.explorer.search import closure
from shirei._protocol.pack import ARREST, Condition, Pack, ScriptStep, parts_of, read_by
from shirei._protocol.patient import Patient
from shirei._protocol.reports import BORN, BREATHES_NORMALLY, IN_ARREST, NEWBORN_CONDITION, SEIZING
from shirei._protocol.rules import ConditionContext, Rules
from shirei._triage import coaching
from shirei._triage.coaching import YOUNGEST_MOTHER, Coaching, ShownStep

TRACKED: Final = IN_ARREST | {ARREST, BORN}
_TOLD_APART: Final = TRACKED | NEWBORN_CONDITION | {SEIZING, BREATHES_NORMALLY}
_Assumed = frozenset[tuple[str, bool]]
"""Truth values for some of the signs and options that are not tracked."""


class ScriptScreen(NamedTuple):
    rules: Rules
    """With a patient and options that give this screen."""
    extra: frozenset[str]
    """The untracked signs that give this screen."""
    shown: ShownStep


class Screens:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.options = {name for script in pack["scripts"].values() for name in script.get("options", ())}
        self.passed: set[StepId] = set()
        """The steps with no words that were passed on the way to some screen."""
        self._ahead = cache(self._steps_ahead)
        self._read = cache(self._names_read)
        self._assumptions = cache(lambda place, signs, patient: list(self._paths(place, signs, patient)))
        self._patients = cache(self._patients_told_apart)
        self.of = cache(self._screens)
        """The screens for a step, the tracked signs, and the last step with `lasts` that was said."""

    def step(self, place: StepId) -> ScriptStep:
        return self.pack["scripts"][place[0]]["steps"][place[1]]

    def _screens(self, place: StepId, signs: frozenset[str], doing: StepId | None) -> list[ScriptScreen]:
        """One for each step that can be shown. A step that is limited to some ages has one for each age."""
        found: dict[object, ScriptScreen] = {}
        state = Coaching(*place, added=signs, doing=doing)
        for patient in self._patients(place, doing, BORN in signs):
            for assumed in self._assumptions(place, signs & (self._read(place) | {BORN}), patient):
                held = frozenset(name for name, holds in assumed if holds)
                rules = Rules(self.pack, dict.fromkeys(held & self.options, True), patient)
                shown = coaching.shown(rules, state, held - self.options)
                assert shown is not None
                aged = "ages" in shown.step or doing is not None
                key = (shown.at, shown.signs & _TOLD_APART, patient.age if aged else None)
                found.setdefault(key, ScriptScreen(rules, held - self.options, shown))
        return list(found.values())

    def _paths(self, start: StepId, signs: frozenset[str], patient: Patient) -> Iterator[_Assumed]:
        """The truth values for each path through the routes. They are candidates: the engine says what each shows."""
        rules = Rules(self.pack, {}, coaching.patient_coached(Rules(self.pack, {}, patient), signs).patient)
        met: set[object] = set()
        waiting: list[tuple[StepId, frozenset[str], _Assumed]] = [(start, signs, frozenset())]
        while waiting:
            place, standing, assumed = waiting.pop()
            step, read = self.step(place), self._read(place)
            if (key := (place, standing, frozenset(each for each in assumed if each[0] in read))) in met:
                continue
            met.add(key)
            if "say" not in step:
                self.passed.add(place)
            standing = standing.union(step["sign"])
            staying = [assumed]
            for route in step["route"]:
                when = route.get("when", {})
                tried = [each for stays in staying for each in self._completions(rules, when, standing, stays)]
                waiting += ((step_id(route["go"]), standing, each) for each, go in tried if go)
                staying = [each for each, go in tried if not go]
            if "otherwise" in step and rules.in_ages(step["ages"]) is False:
                waiting += ((step_id(step["otherwise"]), standing, g) for g in staying)
            yield from staying[:1]

    def _completions(
        self, rules: Rules, when: Condition, signs: frozenset[str], assumed: _Assumed
    ) -> list[tuple[_Assumed, bool]]:
        """Each way to extend `assumed` over what this condition reads, with whether the condition then holds."""
        open_names = sorted(_names_in(when) - TRACKED - signs - {name for name, _ in assumed})
        tried = []
        for held in subsets(open_names):
            fuller = assumed.union((name, name in held) for name in open_names)
            true = {name for name, holds in fuller if holds}
            holds = rules._replace(options=dict.fromkeys(true, True)).holds(when, ConditionContext(signs | true, {}))
            tried.append((fuller, bool(holds)))
        return tried

    def _steps_ahead(self, place: StepId) -> list[ScriptStep]:
        """This step, and all that it can lead to with no tap."""

        def onward(here: StepId) -> list[StepId]:
            return [step_id(route["go"]) for route in routes_of(self.step(here))]

        return [self.step(each) for each in closure([place], onward)]

    def _names_read(self, place: StepId) -> frozenset[str]:
        whens = (route.get("when", {}) for step in self._ahead(place) for route in step["route"])
        return frozenset().union(*map(_names_in, whens))

    def _patients_told_apart(self, place: StepId, doing: StepId | None, born: bool) -> list[Patient]:
        steps = [*self._ahead(place), *(self._ahead(doing) if doing else ())]
        ranges, sexed = step_ages(steps), any("sex" in part for part in route_conditions(steps))
        patients = patients_for([*ranges, (0, YOUNGEST_MOTHER)] if ranges and born else ranges)
        return [each for each in patients if (sexed or each.sex is None) and (ranges or each.age is None)]


def _names_in(when: Condition) -> frozenset[str]:
    parts = parts_of(when)
    return read_by(parts)[1].union(part["option"] for part in parts if "option" in part)
