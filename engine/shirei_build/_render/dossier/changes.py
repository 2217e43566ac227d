"""A headquarters' own changes, each with its target as shipped and as it now stands."""

from typing import NamedTuple

from shirei._protocol.pack import Card, Change, Pack
from shirei_build._render.dossier.rows import DossierWriter, reads_alike
from shirei_view._outline.card import RowOutline
from shirei_view._outline.script import StepOutline
from shirei_view._words.describe import card_name


class ChangeSide(NamedTuple):
    """What a change applies to, before or after it. Empty where that does not exist."""

    writer: DossierWriter
    card: Card | None
    entries: list[RowOutline]
    steps: list[StepOutline]
    place: str = ""
    """Where a moved row stands."""


class ComparedChange(NamedTuple):
    change: Change
    before: ChangeSide
    after: ChangeSide


def compared(writer: DossierWriter, shipped: Pack) -> list[ComparedChange]:
    before = DossierWriter(shipped, writer.translator)
    return [ComparedChange(each, _side(before, each), _side(writer, each)) for each in writer.pack.get("changes", ())]


def _side(writer: DossierWriter, change: Change) -> ChangeSide:
    pack, name = writer.pack, change["id"]
    if change["kind"] == "row":
        found = [entry for _, entry in writer.find(name)]
        distinct = [each for n, each in enumerate(found) if not any(reads_alike(each, other) for other in found[:n])]
        return ChangeSide(writer, None, distinct, [], _place(writer, name) if change["how"] == "moved" else "")
    if change["kind"] == "card" and (card := pack["cards"].get(name)):
        shown = [entry for entry in writer.rows(card) if change["how"] == "added" or entry.row["kind"] == "default"]
        return ChangeSide(writer, card, shown, [])
    script, _, step = name.partition(".") if change["kind"] == "step" else (name, "", "")
    if change["kind"] in ("step", "script") and script in pack["scripts"]:
        return ChangeSide(writer, None, [], [each for each in writer.steps(script) if step in ("", each.step["id"])])
    return ChangeSide(writer, None, [], [])


def _place(writer: DossierWriter, row: str) -> str:
    translator, places = writer.translator, []
    for card, entry in writer.find(row):
        above = [writer.label(each) for each in writer.rows(card) if each.position < entry.position]
        key = "dossier_row_after" if above else "dossier_row_first"
        places.append(translator.ui(key, card=card_name(card, translator), row="".join(above[-1:])))
    return translator.listing(places)
