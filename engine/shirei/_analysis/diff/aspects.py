"""The parts of a result, each of which is followed through the calls on its own.

Carrying whole results would multiply the states. A tally keeps only the gifts that can still decide one part,
and the engine's own sum reads it.
"""

from collections.abc import Iterator, Sequence
from typing import Final, Literal, NamedTuple

from shirei._analysis.diff.transition_system import Gift
from shirei._protocol.pack import Effect, Pack, flag_question
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Rules
from shirei._triage.result import TriageResult, rank, total
from shirei._triage.triage import waiting_script

Tally = frozenset[Gift]
Value = tuple[str, ...]
"""Empty where the call does not get it."""
GAVE_WAY: Final[Value] = ("",)
"""The call has a fitter script in the place of the waiting one. That script's own aspect tells the difference."""
_OTHER_SCRIPT: Final = Gift("script")


class Aspect(NamedTuple):
    kind: Literal["level", "code", "action", "script", "steps"]
    """`level` has the code that competes for it too; `code` is one sent beside; `steps` is a script that changed."""
    name: str = ""
    waiting: bool = False
    """Its script is the one that ends a call which has opened no other, so it hangs on the rest of the result."""

    def differs(self, old: Value, new: Value) -> bool:
        """Whether it is a change to list. Other steps matter to a call that has the script in both versions."""
        return GAVE_WAY not in (old, new) and (bool(old and new) if self.kind == "steps" else old != new)

    def reads(self, pack: Pack, gift: Gift) -> bool:
        if gift.kind == "withdraw":
            return True
        if self.waiting:
            if "waiting" not in pack:
                return gift.kind == "script"
            return gift.name in pack["waiting"]["unless"] if gift.kind == "action" else gift.kind != "suffix"
        if self.kind == "level":
            return gift.kind in ("level", "floor", "suffix")
        if self.kind == "code":
            return gift.kind == "suffix" or (gift.kind in ("level", "floor") and gift.name == self.name)
        if self.kind == "action" and gift.kind in ("level", "floor"):
            up_to = pack["actions"][self.name].get("up_to") if self.name in pack["actions"] else None
            return _is_above(pack, gift, up_to) or _idles(pack, gift, _flag_level(pack, self.name))
        return gift.name == self.name and gift.kind == ("action" if self.kind == "action" else "script")

    def add(self, pack: Pack, tally: Tally, gift: Gift, always: Sequence[Gift]) -> Tally:
        if gift.kind == "withdraw":
            tally = frozenset()
            for each in always:
                tally = self.add(pack, tally, each, ())
            return tally
        if not self.reads(pack, gift):
            return tally
        if self.waiting and gift.kind == "script" and gift.name != self.name:
            return frozenset([_OTHER_SCRIPT, *(each for each in tally if each.kind == "script")])
        if gift.kind == "action" and any(_idles(pack, each, gift.flag) for each in tally if each.kind == "level"):
            return tally
        gift = gift._replace(flag=None)
        if gift.kind not in ("level", "floor"):
            return tally | {gift}
        # Of equals the first found stands, so the new one goes last.
        levels = [*(each for each in tally if each.kind == "level"), gift._replace(kind="level")]
        levels.sort(key=lambda each: (rank(pack, each.name), _number(each)))
        competing = [each for each in levels if not pack["levels"][each.name]["beside"]]
        kept = levels[:1] + competing[:1] if self.kind == "level" else levels[:1]
        if self.waiting:  # One code that sends a crew stands for them all.
            unless = pack["waiting"]["unless"]
            kept += competing[:1] + [each for each in levels if each.name not in unless and each not in competing][:1]
        return frozenset([*kept, *(each for each in tally if each.kind != "level")])

    def value(self, pack: Pack, tally: Tally) -> Value:
        marks = {gift.kind for gift in tally} & {"waiting", "ended"}
        result = total(pack, [_effect(gift) for gift in tally if gift.kind not in marks], final=True)
        if marks == {"waiting"}:
            rules = Rules(pack, {pack["waiting"]["safeguard"]: True}, Patient())
            result.scripts.extend(filter(None, [waiting_script(rules, result)]))
        return self.of(pack, result)

    def of(self, pack: Pack, result: TriageResult) -> Value:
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


def level_of(pack: Pack, code: str) -> str:
    return code if code in pack["levels"] else code.rsplit("-", 2)[1]


def direction(packs: Sequence[Pack], aspect: Aspect, old: Value, new: Value) -> Literal["down", "up", "other"]:
    """Levels are ranked by a version that has both. Where none has, or the two disagree, it counts as down."""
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


def worth(packs: Sequence[Pack], aspect: Aspect, old: Value, new: Value) -> Literal["down", "up", "other"]:
    """The direction for the patient. An action that is only for low levels, such as a nurse line, is no more care."""
    limited = aspect.kind == "action" and any("up_to" in pack["actions"].get(aspect.name, ()) for pack in packs)
    return "other" if limited else direction(packs, aspect, old, new)


def sums_differ(old: Pack, new: Pack) -> bool:
    """Whether the same gifts can add up to different results."""

    def tables(pack: Pack, other: Pack) -> object:
        return (
            [(name, level["beside"]) for name, level in pack["levels"].items() if name in other["levels"]],
            {name: action.get("up_to") for name, action in pack["actions"].items() if name in other["actions"]},
            {name: list(card["suffixes"]) for name, card in pack["cards"].items() if name in other["cards"]},
            [gift for gift in pack["always"].items() if gift[0] in ("actions", "floor")],
        )

    return tables(old, new) != tables(new, old)


def _is_above(pack: Pack, gift: Gift, level: str | None) -> bool:
    return level is not None and rank(pack, gift.name) < rank(pack, level)


def _idles(pack: Pack, gift: Gift, flag: str | None) -> bool:
    """Whether a level keeps a red flag of this level from being offered. Flags are asked together, so theirs do not."""
    return gift.flag is None and not pack["levels"][gift.name]["beside"] and _is_above(pack, gift, flag)


def _flag_level(pack: Pack, action: str) -> str | None:
    """The level of the red flags that give this action."""
    for name, flag in pack.get("red_flags", {}).items():
        for row in (row for card in flag["cards"][:1] for row in pack["cards"][card]["rows"]):
            if row["id"] == flag_question(name) and action in (effect := row["then"]["yes"][0]).get("actions", ()):
                return effect.get("level")
    return None


def _number(gift: Gift) -> float:
    return int(gift.determinant.rsplit("-", 1)[1]) if gift.determinant else float("inf")


def _effect(gift: Gift) -> Effect:
    if gift.kind == "level":
        return {"level": gift.name, "determinant": gift.determinant} if gift.determinant else {"level": gift.name}
    if gift.kind == "action":
        return {"actions": [gift.name]}
    return {"suffix": gift.name} if gift.kind == "suffix" else {"script": gift.name}
