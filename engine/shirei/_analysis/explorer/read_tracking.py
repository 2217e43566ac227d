"""Runs the engine once for all the configurations that a step cannot tell apart.

The engine is given a patient and options that record each value read from them. A step is pure, so it does the same in
every configuration that agrees on those values.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple, TypeVar, cast

from shirei._analysis.explorer.configurations import Configuration, Configurations, lowest
from shirei._analysis.explorer.output_bits import union
from shirei._protocol.pack import AgeRange, Effect, Options, Pack, Row, parts_of, read_by
from shirei._protocol.patient import Patient
from shirei._protocol.rules import ConditionContext, Rules

T = TypeVar("T")


class _Applicability(NamedTuple):
    """A cache of whether one row or effect applies."""

    questions: tuple[str, ...]
    signs: tuple[str, ...]
    passed_in: dict[object, int]
    """The configurations in which it applies, keyed by everything else that its condition reads."""


class ReadTracker:
    def __init__(self, pack: Pack, configurations: Configurations) -> None:
        self.pack = pack
        self.configurations = configurations
        self.runs = 0
        self._alike = configurations.all
        self._same: dict[object, int] = {}
        self._applicability: dict[int, _Applicability] = {}
        self._rules: dict[tuple[type, int], Rules] = {}

    def split(self, wanted: int, run: Callable[[Rules], T]) -> list[tuple[int, T]]:
        """Calls `run` until the wanted configurations are covered. Each result comes with all that give it."""
        results = self._split(wanted, run, _CachingRules)
        self.runs += len(results)
        return results

    def read(self, number: int, what: object, read: Callable[[Configuration], T]) -> T:
        """Reads a value from the configuration being run, and drops those in which the value differs."""
        value = read(self.configurations.each[number])
        if (what, value) not in self._same:
            self._same[what, value] = self.configurations.where(lambda config: read(config) == value)
        self._alike &= self._same[what, value]
        return value

    def applies(self, number: int, item: Row | Effect, known: ConditionContext) -> bool:
        """Tracks only whether the item applies. That splits fewer configurations than each value read would."""
        if (test := self._applicability.get(id(item))) is None:  # The pack keeps it alive, so its id is stable.
            questions, signs = read_by(parts_of(item.get("when", {})))
            test = self._applicability[id(item)] = _Applicability(tuple(questions), tuple(signs), {})
        key: object = known[2:]
        if test.questions or test.signs:
            key = (key, *map(known.answers.get, test.questions), *map(known.signs.__contains__, test.signs))
        if (passed := test.passed_in.get(key)) is None:
            alike = self._alike
            results = self._split(self.configurations.all, lambda rules: rules.applies(item, known), _TrackedRules)
            passed = test.passed_in[key] = union(configs for configs, result in results if result)
            self._alike = alike
        if passed >> number & 1:
            self._alike &= passed
            return True
        self._alike &= ~passed
        return False

    def _split(self, wanted: int, run: Callable[[Rules], T], kind: type["_TrackedRules"]) -> list[tuple[int, T]]:
        results = []
        while wanted:
            number = lowest(wanted)
            rules = self._rules.get((kind, number)) or self._rules.setdefault((kind, number), kind.of(self, number))
            self._alike = self.configurations.all
            result = run(rules)
            wanted &= ~self._alike
            results.append((self._alike, result))
        return results


class _TrackedOptions(Mapping[str, bool | int]):
    def __init__(self, tracker: ReadTracker, number: int) -> None:
        self.tracker, self.number = tracker, number

    def __getitem__(self, name: str) -> bool | int:
        return self.tracker.read(self.number, ("option", name), lambda config: config.setting.options[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self.tracker.configurations.configured)

    def __len__(self) -> int:
        return len(self.tracker.configurations.configured)


class _TrackedPatient:
    def __init__(self, tracker: ReadTracker, number: int) -> None:
        self.tracker, self.number = tracker, number

    @property
    def age(self) -> float | None:
        return self.tracker.read(self.number, "age", lambda config: config.patient.age)

    @property
    def sex(self) -> str | None:
        return self.tracker.read(self.number, "sex", lambda config: config.patient.sex)


class _TrackedRules(Rules):
    tracker: ReadTracker
    number: int

    @classmethod
    def of(cls, tracker: ReadTracker, number: int) -> Rules:
        options, patient = _TrackedOptions(tracker, number), _TrackedPatient(tracker, number)
        rules = cls(tracker.pack, cast(Options, options), cast(Patient, patient))
        rules.tracker, rules.number = tracker, number
        return rules

    def in_ages(self, ranges: list[AgeRange]) -> bool | None:
        """Tracks only whether the age is in the ranges, and not the age itself."""
        what = tuple(map(tuple, ranges))
        return self.tracker.read(self.number, what, lambda config: Rules(self.pack, {}, config.patient).in_ages(ranges))


class _CachingRules(_TrackedRules):
    def applies(self, item: Row | Effect, known: ConditionContext) -> bool:
        return self.tracker.applies(self.number, item, known)
