"""Puts what is wrong with a draft into words, each with the entry of the draft that caused it."""

from collections.abc import Iterable
from typing import Final, TypedDict

from shirei._draft import Draft
from shirei._protocol.pack import Text
from shirei_build._host.messages import in_japanese
from shirei_build._load.compiler.hq_overlay.draft import entry_at
from shirei_build._load.compiler.source.problems import Problems, SourceProblem
from shirei_build._load.compiler.source.tree import Files
from shirei_build._load.compiler.source.yaml_file import parse_yaml

_COLONS: Final = {"ja": "：", "en": ": "}


class DraftProblem(TypedDict):
    words: Text
    entry: dict[str, object] | None
    """A DraftEntry. None if the problem shows in a row or step that the draft does not hold."""


def draft_problems(draft: Draft, problems: Iterable[SourceProblem], files: Files | None = None) -> list[DraftProblem]:
    """With the site's `files`, a problem that shows outside the draft begins with the title of its card or script."""
    found: list[DraftProblem] = []
    for problem in problems:
        entry, words = entry_at(draft, problem), {"ja": in_japanese(problem.message), "en": str(problem.message)}
        if files and problem.file.key in files:
            node = parse_yaml(files[problem.file.key], problem.file, Problems(), optional=True)
            if node and "title" in node:
                words = {k: f"{title}{_COLONS[k]}{words[k]}" for k, title in node["title"].words().items()}
        found.append({"words": words, "entry": entry._asdict() if entry else None})
    return found
