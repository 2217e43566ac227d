"""A configuration is what stays fixed for a whole call: its setting (options and safeguards) and its patient.

Configurations are numbered, and a set of them (`configs`) is an int with one bit for each.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Final, NamedTuple

from shirei._analysis.explorer.pack_queries import subsets
from shirei._protocol.pack import AgeRange, Options, Pack
from shirei._protocol.patient import OLDEST, SEXES, Patient
from shirei._protocol.rules import ALL_SAFEGUARDS, settle_options

CONFIGURED: Final = "as configured"
PUBLISHED: Final = "as published"


class NamedSetting(NamedTuple):
    name: str
    options: Options


class Configuration(NamedTuple):
    setting: NamedSetting
    patient: Patient


class Configurations:
    def __init__(self, settings: Sequence[NamedSetting], patients: Sequence[Patient]) -> None:
        """Every setting with every patient. The first setting is the configured one. Equal settings are merged."""
        distinct: dict[object, NamedSetting] = {}
        for setting in settings:
            distinct.setdefault(frozenset(setting.options.items()), setting)
        self.settings = list(distinct.values())
        self.patients, self.configured = patients, settings[0].options
        self.each = [Configuration(setting, patient) for setting in self.settings for patient in patients]
        """By number."""
        self.all = (1 << len(self.each)) - 1

    def where(self, test: Callable[[Configuration], object]) -> int:
        """The set of those that pass the test."""
        return int("".join("1" if test(config) else "0" for config in reversed(self.each)), 2)

    def under(self, options: Options) -> int:
        return self.where(lambda config: config.setting.options == options)

    def number(self, options: Options, patient: Patient) -> int:
        setting = next(n for n, setting in enumerate(self.settings) if setting.options == options)
        return setting * len(self.patients) + self.patients.index(patient)

    def names(self, configs: int) -> tuple[str, ...]:
        """The names of the settings in this set."""
        return tuple(dict.fromkeys(self.each[number].setting.name for number in members(configs)))


def lowest(bits: int) -> int:
    """The number of the lowest bit that is set."""
    return (bits & -bits).bit_length() - 1


def members(bits: int) -> Iterator[int]:
    """The numbers of all the bits that are set."""
    while bits:
        yield lowest(bits)
        bits &= bits - 1


def published(pack: Pack) -> Options:
    return settle_options(pack, {ALL_SAFEGUARDS: False})


def with_safeguards(pack: Pack, options: Options, on: Iterable[str]) -> Options:
    """These options, with only the safeguards in `on`."""
    return {**options, **dict.fromkeys(pack["safeguards"], False), **dict.fromkeys(on, True)}


def proved_settings(pack: Pack, chosen: Mapping[str, object]) -> list[NamedSetting]:
    """As configured, first; as published; with no, all and single safeguards; and with each one turned off."""
    configured = settle_options(pack, chosen)
    return [
        NamedSetting(CONFIGURED, configured),
        NamedSetting(PUBLISHED, published(pack)),
        NamedSetting("with no safeguard", with_safeguards(pack, configured, ())),
        NamedSetting("with every safeguard", with_safeguards(pack, configured, pack["safeguards"])),
        *(NamedSetting(f"with only {name}", with_safeguards(pack, configured, [name])) for name in pack["safeguards"]),
        *(NamedSetting(f"without {name}", configured | {name: False}) for name in pack["safeguards"]),
    ]


def other_settings(configured: Options, most: int) -> list[NamedSetting]:
    """Up to `most` ways to turn the options and safeguards on and off, those with the fewest changes first."""
    switches = [name for name, value in configured.items() if isinstance(value, bool)]
    return [
        NamedSetting("in another setting", configured | {name: not configured[name] for name in names})
        for names in islice(subsets(switches), most)
    ]


def patients_for(ranges: Iterable[AgeRange]) -> list[Patient]:
    """One patient for each sex and each band of ages that these ranges do not split.

    An example uses the first patient that fits, so the unknown age comes first, and then those nearest to 40.
    """
    lows = {0, *(age for ends in ranges for age in ends if age is not None and age <= OLDEST)}
    ages = sorted(lows, key=lambda age: (abs(age - 40), age))
    return [Patient(age, sex) for sex in (None, *SEXES) for age in (None, *ages)]
