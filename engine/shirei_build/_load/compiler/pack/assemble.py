"""Compiles a pack's parsed files into the JSON that the engine runs."""

import hashlib
import json
from collections.abc import Mapping
from typing import cast

from shirei._messages import Message
from shirei._protocol.pack import (
    ARREST,
    ASIDE,
    COLLAPSE,
    HAZARD_PREFIX,
    PACK_FORMAT,
    SAFETY,
    SPECIAL_CARDS,
    Action,
    Arrest,
    ArrestAnswers,
    Card,
    Described,
    Effect,
    IndexEntry,
    IndexGroup,
    Level,
    Option,
    OverrideLine,
    Pack,
    PlanRule,
    Reassess,
    Response,
    Row,
    Script,
    Source,
    effects_of,
    parts_of,
)
from shirei._protocol.reports import CONDITION
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.pack.cards import CardCompiler
from shirei_build._load.compiler.pack.floors import add_floors
from shirei_build._load.compiler.pack.folder import PackSource
from shirei_build._load.compiler.pack.limits import limit_scope
from shirei_build._load.compiler.pack.names import SHARED_SIGNS, NameResolver, signs_set
from shirei_build._load.compiler.pack.questions import compile_question, declare_questions, finish_questions
from shirei_build._load.compiler.pack.red_flags import add_red_flags
from shirei_build._load.compiler.pack.shared_tables import PackExtender, SharedTables
from shirei_build._load.compiler.pack.signs import add_signs
from shirei_build._load.compiler.source.problems import Problems, where
from shirei_build._load.compiler.source.yaml_node import YamlNode, labels_of


def compile_pack(source: PackSource, scripts: dict[str, Script], tables: SharedTables, problems: Problems) -> Pack:
    """The result is valid only if no problem was added."""
    head = source.head
    names = _names(source, scripts, problems)
    rows = source.rows()
    _check_row_ids(rows, problems)
    worded = declare_questions(rows, names)
    questions = {name: compile_question(row, names) for name, row in worded.items()}
    names.labels["question"] = {name: question["label"] for name, question in questions.items()}
    names.labels |= {f"answer {name}": question["answers"] for name, question in questions.items()}
    levels = {name: _level(node, rank) for rank, (name, node) in enumerate(head["levels"].mapping().items())}
    actions = {name: _action(node, names) for name, node in head["actions"].mapping().items()}
    compiler = CardCompiler(source, names, levels, actions, questions)
    cards = {name: compiler.card(name, node) for name, node in source.cards.items()}
    finish_questions(questions, cards, levels, names.read)
    _check_aside(source, cards, names)
    always: Effect = compiler.effect(head["always"])
    always.pop("level", None)  # What every call gets must not raise its level.
    pack: Pack = {
        "format": PACK_FORMAT,
        "id": head["id"].string(),
        "version": head["version"].string(),
        "hash": "",
        "title": head["title"].words(),
        "publisher": head["publisher"].words(),
        "demonstration": head["demonstration"].flag(),
        "sources": {name: _source(node) for name, node in head["sources"].mapping().items()},
        "levels": levels,
        "actions": actions,
        "always": always,
        "safeguards": {name: _described(node) for name, node in head["safeguards"].mapping().items()},
        "options": {name: _option(node) for name, node in head["options"].mapping().items()} | _options_of(scripts),
        "index": _index(source, cards, names),
        "cards": cards,
        "questions": questions,
        "question_ids": names.questions,
        "reassess": _reassess(cards),
        "arrest": _arrest(head["arrest"], compiler),
        "overrides": {name: _override(node, names) for name, node in head["overrides"].mapping().items()},
        "responses": compile_responses(head["responses"]),
        "plan": [_plan_rule(node) for node in head["plan"].each()],
        "terms": [{"term": t["term"].words(), "meaning": t["meaning"].words()} for t in head["terms"].each()],
        "readings": [node.words() for node in head["readings"].each()],
        "limits": [node.words() for node in head["limits"].each()],
        "limit_scopes": [limit_scope(node) for node in head["limits"].each()],
        "scripts": scripts,
    }
    if "derived_levels" in head:
        pack["derived_levels"] = head["derived_levels"].words()
    extender = PackExtender(pack, compiler)
    add_floors(extender)
    add_signs(tables, extender)
    add_red_flags(tables, extender)
    set_hash(pack)
    return pack


def set_hash(pack: Pack) -> None:
    pack["hash"] = hashlib.sha256(json.dumps(pack | {"hash": ""}).encode()).hexdigest()


def compile_responses(node: YamlNode) -> list[Response]:
    responses: list[Response] = []
    for row in node.each():
        responses.append({"code": row["code"].string(), "units": row["units"].words()})
        if "mode" in row:
            responses[-1]["mode"] = row["mode"].string()
    return responses


def _plan_rule(node: YamlNode) -> PlanRule:
    return {"code": node["code"].string(), "units": node["units"].strings(), "hospitals": node["hospitals"].strings()}


def _names(source: PackSource, scripts: Mapping[str, Script], problems: Problems) -> NameResolver:
    head = source.head
    names = NameResolver(problems, original_ids=source.original_ids)
    for kind in ("level", "action", "safeguard", "source"):
        names.defined[kind] = head[f"{kind}s"].mapping()
    names.defined |= {
        "option": [*head["options"].mapping(), *head["safeguards"].mapping()],
        "card": source.cards,
        "block": source.blocks,
        "script": [name for name in scripts if name != SAFETY],
        "sign": sorted({*SHARED_SIGNS, ARREST}.union(*map(signs_set, source.owners()))),
        "determinant": [f"{name}-{d}" for name, card in source.cards.items() for d in card["determinants"].mapping()],
    }
    names.labels = {kind: labels_of(head[f"{kind}s"].mapping()) for kind in ("level", "action", "safeguard", "option")}
    names.labels["option"] |= names.labels["safeguard"]
    names.labels |= {"card": labels_of(source.cards), "script": {name: it["title"] for name, it in scripts.items()}}
    for card in source.cards.values():
        for name, node in card["determinants"].mapping().items():
            names.resolve("level", node, name.rpartition("-")[0] or name)
    return names


def _check_row_ids(rows: list[YamlNode], problems: Problems) -> None:
    first: dict[str, YamlNode] = {}
    for row in rows:
        name = row_id(row)
        if name and first.setdefault(name, row) is not row:
            problems.add(
                row,
                Message(
                    "the row id `{name}` is also used at {place}; give this row its own `id`",
                    name=name,
                    place=where(first[name]),
                ),
            )


def _check_aside(source: PackSource, cards: Mapping[str, Card], names: NameResolver) -> None:
    """The answers to aside.yaml are stored apart from the others, so no card may ask or read them."""
    if ASIDE not in cards:
        return
    aside = {row["question"] for row in cards[ASIDE]["rows"] if "question" in row}
    for name, card in cards.items():
        used = {row.get("question") for row in card["rows"]}
        for part in (*card["rows"], *(e for row in card["rows"] for e in effects_of(row))):
            used.update(q for inner in parts_of(part.get("when", {})) for q in inner.get("answer", ()))
        if name != ASIDE and (shared := sorted(aside & used)):
            message = Message(
                "`{question}` is asked in aside.yaml, so card {card} cannot ask or read it; move one",
                question=shared[0],
                card=name,
            )
            names.problems.add(source.cards[name], message)


def _described(node: YamlNode) -> Described:
    described: Described = {"label": node["label"].words()}
    if "about" in node:
        described["about"] = node["about"].words()
    return described


def _level(node: YamlNode, rank: int) -> Level:
    return {
        **_described(node),
        "rank": rank,
        "tone": node["tone"].string(),
        "ends_questions": node["ends_questions"].flag(),
        "beside": node["beside"].flag(),
        "own_card_only": node["own_card_only"].flag(),
        "opening_only": node["opening_only"].flag(),
    }


def _action(node: YamlNode, names: NameResolver) -> Action:
    action = cast(Action, {**_described(node), "kind": node["kind"].string()})
    for key in ("level", "up_to"):
        if key in node:
            action[key] = names.resolve("level", node[key])
    return action


def _option(node: YamlNode) -> Option:
    default = node["default"].value
    return {**_described(node), "default": default if isinstance(default, int) else False}


def _options_of(scripts: Mapping[str, Script]) -> dict[str, Option]:
    return {name: option for script in scripts.values() for name, option in script.get("options", {}).items()}


def _source(node: YamlNode) -> Source:
    source: Source = {"title": node["title"].string()}
    for key in ("file", "url"):
        if key in node:
            source[key] = node[key].string()
    return source


def _override(node: YamlNode, names: NameResolver) -> OverrideLine:
    line = cast(OverrideLine, {**_described(node), "level": names.resolve("level", node["level"])})
    line["raise_only"] = node["raise_only"].flag()
    for key in ("cards", "except_cards"):
        if key in node:
            line[key] = names.resolve_all("card", node[key])
    return line


def _index(source: PackSource, cards: Mapping[str, Card], names: NameResolver) -> list[IndexGroup]:
    groups: list[IndexGroup] = []
    for group in source.head["index"].each():
        entries: list[IndexEntry] = []
        for entry in group["cards"].each():
            name = names.resolve("card", entry["card"] if entry.mapping() else entry)
            if name in cards and (name in SPECIAL_CARDS or cards[name]["override"]):
                names.problems.add(entry, Message("`{name}` cannot be picked from the index; remove it", name=name))
            elif name in cards:
                title = entry["title"].words() if entry.mapping() else cards[name]["title"]
                entries.append({"card": name, "title": title})
        groups.append({"title": group["title"].words(), "cards": entries})
    return groups


def _reassess(cards: Mapping[str, Card]) -> Reassess:
    first = cards[COLLAPSE]["rows"] if COLLAPSE in cards else []
    reached = [e["go"] for row in first for e in effects_of(row) if e.get("go") in cards]
    rows = [*first, *(row for name in reached for row in cards[name]["rows"])]
    signs = {sign for row in rows for effect in effects_of(row) for sign in effect.get("sign", ())}
    return {
        "cards": sorted({COLLAPSE, *reached}),
        "questions": sorted({row["question"] for row in rows if "question" in row}),
        "signs": sorted(sign for sign in {*signs, *CONDITION} - {ARREST} if not sign.startswith(HAZARD_PREFIX)),
    }


def _arrest(node: YamlNode, compiler: CardCompiler) -> Arrest:
    names = compiler.names
    means: list[ArrestAnswers] = []
    for item in node["means"].each():
        # Where a change has removed a question, the other answers must mean arrest by themselves. The proof tests that.
        written, original = item["answers"].mapping(), compiler.source.original_ids
        asked = [name for name in written if name in names.questions or f"question {name}" not in original]
        answers = [names.answer(name, written[name]) for name in asked or written]
        means.append({"answers": {q: a[0] for q, a in answers if a}, "cards": names.resolve_all("card", item["cards"])})
        if item["after_collapse"].flag():
            means[-1]["after_collapse"] = True
        if "safeguard" in item:
            means[-1]["safeguard"] = names.resolve("safeguard", item["safeguard"])
    effect = compiler.effect(node["then"])
    if "then" in node and compiler.lacks_level(node["then"], effect):
        names.problems.add(node["then"], "the response to an arrest must set a level, or an action that implies one")
    row: Row = {"id": ARREST, "kind": "rule", "effects": [effect]}
    names.cite(row, node)
    return {"row": row, "means": means}
