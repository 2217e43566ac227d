"""The course of a call under one version: where it stands, and what each move gives. Moves are made on demand.

As in the prover, a spot keeps only what can change the rest of the call, and one run of the engine
stands for every patient whom it does not tell apart.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Final, Literal, NamedTuple

from shirei._analysis.diff.causes import Cause, Causes, deeds
from shirei._analysis.diff.first_step import Aid, FirstSteps, flow, worsening
from shirei._analysis.diff.versions import Version
from shirei._analysis.explorer.configurations import CONFIGURED, Setting, Worlds
from shirei._analysis.explorer.graph import Move, Stage
from shirei._analysis.explorer.liveness import forget, joined
from shirei._analysis.explorer.marks import Marks
from shirei._analysis.explorer.read_tracking import Watch
from shirei._analysis.explorer.state_reduction import Scope, Sight, View
from shirei._protocol.pack import (
    ARREST,
    ASIDE,
    COLLAPSE,
    CPR,
    INDEX,
    NO_CARD,
    UNRESPONSIVE,
    Effect,
    conditions_of,
    effects_of,
    is_flag,
    read_by,
)
from shirei._protocol.patient import Patient
from shirei._protocol.reports import FROM_QUESTIONS
from shirei._protocol.rules import ConditionContext, Rules
from shirei._triage import step
from shirei._triage.coaching import Coaching, hazards
from shirei._triage.step import Finding, Phase, Transition, TriageState, Visit

PICKS: Final = Scope().picks


class Gift(NamedTuple):
    """One thing that a finding adds to the result."""

    kind: Literal["level", "floor", "suffix", "action", "script", "withdraw", "waiting", "ended"]
    """`waiting`: the call ends with that script if it opens no other, and unless its questions are `ended`."""
    name: str = ""
    determinant: str | None = None
    flag: str | None = None
    """The level of the red flag that gave it, where that flag is not offered to a more urgent call."""


class Found(NamedTuple):
    gifts: tuple[tuple[Gift, Cause | None], ...] = ()
    turn: Cause | None = None
    """The last thing in the step that may send the two versions different ways."""
    entered: frozenset[str] = frozenset()


class Spot(NamedTuple):
    state: TriageState = TriageState()
    stage: Stage = "call"
    picks: int = PICKS
    aid: Aid = Aid()
    earlier_signs: frozenset[str] = frozenset()
    no_card: bool = False
    """The dispatcher tapped "no card fits". Its default is given at the end, whatever else was found."""
    stopped: bool = False
    """A script has found an arrest, which ends the questions."""
    interrupted: bool = False
    """Sudden collapse came before the last question, so the call returns unless the questions are ended."""

    @property
    def phase(self) -> Phase:
        return "ended" if self.stopped else self.state.phase


class Course:
    """Spots are handed out as numbers, which are cheaper to hash."""

    def __init__(self, own: Version, other: Version, patients: Sequence[Patient]) -> None:
        self.pack = pack = own.pack
        self.worlds = Worlds([Setting(CONFIGURED, own.options)], patients)
        self.causes = Causes(own, other)
        self.sight = Sight(pack, marks := Marks(pack), Scope())
        listed = (entry["card"] for each in (pack, other.pack) for group in each["index"] for entry in group["cards"])
        self.sight.index = [name for name in dict.fromkeys(listed) if self.picked(name) == name]
        self.spots = [Spot()]
        self._numbers = {Spot(): 0}
        self._script_marks = {name: marks.bit["script", name] for name in pack["scripts"]}
        self._later_marks = joined([self.sight.aside, *map(self.sight.foresight.of_card, self.sight.overrides)]).marks
        self._watch = Watch(pack, self.worlds)
        self._first = FirstSteps(pack)
        rows = [row for card in pack["cards"].values() for row in card["rows"]]
        flags = (e for row in rows if is_flag(pack, row) for e in effects_of(row) if "actions" in e)
        self._flag_scripts = frozenset(effect["script"] for effect in flags if "script" in effect)
        self._worsenings: dict[object, frozenset[str]] = {}
        self._made: dict[tuple[int, Move], list[tuple[int, int, Found]]] = {}
        self._views: dict[tuple[int, frozenset[str]], View] = {}
        self._always, self._arrest = (
            Cause("pack", name) if ours != theirs else None
            for name, ours, theirs in zip(("always", ARREST), _fixed(own), _fixed(other), strict=True)
        )
        self._at_start = [(gift, self._always) for gift in gifts_of(pack["always"])]
        if "waiting" in pack and own.options[pack["waiting"]["safeguard"]]:
            self._at_start.append((Gift("waiting", pack["waiting"]["script"]), self.causes.of_waiting()))
        self._rerouted = {name for name in pack["scripts"] if flow(pack, name) != flow(other.pack, name)}

    def picked(self, card: str) -> str:
        """A card that this version lacks is "no card fits"."""
        return card if card in self.pack["cards"] and not self.pack["cards"][card]["override"] else NO_CARD

    def question(self, spot: Spot) -> str | None:
        if spot.phase != "question":
            return None
        place = spot.state.places[-1]
        return self.pack["cards"][place.card]["rows"][place.row]["question"]

    def after(self, number: int, move: Move) -> list[tuple[int, int, Found]]:
        """Each spot that the move can lead to, with its patients first and what it finds last."""
        if move.kind != "answer":
            number = self._number(self._entering(self.spots[number], move))
        if (number, move) not in self._made:
            results: dict[tuple[int, Found], int] = {}
            for patients, result in self._watch.split(self.worlds.all, partial(self._step, self.spots[number], move)):
                results[result] = results.get(result, 0) | patients
            self._made[number, move] = [(patients, *result) for result, patients in results.items()]
        return self._made[number, move]

    def _number(self, spot: Spot) -> int:
        number = self._numbers.setdefault(spot, len(self.spots))
        if number == len(self.spots):
            self.spots.append(spot)
        return number

    def _entering(self, spot: Spot, move: Move) -> Spot:
        """The spot as the move begins, without what the rest of the call cannot read. Many then share one step."""
        state = spot.state
        if move.kind == "pick" and spot.phase != "ended":
            picks = max(spot.picks - 1, 0)
            view = self.sight.view(state.places, state.entered, spot.stage, picks, picking=self.picked(move.name))
            return self._seen(spot._replace(picks=view.picks), view, self.picked(move.name))
        if move.kind in ("collapse", "override"):
            spot = spot._replace(
                state=state if state.ended else state._replace(places=()),
                picks=0,
                earlier_signs=state.signs & self.sight.aside.signs,
                stopped=False,
                interrupted=move.kind == "collapse" and spot.phase != "done",
            )
            return self._seen(spot, self.sight.view((), frozenset(), "call", 0))
        return spot

    def _seen(self, spot: Spot, view: View, picking: str | None = None) -> Spot:
        """It forgets the open script too, unless one that is open or may yet be can do something to the result."""
        aid, was, first = spot.aid, spot.aid.coaching, self._first
        marks = self._wider(view, frozenset()).ahead.marks | self._later_marks
        worse = self._worsening(spot, picking, view.picks)
        active = first.active(was.standing(spot.state.signs | aid.signs), worse)
        if was.script in active or any(self._script_marks[name] & marks for name in active):
            read = first.signs
            aid = aid.keeping(read | first.counted)
        else:
            # With no response, a report of the breathing may yet open CPR.
            read = first.lasting_signs | (FROM_QUESTIONS if UNRESPONSIVE in spot.state.signs | worse else frozenset())
            forgotten = was.forgotten & spot.state.signs
            coaching = Coaching(found=was.found & first.counted, added=was.added & read, forgotten=forgotten)
            aid = Aid(coaching, aid.had & self._flag_scripts, aid.signs & read, withdrawn=aid.withdrawn)
        aid = aid._replace(had=frozenset(name for name in aid.had if self._script_marks[name] & marks))
        wider = self._wider(view, read)
        return spot._replace(state=forget(spot.state, wider.ahead, wider.entered), aid=aid)

    def _wider(self, view: View, read: frozenset[str]) -> View:
        """With "no card fits" ahead, and the signs that the scripts read."""
        if (wider := self._views.get((id(view), read))) is None:  # The sight keeps the view alive, and so its id.
            ahead = joined([view.ahead, self.sight.foresight.of_card(NO_CARD)]) if view.picks else view.ahead
            answers, signs = read_by(conditions_of(self.pack["cards"][NO_CARD]["rows"][-1]))
            ahead = ahead._replace(answers=ahead.answers | answers, signs=ahead.signs | signs | read)
            wider = self._views[id(view), read] = view._replace(ahead=ahead)
        return wider

    def _worsening(self, spot: Spot, picking: str | None, picks: int) -> frozenset[str]:
        """What may yet be reported before a collapse, which closes the script."""
        state, cards, foresight = spot.state, self.pack["cards"], self.sight.foresight
        key = state.places, spot.stage, picking, state.entered if picks else None
        if key not in self._worsenings:
            ahead = [ASIDE, NO_CARD, picking, *(self.sight.overrides if spot.stage == "call" else ())]
            ahead += (card for card in self.sight.index if picks and card not in state.entered)
            names = [card for card in ahead if card and card in cards]
            names += joined([foresight.of_places(state.places), *map(foresight.of_card, names)]).targets - {INDEX}
            places = [(each, 0) for name in names for each in (name, cards[name].get("otherwise", name))]
            places += ((place.card, place.row) for place in state.places if place.card != INDEX)
            self._worsenings[key] = worsening(row for card, first in set(places) for row in cards[card]["rows"][first:])
        return self._worsenings[key]

    def _step(self, spot: Spot, move: Move, rules: Rules) -> tuple[int, Found]:
        gifts = list(self._at_start) if move.kind == "start" else []
        if move.kind == "finish" and spot.phase == "ended":
            gifts.append((Gift("ended"), None))
        had = None if move.kind == "collapse" else spot.state.signs
        spot, taken = self._take(spot, move, rules)
        turn = self.causes.of_card(move.name) if move.kind in ("pick", "override") else None
        turn = next(filter(None, map(self.causes.of_card, taken.entered)), turn)
        effects: list[Effect] = []
        for visit in taken.visits:
            turn = self.causes.of_card(visit.card) or turn if visit.asked else turn
            turn = self.causes.of_answer(visit) or turn
            if (visit.card, visit.row["kind"]) == (NO_CARD, "default") and spot.no_card and move.kind != "finish":
                continue
            for finding in visit.findings:
                cause, turns = self.causes.of_finding(visit, finding)
                flag = self._flag(spot, visit, finding.effect)
                gifts += ((gift._replace(flag=flag), cause) for gift in gifts_of(finding.effect))
                turn = cause if turns else turn
                turn = self.causes.of_card(finding.effect.get("go", INDEX)) or turn
                effects.append(finding.effect)
        state = taken.state
        if had is not None and spot.stage != "aside":
            spot = spot._replace(aid=spot.aid.hearing(self.pack, had, state.signs))
        aid = self._aid(spot, state, effects, rules)
        if spot.stage == "aside" and state.phase != "question":
            if not aid.withdrawn and ARREST in aid.found(rules):
                script = aid.coaching.script
                cause = self._arrest or (Cause("script", script) if script in self._rerouted else None)
                found = [*self.pack["arrest"]["row"]["effects"], Effect(script=CPR)]
                gifts += ((gift, cause) for effect in found for gift in gifts_of(effect))
            return self._number(Spot(stage="aside")), Found(tuple(gifts), turn)
        stopped = spot.stage in ("call", "collapse") and not state.ended and aid.arrested(rules)
        if state.ended or stopped:  # Only a new assessment goes on from here, and it reads only the last place.
            state, spot = state._replace(places=() if stopped else state.places[-1:]), spot._replace(picks=0)
        view = self.sight.view(() if state.ended else state.places, state.entered, spot.stage, spot.picks)
        spot = self._seen(spot._replace(state=state, picks=view.picks, aid=aid, stopped=stopped), view)
        return self._number(spot), Found(tuple(gifts), turn, frozenset(taken.entered))

    def _take(self, spot: Spot, move: Move, rules: Rules) -> tuple[Spot, Transition]:
        state = spot.state
        if move.kind == "start":
            return spot, step.start(rules)
        if move.kind == "answer":
            return spot, step.answer(rules, state, move.answer)
        if move.kind == "pick":
            card = self.picked(move.name)
            taken = Transition(state, [], []) if spot.phase == "ended" else step.pick(rules, state, card)
            return spot._replace(no_card=spot.no_card or card == NO_CARD), taken
        if move.kind == "finish":
            signs = state.signs | spot.earlier_signs | spot.aid.found(rules)
            taken = step.start_aside(rules, signs) if ASIDE in self.pack["cards"] else Transition(TriageState(), [], [])
            last = [self._no_card_default(rules, state)] if spot.no_card else []
            return Spot(stage="aside", picks=0, aid=spot.aid), taken._replace(visits=[*last, *taken.visits])
        taken = step.reassess(rules, state, move.name or COLLAPSE)
        places = tuple(place for place in taken.state.places if place.card in (COLLAPSE, INDEX, *taken.entered))
        taken = taken._replace(state=taken.state._replace(places=places))
        if move.kind == "collapse":
            return spot._replace(stage="collapse", aid=spot.aid.collapsed(rules)), taken
        return spot._replace(stage="override"), taken

    def _aid(self, spot: Spot, state: TriageState, effects: list[Effect], rules: Rules) -> Aid:
        aid = spot.aid
        if any(effect.get("withdraw") for effect in effects):
            return Aid(withdrawn=True)
        if spot.stage == "aside":
            signs = aid.signs.union(*(effect.get("sign", ()) for effect in effects))
            aid = aid._replace(signs=signs & self._first.signs)
        else:
            aid = aid._replace(signs=state.signs & self._first.signs, ended=state.ended)
        return aid.after_findings(rules, [effect["script"] for effect in effects if "script" in effect])

    def _flag(self, spot: Spot, visit: Visit, effect: Effect) -> str | None:
        """A flag with a script or a hazard that is new to the call is offered whatever the level."""
        if not (visit.asked and is_flag(self.pack, visit.row)):
            return None
        new = ("script" in effect and effect["script"] not in spot.aid.had) or hazards(effect.get("sign", ()))
        return None if new else effect.get("level")

    def _no_card_default(self, rules: Rules, state: TriageState) -> Visit:
        row, known = (
            self.pack["cards"][NO_CARD]["rows"][-1],
            ConditionContext(state.signs, dict(state.answers), NO_CARD),
        )
        found = [Finding(effect, effect.get("safeguard")) for effect in row["effects"] if rules.applies(effect, known)]
        return Visit(NO_CARD, row, None, False, tuple(found[:1]))


def gifts_of(effect: Effect) -> Iterator[Gift]:
    if effect.get("withdraw"):
        yield Gift("withdraw")
    if "level" in effect:
        yield Gift("level", effect["level"], effect.get("determinant"))
    if "floor" in effect:
        yield Gift("floor", effect["floor"])
    if "suffix" in effect:
        yield Gift("suffix", effect["suffix"])
    yield from (Gift("action", name) for name in effect.get("actions", ()))
    if "script" in effect:
        yield Gift("script", effect["script"])


def _fixed(version: Version) -> tuple[object, object]:
    """What every call gets, and what every arrest does."""
    pack = version.pack
    return deeds(pack, "", pack["always"]), [deeds(pack, "", effect) for effect in pack["arrest"]["row"]["effects"]]
