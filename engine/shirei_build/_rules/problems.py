"""Puts what is wrong with a draft into words, each with the entry of the draft that caused it."""

from collections.abc import Iterable
from typing import TypedDict

from shirei._draft import Draft
from shirei._protocol.pack import Text
from shirei_build._host.messages import in_japanese
from shirei_build._load.compiler.hq_overlay.draft import entry_at
from shirei_build._load.compiler.source.problems import SourceProblem


class DraftProblem(TypedDict):
    words: Text
    entry: dict[str, object] | None
    """A DraftEntry. None if the problem shows in a row or step that the draft does not hold."""


def draft_problems(draft: Draft, problems: Iterable[SourceProblem]) -> list[DraftProblem]:
    found: list[DraftProblem] = []
    for problem in problems:
        entry, words = entry_at(draft, problem), {"ja": in_japanese(problem.message), "en": str(problem.message)}
        found.append({"words": words, "entry": entry._asdict() if entry else None})
    return found
