"""A call in the public interface."""

from collections.abc import Iterable
from copy import deepcopy
from typing import Final, cast

from shirei._api.values import Dispute, Event, Part, Question, Reason, Result, Step, Words
from shirei._calls import call as engine
from shirei._calls import events
from shirei._errors import InputError, one_of
from shirei._protocol.pack import UNKNOWN, Row, Text, fill_options
from shirei._protocol.patient import SEXES, parse_age
from shirei._triage.step import Phase

_UNKNOWN_WORDS: Final = {"ja": "わからない", "en": "Unknown"}
_NEXT_WORDS: Final = {"ja": "次へ", "en": "Next"}
MALFORMED: Final = (LookupError, TypeError, AttributeError)
"""A host's events need not pass the records' strict check, so one of the wrong shape shows only when it is read."""


class Call:
    """An immutable call, made by a Protocol. Each method returns the next state of the call.

    `at` is the time, in milliseconds since 1970. Input that does not fit raises InputError.
    """

    def __init__(self, state: engine.CallState, record: tuple[Event, ...]) -> None:
        self._state, self._record = state, record
        self._pack, self._now = state.rules.pack, state.triage()

    @property
    def events(self) -> list[Event]:
        """Plain JSON. Store them, and `Protocol.resume` gives this call again."""
        return deepcopy(list(self._record))

    @property
    def phase(self) -> Phase:
        """`question`; `index`, when a card must be picked; `done`; or `ended`, when first aid has stopped them."""
        return self._now.phase

    @property
    def question(self) -> Question | None:
        return self._question(self._now.row) if self._now.row else None

    @property
    def offers(self) -> tuple[Question, ...]:
        """Optional questions. They may be answered at any time, and the call does not wait for them."""
        return tuple(map(self._question, self._state.offers_due()))

    @property
    def step(self) -> Step | None:
        """The first aid to say now."""
        if (shown := self._now.shown) is None:
            return None
        step = shown.safety or shown.step
        return Step(
            script=shown.at[0],
            id=step["id"],
            say=self._words(step["say"]),
            note=self._words(step["note"]) if "note" in step else None,
            choices={name: self._words(choice.get("label", _NEXT_WORDS)) for name, choice in step["choices"].items()},
            beat=step["beat"],
        )

    @property
    def instructions(self) -> tuple[Words, ...]:
        """What else to tell the caller: any danger, and once help is on its way, the cards' own instructions."""
        texts = [step["say"] for step in self._now.dangers] + self._state.instructions_due()
        return tuple(self._words(text) for at, text in enumerate(texts) if text not in texts[:at])

    @property
    def result(self) -> Result:
        level, codes, actions, scripts = self._now.result
        reasons = (
            Reason(
                card=visit.card,
                row=visit.row["id"],
                answer=visit.answer,
                safeguards=tuple(dict.fromkeys(f.safeguard for f in visit.findings if f.safeguard)),
            )
            for visit in (item.visit for item in self._now.passed)
            if any(f.effect.keys() & {"level", "floor", "actions", "script", "suffix"} for f in visit.findings)
        )
        return Result(
            level=level,
            codes=tuple(codes),
            actions=tuple(actions),
            scripts=tuple(scripts),
            reasons=tuple(reasons),
            unconfirmed=tuple(item.visit.row["ask"] for item in self._now.unconfirmed),
        )

    @property
    def disputes(self) -> tuple[Dispute, ...]:
        """Where events from different devices disagree. The more urgent stands until a person settles it."""
        return tuple(Dispute(**each._asdict()) for each in self._state.disputes)

    def settle(self, dispute: Dispute, value: str | None = None, *, at: int) -> "Call":
        """Chooses one of its values, or else agrees to what stands."""
        if dispute not in self.disputes:
            raise InputError(f"this call has no dispute about {dispute.name or dispute.kind}, or it has changed")
        allowed = dispute.values[:1] if dispute.kind == "outcome" else dispute.values
        chosen = next(iter(allowed), None) if value is None else one_of(value, allowed, "a value that can be chosen")
        if dispute.kind == "answer":
            return self._do("corrected", at, question=dispute.name, answer=chosen, assessment=dispute.assessment)
        if dispute.kind == "field":
            return self._do("noted", at, field=dispute.name, text=chosen)
        return self._do("settled", at, kind=dispute.kind, **({"level": chosen} if dispute.kind == "level" else {}))

    def answer(self, question: str, answer: str, *, at: int) -> "Call":
        """A second answer to one question changes nothing: that is what `correct` is for."""
        return self._do("answered", at, question=question, answer=answer, assessment=self._state.assessment)

    def correct(self, question: str, answer: str, *, at: int) -> "Call":
        meant, _ = engine.check_answer(self._pack, question, answer)
        asked = [item.assessment for item in self._now.asked if item.visit.row["question"] == meant]
        asked = asked or [each.assessment for each in self.disputes if (each.kind, each.name) == ("answer", meant)]
        if not asked:
            raise InputError(f"{question} cannot be corrected: it was not asked")
        return self._do("corrected", at, question=question, answer=answer, assessment=asked[-1])

    def pick(self, card: str, *, at: int) -> "Call":
        """`no_card` sends an ambulance where no card fits."""
        return self._do("picked", at, card=card)

    def collapse(self, *, at: int) -> "Call":
        return self._do("collapsed", at, assessment=self._state.assessment)

    def note(self, field: str, text: str, *, at: int) -> "Call":
        """`age` (as in 72, 1歳6か月 or 3 weeks) and `sex` change the triage. Any other field is only stored."""
        if field == events.AGE and (sex := parse_age(text).sex):  # As in 72歳男性.
            return self._do("noted", at, field=field, text=text).note(events.SEX, sex, at=at)
        if field == events.SEX:
            one_of(text, (*SEXES, UNKNOWN), "a sex")
        return self._do("noted", at, field=field, text=text)

    def open_script(self, script: str, *, at: int) -> "Call":
        return self._do("script_opened", at, script=script)

    def choose(self, step: Step, choice: str, *, at: int) -> "Call":
        """Takes a choice at a first-aid step. Nothing changes if the script has already left that step."""
        place = {"script": step.script, "step": step.id, "assessment": self._state.assessment}
        return self._do("script_stepped", at, choice=choice, **place)

    def apply(self, more: Iterable[Event]) -> "Call":
        """Any events of docs/records.md, such as an override or the end of the call."""
        added = deepcopy(tuple(more))
        try:
            state, refused = engine.apply_all(self._state, cast("Iterable[events.Event]", added))
        except MALFORMED as error:
            raise InputError(f"an event lacks a key, or has a value of the wrong type: {error!r}") from error
        if refused:
            raise refused[0]
        return Call(state, self._record + added)

    def _do(self, kind: str, at: int, /, **data: object) -> "Call":
        return self.apply([{"format": events.EVENT_FORMAT, "type": kind, "occurred": at, "data": data}])

    def _words(self, text: Text) -> Words:
        return {language: fill_options(words, self._state.rules.options) for language, words in text.items()}

    def _question(self, row: Row) -> Question:
        question = self._pack["questions"][row["question"]]
        answers = {**question["answers"], UNKNOWN: question.get("unknown_label", _UNKNOWN_WORDS)}
        return Question(
            id=row["ask"],
            say=self._words(question["say"]),
            points=tuple(map(self._words, question["points"])),
            note=self._words(question["note"]) if "note" in question else None,
            answers={} if question["free_text"] else {name: self._words(text) for name, text in answers.items()},
            observe=question["observe"],
            parts=tuple(Part(say=self._words(p["say"]), leads=dict(p["leads"])) for p in question.get("parts", ())),
            normal=question["normal"],
        )
