"""An invented year of a large city's calls.

The engine takes a thousand random calls. Each call of the year is one of them, with ids and times of its own.
"""

import json
import random
from datetime import datetime, timedelta

from shirei_build._load.library import load_library
from support.exports import as_written, export_of
from support.taken_calls import random_call

YEAR = 155_000
_BEGINS, _LASTS = 1_774_969_200_000, 365 * 86_400_000
"""1 April 2026 in Japan."""
_KINDS = 1000
_HOURS = (5, 4, 3, 3, 3, 3, 5, 7, 10, 12, 12, 11, 10, 10, 10, 9, 9, 10, 10, 10, 9, 8, 7, 6)
_SEVERITIES = {"critical": (1, 1, 4, 4), "urgent": (3, 5, 2, 0.1), None: (12, 7, 0.5, 0.02)}


def write_year(folder, calls=YEAR, files=1, pack="aichi-2009"):
    """Writes calls-N.json as the app exports them, and outcomes.csv. Returns the number of events."""
    chance, pack = random.Random(119), load_library(only=[pack]).packs[pack]
    kinds = [random_call(pack, chance) for _ in range(min(_KINDS, calls))]
    days = (chance.randrange(365) * 24 + hour for hour in chance.choices(range(24), _HOURS, k=calls))
    times = sorted(_BEGINS + hour * 3_600_000 + chance.randrange(3_600_000) for hour in days)
    head = as_written(export_of(pack, exported=_BEGINS + _LASTS)).removesuffix("\n\n]}\n")
    events, rows = 0, ["通報ID,傷病程度,心停止"]
    for file in range(files):
        with (folder / f"calls-{file + 1:02}.json").open("w", encoding="utf-8", newline="") as out:
            out.write(head)
            for count, opened in enumerate(times[calls * file // files : calls * (file + 1) // files]):
                kind, name = chance.choice(kinds), f"{chance.getrandbits(96):024x}"
                out.write((",\n" if count else "\n") + _line(kind, name, opened, events, chance))
                events += len(kind.events)
                rows += _outcome(kind, name, chance)
            out.write("\n]}\n")
    (folder / "outcomes.csv").write_text("\r\n".join(rows), "cp932")
    return events


def _line(kind, name, opened, seq, chance):
    label = f"{datetime(1970, 1, 1, 9) + timedelta(milliseconds=opened):%m%d-%H%M%S}"
    pace, start, written = chance.uniform(0.8, 1.25), kind.events[0]["occurred"], []
    for event in kind.events:
        at, data = opened + int((event["occurred"] - start) * pace), event["data"]
        if "label" in data:
            data = data | {"label": label}
        elif data.get("field") in ("place", "phone"):
            data = data | {"text": f"{data['text']}{chance.randrange(10_000)}"}
        own = {"id": f"{chance.getrandbits(96):024x}", "call": name, "data": data, "occurred": at, "recorded": at + 1}
        written.append(event | own | {"device": "09cfac83fa73c8d6c107e5f2", "seq": seq + event["n"]})
    return json.dumps({"id": name, "onBoard": False, "events": written}, ensure_ascii=False, separators=(",", ":"))


def _outcome(kind, name, chance):
    if not (level := kind.call.triage().result.level):
        return []
    tone = kind.call.rules.pack["levels"][level]["tone"]
    severity = chance.choices(("軽症", "中等症", "重症", "死亡"), _SEVERITIES.get(tone, _SEVERITIES[None]))[0]
    arrest = severity in ("重症", "死亡") and chance.random() < (0.9 if tone == "critical" else 0.05)
    return [f"{name},{severity},{'あり' if arrest else 'なし'}"]
