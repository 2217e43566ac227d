"""Explores calls with the engine, breadth first, for the shell's fallback to be compared with."""

import html
import json
import re
import subprocess
from dataclasses import replace
from pathlib import Path

from shirei._calls.call import apply, begin
from shirei._protocol.pack import SAFETY, parts_of
from shirei._triage.coaching import Coaching
from shirei_build._host import node
from shirei_build._host.paths import SITE_SRC
from shirei_build._render.site.fallback_tables import FallbackTables
from shirei_build._render.site.screens import make_renderer
from shirei_view._call.fallback_state import coaching_state, findings
from shirei_view._call.render import beat_sounds, compressions_since

SHELL = SITE_SRC / "shell"
AGES = ("8か月", "4", "31", "")
_TAP = re.compile(r'data-tap="(answered|corrected|unpicked|script_\w+)" data-with="([^"]*)"')


def in_node(job, shell=SHELL, **given):
    script = Path(__file__).with_name("run_fallback.mjs")
    command = [*node.command("node"), script, shell, job]
    done = subprocess.run(command, input=json.dumps(given).encode(), capture_output=True, check=False)
    assert done.returncode == 0, done.stderr.decode()
    return json.loads(done.stdout)


def tap(words):
    """`responds=no`, `cpr.begin>trained`, `open cpr`, `correct responds=yes`, `age 4`, `pick 8`, `back` and so on."""
    verb, _, rest = words.partition(" ")
    if step := re.fullmatch(r"(\w+)\.(\w+)>(\w+)", words):
        return "script_stepped", dict(zip(("script", "step", "choice"), step.groups(), strict=True))
    if "=" in words:
        question, answer = (rest or verb).split("=")
        return "corrected" if verb == "correct" else "answered", {"question": question, "answer": answer}
    return {
        "open": ("script_opened", {"script": rest}),
        "age": ("noted", {"field": "age", "text": rest}),
        "sex": ("noted", {"field": "sex", "text": rest}),
        "pick": ("picked", {"card": rest}),
        "back": ("script_back", {}),
        "close": ("script_closed", {}),
        "collapse": ("collapsed", {}),
    }[verb]


def expected(call):
    now, coaching = call.triage(), call.coaching
    back, before = [], coaching.before
    while before:
        back.append(f"{before.script}.{before.step}")
        before = before.before
    coached = coaching_state(coaching, 0) | {
        "back": back,
        "shown": now.shown and f"{now.shown.script['id']}.{now.shown.step['id']}",
        "said": now.shown and ".".join(now.shown.at),
        "beat": beat_sounds(call),
        "clock": compressions_since(call),
        "assessment": call.assessment,
    }
    del coached["before"]
    found = findings(call)
    result = {"level": now.result.level, "codes": now.result.codes, "actions": now.result.actions}
    asked = {"phase": now.phase, "asks": found["asks"]}
    return {"coached": coached, "asked": asked, "result": result, "signs": found["signs"]}


class Fallback:
    """A pack's tables, and its engine."""

    def __init__(self, library, name, options):
        self.pack, self.renderer = library.packs[name], make_renderer(library)
        self.blank = begin(self.pack, options)
        self.tables = FallbackTables(self.pack, options).rendered(self.renderer, "ja")
        self.by_hand = [f"open {script}" for script in self.pack["scripts"] if script != SAFETY]

    def view(self, call):
        return self.renderer.view(call, "ja")

    def play(self, *taps):
        """The call after these taps, each of which must take effect, and its events."""
        call, events = self.blank, []
        for each in taps:
            events.append(_event(call, tap(each) if isinstance(each, str) else each, len(events)))
            call, before = apply(call, events[-1]), call
            assert call is not before, f"{each} does nothing after {taps[: len(events) - 1]}"
        return call, events

    def without_engine(self, *calls):
        return in_node("views", tables=self.tables, calls=[{"events": events, "rendered": None} for events in calls])

    def taps(self, view):
        """All that can be done to the coaching of a call: every button of its view, and those always there."""
        shown = [
            (kind, json.loads(html.unescape(data))) for kind, data in _TAP.findall("".join(view["parts"].values()))
        ]
        always = [*self.by_hand, "collapse", *(f"age {age}" for age in AGES), "sex male"]
        clock = [("began_corrected", {"since": view["since"]})] if view["since"] is not None else []
        no_card = [tap("pick no_card")] if view["phase"] == "index" else []
        return list({repr(each): each for each in (*shown, *map(tap, always), *clock, *no_card)}.values())

    def at_every_step(self):
        """A call at each step, with no sign and with each that its routes read. A first step gets each hazard too."""
        for name, script in self.pack["scripts"].items():
            for step in script["steps"].values() if name != SAFETY else ():
                parts = [part for route in step["route"] for part in parts_of(route.get("when", {}))]
                read = {frozenset(part["sign"]) for part in parts if "sign" in part}
                if step["id"] == script["start"]:
                    read |= {frozenset({hazard}) for hazard in self.pack["scripts"][SAFETY]["steps"]}
                for signs in sorted(read | {frozenset()}, key=sorted):
                    yield replace(self.blank, coaching=Coaching(name, step["id"], added=signs, found=signs))


class Search:
    """States, and the moves between them. A state that is reached again, with no more taps left, is not followed."""

    def __init__(self, fallback):
        self.fallback, self.states, self.moves, self._left = fallback, [], [], {}

    def from_root(self, call, events, depth, *, from_blank=True, only=lambda _tap: True):
        level = [(call, events, self._state(call, events, from_blank))]
        for left in range(depth - 1, -1, -1):
            onward = []
            for call, events, number in level:
                for each in filter(only, self.fallback.taps(self.states[number]["view"])):
                    event = _event(call, each, len(events))
                    after, to = apply(call, event), None
                    if left > self._left.get(_key(after), 0) and _key(after) != _key(call):
                        self._left[_key(after)] = left
                        to = self._state(after, [*events, event], from_blank=False)
                        onward.append((after, [*events, event], to))
                    self.moves.append({"from": number, "to": to, "event": event, "expected": expected(after)})
            level = onward

    def _state(self, call, events, from_blank):
        self.states.append({"events": events, "view": self.fallback.view(call), "fromBlank": from_blank})
        return len(self.states) - 1

    def compared(self, shell=SHELL):
        return in_node("compare", shell, tables=self.fallback.tables, states=self.states, moves=self.moves)


def story(fault):
    taps = [f"{event['type']} {event['data']}" for event in fault["events"]]
    return "\n".join([*taps, "(the engine stopped before the last tap)" * fault["handedOver"], *fault["differ"]])


def _event(call, tapped, count):
    kind, data = tapped
    return {"type": kind, "data": {"assessment": call.assessment, **data}, "occurred": count + 1}


def _key(call):
    answers = [call.aside, *(assessment.answers for assessment in call.assessments)]
    given = tuple(frozenset((question, each.answer) for question, each in part.items()) for part in answers)
    return call.coaching, call.rules.patient, given, tuple(pick.card for pick in call.picks)
