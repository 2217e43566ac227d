"""A headquarters' own changes, each with its target as shipped and as it now stands."""

from typing import NamedTuple

from shirei._protocol.pack import Card, Change, Pack
from shirei_build._render.dossier.rows import DossierWriter, reads_alike
from shirei_view._outline.card import RowOutline
from shirei_view._outline.script import StepOutline, script_steps


class ChangeSide(NamedTuple):
    """What a change applies to, before or after it. Empty where that does not exist."""

    writer: DossierWriter
    card: Card | None
    entries: list[RowOutline]
    steps: list[StepOutline]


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
        return ChangeSide(writer, None, distinct, [])
    if change["kind"] == "card" and (card := pack["cards"].get(name)):
        return ChangeSide(writer, card, [entry for entry in writer.rows(card) if entry.row["kind"] == "default"], [])
    script, _, step = name.partition(".") if change["kind"] == "step" else (name, "", "")
    if change["kind"] in ("step", "script") and script in pack["scripts"]:
        steps = script_steps(pack, pack["scripts"][script], writer.translator, every=True)
        return ChangeSide(writer, None, [], [each for each in steps if step in ("", each.step["id"])])
    return ChangeSide(writer, None, [], [])
