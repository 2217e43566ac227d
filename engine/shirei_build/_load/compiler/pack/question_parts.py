"""Compiles the parts in which a question is asked: short questions that each take a yes or a no.

Parts only lead forward, so none can loop, and the last must give an answer.
"""

from typing import Final

from shirei._messages import Message
from shirei._protocol.pack import REPLIES, UNKNOWN, PackQuestion, QuestionPart
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import suggest
from shirei_build._load.compiler.source.yaml_node import YamlNode

_NEXT: Final = "next"


def compile_parts(row: YamlNode, question: PackQuestion, names: NameResolver) -> list[QuestionPart]:
    if question["free_text"] or "computed" in question:
        names.problems.add(row["parts"], Message("a typed or computed question has no `parts`; remove them"))
        return []
    nodes = row["parts"].each()
    answers = [*question["answers"], UNKNOWN]
    positions = _positions(nodes, answers, names)
    parts: list[QuestionPart] = []
    for position, node in enumerate(nodes):
        if position and "say" not in node:
            names.problems.add(node, Message("this part lacks `say`; only the first may take the question's words"))
        targets: dict[str, int | str] = {name: at for name, at in positions.items() if at > position}
        targets |= {_NEXT: position + 1} if position + 1 < len(nodes) else {}
        targets |= {answer: answer for answer in answers}
        leads = {reply: _destination(node[reply], targets, positions, names) for reply in REPLIES}
        parts.append({"say": names.words((node if "say" in node else row)["say"]), "leads": leads})
    _check_reached(row, parts, question, names)
    return parts


def _positions(nodes: list[YamlNode], answers: list[str], names: NameResolver) -> dict[str, int]:
    positions: dict[str, int] = {}
    for position, node in enumerate(nodes):
        name = node["id"].string()
        if name in (_NEXT, *answers, *positions):
            message = Message("`{name}` already means an answer or another part; change this id", name=name)
            names.problems.add(node["id"], message)
        elif name:
            positions[name] = position
    return positions


def _destination(
    node: YamlNode, targets: dict[str, int | str], positions: dict[str, int], names: NameResolver
) -> int | str:
    name = node.string() or UNKNOWN
    if name in targets:
        return targets[name]
    if name == _NEXT:
        why = Message("the last part has no next; name an answer")
    elif name in positions:
        why = Message("`{name}` is not a later part; parts only lead forward", name=name)
    else:
        advice = suggest(name, targets, "change it")
        why = Message("`{name}` is neither an answer nor a later part; {advice}", name=name, advice=advice)
    names.problems.add(node, why)
    return UNKNOWN


def _check_reached(row: YamlNode, parts: list[QuestionPart], question: PackQuestion, names: NameResolver) -> None:
    reached = {0, *(lead for part in parts for lead in part["leads"].values())}
    for position, node in enumerate(row["parts"].each()):
        if position not in reached:
            names.problems.add(node, Message("no part leads to this one; lead to it, or remove it"))
    for answer in question["answers"]:
        if parts and answer not in reached:
            message = Message("no part leads to the answer `{answer}`; lead to it", answer=answer)
            names.problems.add(row["parts"], message)
