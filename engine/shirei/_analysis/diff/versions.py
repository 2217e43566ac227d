"""A version of a pack, and whether two are alike enough to be compared."""

from typing import Final, NamedTuple

from shirei._hq import Hq
from shirei._protocol.pack import Options, Pack, PackQuestion

_ALIKE: Final = 0.5


class Version(NamedTuple):
    """A pack, with the settings of the headquarters that uses it."""

    pack: Pack
    hq: Hq

    @property
    def options(self) -> Options:
        return self.hq["options"][self.pack["id"]]


Versions = tuple[Version, Version]
"""The old one, and the new."""


def are_alike(one: Pack, other: Pack) -> bool:
    return likeness(one, other) >= _ALIKE


def likeness(one: Pack, other: Pack) -> float:
    """The share of the smaller pack's questions that both have.

    Unrelated packs may use the same ids, so between packs with different ids a question's words must match too.
    """
    shared = one["questions"].keys() & other["questions"].keys()
    if one["id"] != other["id"]:
        shared = {name for name in shared if _words(one["questions"][name]) & _words(other["questions"][name])}
    return len(shared) / max(min(len(one["questions"]), len(other["questions"])), 1)


def _words(question: PackQuestion) -> set[str]:
    return {*question["label"].values(), *question.get("say", {}).values()}
