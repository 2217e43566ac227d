"""Takes an invented call with the engine, under any pack, and records what the screen would have recorded."""

from random import Random
from typing import Final

from shirei._calls import events as fields
from shirei._calls.call import apply, begin
from shirei._calls.events import Event, new_event
from shirei._calls.inquiries import REFUSAL_REASONS, REFUSED
from shirei._calls.runs import STATUSES
from shirei._desk.listing import summarise
from shirei._desk.plan import completes
from shirei._hq import Hq
from shirei._local import Local
from shirei._protocol.pack import CPR, SPECIAL_CARDS, UNKNOWN, Options, Pack, Row, ends_questions, is_flag
from shirei._review.study import HIGH, is_at_least
from shirei._suggest.suggester import Offers
from shirei_build._render.site.demo.scenes import DemoCaller, DemoScene

_MOST_TAPS: Final = 60
_MINUTES_TO: Final = dict(zip(STATUSES[1:], (8, 23, 36, 58), strict=True))
"""From a unit's dispatch to each later status."""


class InventedCall:
    """Its events are timed in milliseconds from the moment at which the demonstration is opened."""

    def __init__(self, pack: Pack, options: Options, clinical: str, scene: DemoScene, chance: Random) -> None:
        self.pack, self.scene, self.chance = pack, scene, chance
        self.state, self.time = begin(pack), round(-scene.minutes_ago * 60_000)
        self.events: list[Event] = []
        self._shown: dict[str, object] = {}
        self._offered: list[str] = []
        rules = {"pack": pack["id"], "hash": pack["hash"], "options": options, "clinical": clinical}
        self._record("opened", **rules, label="", demonstration=True)

    @property
    def high(self) -> bool:
        return self._is_high(self.state.triage().result.level)

    def _is_high(self, level: str | None) -> bool:
        return level is not None and is_at_least(self.pack["levels"][level]["tone"], HIGH)

    def _record(self, kind: str, /, **data: object) -> None:
        self.events.append(new_event(kind, data, self.time))
        self.state = apply(self.state, self.events[-1])

    def _tap(self, kind: str, /, **data: object) -> None:
        self.time += self.chance.randrange(2000, 8000)
        self._record(kind, **data)
        shown = {**self.state.triage().result._asdict(), **({"offered": self._offered} if self._offered else {})}
        if shown != self._shown:
            self._shown = shown
            self._record("shown", **shown)

    def take(self, offers: Offers, card: str | None, local: Local, hq: Hq) -> None:
        """With no `card`, any is picked."""
        caller = self.scene.caller
        self._tap("noted", field=fields.PLACE, text=self.scene.place)
        self._tap("noted", field=fields.PHONE, text=f"000-0000-{self.chance.randrange(1000, 10_000)}")
        self._tap("noted", field=fields.PLACE_CONFIRMED, text="yes")
        self._offered = offers.names()
        self._tap("noted", field=fields.COMPLAINT, text=caller.words)
        if caller.course == "fire":
            self._tap("classified", incident="fire")
        else:
            self._tap("noted", field=fields.AGE, text=str(caller.age))
            self._tap("noted", field=fields.SEX, text=caller.sex)
            self._ask(caller, card)
        sent = self._send(local, hq)
        if CPR in self.state.triage().result.scripts:
            self._coach()
        self._tap("closed", outcome="fire" if caller.course == "fire" else "ambulance")
        self._follow(sent)

    def _ask(self, caller: DemoCaller, card: str | None) -> None:
        cards = [name for name, each in self.pack["cards"].items() if not (name in SPECIAL_CARDS or each["override"])]
        for _ in range(_MOST_TAPS):
            now = self.state.triage()
            if now.row:
                self._tap("answered", question=now.row["ask"], answer=self._answer(caller, now.row), assessment=0)
            elif now.phase == "index" and cards:
                self._offered = []
                self._tap("picked", card=card or self.chance.choice(cards))
            else:
                break
        for row in (offer.visit.row for offer in self.state.triage().offers if is_flag(self.pack, offer.visit.row)):
            if self.scene.is_past and self.chance.random() < 0.05:
                self._tap("answered", question=row["ask"], answer="yes", assessment=0)
                break
            self._record("answered", question=row["ask"], answer="no", assessment=0)

    def _answer(self, caller: DemoCaller, row: Row) -> str:
        question, levels = self.pack["questions"][row["question"]], self.pack["levels"]
        if caller.course == "arrest":
            means = (each["answers"] for each in self.pack["arrest"]["means"] if "after_collapse" not in each)
            if answer := next((each[row["ask"]] for each in means if row["ask"] in each), question["worst"]):
                return answer
        then = {answer: row["then"].get(answer, []) for answer in question["answers"]}
        urgent = [answer for answer in then if any(self._is_high(effect.get("level")) for effect in then[answer])]
        if any(card not in SPECIAL_CARDS for card in self.state.walk.cards) and not self.high:
            mild = [answer for answer in urgent if not any(ends_questions(levels, each) for each in then[answer])]
            if caller.course == "urgent" and mild:
                return mild[0]
            if self.scene.is_past and self.chance.random() < 0.06:
                return UNKNOWN
        return question["normal"] or next((answer for answer in then if answer not in urgent), UNKNOWN)

    def _send(self, local: Local, hq: Hq) -> int:
        needs, kinds = summarise(self.state, local, hq, self.events)["needs"], list[str]()
        for unit, _, kind in self.scene.trips:
            aid = {} if any(each["name"] == unit for each in local["units"]) else {"aid": True}
            self._tap("unit_sent", unit=unit, kind=kind, items=completes(needs, kinds, kind), **aid)
            kinds.append(kind)
        sent = self.time
        for item in dict.fromkeys([*needs, *self.state.triage().result.actions]) if kinds else ():
            if item not in self.state.ticks and self.chance.random() < 0.97:
                self._tap("ticked", item=item, done=True)
        return sent

    def _coach(self) -> None:
        for _ in range(_MOST_TAPS):
            shown = self.state.triage().shown
            if not shown or self.state.coaching.first_compression is not None:
                return
            choices = (shown.safety or shown.step)["choices"]
            choice = next((each for each in ("untrained", "started", *choices) if each in choices), None)
            if choice is None:
                return
            self.time += self.chance.randrange(4000, 22_000)
            self._tap("script_stepped", script=shown.at[0], step=shown.at[1], choice=choice, assessment=0)

    def _follow(self, sent: int) -> None:
        """The units' moves and the inquiries, in order of time."""
        later: list[tuple[float, str, dict[str, object]]] = [
            (_MINUTES_TO[status] + self.chance.random(), "unit_moved", {"unit": unit, "status": status})
            for unit, until, _ in self.scene.trips
            for status in STATUSES[1 : STATUSES.index(until) + 1]
        ]
        for after, (hospital, reply) in enumerate(self.scene.inquiries):
            said = {"reply": REFUSED, "reason": reply} if reply in REFUSAL_REASONS else {"reply": reply}
            later.append((12 + 2 * after, "inquired", {"hospital": hospital, "after": after, **said}))
        for minutes, kind, data in sorted(later, key=lambda each: each[0]):
            self.time = max(self.time, sent + round(minutes * 60_000))
            self._record(kind, **data)
