"""Follows the open script as far as the first step shown, which can find an arrest with no tap and so change the
result.

`FirstAid` is that part of a state, moved by the engine's own coaching functions. `FirstSteps` is its liveness analysis.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Final, NamedTuple

from shirei._analysis.explorer.pack_queries import routes_of, step_id
from shirei._protocol.citations import uncited, without
from shirei._protocol.pack import (
    ARREST,
    ASIDE,
    COLLAPSE,
    CPR,
    UNRESPONSIVE,
    Condition,
    Pack,
    Row,
    ScriptStep,
    Target,
    conditions_of,
    effects_of,
    parts_of,
    read_by,
)
from shirei._protocol.reports import BREATHES_NORMALLY, FROM_QUESTIONS
from shirei._protocol.rules import Rules, is_unconditional
from shirei._triage import coaching as scripts
from shirei._triage import following
from shirei._triage.coaching import Coaching, ShownStep

_GRAVE: Final = frozenset({UNRESPONSIVE, CPR, ARREST})


class FirstAid(NamedTuple):
    coaching: Coaching = Coaching()
    had: frozenset[str] = frozenset()
    """The scripts that this assessment has found. Finding one again does not reopen it."""
    signs: frozenset[str] = frozenset()
    """The signs that first steps read."""
    ended: bool = False
    withdrawn: bool = False

    def shown(self, rules: Rules) -> ShownStep | None:
        return scripts.shown(rules, self.coaching, self.signs)

    def arrived(self, rules: Rules) -> frozenset[str]:
        """The signs that were set on the way to the step shown."""
        shown = self.shown(rules)
        return shown.arrived if shown else frozenset()

    def arrested(self, rules: Rules) -> bool:
        return not self.withdrawn and ARREST in self.coaching.added | self.arrived(rules)

    def found(self, rules: Rules) -> frozenset[str]:
        """Every sign that a script has set."""
        return self.coaching.found | self.arrived(rules)

    def hearing(self, pack: Pack, had: frozenset[str], has: frozenset[str]) -> "FirstAid":
        """The state after the questions' signs change from `had` to `has`. That alone can open CPR."""
        return self if had == has else self._replace(coaching=following.hear(pack, self.coaching, had, has))

    def after_findings(self, rules: Rules, found: Sequence[str]) -> "FirstAid":
        """The state after a step has found these scripts."""
        new = [script for script in dict.fromkeys(found) if script not in self.had]
        if not new or self.withdrawn:
            return self
        had = [*self.had, *filter(None, [self.coaching.opened_by])]
        now = following.follow_findings(rules.pack, self.coaching, self.shown(rules), had, had + new, ended=self.ended)
        return self._replace(coaching=now._replace(found_before=frozenset()), had=self.had.union(new))

    def keeping(self, signs: frozenset[str]) -> "FirstAid":
        """Forgets the signs that scripts have set, except these."""
        now = self.coaching
        return self._replace(coaching=now._replace(added=now.added & signs, found=now.found & signs, left=()))

    def collapsed(self, rules: Rules) -> "FirstAid":
        return FirstAid(following.collapse(rules.pack, self.coaching, self.shown(rules), self.signs))


class FirstSteps:
    """Works out which scripts can change a result on the way to their first step, and which conditions decide that.

    A script changes the result if it sets a counted sign: an arrest, or one that the aside card reads. The step at
    which it stops also decides whether the next finding's script replaces it. Conditions that affect neither are
    ignored.
    """

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        aside = pack["cards"][ASIDE]["rows"] if ASIDE in pack["cards"] else []
        self.counted = read_by([part for row in aside for part in conditions_of(row)])[1] | {ARREST}
        self._found = _scripts_found(pack, pack["cards"])
        self._active = cache(self._active_scripts)
        self._endings: dict[tuple[str, str, bool], frozenset[object]] = {}
        self.conditions = self._conditions(self._found)
        self.signs = read_by(self.conditions)[1] | FROM_QUESTIONS
        after_collapse = read_by(self._conditions(_scripts_found(pack, {COLLAPSE, ASIDE} & pack["cards"].keys())))[1]
        self.lasting_signs = read_by(self._conditions([CPR]))[1] | after_collapse.difference(pack["reassess"]["signs"])
        """The signs that matter even while no script is active, since a collapse or a finding may yet open CPR."""

    def active(self, signs: frozenset[str], worse: frozenset[str]) -> frozenset[str]:
        """The scripts that can set a counted sign, given these signs, and that only those in `worse` can be added."""
        return self._active(signs & {*_GRAVE, BREATHES_NORMALLY}, worse)

    def _active_scripts(self, signs: frozenset[str], worse: frozenset[str]) -> frozenset[str]:
        steps = ((name, step) for name in self._found for _, step in self._steps([name], signs, _GRAVE - signs - worse))
        return frozenset(name for name, step in steps if (_GRAVE | self.counted).intersection(step["sign"]))

    def _steps(
        self, names: Iterable[str], standing: frozenset[str] = frozenset(), absent: frozenset[str] = frozenset()
    ) -> list[tuple[str, ScriptStep]]:
        """The steps that these scripts' routes can pass, if some signs are known to be set and some to be absent."""
        scripts = self.pack["scripts"]
        met = [(name, scripts[name]["start"]) for name in names]
        for script, step in met:
            for route in routes_of(scripts[script]["steps"][step]):
                when, at = route.get("when", {}), step_id(route["go"])
                if at not in met and absent.isdisjoint(when.get("sign", ())):
                    met.append(at)
                if when.keys() <= {"sign"} and standing.issuperset(when.get("sign", ())):
                    break
        return [(script, scripts[script]["steps"][step]) for script, step in met]

    def _conditions(self, names: list[str]) -> list[Condition]:
        """The conditions that can change how these scripts begin, with all that are nested in them."""
        # CPR takes the place of any script, so where the others stop matters only if one of them can be active.
        stops = any(name != CPR and name in self.active(frozenset(), frozenset([UNRESPONSIVE])) for name in names)
        conditions: list[Condition] = []
        for script, step in self._steps(names):
            later = _stop(script, step, stops=stops)
            for route in reversed(routes_of(step)):
                later |= self._ending(route["go"], stops=stops)
                conditions += parts_of(route.get("when", {})) if len(later) > 1 else []
        return conditions

    def _ending(self, target: Target, *, stops: bool) -> frozenset[object]:
        """Each way in which the routes from here can end, with the signs that they set on the way."""
        key = target["script"], target["step"], stops
        if key not in self._endings:
            self._endings[key] = frozenset([key])  # The routes for other ages can form a cycle.
            step = self.pack["scripts"][target["script"]]["steps"][target["step"]]
            onward = (self._ending(route["go"], stops=stops) for route in routes_of(step))
            endings = _stop(target["script"], step, stops=stops).union(*onward)
            self._endings[key] = frozenset((each, *step["sign"]) for each in endings) if step["sign"] else endings
        return self._endings[key]


def _stop(script: str, step: ScriptStep, *, stops: bool) -> frozenset[object]:
    """The ending at this step, if it has words. Without `stops`, all such endings are alike."""
    return frozenset([(script, step["end"]) if stops else None] if "say" in step else [])


def worsening(rows: Iterable[Row]) -> frozenset[str]:
    """The grave signs that these rows can set without opening CPR, and so with the open script still in place."""
    return _GRAVE & {
        sign
        for row in rows
        for outcome in (row.get("effects", []), *row.get("then", {}).values())
        if not any(effect.get("script") == CPR and is_unconditional(effect) for effect in outcome)
        for effect in outcome
        if effect.get("script") != CPR
        for sign in effect.get("sign", ())
    }


def _scripts_found(pack: Pack, cards: Iterable[str]) -> list[str]:
    effects = (effect for card in cards for row in pack["cards"][card]["rows"] for effect in effects_of(row))
    return list(dict.fromkeys([CPR, *(effect["script"] for effect in effects if "script" in effect)]))


def flow(pack: Pack, script: str) -> object:
    """A script without its words: its steps, and where each leads. None if the pack lacks it."""
    if (whole := pack["scripts"].get(script)) is None:
        return None
    return without(whole, ("title", "options")) | {
        "steps": {name: flow_of_step(step) for name, step in whole["steps"].items()}
    }


def flow_of_step(step: ScriptStep) -> object:
    choices = {name: without(choice, ("label", "minor")) for name, choice in step["choices"].items()}
    return without(uncited(step), ("say", "note")) | {"choices": choices}
