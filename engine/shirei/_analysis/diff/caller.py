"""One caller for both versions: the topics that they can be asked about, and the replies that differ in effect."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from shirei._analysis.diff.transition_system import PICKS, Course, Spot
from shirei._analysis.explorer.answers import distinct_answers
from shirei._protocol.pack import (
    ASIDE,
    INDEX,
    NO_CARD,
    RED_FLAGS,
    UNKNOWN,
    Pack,
    PackQuestion,
    Row,
    answer_ids,
    effects_of,
    flag_name,
    flag_option,
    is_flag_question,
)
from shirei._triage.step import TriageState


class Reply(NamedTuple):
    answer: str | None
    """None leaves an optional question alone, and gives a required one its normal answer."""
    usual: bool
    stands_for: tuple[str, ...]


class Caller:
    """A topic is a question, with every other that either version takes for the same one."""

    def __init__(self, courses: Sequence[Course]) -> None:
        self.courses = courses
        self.packs = [course.pack for course in courses]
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
        classes = [distinct_answers(course.pack, course.worlds.settings) for course in courses]
        self.replies = {topic: self._replies(asked, classes) for topic, asked in self.questions.items()}
        self._classes = classes
        on = {(self.topic[r["question"]], name) for pack in self.packs for name, r in _asking_rows(pack)}
        self._on_several_cards = [topic for topic, count in Counter(topic for topic, _ in on).items() if count > 1]
        self._flags = {
            topic: [side for side, name in asked if self._is_on(side, name)]
            for topic, asked in self.questions.items()
            if all(is_flag_question(self.packs[side]["questions"][name]) for side, name in asked)
        }
        self._roads: dict[object, dict[str, int]] = {}

    def road(self, side: int, spot: Spot) -> dict[str, int]:
        """The topics that may yet be asked, each with how many others may come before it."""
        state = spot.state if spot.phase in ("question", "index") else TriageState(entered=spot.state.entered)
        key = (side, state.places, state.entered, frozenset(name for name, _ in state.answers), spot.stage, spot.picks)
        if key not in self._roads:
            self._roads[key] = self._road(side, state, spot)
        return self._roads[key]

    def to_hold(self, topic: str, answer: str | None, taken: Sequence[bool]) -> set[tuple[str, str | None]]:
        """What to remember of a reply that these versions have taken.

        A red flag gives the same on every card. Once each version that asks it has the reply, saying it again adds
        nothing; and where only one asks it, it makes no difference on which card it is said.
        """
        askers = self._flags.get(topic)
        if askers is None or not all(taken[side] for side in askers):
            return {(topic, answer)}
        return {(topic, None)} if len(askers) > 1 else set()

    def as_held(self, side: int, topic: str, answer: str | None) -> str | None:
        """A reply that only this version may still ask for. If it is no different from the normal one, that one."""
        [name, *others] = [name for asker, name in self.questions[topic] if asker == side] or [""]
        question = self.packs[side]["questions"][name] if name and not others else None
        if not name or not question or question["optional"] or not (normal := question["normal"]):
            return answer
        return normal if answer in self._classes[side][name][normal] else answer

    def _is_on(self, side: int, flag: str) -> bool:
        options = self.courses[side].worlds.settings[0].options
        return bool(options[RED_FLAGS] and options[flag_option(flag_name(flag))])

    def _road(self, side: int, state: TriageState, spot: Spot) -> dict[str, int]:
        pack, known = self.packs[side], dict(state.answers)
        road: dict[str, int] = {}
        met = set(state.entered) - {NO_CARD}

        def read(card: str, first: int = 0) -> None:
            if card == INDEX:
                for name in [*self.courses[side].sight.index * (spot.picks == PICKS), NO_CARD]:
                    enter(name)
                # A second card is new to both versions, so only these of its questions can have been asked.
                for topic in self._on_several_cards if spot.picks else ():
                    road.setdefault(topic, len(road))
                return
            for row in pack["cards"][card]["rows"][first:]:
                if "question" in row and row["question"] not in known:
                    road.setdefault(self.topic[row["question"]], len(road))
                for effect in effects_of(row):
                    if "go" in effect:
                        enter(effect["go"])

        def enter(card: str) -> None:
            for name in (card, pack["cards"][card].get("otherwise", card)) if card != INDEX else (INDEX,):
                if name not in met:
                    met.add(name)
                    read(name)

        for place in reversed(state.places):
            read(place.card, place.row)
        if spot.stage == "call" and spot.picks == PICKS:
            read(INDEX)
        if spot.stage != "aside" and ASIDE in pack["cards"]:
            read(ASIDE)
        return road

    def _replies(self, asked: list[tuple[int, str]], classes: list[dict[str, dict[str, list[str]]]]) -> list[Reply]:
        questions = [self.packs[side]["questions"][name] for side, name in asked]
        normals = {question["normal"] for question in questions if not question["optional"]}
        answers: list[str | None] = [None] if any(question["optional"] for question in questions) else []
        answers += dict.fromkeys(a for question in questions if not question["free_text"] for a in answer_ids(question))
        if len(normals) > 1 and None in answers:
            answers.remove(None)
        alike: dict[object, list[str | None]] = {}
        for answer in sorted(answers, key=lambda answer: answer is not None and answer not in normals):
            taken = [(classes[side][name], taken_as(self.packs[side], name, answer)) for side, name in asked]
            key = tuple(next((first for first, every in own.items() if given in every), None) for own, given in taken)
            alike.setdefault((key, tuple(_lacks(question, answer) for question in questions)), []).append(answer)
        return [
            Reply(same[0], same[0] is None or normals == {same[0]}, tuple(filter(None, same)))
            for same in alike.values()
        ]


def taken_as(pack: Pack, name: str, answer: str | None) -> str | None:
    """What the dispatcher taps for a reply. One that has no button here is "unknown"."""
    question = pack["questions"][name]
    if question["free_text"]:
        return None
    if answer is None:
        return None if question["optional"] else question["normal"]
    return UNKNOWN if _lacks(question, answer) else answer


def _asking_rows(pack: Pack) -> list[tuple[str, Row]]:
    return [(name, row) for name, card in pack["cards"].items() for row in card["rows"] if "question" in row]


def _lacks(question: PackQuestion, answer: str | None) -> bool:
    return answer is not None and answer not in answer_ids(question)
