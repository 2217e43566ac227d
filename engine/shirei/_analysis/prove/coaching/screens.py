"""Every screen that one stored position can give.

An explored state says exactly whether there is no response, an arrest or a birth. The age, the sex, the scripts'
options and every other sign can come at any moment, so each is tried both ways wherever a route reads it.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations
from typing import Final, NamedTuple

from shirei._analysis.explorer.configurations import patients_for
from shirei._protocol.pack import ARREST, Condition, Pack, ScriptStep, parts_of, read_by
from shirei._protocol.patient import Patient
from shirei._protocol.reports import BORN, BREATHES_NORMALLY, IN_ARREST, NEWBORN_CONDITION, SEIZING
from shirei._protocol.rules import ConditionContext, Rules
from shirei._triage import coaching
from shirei._triage.coaching import YOUNGEST_MOTHER, Coaching, ShownStep

TRACKED: Final = IN_ARREST | {ARREST, BORN}
_TOLD_APART: Final = TRACKED | NEWBORN_CONDITION | {SEIZING, BREATHES_NORMALLY}
Place = tuple[str, str]
"""A script and a step."""
_Guess = frozenset[tuple[str, bool]]
"""For some of the signs and options that are not tracked, whether they hold."""


class Screen(NamedTuple):
    rules: Rules
    """With a patient and options that give it."""
    extra: frozenset[str]
    """The signs, besides those tracked, that give it."""
    shown: ShownStep


class Screens:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.options = {name for script in pack["scripts"].values() for name in script.get("options", ())}
        self.passed: set[Place] = set()
        """The junctions that some screen was reached through."""
        self._ahead = cache(self._steps_ahead)
        self._read = cache(self._names_read)
        self._guesses = cache(lambda place, signs, patient: list(self._ways(place, signs, patient)))
        self._patients = cache(self._patients_told_apart)
        self.of = cache(self._screens)
        """By a place, the tracked signs, and the last step said that lasts."""

    def step(self, place: Place) -> ScriptStep:
        return self.pack["scripts"][place[0]]["steps"][place[1]]

    def _screens(self, place: Place, signs: frozenset[str], doing: Place | None) -> list[Screen]:
        """One for each step that can be shown, and for each age at which a step limited to some ages can be."""
        found: dict[object, Screen] = {}
        state = Coaching(*place, added=signs, doing=doing)
        for patient in self._patients(place, doing, BORN in signs):
            for guess in self._guesses(place, signs & (self._read(place) | {BORN}), patient):
                held = frozenset(name for name, holds in guess if holds)
                rules = Rules(self.pack, dict.fromkeys(held & self.options, True), patient)
                shown = coaching.shown(rules, state, held - self.options)
                assert shown is not None
                aged = "ages" in shown.step or doing is not None
                key = (shown.at, shown.signs & _TOLD_APART, patient.age if aged else None)
                found.setdefault(key, Screen(rules, held - self.options, shown))
        return list(found.values())

    def _ways(self, start: Place, signs: frozenset[str], patient: Patient) -> Iterator[_Guess]:
        """A guess for each way through the routes. It only proposes: the engine says what each one shows."""
        rules = Rules(self.pack, {}, coaching.patient_coached(Rules(self.pack, {}, patient), signs).patient)
        met: set[object] = set()
        waiting: list[tuple[Place, frozenset[str], _Guess]] = [(start, signs, frozenset())]
        while waiting:
            place, standing, guess = waiting.pop()
            step, read = self.step(place), self._read(place)
            if (key := (place, standing, frozenset(each for each in guess if each[0] in read))) in met:
                continue
            met.add(key)
            if "say" not in step:
                self.passed.add(place)
            standing = standing.union(step["sign"])
            staying = [guess]
            for route in step["route"]:
                tried = [
                    each for stays in staying for each in self._tried(rules, route.get("when", {}), standing, stays)
                ]
                waiting += (((route["go"]["script"], route["go"]["step"]), standing, each) for each, go in tried if go)
                staying = [each for each, go in tried if not go]
            if "otherwise" in step and rules.in_ages(step["ages"]) is False:
                waiting += (((step["otherwise"]["script"], step["otherwise"]["step"]), standing, g) for g in staying)
            yield from staying[:1]

    def _tried(self, rules: Rules, when: Condition, signs: frozenset[str], guess: _Guess) -> list[tuple[_Guess, bool]]:
        """The guess, completed in every way that this condition reads, and whether it then holds."""
        open_names = sorted(_names_in(when) - TRACKED - signs - {name for name, _ in guess})
        tried = []
        for held in (some for count in range(len(open_names) + 1) for some in combinations(open_names, count)):
            fuller = guess.union((name, name in held) for name in open_names)
            true = {name for name, holds in fuller if holds}
            holds = rules._replace(options=dict.fromkeys(true, True)).holds(when, ConditionContext(signs | true, {}))
            tried.append((fuller, bool(holds)))
        return tried

    def _steps_ahead(self, place: Place) -> list[ScriptStep]:
        """This step, and all that it can lead to with no tap."""
        places = [place]
        for here in places:
            step = self.step(here)
            targets = [*(route["go"] for route in step["route"]), *([step["otherwise"]] if "otherwise" in step else ())]
            places += (to for target in targets if (to := (target["script"], target["step"])) not in places)
        return [self.step(each) for each in places]

    def _names_read(self, place: Place) -> frozenset[str]:
        whens = (route.get("when", {}) for step in self._ahead(place) for route in step["route"])
        return frozenset().union(*map(_names_in, whens))

    def _patients_told_apart(self, place: Place, doing: Place | None, born: bool) -> list[Patient]:
        steps = [*self._ahead(place), *(self._ahead(doing) if doing else ())]
        parts = [part for step in steps for route in step["route"] for part in parts_of(route.get("when", {}))]
        ranges = [ages for part in parts for ages in part.get("age", ())]
        ranges += [ages for step in steps for ages in step.get("ages", ())]
        sexed = any("sex" in part for part in parts)
        patients = patients_for([*ranges, (0, YOUNGEST_MOTHER)] if ranges and born else ranges)
        return [each for each in patients if (sexed or each.sex is None) and (ranges or each.age is None)]


def _names_in(when: Condition) -> frozenset[str]:
    parts = parts_of(when)
    return read_by(parts)[1].union(part["option"] for part in parts if "option" in part)
