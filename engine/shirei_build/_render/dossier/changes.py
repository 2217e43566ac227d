"""A headquarters' own changes, each with its target as shipped and as it now stands."""

from typing import NamedTuple

from shirei._protocol.pack import Card, Change, Pack
from shirei_build._render.dossier.rows import Entry, Reader
from shirei_view._outline.script import StepOutline, script_steps
from shirei_view._words.translator import Translator


class Side(NamedTuple):
    """It is empty where the target is absent."""

    card: Card | None
    entries: list[Entry]
    steps: list[StepOutline]


class Compared(NamedTuple):
    change: Change
    before: Side
    after: Side


def compared(pack: Pack, shipped: Pack, translator: Translator) -> list[Compared]:
    return [
        Compared(each, _side(shipped, each, translator), _side(pack, each, translator))
        for each in pack.get("changes", ())
    ]


def _side(pack: Pack, change: Change, translator: Translator) -> Side:
    reader, name = Reader(pack, translator), change["id"]
    if change["kind"] == "row":
        rows = ((card, row) for card in pack["cards"].values() for row in card["rows"] if row["id"] == name)
        entries = [entry for card, row in rows if (entry := reader.entry(card, row))]
        return Side(None, [each for n, each in enumerate(entries) if each not in entries[:n]], [])
    if change["kind"] == "card" and (card := pack["cards"].get(name)):
        return Side(card, [entry for entry in reader.entries(card) if entry.row["kind"] == "default"], [])
    script, _, step = name.partition(".") if change["kind"] == "step" else (name, "", "")
    if change["kind"] in ("step", "script") and script in pack["scripts"]:
        steps = script_steps(pack, pack["scripts"][script], translator, every=True)
        return Side(None, [], [each for each in steps if step in ("", each.step["id"])])
    return Side(None, [], [])
