"""Calls and exports as the shell writes them, made with no browser."""

import copy
import gzip
import json
from functools import partial

from shirei._records.reader import read_export
from support.formats import FORMATS

START = 1_790_000_000_000
"""2026-09-21 23:13:20 in Japan."""
AWKWARD = '髙﨑町𠮷田3～5, "B棟"\n2階'


class Taken:
    """One call's events."""

    def __init__(self, pack, name="a", time=START, device="tablet"):
        self.id, self.time, self.device, self.events = name, time, device, []
        self.do("opened", pack=pack["id"], hash=pack["hash"], options={}, label=f"L{name}", utcOffset=540)

    def do(self, kind, /, **data):
        n = max((event["n"] for event in self.events), default=0) + 1
        head = {"format": 1, "id": f"{self.id}-{self.device}-{n}", "stream": "call", "call": self.id, "n": n}
        times = {"occurred": self.time, "recorded": self.time, "device": self.device, "seq": n}
        self.events.append({**head, "type": kind, "data": data, **times})
        self.time += 1000
        return self

    def note(self, **fields):
        for field, text in fields.items():
            self.do("noted", field=field, text=text)
        return self

    def answer(self, *said):
        for question, answer in (each.split("=") for each in said):
            self.do("answered", question=question, answer=answer, assessment=0)
        return self

    def stroke(self, place="港町1", phone="090-0000-0001"):
        self.note(place=place, phone=phone, age="72", sex="male").answer("responds=yes").do("picked", card="8")
        return self.answer("8.2=yes", "8.3=yes")

    def close(self, outcome="ambulance"):
        return self.do("closed", outcome=outcome)

    def on(self, device):
        """A copy that goes on elsewhere."""
        other = copy.deepcopy(self)
        other.device = device
        return other

    def redacted(self):
        other = copy.deepcopy(self)
        for event in other.events:
            if event["data"].get("field") in ("place", "phone", "name", "complaint"):
                event["data"] |= {"text": "", "redacted": True}
        return other


def desk_event(name, kind, /, **data):
    head = {"format": 2, "id": name, "stream": "desk", "call": "desk", "n": 0, "type": kind, "data": data}
    return head | {"occurred": START, "recorded": START, "device": "tablet", "seq": 1}


def export_of(pack, *calls, **changes):
    return {
        "kind": "shirei-records",
        "format": 1,
        "exported": START,
        "personal": True,
        "problems": [],
        "damaged": [],
        "packs": {pack["hash"]: json.dumps(pack, ensure_ascii=False, separators=(",", ":"))} if pack else {},
        "calls": [{"id": call.id, "events": call.events} for call in calls],
    } | changes


def as_written(export):
    """In the app's own layout, one call to a line."""
    compact = partial(json.dumps, ensure_ascii=False, separators=(",", ":"))
    head = "".join(f'"{key}":{compact(value)},\n' for key, value in export.items() if key != "calls")
    return "{" + head + '"calls":[\n' + ",\n".join(map(compact, export["calls"])) + "\n]}\n"


def records_in(export):
    return list(read_export(export if isinstance(export, str) else json.dumps(export)).calls)


def frozen(name):
    return gzip.decompress((FORMATS / f"{name}.json.gz").read_bytes()).decode()
