"""Forty overlapping calls on four units, with no server and a browser that is killed half-way."""

import json
from collections import defaultdict

from playwright.sync_api import expect

from support.replay import replay
from support.shifts import LISTS, LOCAL

UNITS = [f"救急{n}" for n in (1, 2, 3, 4)]
KINDS = [
    ("ambulance", "11", ["11.2=no", "11.3=yes"]),
    ("pre_control", "8", ["8.2=yes"]),
    ("ambulance", "8", ["8.2=no", "8.3=yes"]),
    ("code_blue", None, ["breathing=no"]),
    ("ambulance", "11", ["11.2=no", "11.3=unknown", "11.4=no"]),
]
"""Each wave's five calls: the level, the card and the answers."""
WAVES = 8
TRIP = ["on_scene", "transporting", "at_hospital", "free"]


def place(number):
    return f"港町{number + 100}"


def phone(number):
    """The first caller of each wave rings again as its last."""
    return f"000-555-{number - 4 if number % 5 == 4 else number:03}"


def press(locator):
    """A click with no position, which the guard against a bouncing finger does not delay."""
    locator.dispatch_event("click")


def answer(desk, *said):
    for question, choice in (each.split("=") for each in said):
        press(desk(f'[data-question="{question}"] [data-answer="{choice}"]'))


def begin(desk, number):
    desk.has(call="none")
    expect(desk("#place")).to_be_empty()
    desk("#place").fill(place(number))
    desk("#phone").fill(phone(number))
    answer(desk, "responds=no" if KINDS[number % 5][1] is None else "responds=yes")
    press(desk("[data-do=hold]"))


def finish(desk, number):
    level, card, answers = KINDS[number % 5]
    press(desk("#held button").filter(has_text=place(number)))
    expect(desk("#place")).to_have_value(place(number))
    if card:
        press(desk(f'[data-card="{card}"]'))
    answer(desk, *answers)
    desk.sends(level)
    if number % 5 == 4:
        press(desk("[data-repeat]").filter(has_text=place(number - 4)).locator("[data-join=same]"))
        expect(desk("#dispatch-log [data-joined]")).to_be_visible()
    press(desk("[data-close=ambulance]"))
    desk.has(call="none")


def run_the_board(desk, first):
    press(desk(".top [data-sheet=board]"))
    waiting = [place(first + offset) for offset in (3, 1, 0, 2)]
    expect(desk("#board-rows [data-urgent] [data-place]")).to_have_text(waiting)
    for where, unit in zip(waiting, UNITS, strict=True):
        press(desk.incident(where).locator(f'[data-send="{unit}"]'))
    press(desk.incident(place(first + 1)).locator(".facts"))
    press(desk("#board-patient [data-about=hospitals]"))
    press(desk('[data-hospital="近隣救命センター"] [data-show=refusing]'))
    press(desk("[data-inquire=no_bed]"))
    expect(desk(".inquiries li")).to_have_count(1)
    press(desk('[data-hospital="遠方救命センター"] [data-inquire=accepted]'))
    press(desk('#sheet-hospitals [data-sheet=""]'))
    for where in waiting:
        for status in TRIP:
            press(desk.incident(where).locator(f"[data-move={status}]"))
    expect(desk("[data-incident]")).to_have_count(0)
    press(desk('#sheet-board [data-sheet=""]'))


def test_every_record_is_right_after_a_surge(chromium_profile, host):
    units = [{"name": name, "kind": "ambulance", "station": ""} for name in UNITS]
    desk = chromium_profile().open(host.url).equip(LOCAL | {"units": units}, **LISTS)
    desk.has(offline="ready")
    host.stop()
    for first in range(0, 5 * WAVES, 5):
        for number in range(first, first + 5):
            begin(desk, number)
        for number in range(first, first + 5):
            finish(desk, number)
            if number == 21:
                desk.has(saved="yes")
                desk.kill()
                desk = chromium_profile().open(host.url)
        run_the_board(desk, first)

    desk.has(saved="yes")
    exported = desk.export()
    [pack] = map(json.loads, exported["packs"].values())
    records, events = defaultdict(list), [event for call in exported["calls"] for event in call["events"]]
    for event in sorted(events, key=lambda event: event["seq"]):
        records[event["call"]].append(event)
    assert sorted(event["seq"] for event in events) == list(range(1, len(events) + 1))
    assert len(records) == 5 * WAVES
    ids = list(records)
    for number, record in enumerate(records.values()):
        call, (level, _, answers) = replay(pack, record), KINDS[number % 5]
        assert (call.fields["place"], call.fields["phone"]) == (place(number), phone(number))
        assert (call.triage().result.level, call.outcome) == (level, "ambulance")
        assert sum(event["type"] == "answered" for event in record) == 1 + len(answers)
        unit = {3: UNITS[0], 1: UNITS[1], 0: UNITS[2], 2: UNITS[3]}.get(number % 5)
        trips = [(run["unit"], list(run["times"])) for run in call.dispatch_log.runs]
        assert trips == ([(unit, ["dispatched", *TRIP])] if unit else [])
        assert call.dispatch_log.link == (None if unit else {"into": ids[number - 4], "how": "same"})
        asked = [(inquiry["reply"], inquiry["reason"]) for inquiry in call.dispatch_log.inquiries]
        assert asked == ([("refused", "no_bed"), ("accepted", None)] if number % 5 == 1 else [])
