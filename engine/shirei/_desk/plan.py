"""The response plan: which kinds of unit and hospital a result calls for. The dispatcher decides."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from shirei._calls.events import CODE_PREFIX
from shirei._local import Local, Unit
from shirei._protocol.pack import Pack, PlanRule, level_of
from shirei._triage.result import TriageResult, response_to

Needs = Mapping[str, Sequence[str]]
"""The kinds of unit that each code or action calls for. The list is empty where the plan has no rule."""


class UnitSuggestion(NamedTuple):
    kind: str
    unit: Unit | None
    """None if no unit of this kind is free."""
    items: list[str]
    """The codes and actions that sending it would complete."""


def units_needed(pack: Pack, local: Local, result: TriageResult) -> dict[str, list[str]]:
    """The keys are those of `CallState.ticks`: actions, and codes with their prefix."""
    codes = {CODE_PREFIX + code: _rule(pack, local, code, level_of(pack, code)) for code in result.codes}
    actions = {action: _rule(pack, local, action) for action in result.actions}
    rules = actions if "derived_levels" in pack else codes | actions
    sends = (item for item in rules if item in codes or pack["actions"][item]["kind"] == "send" or rules[item]["units"])
    return {item: rules[item]["units"] for item in sends}


def hospitals_needed(pack: Pack, local: Local, result: TriageResult) -> list[str]:
    """The kinds of hospital that suit the result. Empty if neither the pack nor the plan names one."""
    codes = (_rule(pack, local, code, level_of(pack, code)) for code in result.codes)
    rules = (*codes, *(_rule(pack, local, action) for action in result.actions))
    return list(dict.fromkeys(kind for rule in rules for kind in rule["hospitals"]))


def suggest(
    needs: Needs, sent: Iterable[str], free: Sequence[Unit], at_least: Iterable[str] = ()
) -> list[UnitSuggestion]:
    """A unit for each kind still wanted, given the kinds `sent`. One unit serves every item that names its kind.

    The kinds in `at_least` are suggested whatever the plan says.
    """
    have, wanted, left = Counter(sent), Counter[str](), list(free)
    for kinds in needs.values():
        wanted |= Counter(kinds)
    suggestions = []
    for kind in ((wanted - have) | Counter(at_least)).elements():
        unit = next((unit for unit in left if unit["kind"] == kind), None)
        left = [each for each in left if each is not unit]
        suggestions.append(UnitSuggestion(kind, unit, completes(needs, have.elements(), kind)))
    return suggestions


def completes(needs: Needs, sent: Iterable[str], kind: str) -> list[str]:
    """The codes and actions that would have all their units once one more of this kind is sent."""
    have = Counter([*sent, kind])
    return [item for item, kinds in needs.items() if kind in kinds and Counter(kinds) <= have]


def _rule(pack: Pack, local: Local, *names: str) -> PlanRule:
    """The headquarters' rule for the first of these names that has one, or else the pack's."""
    found = (response_to(rules, name) for rules in (local["plan"].get(pack["id"], []), pack["plan"]) for name in names)
    return next(filter(None, found), PlanRule(code=names[0], units=[], hospitals=[]))
