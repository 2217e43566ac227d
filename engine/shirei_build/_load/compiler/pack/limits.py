"""Ties each known limit to the rules that it describes, and finds those of them that a headquarters has changed."""

from collections.abc import Iterator

from shirei._protocol.pack import LANGUAGES, RED_FLAGS, Card, Change, LimitScope, Pack, Row, flag_option, flag_question
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_node import YamlNode


def limit_scope(node: YamlNode) -> LimitScope:
    flags = node["flags"].strings()
    return {
        "rows": [*node["rows"].strings(), *map(flag_question, flags)],
        "cards": node["cards"].strings(),
        "scripts": node["scripts"].strings(),
        "options": [*node["options"].strings(), *map(flag_option, flags), *([RED_FLAGS] if flags else [])],
        "missing": node["missing"].strings(),
        "changed": [],
    }


def check_limits(head: YamlNode, pack: Pack, problems: Problems) -> None:
    """Only the pack's own limits are checked, since an overlay may remove a row that its base's limit names."""
    known = {
        "row": [row["id"] for card in pack["cards"].values() for row in card["rows"]],
        "card": list(pack["cards"]),
        "script": list(pack["scripts"]),
        "option": [*pack["options"], *pack["safeguards"]],
        "flag": list(pack.get("red_flags", {})),
    }
    names = NameResolver(problems, dict(known))
    for node in (node for node in head["limits"].each() if node.file == head["id"].file):
        for kind in known:
            names.resolve_all(kind, node[f"{kind}s"])


def mark_limits(pack: Pack, shipped: Pack) -> None:
    """`pack` has its `changes`, and its rows and steps are marked as the headquarters' own."""
    for scope in pack.get("limit_scopes", ()):
        touched = set(_touched(scope, pack, shipped))
        scope["changed"] = [
            n
            for n, change in enumerate(pack["changes"])
            if (change["kind"], change["id"]) in touched or _may_supply(change, scope, pack)
        ]


def _touched(scope: LimitScope, pack: Pack, shipped: Pack) -> Iterator[tuple[str, str]]:
    """The kind and id of every change that would bear on the limit."""
    yield from (("script", name) for name in scope["scripts"])
    yield from (("card", name) for name in scope["cards"])
    for each in (pack, shipped):
        yield from (("step", f"{name}.{step}") for name in scope["scripts"] for step in _steps(each, name))
        rows = [(card, row) for card in each["cards"].values() for row in card["rows"]]
        named = [(card, row) for card, row in rows if _is_in(scope, card, row)]
        asked = {row["question"] for _, row in named if "question" in row}
        yield from (("row", row["id"]) for _, row in named)
        yield from (("card", card["id"]) for card, row in named if row["kind"] == "default" and "own" in row)
        # A question's words are changed on one row, and then hold on every row that asks it.
        if any("own" in row for _, row in named):
            yield from (("row", row["id"]) for _, row in rows if row.get("question") in asked)


def _steps(pack: Pack, script: str) -> list[str]:
    return list(pack["scripts"][script]["steps"]) if script in pack["scripts"] else []


def _is_in(scope: LimitScope, card: Card, row: Row) -> bool:
    return card["id"] in scope["cards"] or row["id"] in scope["rows"]


def _may_supply(change: Change, scope: LimitScope, pack: Pack) -> bool:
    """Whether it adds a row or card whose name, reason or questions speak of what the limit says is missing."""
    if change["how"] != "added" or change["kind"] not in ("row", "card"):
        return False
    rows = [(card["id"], row) for card in pack["cards"].values() for row in card["rows"]]
    own = [row for card, row in rows if change["id"] == (card if change["kind"] == "card" else row["id"])]
    asked = [pack["questions"][row["question"]] for row in own if "question" in row and "own" in row]
    texts = [change["label"], change["why"]]
    for each in asked:
        texts += [each["label"], each.get("say", each["label"]), *each["points"]]
    words = " ".join(text[language] for text in texts for language in LANGUAGES).casefold()
    return any(word.casefold() in words for word in scope["missing"])
