"""The open script, as far as its first step. That step can find an arrest unasked, and so change the result."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Final, NamedTuple

from shirei._triage import coaching as scripts
from shirei._triage import following
from shirei._triage.coaching import Coaching, Shown
from shirei._triage.pack import ARREST, ASIDE, COLLAPSE, CPR, UNRESPONSIVE, Condition, Pack, Route, Row, ScriptStep, Target, effects_of, parts_of
from shirei._triage.reports import BREATHES_NORMALLY, FROM_QUESTIONS
from shirei._triage.rules import Rules, is_unconditional
from shirei_build._prove.ahead import read_by
from shirei_build._prove.worlds import conditions_of

_GRAVE: Final = frozenset({UNRESPONSIVE, CPR, ARREST})


class Aid(NamedTuple):
    coaching: Coaching = Coaching()
    had: frozenset[str] = frozenset()
    """The scripts that this assessment has found. Finding one again opens nothing."""
    signs: frozenset[str] = frozenset()
    """The signs that first steps read."""
    ended: bool = False
    withdrawn: bool = False

    def shown(self, rules: Rules) -> Shown | None:
        return scripts.shown(rules, self.coaching, self.signs)

    def arrived(self, rules: Rules) -> frozenset[str]:
        shown = self.shown(rules)
        return shown.arrived if shown else frozenset()

    def arrested(self, rules: Rules) -> bool:
        return not self.withdrawn and ARREST in self.coaching.added | self.arrived(rules)

    def found(self, rules: Rules) -> frozenset[str]:
        """Every sign that a script has set."""
        return self.coaching.found | self.arrived(rules)

    def hearing(self, pack: Pack, had: frozenset[str], has: frozenset[str]) -> "Aid":
        """After an answer has changed the questions' signs. A report can open CPR with no finding."""
        return self if had == has else self._replace(coaching=following.hear(pack, self.coaching, had, has))

    def after_findings(self, rules: Rules, found: Sequence[str]) -> "Aid":
        """After a step has found these scripts."""
        new = [script for script in dict.fromkeys(found) if script not in self.had]
        if not new or self.withdrawn:
            return self
        had = [*self.had, *filter(None, [self.coaching.opened_by])]
        now = following.follow_findings(rules.pack, self.coaching, self.shown(rules), had, had + new, ended=self.ended)
        return self._replace(coaching=now._replace(found_before=frozenset()), had=self.had.union(new))

    def keeping(self, signs: frozenset[str]) -> "Aid":
        """Without the signs that scripts have set, other than these."""
        now = self.coaching
        return self._replace(coaching=now._replace(added=now.added & signs, found=now.found & signs, left=()))

    def collapsed(self, rules: Rules) -> "Aid":
        return Aid(following.collapse(rules.pack, self.coaching, self.shown(rules), self.signs))


class FirstSteps:
    """What the way from a script's start to the first step shown can do to a result, and what decides that.

    It can set a sign that counts: an arrest, or one that the aside card reads. Where it stops also decides whether the
    next finding's script takes its place. A route that changes neither is not worth telling calls apart for.
    """

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        aside = pack["cards"][ASIDE]["rows"] if ASIDE in pack["cards"] else []
        self.counted = read_by([part for row in aside for part in conditions_of(row)])[1] | {ARREST}
        self._found = _scripts_found(pack, pack["cards"])
        self._endings: dict[tuple[str, str], frozenset[object]] = {}
        self.conditions = self._conditions(self._found)
        self.signs = read_by(self.conditions)[1] | FROM_QUESTIONS
        after_collapse = read_by(self._conditions(_scripts_found(pack, [COLLAPSE])))[1]
        self.lasting_signs = read_by(self._conditions([CPR]))[1] | after_collapse.difference(pack["reassess"]["signs"])
        """Those that matter while the scripts are harmless: the patient may yet collapse, or a finding open CPR."""
        self._harmless: dict[frozenset[str], bool] = {}

    def are_harmless(self, signs: frozenset[str]) -> bool:
        """Whether no script can set a sign that counts, for as long as the patient's condition is what these say."""
        if (standing := signs & {*_GRAVE, BREATHES_NORMALLY}) not in self._harmless:
            steps = self._steps(self._found, standing, _GRAVE - standing)
            self._harmless[standing] = not any((_GRAVE | self.counted) & {*step["sign"]} for step in steps)
        return self._harmless[standing]

    def _steps(
        self, names: Iterable[str], standing: frozenset[str] = frozenset(), absent: frozenset[str] = frozenset()
    ) -> list[ScriptStep]:
        """Those that the routes can pass, where some signs are known to stand and some not to."""
        scripts = self.pack["scripts"]
        met = [(name, scripts[name]["start"]) for name in names]
        for script, step in met:
            for route in _routes(scripts[script]["steps"][step]):
                when, at = route.get("when", {}), (route["go"]["script"], route["go"]["step"])
                if at not in met and absent.isdisjoint(when.get("sign", ())):
                    met.append(at)
                if when.keys() <= {"sign"} and standing.issuperset(when.get("sign", ())):
                    break
        return [scripts[script]["steps"][step] for script, step in met]

    def _conditions(self, names: Iterable[str]) -> list[Condition]:
        """Those that can change how these scripts begin, and every part of one."""
        conditions: list[Condition] = []
        for step in self._steps(names):
            routes, later = _routes(step), self._stop(step)
            for route in reversed(routes):
                later |= self._ending(route["go"])
                conditions += parts_of(route.get("when", {})) if len(later) > 1 else []
        return conditions

    def _ending(self, target: Target) -> frozenset[object]:
        """Each way in which the routes from here can end, with the signs on the way that anything reads."""
        at = target["script"], target["step"]
        if at not in self._endings:
            self._endings[at] = frozenset([at])  # Ways for another age can lead round in a circle.
            step = self.pack["scripts"][at[0]]["steps"][at[1]]
            endings = self._stop(step).union(*(self._ending(route["go"]) for route in _routes(step)))
            self._endings[at] = frozenset((each, *step["sign"]) for each in endings) if step["sign"] else endings
        return self._endings[at]

    def _stop(self, step: ScriptStep) -> frozenset[object]:
        script = next(name for name, each in self.pack["scripts"].items() if each["steps"].get(step["id"]) is step)
        return frozenset([(script, step["end"])] if "say" in step else [])


def may_worsen(row: Row) -> bool:
    """Whether it can report a graver condition and leave the open script in place, which opening CPR would not."""
    outcomes = (row.get("effects", []), *row.get("then", {}).values())
    return any(
        not any(each.get("script") == CPR and is_unconditional(each) for each in outcome)
        and any(_GRAVE.intersection(each.get("sign", ())) and each.get("script") != CPR for each in outcome)
        for outcome in outcomes
    )


def _scripts_found(pack: Pack, cards: Iterable[str]) -> list[str]:
    effects = (effect for card in cards for row in pack["cards"][card]["rows"] for effect in effects_of(row))
    return list(dict.fromkeys([CPR, *(effect["script"] for effect in effects if "script" in effect)]))


def _routes(step: ScriptStep) -> list[Route]:
    """Its own, then the way for a patient of another age."""
    other: list[Route] = [{"when": {"not": {"age": step["ages"]}}, "go": step["otherwise"]}] if "otherwise" in step else []
    return [*step["route"], *other]


def flow(pack: Pack, script: str) -> object:
    """A script without its words: its steps, and where each leads. None if the pack lacks it."""
    if (whole := pack["scripts"].get(script)) is None:
        return None
    return _without(("title", "options"), whole) | {"steps": {name: flow_of_step(step) for name, step in whole["steps"].items()}}


def flow_of_step(step: ScriptStep) -> object:
    choices = {name: _without(("label", "minor"), choice) for name, choice in step["choices"].items()}
    return _without(("say", "note", "basis", "unconfirmed", "own"), step) | {"choices": choices}


def _without(keys: Sequence[str], item: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in item.items() if key not in keys}
