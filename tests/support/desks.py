"""One call on several desks, each of which records as the page does and merges as an import does."""

from copy import copy
from itertools import count

from shirei._calls.call import apply, apply_all, begin
from shirei._calls.events import EVENT_FORMAT
from shirei._records.merging import merge, reconcile
from support.replay import replay


class DeskCopy:
    """A desk's copy of a call. With `old`, it records as release 1 did."""

    def __init__(self, pack, device="a", *, old=False):
        self.pack, self.device, self.old, self.clock = pack, device, old, count(1000, 1000)
        self.events, self.call = [], begin(pack)
        self.do("opened", pack=pack["id"], hash=pack["hash"], options={}, label="L")

    @property
    def now(self):
        return self.call.triage()

    @property
    def level(self):
        return self.now.result.level

    @property
    def step(self):
        return self.now.shown.at if self.now.shown else None

    @property
    def disputes(self):
        return [(each.kind, each.name, each.values) for each in self.call.disputes]

    def on(self, device):
        other = copy(self)
        other.device = device
        return other

    def do(self, kind, /, **data):
        others = {e["device"]: e["n"] for e in self.events if e["device"] not in ("", self.device)}
        said = [e["data"]["positions"] for e in self.events if (e["type"], e["device"]) == ("caught_up", self.device)]
        if others and not self.old and said[-1:] != [others]:
            self._append("caught_up", {"positions": others})
        if kind == "corrected" and not self.old:
            data = {"event": self._answer_id(data), **data}
        return self._append(kind, data)

    def _answer_id(self, data):
        given = self.call.assessments[min(data.get("assessment", 0), self.call.assessment)].answers
        return given[data["question"]].event if data["question"] in given else ""

    def _append(self, kind, data):
        n, time = self.events[-1]["n"] + 1 if self.events else 1, next(self.clock)
        head = {"format": 1 if self.old else EVENT_FORMAT, "id": f"{self.device}{n}", "stream": "call", "call": "c"}
        tail = {"n": n, "occurred": time, "recorded": time, "device": self.device, "seq": n}
        self.events = [*self.events, {**head, "type": kind, "data": data, **tail}]
        self.call = apply(self.call, self.events[-1])
        return self

    def answer(self, *said):
        for question, answer in (each.split("=") for each in said):
            self.do("answered", question=question, answer=answer, assessment=self.call.assessment)
        return self

    def correct(self, said, assessment=0):
        question, answer = said.split("=")
        return self.do("corrected", question=question, answer=answer, assessment=assessment)

    def note(self, **fields):
        for field, text in fields.items():
            self.do("noted", field=field, text=text)
        return self

    def choose(self, *choices):
        for choice in choices:
            script, step = self.step
            self.do("script_stepped", script=script, step=step, choice=choice, assessment=self.call.assessment)
        return self

    def collapse(self):
        return self.do("collapsed", assessment=self.call.assessment)

    def merged(self, *others):
        """This desk after importing each of the others in turn."""
        desk = copy(self)
        for other in others:
            joined = merge(desk.events, other.events)
            call = replay(self.pack, joined.events)
            desk.events = reconcile(joined, call).events
            desk.call, _ = apply_all(call, desk.events[len(joined.events) :])
        return desk
