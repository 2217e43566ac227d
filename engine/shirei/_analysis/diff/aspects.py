"""Splits a result into aspects (the level, and each code, action and script), which are compared one at a time.

Keeping whole results in a search would multiply its states. A search for one aspect keeps only the deltas that can
still decide it, and the engine's own `total` adds them up.
"""

from collections.abc import Iterator, Sequence
from typing import Final, Literal, NamedTuple

from shirei._analysis.diff.deltas import ResultDelta
from shirei._protocol.pack import Effect, Pack, flag_question, level_of
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Rules
from shirei._triage.result import TriageResult, rank, total
from shirei._triage.triage import waiting_script

Direction = Literal["down", "up", "other"]
Deltas = frozenset[ResultDelta]
AspectValue = tuple[str, ...]
"""What a call gets of one aspect. Empty if it gets nothing."""
GAVE_WAY: Final[AspectValue] = ("",)
"""The call has a more specific script in place of the waiting one. That script's own aspect reports the change."""
_OTHER_SCRIPT: Final = ResultDelta("script")


class Aspect(NamedTuple):
    kind: Literal["level", "code", "action", "script", "steps"]
    """`level` includes the main code. `code` is one sent beside it. `steps` is a script whose steps changed."""
    name: str = ""
    waiting: bool = False
    """Its script is the waiting script, so whether a call gets it depends on the rest of the result."""

    def differs(self, old: AspectValue, new: AspectValue) -> bool:
        """Whether it is a change to list. Changed steps matter only to a call that has the script in both versions."""
        return GAVE_WAY not in (old, new) and (bool(old and new) if self.kind == "steps" else old != new)

    def reads(self, pack: Pack, delta: ResultDelta) -> bool:
        """Whether the delta can affect this aspect."""
        if delta.kind == "withdraw":
            return True
        if self.waiting:
            if "waiting" not in pack:
                return delta.kind == "script"
            return delta.name in pack["waiting"]["unless"] if delta.kind == "action" else delta.kind != "suffix"
        if self.kind == "level":
            return delta.kind in ("level", "floor", "suffix")
        if self.kind == "code":
            return delta.kind == "suffix" or (delta.kind in ("level", "floor") and delta.name == self.name)
        if self.kind == "action" and delta.kind in ("level", "floor"):
            up_to = pack["actions"][self.name].get("up_to") if self.name in pack["actions"] else None
            return _is_above(pack, delta, up_to) or _suppresses_flag(pack, delta, _flag_level(pack, self.name))
        return delta.name == self.name and delta.kind == ("action" if self.kind == "action" else "script")

    def add(self, pack: Pack, so_far: Deltas, delta: ResultDelta, always: Sequence[ResultDelta]) -> Deltas:
        """The deltas to keep after one more. `always` has those that every call gets, which survive a withdrawal."""
        if delta.kind == "withdraw":
            so_far = frozenset()
            for each in always:
                so_far = self.add(pack, so_far, each, ())
            return so_far
        if not self.reads(pack, delta):
            return so_far
        if self.waiting and delta.kind == "script" and delta.name != self.name:
            return frozenset([_OTHER_SCRIPT, *(each for each in so_far if each.kind == "script")])
        levels = [each for each in so_far if each.kind == "level"]
        if delta.kind == "action" and any(_suppresses_flag(pack, each, delta.flag) for each in levels):
            return so_far
        delta = delta._replace(flag=None)
        if delta.kind not in ("level", "floor"):
            return so_far | {delta}
        # Of equal levels the first found wins, so the new one goes last.
        levels.append(delta._replace(kind="level"))
        levels.sort(key=lambda each: (rank(pack, each.name), _number(each)))
        competing = [each for each in levels if not pack["levels"][each.name]["beside"]]
        kept = levels[:1] + competing[:1] if self.kind == "level" else levels[:1]
        if self.waiting:  # It is enough to keep one code that sends a crew.
            unless = pack["waiting"]["unless"]
            kept += competing[:1] + [each for each in levels if each.name not in unless and each not in competing][:1]
        return frozenset([*kept, *(each for each in so_far if each.kind != "level")])

    def value(self, pack: Pack, so_far: Deltas) -> AspectValue:
        markers = {delta.kind for delta in so_far} & {"waiting", "ended"}
        result = total(pack, [_effect(delta) for delta in so_far if delta.kind not in markers], final=True)
        if markers == {"waiting"}:
            rules = Rules(pack, {pack["waiting"]["safeguard"]: True}, Patient())
            result.scripts.extend(filter(None, [waiting_script(rules, result)]))
        return self.of(pack, result)

    def of(self, pack: Pack, result: TriageResult) -> AspectValue:
        if self.kind == "level":
            main = [code for code in result.codes if not pack["levels"][level_of(pack, code)]["beside"]]
            return (result.level, *main) if result.level else ()
        if self.kind == "code":
            beside = self.name in pack["levels"] and pack["levels"][self.name]["beside"]
            return tuple(code for code in result.codes if beside and level_of(pack, code) == self.name)
        if self.waiting and result.scripts and self.name not in result.scripts:
            return GAVE_WAY
        return (self.name,) if self.name in (result.actions if self.kind == "action" else result.scripts) else ()


def aspects_of(packs: Sequence[Pack]) -> Iterator[Aspect]:
    yield Aspect("level")
    codes = (name for pack in packs for name, level in pack["levels"].items() if level["beside"])
    yield from (Aspect("code", name) for name in dict.fromkeys(codes))
    yield from (Aspect("action", name) for name in dict.fromkeys(name for pack in packs for name in pack["actions"]))
    scripts = dict.fromkeys(name for pack in packs for name in pack["scripts"])
    yield from (script_aspect(packs, "script", name) for name in scripts)


def script_aspect(packs: Sequence[Pack], kind: Literal["script", "steps"], name: str) -> Aspect:
    return Aspect(kind, name, any(pack["waiting"]["script"] == name for pack in packs if "waiting" in pack))


def direction(packs: Sequence[Pack], aspect: Aspect, old: AspectValue, new: AspectValue) -> Direction:
    """Levels are ranked by a version that has both. If neither has, or the two disagree, it counts as down."""
    if not old or not new:
        return "down" if old else "up"
    if aspect.kind != "level":
        return "other"
    if len(old) > len(new):
        return "down"
    risen = len(new) > len(old)
    for before, after in zip(old, new, strict=False):
        one, other = level_of(packs[0], before), level_of(packs[1], after)
        if one != other:
            rises = [rank(p, other) < rank(p, one) for p in packs if {one, other} <= p["levels"].keys()]
            if not (risen := bool(rises) and all(rises)):
                return "down"
    return "up" if risen else "other"


def direction_of_care(packs: Sequence[Pack], aspect: Aspect, old: AspectValue, new: AspectValue) -> Direction:
    """The direction for the patient. An action that is only for low levels, such as a nurse line, is neutral."""
    limited = aspect.kind == "action" and any("up_to" in pack["actions"].get(aspect.name, ()) for pack in packs)
    return "other" if limited else direction(packs, aspect, old, new)


def sums_differ(old: Pack, new: Pack) -> bool:
    """Whether the same deltas can add up to different results in the two versions."""

    def tables(pack: Pack, other: Pack) -> object:
        return (
            [(name, level["beside"]) for name, level in pack["levels"].items() if name in other["levels"]],
            {name: action.get("up_to") for name, action in pack["actions"].items() if name in other["actions"]},
            {name: list(card["suffixes"]) for name, card in pack["cards"].items() if name in other["cards"]},
            [item for item in pack["always"].items() if item[0] in ("actions", "floor")],
        )

    return tables(old, new) != tables(new, old)


def _is_above(pack: Pack, delta: ResultDelta, level: str | None) -> bool:
    return level is not None and rank(pack, delta.name) < rank(pack, level)


def _suppresses_flag(pack: Pack, delta: ResultDelta, flag: str | None) -> bool:
    """Whether this level keeps a red flag of level `flag` from being offered. Another red flag's level does not."""
    return delta.flag is None and not pack["levels"][delta.name]["beside"] and _is_above(pack, delta, flag)


def _flag_level(pack: Pack, action: str) -> str | None:
    """The level of the red flags that give this action."""
    for name, flag in pack.get("red_flags", {}).items():
        for row in (row for card in flag["cards"][:1] for row in pack["cards"][card]["rows"]):
            if row["id"] == flag_question(name) and action in (effect := row["then"]["yes"][0]).get("actions", ()):
                return effect.get("level")
    return None


def _number(delta: ResultDelta) -> float:
    return int(delta.determinant.rsplit("-", 1)[1]) if delta.determinant else float("inf")


def _effect(delta: ResultDelta) -> Effect:
    if delta.kind == "level":
        return {"level": delta.name, "determinant": delta.determinant} if delta.determinant else {"level": delta.name}
    if delta.kind == "action":
        return {"actions": [delta.name]}
    return {"suffix": delta.name} if delta.kind == "suffix" else {"script": delta.name}
