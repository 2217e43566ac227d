"""What every request is given: the site's sources, to compile drafts on, and a way to report progress."""

import json
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Final

from shirei._analysis.prove.report import Diagnostic
from shirei._draft import Draft
from shirei._protocol.pack import Pack
from shirei._review.collection import Collection
from shirei_build._host.messages import message_catalog
from shirei_build._load.compiler.library import Compilation, CompilerInputs, compile_sources
from shirei_build._render.common.catalog import page_words
from shirei_build._rules.proofs import Proofs
from shirei_view._words.translator import Translator

_MOST_KEPT: Final = 6

Progress = Callable[[str, float], None]
"""Takes the name of a stage, and the share of the whole request that is done."""


class RulesContext:
    """In CPython, `RulesContext(library.inputs, library.draft)` answers as the browser's does."""

    def __init__(
        self,
        inputs: CompilerInputs,
        built_in: Draft,
        progress: Progress = lambda *_: None,
        warnings: Mapping[str, list[Diagnostic]] | None = None,
    ) -> None:
        """`warnings` come from the build's proof of each pack."""
        self.inputs, self.progress, self.built_warnings = inputs, progress, warnings or {}
        self.built_in = built_in
        """The draft that the site was built with. It is empty unless an HQ file gave one."""
        self.language = "ja"
        """The screen's."""
        self.calls: Collection | None = None
        """This desk's past calls, once the page has sent them."""
        self.call_packs: dict[str, Pack] = {}
        """The packs that they were taken under, by hash."""
        self._compiled: dict[str, Compilation] = {}

    @cached_property
    def proofs(self) -> Proofs:
        return Proofs(self.compile(None).library, self.built_warnings)

    def compile(self, draft: Draft | None) -> Compilation:
        """None stands for the rules that the site was built with. The result is shared, and must not be changed.

        Raises ProblemsError, which `problems.py` puts into words.
        """
        draft = self.built_in if draft is None else draft
        key = json.dumps(draft)
        self._compiled[key] = self._compiled.pop(key) if key in self._compiled else compile_sources(self.inputs, draft)
        compiled = self._compiled[key]
        self._compiled.setdefault(json.dumps(compiled.library.draft), compiled)  # It comes back with its locks.
        while len(self._compiled) > _MOST_KEPT:
            del self._compiled[next(iter(self._compiled))]
        return compiled

    def reporter(self, stage: str, start: float, end: float) -> Callable[[float], None]:
        """Takes the share done of a stage that lies between these shares of the request. Reports whole percents."""
        last = -1.0

        def report(done: float) -> None:
            nonlocal last
            if (whole := round(start + (end - start) * done, 2)) > last:
                last = whole
                self.progress(stage, whole)

        report(0)
        return report

    def translator(self, *files: str) -> Translator:
        """With the interface's words, and those of these files in site_src/text. A later file's words stand."""
        words = {key: text for file in files or ("dossier",) for key, text in page_words(file).items()}
        return Translator(self.language, words, {}, message_catalog())
