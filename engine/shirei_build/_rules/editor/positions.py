"""The places on a card where a row can be put, in words and as the overlay names them."""

from collections.abc import Iterator

from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.source.yaml_node import YamlNode
from shirei_build._rules.editor.workspace import PackVersion


def positions_in(version: PackVersion, owner: str, moved: str = "") -> dict[str, str]:
    """From `before ID`, `after ID` or `card ID` to its words, from the top down, without the row `moved`."""
    ui, rows = version.translator.ui, _rows(version, owner, moved)
    found = {}
    for above, below in zip([None, *rows], [*rows, None], strict=True):
        if position := _position(owner, above, below):
            label = _last_label(version, above)
            found[position] = ui("edit_after_row", row=label) if label else ui("edit_at_top")
    return found


def position_of(version: PackVersion, name: str) -> str:
    """Where a row stands now, as one of `positions_in`. Empty if that cannot be named."""
    owner = version.written[name].owner
    at, others = [row_id(row) for row in _rows(version, owner)].index(name), _rows(version, owner, name)
    return _position(owner, others[at - 1] if at else None, others[at] if at < len(others) else None)


def positions_for_new(version: PackVersion, card: str) -> dict[str, str]:
    """The card's own come first. A row that is put in one of its blocks is asked on every card that uses the block."""
    found = positions_in(version, card)
    for block in _blocks(version, card):
        inside = list(positions_in(version, block).items())[1:-1]
        found |= {key: version.translator.ui("edit_shared_position", place=words) for key, words in inside}
    return found


def rows_below(version: PackVersion, position: str, moved: str = "") -> list[tuple[str, str]]:
    """The ids and labels of the rows after this position, in the same card or block."""
    side, _, anchor = position.partition(" ")
    if side not in ("before", "after"):
        return []
    names = [row_id(row) for row in _rows(version, version.written[anchor].owner, moved)]
    below = names[names.index(anchor) + (side == "after") :]
    return [(name, version.row_label(name)) for name in below if name in version.written]


def _rows(version: PackVersion, owner: str, but: str = "") -> list[YamlNode]:
    return [row for row in version.owners[owner]["rows"].each() if not but or row_id(row) != but]


def _position(owner: str, above: YamlNode | None, below: YamlNode | None) -> str:
    if below is None:
        return f"card {owner}"
    if "use" not in below:
        return f"before {row_id(below)}"
    return f"after {row_id(above)}" if above is not None and "use" not in above else ""


def _last_label(version: PackVersion, row: YamlNode | None) -> str:
    if row is None:
        return ""
    if "use" in row:
        return _last_label(version, next(reversed(_rows(version, row["use"].string())), None))
    return version.row_label(row_id(row))


def _blocks(version: PackVersion, owner: str) -> Iterator[str]:
    for row in _rows(version, owner):
        if "use" in row:
            yield row["use"].string()
            yield from _blocks(version, row["use"].string())
