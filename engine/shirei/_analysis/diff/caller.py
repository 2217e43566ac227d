"""Models one caller who answers both versions: the topics that can be asked about, and the replies worth trying.

A topic is a question together with every other that either version treats as the same one. Replies are grouped if both
versions treat them alike. `side` is 0 for the old version and 1 for the new.
"""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from shirei._analysis.diff.deltas import DiffMemory, StepDeltas, VersionNode
from shirei._analysis.explorer.pack_queries import with_twin
from shirei._analysis.explorer.state_reduction import Stage
from shirei._analysis.explorer.transition_system import TransitionSystem
from shirei._protocol.pack import (
    ASIDE,
    INDEX,
    NO_CARD,
    RED_FLAGS,
    UNKNOWN,
    Pack,
    PackQuestion,
    answer_ids,
    effects_of,
    flag_name,
    flag_option,
    is_flag_question,
)
from shirei._triage.step import RowPosition


class TopicReply(NamedTuple):
    answer: str | None
    """None leaves an optional question unanswered, and gives a required one its normal answer."""
    usual: bool
    stands_for: tuple[str, ...]


class SharedCaller:
    def __init__(self, systems: Sequence[TransitionSystem[DiffMemory, StepDeltas]]) -> None:
        self.systems = systems
        self.packs = [system.pack for system in systems]
        self.topic: dict[str, str] = {}
        for pack in self.packs:
            for printed, shared in pack["question_ids"].items():
                joined, into = self.topic.setdefault(printed, printed), self.topic.setdefault(shared, shared)
                if joined != into:
                    self.topic = {name: into if topic == joined else topic for name, topic in self.topic.items()}
        self.questions: dict[str, list[tuple[int, str]]] = {}
        for side, pack in enumerate(self.packs):
            for name, question in pack["questions"].items():
                if "computed" not in question:
                    self.questions.setdefault(self.topic[name], []).append((side, name))
        self.replies = {topic: self._replies(asked) for topic, asked in self.questions.items()}
        rows = ((name, row) for pack in self.packs for name, card in pack["cards"].items() for row in card["rows"])
        on = {(self.topic[row["question"]], name) for name, row in rows if "question" in row}
        self._on_several_cards = [topic for topic, count in Counter(topic for topic, _ in on).items() if count > 1]
        self._flags = {
            topic: [side for side, name in asked if self._is_on(side, name)]
            for topic, asked in self.questions.items()
            if all(is_flag_question(self.packs[side]["questions"][name]) for side, name in asked)
        }
        self.upcoming, self._by_rows = cache(self._upcoming), cache(self._topics_in_order)

    def _upcoming(self, side: int, node: VersionNode) -> dict[str, int]:
        """The topics that this version may yet ask, each with its position in the order of the rows."""
        triage, stage, picks, _, _ = node.state
        places, answers = (triage.places, triage.answers) if triage.phase in ("question", "index") else ((), ())
        return self._by_rows(side, places, triage.entered, frozenset(name for name, _ in answers), stage, picks)

    def to_hold(self, topic: str, answer: str | None, taken: Sequence[bool]) -> set[tuple[str, str | None]]:
        """What to remember of a reply. `taken` says, for each version, whether it has just been given it.

        A red flag has the same effect on every card, so its reply adds nothing once each version that asks it has had
        it. If only one version asks it, even the fact that it was asked can be forgotten.
        """
        askers = self._flags.get(topic)
        if askers is None or not all(taken[side] for side in askers):
            return {(topic, answer)}
        return {(topic, None)} if len(askers) > 1 else set()

    def as_held(self, side: int, topic: str, answer: str | None) -> str | None:
        """Simplifies a reply that only this version may still ask for, to the normal one if it acts the same."""
        [name, *others] = [name for asker, name in self.questions[topic] if asker == side] or [""]
        question = self.packs[side]["questions"][name] if name and not others else None
        if not name or not question or question["optional"] or not (normal := question["normal"]):
            return answer
        return normal if answer in self.systems[side].answers[name][normal] else answer

    def _is_on(self, side: int, flag: str) -> bool:
        options = self.systems[side].configurations.configured
        return bool(options[RED_FLAGS] and options[flag_option(flag_name(flag))])

    def _topics_in_order(
        self,
        side: int,
        places: Sequence[RowPosition],
        entered: frozenset[str],
        known: frozenset[str],
        stage: Stage,
        picks: int,
    ) -> dict[str, int]:
        system, pack = self.systems[side], self.packs[side]
        first_pick = picks == system.scope.picks
        upcoming: dict[str, int] = {}
        met = set(entered) - {NO_CARD}

        def read(card: str, first: int = 0) -> None:
            if card == INDEX:
                for name in [*(system.reduction.index if first_pick else ()), NO_CARD]:
                    enter(name)
                # A second card is new to both versions, so only these of its questions can have been asked.
                for topic in self._on_several_cards if picks else ():
                    upcoming.setdefault(topic, len(upcoming))
                return
            for row in pack["cards"][card]["rows"][first:]:
                if "question" in row and row["question"] not in known:
                    upcoming.setdefault(self.topic[row["question"]], len(upcoming))
                for effect in effects_of(row):
                    if "go" in effect:
                        enter(effect["go"])

        def enter(card: str) -> None:
            for name in with_twin(pack, card):
                if name not in met:
                    met.add(name)
                    read(name)

        for place in reversed(places):
            read(place.card, place.row)
        if stage == "call" and first_pick:
            read(INDEX)
        if stage != "aside" and ASIDE in pack["cards"]:
            read(ASIDE)
        return upcoming

    def _replies(self, asked: list[tuple[int, str]]) -> list[TopicReply]:
        questions = [self.packs[side]["questions"][name] for side, name in asked]
        normals = {question["normal"] for question in questions if not question["optional"]}
        answers: list[str | None] = [None] if any(question["optional"] for question in questions) else []
        answers += dict.fromkeys(a for question in questions if not question["free_text"] for a in answer_ids(question))
        if len(normals) > 1 and None in answers:
            answers.remove(None)
        alike: dict[object, list[str | None]] = {}
        for answer in sorted(answers, key=lambda answer: answer is not None and answer not in normals):
            taken = [
                (self.systems[side].answers[name], taken_as(self.packs[side], name, answer)) for side, name in asked
            ]
            key = tuple(next((first for first, every in own.items() if given in every), None) for own, given in taken)
            alike.setdefault((key, tuple(_lacks(question, answer) for question in questions)), []).append(answer)
        return [
            TopicReply(same[0], same[0] is None or normals == {same[0]}, tuple(filter(None, same)))
            for same in alike.values()
        ]


def taken_as(pack: Pack, name: str, answer: str | None) -> str | None:
    """What the dispatcher taps for a reply. A reply that has no button in this version is "unknown"."""
    question = pack["questions"][name]
    if question["free_text"]:
        return None
    if answer is None:
        return None if question["optional"] else question["normal"]
    return UNKNOWN if _lacks(question, answer) else answer


def _lacks(question: PackQuestion, answer: str | None) -> bool:
    return answer is not None and answer not in answer_ids(question)
