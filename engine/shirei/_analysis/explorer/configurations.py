"""What is fixed for a whole call: its setting and its patient. One of each makes a world.

A set of worlds is an int with one bit for each, so that one state can stand for all that reach it.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import combinations, islice
from typing import Final, NamedTuple

from shirei._protocol.pack import AgeRange, Options, Pack, conditions_of, parts_of
from shirei._protocol.patient import OLDEST, SEXES, Patient
from shirei._protocol.rules import ALL_SAFEGUARDS, settle_options

CONFIGURED: Final = "as configured"
PUBLISHED: Final = "as published"


class Setting(NamedTuple):
    name: str
    options: Options


class World(NamedTuple):
    setting: Setting
    patient: Patient


class Worlds:
    def __init__(self, settings: Sequence[Setting], patients: Sequence[Patient]) -> None:
        """Of settings with equal options, the first is kept."""
        distinct: dict[object, Setting] = {}
        for setting in settings:
            distinct.setdefault(frozenset(setting.options.items()), setting)
        self.settings = list(distinct.values())
        self.patients = patients
        self.each = [World(setting, patient) for setting in self.settings for patient in patients]
        self.all = (1 << len(self.each)) - 1

    def where(self, test: Callable[[World], object]) -> int:
        return int("".join("1" if test(world) else "0" for world in reversed(self.each)), 2)

    def under(self, options: Options) -> int:
        return self.where(lambda world: world.setting.options == options)

    def number(self, options: Options, patient: Patient) -> int:
        setting = next(n for n, setting in enumerate(self.settings) if setting.options == options)
        return setting * len(self.patients) + self.patients.index(patient)

    def names(self, worlds: int) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.each[number].setting.name for number in members(worlds)))


def lowest(bits: int) -> int:
    return (bits & -bits).bit_length() - 1


def members(bits: int) -> Iterator[int]:
    while bits:
        yield lowest(bits)
        bits &= bits - 1


def published(pack: Pack) -> Options:
    return settle_options(pack, {ALL_SAFEGUARDS: False})


def with_safeguards(pack: Pack, options: Options, on: Iterable[str]) -> Options:
    return {**options, **dict.fromkeys(pack["safeguards"], False), **dict.fromkeys(on, True)}


def proved_settings(pack: Pack, chosen: Mapping[str, object]) -> list[Setting]:
    """As configured, first; as published; with no, all and single safeguards; and with each one turned off."""
    configured = settle_options(pack, chosen)
    return [
        Setting(CONFIGURED, configured),
        Setting(PUBLISHED, published(pack)),
        Setting("with no safeguard", with_safeguards(pack, configured, ())),
        Setting("with every safeguard", with_safeguards(pack, configured, pack["safeguards"])),
        *(Setting(f"with only {name}", with_safeguards(pack, configured, [name])) for name in pack["safeguards"]),
        *(Setting(f"without {name}", configured | {name: False}) for name in pack["safeguards"]),
    ]


def other_settings(configured: Options, most: int) -> list[Setting]:
    """Ways to turn the options and safeguards on and off, the nearest to this one first."""
    switches = [name for name, value in configured.items() if isinstance(value, bool)]
    turned = (names for count in range(len(switches) + 1) for names in combinations(switches, count))
    return [
        Setting("in another setting", configured | {name: not configured[name] for name in names})
        for names in islice(turned, most)
    ]


def patients_for(ranges: Iterable[AgeRange]) -> list[Patient]:
    """One for each sex and each band of ages that these ranges cannot tell apart.

    An example takes the first that fits: unknown, then the nearest to middle age.
    """
    lows = {0, *(age for ends in ranges for age in ends if age is not None and age <= OLDEST)}
    ages = sorted(lows, key=lambda age: (abs(age - 40), age))
    return [Patient(age, sex) for sex in (None, *SEXES) for age in (None, *ages)]


def patients_of(pack: Pack) -> list[Patient]:
    return patients_for(ages_of(pack))


def ages_of(pack: Pack) -> list[AgeRange]:
    """Every range of ages that the cards read."""
    conditions = [part for card in pack["cards"].values() for row in card["rows"] for part in conditions_of(row)]
    conditions += [part for q in pack["questions"].values() if "computed" in q for part in parts_of(q["computed"])]
    twins = [ages for card in pack["cards"].values() for ages in card.get("ages", ())]
    return [*twins, *(ages for condition in conditions for ages in condition.get("age", ()))]
