"""The demonstration's scenes: those on the board as site_src/demo/scenes.yaml has them, and past ones by chance."""

from collections.abc import Sequence
from random import Random
from typing import Final, NamedTuple

import yaml

from shirei._calls.inquiries import ACCEPTED, REFUSAL_REASONS
from shirei._calls.runs import AMBULANCE, FREE
from shirei_build._host.paths import SITE_SRC

PAST_MINUTES: Final = 14 * 24 * 60
_MINUTES_APART: Final = 180
_WEIGHTS: Final = {"calm": 4, "urgent": 2, "arrest": 1, "fire": 0}


class DemoCaller(NamedTuple):
    words: str
    age: int | None
    sex: str
    course: str


class DemoScene(NamedTuple):
    minutes_ago: float
    place: str
    caller: DemoCaller
    trips: Sequence[tuple[str, str, str]] = ()
    inquiries: Sequence[tuple[str, str]] = ()
    is_past: bool = False
    """Chance decides some of its answers, as it never does on the board."""


def demo_scenes(chance: Random) -> list[DemoScene]:
    written = yaml.safe_load((SITE_SRC / "demo" / "scenes.yaml").read_text("utf-8"))
    scenes = [DemoScene(**{**each, "caller": DemoCaller(*each["caller"])}) for each in written["board"]]
    callers = [*(scene.caller for scene in scenes), *(DemoCaller(*each) for each in written["callers"])]
    for number in range(PAST_MINUTES // _MINUTES_APART):
        minutes = (number + 0.7 + 0.6 * chance.random()) * _MINUTES_APART
        place = f"{chance.choice(written['towns'])}{chance.randrange(1, 20)}-{chance.randrange(1, 20)}"
        (caller,) = chance.choices(callers, [_WEIGHTS[each.course] for each in callers])
        *refusing, accepting = chance.sample(written["hospitals"], chance.choice((1, 1, 1, 1, 1, 2, 2, 3)))
        inquiries = [*((name, chance.choice(REFUSAL_REASONS)) for name in refusing), (accepting, ACCEPTED)]
        trip = (chance.choice(written["ambulances"]), FREE, AMBULANCE)
        scenes.append(DemoScene(minutes, place, caller, [trip], inquiries, is_past=True))
    return scenes
