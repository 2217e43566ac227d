"""What the book and the reference are made from: one pack in one language, as one headquarters uses it."""

from functools import cached_property
from typing import Literal

from shirei._hq import Hq, responses_in_use
from shirei._protocol.pack import Pack, Response
from shirei._triage.result import response_to
from shirei_build._render.common.aid.pages import AidPages
from shirei_view._outline.card import Outliner, RowOutline
from shirei_view._outline.limits import KnownLimit, known_limits
from shirei_view._outline.own_changes import OwnChange, own_changes
from shirei_view._words.approval import ApprovalWords, approval_words
from shirei_view._words.translator import Translator


class PackEdition:
    def __init__(self, pack: Pack, hq: Hq, translator: Translator) -> None:
        self.pack, self.hq, self.translator = pack, hq, translator
        self.ui, self.text = translator.ui, translator.text
        self.outliner = Outliner(pack, translator)
        self.rules = self.outliner.rules
        self.responses = responses_in_use(hq, pack)

    @cached_property
    def under_any_option(self) -> dict[str, list[RowOutline]]:
        """Each card's rows by the card's id, with what an option turns off. The slip and the citations cover it all."""
        outliner = Outliner(self.pack, self.translator, any_option=True)
        return {name: outliner.rows(card) for name, card in self.pack["cards"].items()}

    @cached_property
    def aid(self) -> AidPages:
        return AidPages(self.pack, self.translator)

    @property
    def approval(self) -> ApprovalWords:
        return approval_words(self.hq, self.pack["id"], self.translator)

    @property
    def limits(self) -> list[KnownLimit]:
        return known_limits(self.pack, self.translator)

    @property
    def own_changes(self) -> list[OwnChange]:
        return own_changes(self.pack, self.hq, self.translator)

    def label(self, table: Literal["levels", "actions", "questions"], name: str) -> str:
        return self.text(self.pack[table][name]["label"])

    def response(self, code: str) -> Response | None:
        return response_to(self.responses, code)

    def hours(self, action: str) -> str:
        """When an action is available, and what to do at other times. Empty if it always is."""
        if not (hours := self.hq["hours"].get(action)):
            return ""
        return self.ui("hours", opens=hours["opens"], closes=hours["closes"], otherwise=self.text(hours["otherwise"]))
