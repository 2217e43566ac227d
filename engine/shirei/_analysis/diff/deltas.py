"""The diff's observer: it labels each edge with what the step adds to the result, and with the cause of each part.

Unlike the prover, the diff must predict a call's exact result. So it also follows the open script to its first step,
which can find an arrest, and it adds the default of "no card fits" at the end of the call, as the engine does.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from shirei._analysis.diff.causes import Cause, Causes
from shirei._analysis.diff.first_step import FirstAid, FirstSteps, worsening
from shirei._analysis.diff.versions import Version
from shirei._analysis.explorer.configurations import CONFIGURED, Configurations, NamedSetting
from shirei._analysis.explorer.liveness import joined
from shirei._analysis.explorer.moves import CallMove, card_picked, no_card_default
from shirei._analysis.explorer.pack_queries import index_cards, rows_of, with_twin
from shirei._analysis.explorer.state_reduction import Projection, ReducedState, Scope, Stage, StateReduction
from shirei._analysis.explorer.transition_system import Observer, StateNode, TransitionSystem
from shirei._protocol.pack import (
    ARREST,
    ASIDE,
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
from shirei._protocol.rules import Rules
from shirei._triage.coaching import Coaching, hazards
from shirei._triage.step import RowPosition, Transition, TriageState, Visit


class ResultDelta(NamedTuple):
    """One thing that a finding adds to the result."""

    kind: Literal["level", "floor", "suffix", "action", "script", "withdraw", "waiting", "ended"]
    """`waiting` names the script that the call ends with, if it opens no other and its questions are not `ended`."""
    name: str = ""
    determinant: str | None = None
    flag: str | None = None
    """If a red flag gave it, and that flag is not offered to a more urgent call: the flag's level."""


_Caused = tuple[ResultDelta, Cause | None]


@dataclass(frozen=True, slots=True, eq=False)
class StepDeltas:
    deltas: tuple[_Caused, ...] = ()
    divergence: Cause | None = None
    """The last thing in the step that may send the two versions different ways."""
    entered: frozenset[str] = frozenset()


class DiffMemory(NamedTuple):
    aid: FirstAid = FirstAid()
    no_card: bool = False
    """The dispatcher tapped "no card fits"."""
    interrupted: bool = False
    """Sudden collapse came before the last question, so the call returns there unless the questions are ended."""
    last: TriageState = TriageState()
    """During a `finish`, the state in which the cards were left."""


VersionNode = StateNode[DiffMemory, StepDeltas]


def version_system(own: Version, other: Version, patients: list[Patient]) -> TransitionSystem[DiffMemory, StepDeltas]:
    """The calls of `own`. A card that only `other` lists can be picked too, if `own` has it."""
    index = [card for card in index_cards(own.pack, other.pack) if card_picked(own.pack, card) == card]
    # A version may jump to a card while the pick of that card waits for it, and must then still take the pick.
    reduction = StateReduction(own.pack, Scope(reenter=True), index)
    configurations = Configurations([NamedSetting(CONFIGURED, own.options)], patients)
    return TransitionSystem(reduction, configurations, DiffObserver(reduction, own, other))


class DiffObserver(Observer[DiffMemory, StepDeltas]):
    initial = DiffMemory()

    def __init__(self, reduction: StateReduction, own: Version, other: Version) -> None:
        self.pack = pack = own.pack
        self._reduction, self._causes, self._first = reduction, Causes(own, other), FirstSteps(pack)
        self._script_bit = {name: reduction.outputs.bit["script", name] for name in pack["scripts"]}
        self._later_outputs = joined([reduction.aside, *map(reduction.liveness.of_card, reduction.overrides)]).outputs
        flags = (e for row in rows_of(pack) if is_flag(pack, row) for e in effects_of(row) if "actions" in e)
        self._flag_scripts = frozenset(effect["script"] for effect in flags if "script" in effect)
        self._at_start = [(delta, self._causes.of_always()) for delta in deltas_of(pack["always"])]
        if "waiting" in pack and own.options[pack["waiting"]["safeguard"]]:
            self._at_start.append((ResultDelta("waiting", pack["waiting"]["script"]), self._causes.of_waiting()))
        self._interned = cache(StepDeltas)
        self._worsening = cache(self._worsening_signs)
        self._worsening_from = cache(lambda card, row: worsening(pack["cards"][card]["rows"][row:]))
        self._widened: dict[tuple[int, frozenset[str]], Projection] = {}

    def observe(
        self, rules: Rules, source: ReducedState[DiffMemory], move: CallMove, taken: Transition
    ) -> tuple[TriageState, DiffMemory, StepDeltas]:
        aid, no_card, interrupted, last = source.memory
        triage, visits = taken.state, taken.visits
        deltas = list(self._at_start) if move.kind == "start" else []
        if move.kind == "pick":
            no_card |= card_picked(self.pack, move.name) == NO_CARD
        elif move.kind == "collapse":
            aid = aid.collapsed(rules)
        elif move.kind == "finish":
            deltas += [(ResultDelta("ended"), None)] if last.ended else []
            visits, no_card = [no_card_default(rules, last), *visits] if no_card else visits, False
        divergence = self._causes.of_card(move.name) if move.kind in ("pick", "override") else None
        divergence = next(filter(None, map(self._causes.of_card, taken.entered)), divergence)
        effects: list[Effect] = []
        for visit in visits:
            divergence = self._causes.of_card(visit.card) or divergence if visit.asked else divergence
            divergence = self._causes.of_answer(visit) or divergence
            if no_card and (visit.card, visit.row["kind"]) == (NO_CARD, "default"):
                continue  # It is added at `finish`.
            for finding in visit.findings:
                cause, diverges = self._causes.of_finding(visit, finding)
                flag = self._flag_level(aid, visit, finding.effect)
                deltas += ((delta._replace(flag=flag), cause) for delta in deltas_of(finding.effect))
                divergence = cause if diverges else divergence
                divergence = self._causes.of_card(finding.effect.get("go", INDEX)) or divergence
                effects.append(finding.effect)
        if move.kind != "collapse" and source.stage != "aside":
            aid = aid.hearing(self.pack, source.triage.signs, triage.signs)
        aid = self._first_aid(rules, aid, source.stage, triage, effects)
        if source.stage == "aside" and triage.phase != "question":  # The call is over.
            deltas += self._arrest_by_script(rules, aid)
            return TriageState(), self.initial, self._interned(tuple(deltas), divergence)
        if source.stage in ("call", "collapse") and not triage.ended and aid.arrested(rules):
            triage = triage._replace(places=(), ended=True)  # A script has ended the questions, at no row.
        label = self._interned(tuple(deltas), divergence, frozenset(taken.entered))
        return triage, DiffMemory(aid, no_card, interrupted), label

    def leave(self, state: ReducedState[DiffMemory], move: CallMove) -> DiffMemory:
        aid, no_card, _, _ = state.memory
        if move.kind == "finish":
            return DiffMemory(aid, no_card, last=state.triage)
        return DiffMemory(aid, no_card, interrupted=move.kind == "collapse" and state.triage.phase != "done")

    def script_signs(self, rules: Rules, memory: DiffMemory) -> frozenset[str]:
        """Also every sign from the cards, since `reduce` reads more of them than the aside card does."""
        return memory.aid.found(rules) | memory.last.signs

    def reduce(
        self, memory: DiffMemory, keep: Projection, triage: TriageState, stage: Stage, picking: str
    ) -> tuple[DiffMemory, Projection]:
        """Forgets the open script, unless it or one that may yet be opened can change the result."""
        aid, no_card, interrupted, _ = memory
        was, first = aid.coaching, self._first
        outputs = self._widen(keep, frozenset()).live.outputs | self._later_outputs
        worse = self._worsening(triage.places, stage, picking, triage.entered if keep.picks else None)
        active = first.active(was.standing(triage.signs | aid.signs), worse)
        if was.script in active or any(self._script_bit[name] & outputs for name in active):
            read = first.signs
            aid = aid.keeping(read | first.counted)
        else:
            # With no response, a report of the breathing may yet open CPR.
            read = first.lasting_signs | (FROM_QUESTIONS if UNRESPONSIVE in triage.signs | worse else frozenset())
            forgotten = was.forgotten & triage.signs
            coaching = Coaching(found=was.found & first.counted, added=was.added & read, forgotten=forgotten)
            aid = FirstAid(coaching, aid.had & self._flag_scripts, aid.signs & read, withdrawn=aid.withdrawn)
        aid = aid._replace(had=frozenset(name for name in aid.had if self._script_bit[name] & outputs))
        return DiffMemory(aid, no_card, interrupted), self._widen(keep, read)

    def _widen(self, keep: Projection, signs: frozenset[str]) -> Projection:
        """Also keeps these signs, and what "no card fits" reads."""
        if (wider := self._widened.get((id(keep), signs))) is None:  # The reduction caches `keep`, so its id is stable.
            live = joined([keep.live, self._reduction.liveness.of_card(NO_CARD)]) if keep.picks else keep.live
            answers, default_signs = read_by(conditions_of(self.pack["cards"][NO_CARD]["rows"][-1]))
            live = live._replace(answers=live.answers | answers, signs=live.signs | default_signs | signs)
            wider = self._widened[id(keep), signs] = keep._replace(live=live)
        return wider

    def _worsening_signs(
        self, places: tuple[RowPosition, ...], stage: Stage, picking: str, entered: frozenset[str] | None
    ) -> frozenset[str]:
        """The grave signs that may yet be set while this script is open. `entered` is None if no pick is left."""
        cards, reduction, liveness = self.pack["cards"], self._reduction, self._reduction.liveness
        ahead = [ASIDE, NO_CARD, picking, *(reduction.overrides if stage == "call" else ())]
        ahead += (card for card in reduction.index if entered is not None and card not in entered)
        names = [card for card in ahead if card in cards]
        names += joined([liveness.of_places(places), *map(liveness.of_card, names)]).targets - {INDEX}
        starts = {(each, 0) for name in names for each in with_twin(self.pack, name)}
        starts.update((place.card, place.row) for place in places if place.card != INDEX)
        return frozenset[str]().union(*(self._worsening_from(*start) for start in starts))

    def _first_aid(
        self, rules: Rules, aid: FirstAid, stage: Stage, triage: TriageState, effects: list[Effect]
    ) -> FirstAid:
        """The open script after a step with these effects."""
        if any(effect.get("withdraw") for effect in effects):
            return FirstAid(withdrawn=True)
        if stage == "aside":
            signs = aid.signs.union(*(effect.get("sign", ()) for effect in effects))
            aid = aid._replace(signs=signs & self._first.signs)
        else:
            aid = aid._replace(signs=triage.signs & self._first.signs, ended=triage.ended and bool(triage.places))
        return aid.after_findings(rules, [effect["script"] for effect in effects if "script" in effect])

    def _arrest_by_script(self, rules: Rules, aid: FirstAid) -> list[_Caused]:
        """The arrest response and CPR, if a script has found an arrest."""
        if aid.withdrawn or ARREST not in aid.found(rules):
            return []
        effects = [*self.pack["arrest"]["row"]["effects"], Effect(script=CPR)]
        cause = self._causes.of_arrest(aid.coaching.script)
        return [(delta, cause) for effect in effects for delta in deltas_of(effect)]

    def _flag_level(self, aid: FirstAid, visit: Visit, effect: Effect) -> str | None:
        """The `flag` of a delta. A red flag with a hazard, or a script new to the call, is offered at any level."""
        if not (visit.asked and is_flag(self.pack, visit.row)):
            return None
        new = ("script" in effect and effect["script"] not in aid.had) or hazards(effect.get("sign", ()))
        return None if new else effect.get("level")


def deltas_of(effect: Effect) -> Iterator[ResultDelta]:
    if effect.get("withdraw"):
        yield ResultDelta("withdraw")
    if "level" in effect:
        yield ResultDelta("level", effect["level"], effect.get("determinant"))
    if "floor" in effect:
        yield ResultDelta("floor", effect["floor"])
    if "suffix" in effect:
        yield ResultDelta("suffix", effect["suffix"])
    yield from (ResultDelta("action", name) for name in effect.get("actions", ()))
    if "script" in effect:
        yield ResultDelta("script", effect["script"])
