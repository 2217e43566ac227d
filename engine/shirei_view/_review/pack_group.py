"""One pack's patients, with the names of its cards, levels, questions and actions in every version used."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from shirei._calls.events import CODE_PREFIX
from shirei._protocol.pack import TONES, Row
from shirei._protocol.rules import settle_options
from shirei._review.study import ReviewedPatient, Study, is_at_least
from shirei_view._call.dispatch import item_name
from shirei_view._review.tables import ReportColumn, ReportTable, RowLink, Value
from shirei_view._words.describe import card_name
from shirei_view._words.translator import Translator


class PackGroup:
    """The patients of one pack. Where its versions differ, the one used last gives the name."""

    def __init__(self, study: Study, patients: Sequence[ReviewedPatient], translator: Translator) -> None:
        versions = {patient.lead.pack: patient.pack for patient in reversed(patients)}
        self.patients, self.translator = patients, translator
        self._rows: dict[str, Row] = {}
        self.cards: dict[str | None, str] = {}
        self.levels: dict[str | None, str] = {}
        self._labels: dict[str, str] = {}
        self.actions: dict[str, str] = {}
        self.tones: dict[str | None, str] = {}
        ranks: dict[str | None, int] = {}
        for pack in reversed(versions.values()):
            own = translator._replace(options=settle_options(pack, {}))
            self.cards |= {name: card_name(card, own) for name, card in pack["cards"].items()}
            self._labels |= {name: own.text(question["label"]) for name, question in pack["questions"].items()}
            self._rows |= {row["id"]: row for card in pack["cards"].values() for row in card["rows"]}
            self.actions |= {name: item_name(pack, name, own) for name in pack["actions"]}
            for name, level in pack["levels"].items():
                self.levels[name] = own.text(level["label"])
                self.tones[name], ranks[name] = level["tone"], level["rank"]
        self.levels = {name: self.levels[name] for name in sorted(ranks, key=ranks.__getitem__)}
        self.questions = {name: _question(name, label) for name, label in self._labels.items()}
        self.cards[None], self.levels[None] = translator.ui("before_cards"), translator.ui("level_none")
        self.pack = patients[-1].pack
        self.name = translator.text(self.pack["title"])
        self._several = len(study.by_pack) > 1

    def title(self, key: str, **values: object) -> str:
        words = self.translator.ui(f"table_{key}", **values)
        return words + self.translator.ui("then_bracket", words=self.name) if self._several else words

    def file(self, name: str) -> str:
        return f"{name}-{re.sub(r'[^0-9A-Za-z_-]', '_', self.pack['id'])[:60]}"

    def table(self, name: str, heads: list[ReportColumn], rows: Sequence[Sequence[Value]], *notes: str) -> ReportTable:
        """A table of this pack, whose file and title both follow from its name."""
        return ReportTable(self.file(name), self.title(name.replace("-", "_")), heads, rows, notes)

    def question(self, name: str) -> RowLink | str:
        """Its words, which lead to the first row that asks it."""
        row = next((row for row in self._rows.values() if row.get("question") == name), None)
        return RowLink(self.questions[name], self.pack["id"], row["id"]) if row else self.questions[name]

    def row(self, name: str) -> RowLink:
        row = self._rows[name]
        if "question" in row:
            words = _question(name, self._labels[row["question"]])
        elif "label" in row:
            words = _question(name, self.translator.text(row["label"]))
        else:
            words = self.translator.ui("default_row") if row["kind"] == "default" else name
        return RowLink(words, self.pack["id"], name)

    def item(self, item: str) -> str:
        return self.actions.get(item) or item.removeprefix(CODE_PREFIX)

    def split_by_card(self, patients: Iterable[ReviewedPatient]) -> dict[str, list[ReviewedPatient]]:
        """In the pack's order, without the cards that nobody had."""
        return _split(patients, self.cards, lambda each: each.lead.card)

    @cached_property
    def by_card(self) -> dict[str, list[ReviewedPatient]]:
        return self.split_by_card(self.patients)

    @cached_property
    def by_level(self) -> dict[str, list[ReviewedPatient]]:
        return _split(self.patients, self.levels, lambda each: each.lead.level)

    def cut_offs(self) -> dict[str, str]:
        """Each tone that can be a cut-off, with the name of the least urgent level that it includes."""
        last = {self.tones[level]: name for level, name in self.levels.items() if level}
        return {tone: last[tone] for tone in [tone for tone in TONES if tone in last][:-1]}

    def levels_from(self, tone: str) -> list[str]:
        return [label for name, label in self.levels.items() if is_at_least(self.tones.get(name), tone)]


def _question(name: str, label: str) -> str:
    """Many cards have questions with the same label, so the printed number goes before it."""
    return f"{name} {label}" if re.search("[0-9]", name) else label


def _split(
    patients: Iterable[ReviewedPatient], names: dict[str | None, str], key: Callable[[ReviewedPatient], str | None]
) -> dict[str, list[ReviewedPatient]]:
    parts: dict[str, list[ReviewedPatient]] = {name: [] for name in names.values()}
    for patient in patients:
        parts[names[key(patient)]].append(patient)
    return {name: part for name, part in parts.items() if part}
