"""Adds findings up to a result: the most urgent level, and all the actions."""

from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple, TypeVar

from shirei._protocol.pack import Effect, Pack, PlanRule, Response
from shirei._triage.walk import PassedRow

_Rule = TypeVar("_Rule", Response, PlanRule)


class Override(NamedTuple):
    covers: frozenset[tuple[int, str, str, str | None]]
    """The rows that had been passed when the dispatcher made the override. Later findings are not affected."""
    level: str | None = None
    add: str | None = None
    """An action."""
    drop: str | None = None
    """An action, or a code that is sent beside the others."""
    line: str | None = None
    """The printed override line that gave the level."""


class TriageResult(NamedTuple):
    level: str | None
    codes: list[str]
    actions: list[str]
    scripts: list[str]


def add_up(pack: Pack, passed: Sequence[PassedRow], overrides: Sequence[Override], *, final: bool) -> TriageResult:
    """The result of these rows and overrides. With `final` the questions are over, so floors apply with no level."""
    effects = [pack["always"]]
    for item in passed:
        for finding in item.visit.findings:
            if finding.effect.get("withdraw"):
                effects = [pack["always"]]
            effects.append(_after(pack, finding.effect, (o for o in overrides if item.key in o.covers)))
    for position, override in enumerate(overrides):
        effects.append(_after(pack, _override_effect(pack, override), overrides[position + 1 :]))
    return total(pack, effects, final=final)


def total(pack: Pack, effects: Sequence[Effect], *, final: bool) -> TriageResult:
    levels = {effect["level"] for effect in effects if "level" in effect}
    if levels or final:
        levels |= {effect["floor"] for effect in effects if "floor" in effect}
    ranked = sorted(levels, key=lambda level: rank(pack, level))
    level = ranked[0] if ranked else None
    found = {action for effect in effects for action in effect.get("actions", ())}
    actions = [
        name
        for name, action in pack["actions"].items()
        if name in found and not (level and "up_to" in action and rank(pack, level) < rank(pack, action["up_to"]))
    ]
    competing = [level for level in ranked if not pack["levels"][level]["beside"]]
    codes = [_code(pack, level, effects) for level in ranked if level not in competing[1:]]
    scripts = list(dict.fromkeys(effect["script"] for effect in effects if "script" in effect))
    return TriageResult(level, codes, actions, scripts)


def would_add(pack: Pack, result: TriageResult, effect: Effect) -> bool:
    """Whether an effect would raise this result, open another script, or add an action at the level that it has."""
    if "script" in effect and effect["script"] not in result.scripts:
        return True
    levels = pack["levels"]
    sent = [rank(pack, code) for code in (result.level, *result.codes) if code in levels and not levels[code]["beside"]]
    now, then = min(sent, default=len(levels)), rank(pack, effect["level"]) if "level" in effect else len(levels)
    return then < now or (then == now and not set(effect.get("actions", ())) <= set(result.actions))


def rank(pack: Pack, level: str) -> int:
    return pack["levels"][level]["rank"]


def response_to(responses: Sequence[_Rule], code: str) -> _Rule | None:
    """The row for exactly this code, or else the first pattern that fits."""
    exact = (row for row in responses if row["code"] == code)
    patterns = (row for row in responses if fnmatchcase(code, row["code"]))
    return next(exact, None) or next(patterns, None)


def _code(pack: Pack, level: str, effects: Sequence[Effect]) -> str:
    """The lowest-numbered determinant of this level with its card's suffix, or else the level."""
    found = [e["determinant"] for e in effects if "determinant" in e and e.get("level") == level]
    if not found:
        return level
    code = min(found, key=lambda determinant: int(determinant.rsplit("-", 1)[1]))
    card = code.rsplit("-", 2)[0]
    suffixes = {effect.get("suffix") for effect in effects}
    return code + next((s for s in pack["cards"][card]["suffixes"] if f"{card}-{s}" in suffixes), "")


def _override_effect(pack: Pack, override: Override) -> Effect:
    effect: Effect = {}
    # Where levels are derived from actions, a level and the action of its name go together.
    action = override.add or (override.level if override.level in pack["actions"] else None)
    if action:
        effect["actions"] = [action]
    if level := override.level or (action and pack["actions"][action].get("level")):
        effect["level"] = level
    return effect


def _after(pack: Pack, effect: Effect, overrides: Iterable[Override]) -> Effect:
    """What is left of an effect once these later overrides have withdrawn their part."""
    for override in overrides:
        left = effect.copy()
        implied = {action: pack["actions"][action].get("level") for action in effect.get("actions", ())}
        left["actions"] = [a for a in implied if a != override.drop and not _outranks(pack, implied[a], override)]
        if _withdraws(pack, effect.get("floor"), override):
            del left["floor"]
        if _withdraws(pack, effect.get("level"), override):
            del left["level"]
            if levels := [level for action in left["actions"] if (level := implied[action])]:
                left["level"] = min(levels, key=lambda level: rank(pack, level))
        effect = left
    return effect


def _withdraws(pack: Pack, level: str | None, override: Override) -> bool:
    return level is not None and (level == override.drop or _outranks(pack, level, override))


def _outranks(pack: Pack, level: str | None, override: Override) -> bool:
    """Whether the override lowers this level: it is more urgent than the override's, and not sent beside it."""
    if level is None or override.level is None or any(pack["levels"][x]["beside"] for x in (level, override.level)):
        return False
    if override.line and pack["overrides"][override.line]["raise_only"]:
        return False
    return rank(pack, level) < rank(pack, override.level)
