"""What a call can be given (levels, codes, actions and scripts), as the bits of an int.

Findings only add, so the outputs of a call are the union of those of its steps. A level sets its own bit and those of
the less urgent levels, so "at least as urgent as X" is the same as "has the bit of X".
"""

from collections.abc import Iterable
from functools import reduce
from operator import or_

from shirei._protocol.pack import CPR, Effect, Pack
from shirei._triage.result import rank


class OutputBits:
    def __init__(self, pack: Pack) -> None:
        levels, actions = pack["levels"], pack["actions"]
        with_codes = levels if any(level["beside"] for level in levels.values()) else ()
        names = [("level", levels), ("code", with_codes), ("action", actions), ("script", pack["scripts"])]
        pairs = [(kind, name) for kind, ids in names for name in ids]
        self.bit = {pair: 1 << number for number, pair in enumerate(pairs)}
        self.all = (1 << len(pairs)) - 1
        self.levels = union(self.bit["level", name] for name in levels)
        self.lasting_actions = union(self.bit["action", name] for name in actions if "up_to" not in actions[name])
        self.scripts = union(self.bit["script", name] for name in pack["scripts"])
        self.cpr = self.bit["script", CPR]
        self._of_level = {name: self._level(pack, name) for name in levels}
        self.always = self.of(pack["always"])
        self.arrest = union(map(self.of, pack["arrest"]["row"]["effects"]))

    def of(self, effect: Effect) -> int:
        """A floor counts as a level, as it does once the questions are over."""
        outputs = union(self.bit["action", name] for name in effect.get("actions", ()))
        for level in (effect.get("level"), effect.get("floor")):
            outputs |= self._of_level[level] if level else 0
        return outputs | (self.bit["script", effect["script"]] if "script" in effect else 0)

    def _level(self, pack: Pack, level: str) -> int:
        levels = pack["levels"]
        below = [name for name in levels if rank(pack, name) >= rank(pack, level)]
        codes = [level] if levels[level]["beside"] else [name for name in below if not levels[name]["beside"]]
        # An action that this level makes needless, such as a transfer to the nurse line, counts as given.
        needless = [name for name, action in pack["actions"].items() if action.get("up_to", level) in below[1:]]
        return (
            union(self.bit["level", name] for name in below)
            | union(self.bit.get(("code", name), 0) for name in codes)
            | union(self.bit["action", name] for name in needless)
        )


def union(sets: Iterable[int]) -> int:
    return reduce(or_, sets, 0)
