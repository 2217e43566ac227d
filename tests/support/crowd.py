"""The open incidents of a night after an earthquake, as a file that a desk can import."""

import time

from shirei._calls.events import EVENT_FORMAT
from support.exports import Taken, export_of
from support.shifts import LOCAL

STATIONS = [
    {"name": "本署", "address": "", "lat": 35.0, "lon": 137.01},
    {"name": "北分署", "address": "", "lat": 35.18, "lon": 137.0},
]
UNITS = [
    *({"name": f"救急{n}", "kind": "ambulance", "station": STATIONS[n % 3 == 0]["name"]} for n in range(1, 13)),
    {"name": "ポンプ1", "kind": "engine", "station": "本署"},
]
EQUIPPED = LOCAL | {"units": UNITS, "stations": STATIONS}
TOWNS = ("見本市南区港町", "見本市北区本町一丁目", "見本市南区本町一丁目")
COMPLAINTS = ("タンスの下敷きになった", "ろれつが回らない", "ガラスで足を切って血が止まらない", "")


def place(number):
    return f"{TOWNS[number % len(TOWNS)]}{number + 100}-1"


def waiting_call(pack, number, opened):
    """An ended call with no unit. Every tenth is an arrest, and every twenty-fifth a fire."""
    call = Taken(pack, f"crowd{number:05}", opened)
    call.note(place=place(number), phone=f"000-0000-{number:04}")
    if number % 25 == 24:
        return call.do("classified", incident="fire").close("fire")
    call.note(age=str(20 + number % 70), sex=("male", "female")[number % 2], complaint=COMPLAINTS[number % 4])
    if number % 10 == 9:
        return call.answer("responds=no", "breathing=no").close()
    call.answer("responds=yes").do("picked", card="8")
    return call.answer(f"8.2={'yes' if number % 3 == 0 else 'no'}", "8.3=yes").close()


def crowd(pack, count, hours=6):
    """Spread evenly over the last few hours, the oldest first."""
    now, span = round(time.time() * 1000) - 60_000, hours * 3_600_000
    return [waiting_call(pack, number, now - span + number * span // count) for number in range(count)]


def as_export(pack, calls):
    """They are this version's events, and all are on the board."""
    listed = [
        {"id": call.id, "onBoard": True, "events": [event | {"format": EVENT_FORMAT} for event in call.events]}
        for call in calls
    ]
    return export_of(pack, exported=round(time.time() * 1000)) | {"calls": listed}
