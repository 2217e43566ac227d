"""A pack as it applies to one call: whether a condition holds, and what "unknown" gives.

Conditions have three values. None means that the age, sex or answer that it needs is unknown.
"""

from collections.abc import Mapping
from collections.abc import Set as AbstractSet
from typing import Final, NamedTuple

from shirei._errors import InputError
from shirei._protocol.pack import RED_FLAGS, UNKNOWN, AgeRange, Condition, Effect, Options, Pack, Row, flag_option
from shirei._protocol.patient import Patient

ALL_SAFEGUARDS: Final = "safeguards"
FINISH_CARD: Final = "finish_card"
UNKNOWN_AGE: Final = "unknown_age"
UNKNOWN_IS_WORSE: Final = "unknown_is_worse"


def settle_options(pack: Pack, chosen: Mapping[str, object]) -> Options:
    """Every option and safeguard of the pack, with its chosen or shipped value."""
    settled: Options = {name: option["default"] for name, option in pack["options"].items()}
    settled |= dict.fromkeys(pack["safeguards"], chosen.get(ALL_SAFEGUARDS) is not False)
    allowed: Options = {ALL_SAFEGUARDS: True, **settled}
    for name, value in chosen.items():
        if name not in allowed:
            raise InputError(f"{pack['id']} has no option {name!r}; it has {', '.join(allowed)}")
        if isinstance(allowed[name], bool):
            if not isinstance(value, bool):
                raise InputError(f"option {name!r} must be true or false, not {value!r}")
        elif isinstance(value, bool) or not isinstance(value, int) or value < 1:
            raise InputError(f"option {name!r} must be a whole number above 0, not {value!r}")
        if name != ALL_SAFEGUARDS:
            settled[name] = value
    return settled


def is_unconditional(item: Row | Effect) -> bool:
    """Whether it has no condition and no safeguard. Most have neither, so this is the fast path."""
    return "when" not in item and "safeguard" not in item


class ConditionContext(NamedTuple):
    """What a condition can read, besides the patient and the options."""

    signs: AbstractSet[str]
    answers: Mapping[str, str]
    card: str | None = None
    undecided: AbstractSet[str] = frozenset()
    """Questions that may yet be answered either way."""


class Assumption(NamedTuple):
    """The answer that "unknown" counts as, and the option or the safeguard that makes it so."""

    answer: str
    option: str | None = None
    safeguard: str | None = None


class Rules(NamedTuple):
    pack: Pack
    options: Options
    patient: Patient

    def on(self, option: str) -> bool:
        return bool(self.options.get(option))

    def assumed(self, question_id: str, answer: str) -> str | None:
        """The answer that the option `unknown_is_worse` takes this one for, if any. Conditions read it too."""
        if answer != UNKNOWN or not self.on(UNKNOWN_IS_WORSE):
            return None
        question = self.pack["questions"][question_id]
        return None if question["unknown_defined"] or question["optional"] else question["worst"]

    def unknown_counts_as(self, question_id: str) -> Assumption | None:
        """The answer whose effects "unknown" gives besides its own, if any.

        Each of those effects keeps its own condition and safeguard.
        """
        if worst := self.assumed(question_id, UNKNOWN):
            return Assumption(worst, option=UNKNOWN_IS_WORSE)
        if "computed" in self.pack["questions"][question_id] and self.on(UNKNOWN_AGE):
            return Assumption("yes", safeguard=UNKNOWN_AGE)
        return None

    def flag_is_on(self, name: str) -> bool:
        return self.on(RED_FLAGS) and self.on(flag_option(name))

    def in_ages(self, ranges: list[AgeRange]) -> bool | None:
        age = self.patient.age
        if age is None:
            return None
        return any(low <= age and (high is None or age < high) for low, high in ranges)

    def twin(self, card_id: str) -> str:
        """This card, or its twin for other ages if the patient is known to be outside this card's ages."""
        card = self.pack["cards"][card_id]
        return card["otherwise"] if "ages" in card and self.in_ages(card["ages"]) is False else card_id

    def exists(self, item: Row | Effect) -> bool:
        """Whether it is in use: it comes from the source, or its safeguard is on."""
        return "safeguard" not in item or self.on(item["safeguard"])

    def applies(self, item: Row | Effect, known: ConditionContext) -> bool:
        """Whether it is in use, and its condition is true or unknown."""
        return self.exists(item) and ("when" not in item or self.holds(item["when"], known) is not False)

    def holds(self, condition: Condition, known: ConditionContext) -> bool | None:
        parts: list[bool | None] = []
        if "age" in condition:
            parts.append(self.in_ages(condition["age"]))
        if "sex" in condition:
            parts.append(None if self.patient.sex is None else self.patient.sex == condition["sex"])
        for question, wanted in condition.get("answer", {}).items():
            given = known.answers.get(question)
            matches = given is not None and (given in wanted or self.assumed(question, given) in wanted)
            parts.append(None if question in known.undecided else matches)
        if "sign" in condition:
            parts.append(all(sign in known.signs for sign in condition["sign"]))
        if "count" in condition:
            count = condition["count"]
            parts.append(sum(sign in known.signs for sign in count["signs"]) >= count["at_least"])
        if "option" in condition:
            parts.append(self.on(condition["option"]))
        if "card" in condition:
            parts.append(known.card in condition["card"])
        if "all" in condition:
            parts.extend(self.holds(part, known) for part in condition["all"])
        if "any" in condition:
            parts.append(_any([self.holds(part, known) for part in condition["any"]]))
        if "not" in condition:
            parts.append(_negate(self.holds(condition["not"], known)))
        return _all(parts)


def _negate(value: bool | None) -> bool | None:
    return None if value is None else not value


def _all(values: list[bool | None]) -> bool | None:
    if False in values:
        return False
    return None if None in values else True


def _any(values: list[bool | None]) -> bool | None:
    if True in values:
        return True
    return None if None in values else False
