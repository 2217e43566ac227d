"""Runs the engine once for all the worlds that it cannot tell apart.

The engine is given a patient and options that note each thing read from them. A step is pure, so it
does the same in every world that agrees on what it read.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple, TypeVar, cast

from shirei._analysis.explorer.configurations import World, Worlds, lowest
from shirei._analysis.explorer.marks import union
from shirei._protocol.pack import AgeRange, Effect, Options, Pack, Row, parts_of, read_by
from shirei._protocol.patient import Patient
from shirei._protocol.rules import ConditionContext, Rules

T = TypeVar("T")


class _Test(NamedTuple):
    """What is known of whether one row or effect applies."""

    questions: tuple[str, ...]
    signs: tuple[str, ...]
    passed_in: dict[object, int]
    """The worlds in which it does, by these answers and signs, and all else that is known."""


class Watch:
    def __init__(self, pack: Pack, worlds: Worlds) -> None:
        self.pack = pack
        self.worlds = worlds
        self.runs = 0
        self._alike = worlds.all
        self._same: dict[object, int] = {}
        self._tests: dict[int, _Test] = {}
        self._rules: dict[tuple[type, int], Rules] = {}

    def split(self, wanted: int, run: Callable[[Rules], T]) -> list[tuple[int, T]]:
        """Each distinct run that the wanted worlds give, with all the worlds that give it."""
        results = self._split(wanted, run, _TestingRules)
        self.runs += len(results)
        return results

    def read(self, number: int, what: object, read: Callable[[World], T]) -> T:
        """Reads something of the running world, and leaves out the worlds in which it differs."""
        value = read(self.worlds.each[number])
        if (what, value) not in self._same:
            self._same[what, value] = self.worlds.where(lambda world: read(world) == value)
        self._alike &= self._same[what, value]
        return value

    def applies(self, number: int, item: Row | Effect, known: ConditionContext) -> bool:
        """Notes only the result, which tells fewer worlds apart than the way to it would."""
        if (test := self._tests.get(id(item))) is None:  # The pack keeps the item alive, and so its id.
            questions, signs = read_by(parts_of(item.get("when", {})))
            test = self._tests[id(item)] = _Test(tuple(questions), tuple(signs), {})
        key = (known[2:], *map(known.answers.get, test.questions), *map(known.signs.__contains__, test.signs))
        if (passed := test.passed_in.get(key)) is None:
            alike = self._alike
            results = self._split(self.worlds.all, lambda rules: rules.applies(item, known), _WatchedRules)
            passed = test.passed_in[key] = union(worlds for worlds, result in results if result)
            self._alike = alike
        if passed >> number & 1:
            self._alike &= passed
            return True
        self._alike &= ~passed
        return False

    def _split(self, wanted: int, run: Callable[[Rules], T], kind: type["_WatchedRules"]) -> list[tuple[int, T]]:
        results = []
        while wanted:
            number = lowest(wanted)
            rules = self._rules.get((kind, number)) or self._rules.setdefault((kind, number), kind.of(self, number))
            self._alike = self.worlds.all
            result = run(rules)
            wanted &= ~self._alike
            results.append((self._alike, result))
        return results


class _WatchedOptions(Mapping[str, bool | int]):
    def __init__(self, watch: Watch, number: int) -> None:
        self.watch, self.number = watch, number

    def __getitem__(self, name: str) -> bool | int:
        return self.watch.read(self.number, ("option", name), lambda world: world.setting.options[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self.watch.worlds.settings[0].options)

    def __len__(self) -> int:
        return len(self.watch.worlds.settings[0].options)


class _WatchedPatient:
    def __init__(self, watch: Watch, number: int) -> None:
        self.watch, self.number = watch, number

    @property
    def age(self) -> float | None:
        return self.watch.read(self.number, "age", lambda world: world.patient.age)

    @property
    def sex(self) -> str | None:
        return self.watch.read(self.number, "sex", lambda world: world.patient.sex)


class _WatchedRules(Rules):
    watch: Watch
    number: int

    @classmethod
    def of(cls, watch: Watch, number: int) -> Rules:
        options, patient = _WatchedOptions(watch, number), _WatchedPatient(watch, number)
        rules = cls(watch.pack, cast(Options, options), cast(Patient, patient))
        rules.watch, rules.number = watch, number
        return rules

    def in_ages(self, ranges: list[AgeRange]) -> bool | None:
        """Notes the result, and not the age."""
        what = tuple(map(tuple, ranges))
        return self.watch.read(self.number, what, lambda world: Rules(self.pack, {}, world.patient).in_ages(ranges))


class _TestingRules(_WatchedRules):
    def applies(self, item: Row | Effect, known: ConditionContext) -> bool:
        return self.watch.applies(self.number, item, known)
