"""The open script, as far as its first step. That step can find an arrest unasked, and so change the result."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from shirei._triage import coaching as scripts
from shirei._triage.coaching import Coaching, Shown
from shirei._triage.pack import ARREST, Condition, Pack, ScriptStep, parts_of
from shirei._triage.rules import Rules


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

    def following(self, rules: Rules, found: Sequence[str]) -> "Aid":
        """After a step has found these scripts."""
        new = [script for script in dict.fromkeys(found) if script not in self.had]
        if not new or self.withdrawn:
            return self
        had = [*self.had, *filter(None, [self.coaching.opened_by])]
        now = scripts.follow_findings(rules.pack, self.coaching, self.shown(rules), had, had + new, ended=self.ended)
        return self._replace(coaching=now._replace(left=(), found_before=frozenset()), had=self.had.union(new))

    def collapsed(self, rules: Rules) -> "Aid":
        return Aid(scripts.collapse(rules.pack, self.coaching, self.shown(rules)))


def first_conditions(pack: Pack) -> list[Condition]:
    """Every condition, and part of one, on the way from a script's start to the first step that is shown."""
    conditions: list[Condition] = []
    met = {(name, script["start"]) for name, script in pack["scripts"].items()}
    waiting = sorted(met)
    while waiting:
        script, step = waiting.pop()
        for route in pack["scripts"][script]["steps"][step]["route"]:
            conditions += parts_of(route.get("when", {}))
            if (target := (route["go"]["script"], route["go"]["step"])) not in met:
                met.add(target)
                waiting.append(target)
    return conditions


def flow(pack: Pack, script: str) -> object:
    """A script without its words: its steps, and where each leads. None if the pack lacks it."""
    if (whole := pack["scripts"].get(script)) is None:
        return None
    return _without(("title",), whole) | {"steps": {name: flow_of_step(step) for name, step in whole["steps"].items()}}


def flow_of_step(step: ScriptStep) -> object:
    choices = {name: _without(("label",), choice) for name, choice in step["choices"].items()}
    return _without(("say", "note", "basis", "unconfirmed", "own"), step) | {"choices": choices}


def _without(keys: Sequence[str], item: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in item.items() if key not in keys}
