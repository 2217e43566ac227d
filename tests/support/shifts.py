"""A desk's calls with no browser: the events that the screen would record, and the listings that it would keep."""

from shirei._calls.call import apply, begin
from shirei._calls.events import is_old
from shirei._desk.board import Board
from shirei._desk.listing import MINUTE, summarise
from shirei._local import empty_local
from shirei._places.aeds import pack_aeds
from shirei._places.place_index import pack_places

START = 1_800_000_000_000

UNITS = [
    {"name": "救急1", "kind": "ambulance", "station": "本署"},
    {"name": "救急2", "kind": "ambulance", "station": "本署"},
    {"name": "救急3", "kind": "ambulance", "station": "北分署"},
    {"name": "ポンプ1", "kind": "engine", "station": "本署"},
]
HOSPITALS = [
    {"name": name, "phone": f"000-0000-01{n:02}", "kinds": kinds, "address": "", "lat": lat, "lon": lat and 137.0}
    for n, (name, kinds, lat) in enumerate(
        [
            ("遠方救命センター", ["tertiary"], 35.2),
            ("位置不明病院", ["tertiary"], None),
            ("近隣救命センター", ["tertiary", "cardiology"], 35.02),
            ("町立病院", ["secondary"], 35.001),
        ]
    )
]
PLAN = {"aichi-2009": [{"code": "code_blue", "units": ["ambulance", "engine"], "hospitals": ["tertiary"]}]}
LOCAL = empty_local() | {"units": UNITS, "hospitals": HOSPITALS, "plan": PLAN}

LISTS = {
    "places": pack_places(
        {"name": name, "kana": kana, "municipality": f"見本市{ward}", "lat": lat, "lon": 137.0}
        for name, kana, ward, lat in [
            ("本町一丁目", "ホンマチ１チョウメ", "南区", 35.0),
            ("本町一丁目", "ホンマチ１チョウメ", "北区", 35.19),
            ("港町", "ミナトマチ", "南区", 35.01),
        ]
    ),
    "aed": pack_aeds(
        [
            {"name": "南区民館", "spot": "1階受付", "lat": 35.002, "lon": 137.0},
            {"name": "北区民館", "spot": "2階", "lat": 35.191, "lon": 137.0},
        ]
    ),
}

ARREST = {"responds": "no", "breathing": "no"}
STROKE = {"responds": "yes", "8.2": "yes"}
MINOR = {"responds": "yes", "8.2": "no", "8.3": "no"}


def listing_of(name, call, summary, *, handled=True):
    level = call.triage().result.level
    return {
        "id": name,
        "label": name,
        "pack": call.rules.pack["id"],
        "opened": call.opened,
        "closed": call.closed,
        "outcome": call.outcome or "open",
        "place": call.fields.get("place", ""),
        "phone": call.fields.get("phone", ""),
        "complaint": call.fields.get("complaint", ""),
        "tone": level and call.rules.pack["levels"][level]["tone"],
        "brief": {"ja": level or "", "en": level or ""},
        "since": None,
        "handled": handled,
        "summary": summary,
    }


class Taken:
    def __init__(self, shift, pack):
        self.shift, self.id, self.call, self.events = shift, f"call-{len(shift.calls)}", begin(pack), []
        self.do("opened")

    def do(self, kind, /, **data):
        event = {"id": f"{self.id}-{len(self.events)}", "type": kind, "occurred": self.shift.now, "data": data}
        self.events.append(event | self.shift.envelope)
        self.call = apply(self.call, self.events[-1])
        return self

    def note(self, **fields):
        for field, text in fields.items():
            self.do("noted", field=field, text=text)
        return self

    def close(self, outcome="ambulance"):
        return self.do("closed", outcome=outcome)

    def send(self, unit, *statuses, kind="ambulance"):
        return self.do("unit_sent", unit=unit, kind=kind).move(unit, *statuses)

    def move(self, unit, *statuses):
        for status in statuses:
            self.do("unit_moved", unit=unit, status=status)
        return self

    def ask(self, hospital, reply, reason=None):
        after = len(self.call.dispatch_log.inquiries)
        return self.do("inquired", hospital=hospital, reply=reply, reason=reason, after=after)

    def join(self, other, how):
        return self.do("joined", into=other.id, how=how)

    @property
    def listing(self):
        summary = summarise(self.call, self.shift.local, self.shift.hq, self.events)
        return listing_of(self.id, self.call, summary, handled=not all(map(is_old, self.events)))


class Shift:
    def __init__(self, pack, hq):
        self.hq = hq
        self.pack, self.local, self.now, self.calls = pack, LOCAL, START, []
        self.envelope = {}

    def wait(self, minutes):
        self.now += round(minutes * MINUTE)

    def take(self, answers=(), card="8", **fields):
        """A call a second after the last, on Aichi's stroke card unless it is an arrest."""
        self.now += 1000
        taken = Taken(self, self.pack).note(**fields)
        self.calls.append(taken)
        if answers and answers != ARREST:
            taken.do("picked", card=card)
        for question, answer in dict(answers).items():
            taken.do("answered", question=question, answer=answer)
        return taken

    def board(self, off=()):
        listings = {taken.id: taken.listing for taken in self.calls}
        return Board(listings, listings, self.local, off, self.now)

    def tap(self, move):
        """Records a BoardMove."""
        for write in move.writes:
            next(taken for taken in self.calls if taken.id == write["call"]).do(write["type"], **write["data"])

    def entry(self, taken):
        return self.board().entry(taken.id)

    def order(self):
        return [[call["id"] for call in incident.calls] for incident in self.board().incidents]

    def incident(self, taken):
        return self.board().incident(taken.id)
