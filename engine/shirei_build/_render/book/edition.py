"""An edition of one printed document, with the names that the call slip gives to signs and answers."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from string import ascii_uppercase
from typing import Literal

from shirei._hq import Hq
from shirei._protocol.pack import (
    CPR,
    Condition,
    Effect,
    Pack,
    is_flag_question,
    parts_of,
    read_by,
)
from shirei_build._render.common.edition import PackEdition
from shirei_view._outline.card import RowOutline
from shirei_view._words.translator import Translator

Document = Literal["book", "pocket"]


class BookEdition(PackEdition):
    def __init__(self, pack: Pack, hq: Hq, translator: Translator, document: Document = "book") -> None:
        super().__init__(pack, hq, translator)
        self.document = document
        self.brief = document != "book"
        """The pocket edition prints only the answers that find something, and no notes."""
        self.has_determinants = any(card["determinants"] for card in pack["cards"].values())
        self.has_levels_beside = any(level["beside"] for level in pack["levels"].values())

    @cached_property
    def outlines(self) -> dict[str, list[RowOutline]]:
        """Each card's rows, by the card's id."""
        return {name: self.outliner.rows(card) for name, card in self.pack["cards"].items()}

    def rows(self) -> Iterator[tuple[str, RowOutline]]:
        """Every row that the slip covers, with its card's id."""
        return ((card, entry) for card, entries in self.under_any_option.items() for entry in entries)

    def effects(self) -> Iterator[Effect]:
        yield from (item.effect for item in self.outliner.arrest())
        yield from (item.effect for _, entry in self.rows() for item in entry.effects)

    @cached_property
    def marks(self) -> dict[str, str]:
        """The slip's name for each sign that a condition reads or the crew is told. A pack's own signs get letters."""
        parts = [part for _, entry in self.rows() for part in _conditions(entry)]
        read = [
            *(sign for part in parts if "count" in part for sign in part["count"]["signs"]),
            *(sign for part in parts for sign in part.get("sign", ())),
            *self.for_crew,
        ]
        read = [sign for sign in read if sign != CPR]  # Nobody needs a tick to know that they began CPR.
        named = [key.removeprefix("mark_") for key in self.translator.interface if key.startswith("mark_")]
        own = [sign for sign in dict.fromkeys(read) if sign not in named]
        letters = {sign: ascii_uppercase[n % 26] + str(n // 26 or "") for n, sign in enumerate(own)}
        return letters | {sign: self.ui(f"mark_{sign}") for sign in named if sign in read}

    @cached_property
    def for_crew(self) -> list[str]:
        return [name for name, sign in self.pack.get("signs", {}).items() if sign["tell_crew"]]

    @cached_property
    def asked_on(self) -> dict[str, list[str]]:
        """By question, the card of each row that asks it."""
        cards: dict[str, list[str]] = {}
        for card, entry in self.rows():
            if entry.question:
                cards.setdefault(entry.row["question"], []).append(card)
        return cards

    @cached_property
    def read_on(self) -> dict[str, set[str]]:
        """By question, the cards whose conditions read its answer, or that carry one to it."""
        cards: dict[str, set[str]] = {}
        for card, entry in self.rows():
            read, _ = read_by(_conditions(entry))
            for question in (*read, *(q for item in entry.effects for q in item.effect.get("carry", {}))):
                cards.setdefault(question, set()).add(card)
        return cards

    @cached_property
    def slip_names(self) -> dict[str, str]:
        """The slip's name for each question whose answer is needed again later. The names are unique."""
        again = {*self.read_on, *self.pack["reassess"]["questions"]}
        needed = [q for q, cards in self.asked_on.items() if len(cards) > 1 or q in again]
        needed = [q for q in needed if not is_flag_question(self.pack["questions"][q])]
        labels = {question: self.label("questions", question) for question in needed}
        uses = Counter(labels.values())
        return {q: label if uses[label] == 1 else f"{label} ({self._disambiguated(q)})" for q, label in labels.items()}

    def _disambiguated(self, question: str) -> str:
        if question[0].isdigit():
            return question
        card = self.pack["cards"][self.asked_on[question][0]]
        position = [row.get("question") for row in card["rows"] if row["kind"] == "ask"].index(question) + 1
        return f"{card['number'] or self.text(card['title'])}-{position}"


def _conditions(entry: RowOutline) -> list[Condition]:
    guards = [entry.guard, *(item.guard for item in entry.effects)]
    return [part for guard in guards for part in parts_of(guard.condition)]
