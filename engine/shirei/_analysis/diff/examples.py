"""Writes a path through the product graph as a case that `shirei run` accepts on either version."""

from collections.abc import Iterator, Sequence

from shirei._analysis.diff.caller import SharedCaller
from shirei._analysis.diff.product_graph import JointMove
from shirei._calls.cases import Json
from shirei._protocol.pack import NO_CARD, Pack, answer_ids
from shirei._protocol.patient import Patient


def cases_of(caller: SharedCaller, patient: Patient, moves: Sequence[JointMove]) -> Iterator[Json]:
    """The cases to try: a short form if the order of the moves cannot matter, and then one with every step in order."""
    head: Json = {key: value for key, value in patient._asdict().items() if value is not None}
    if any(_is_foreign(caller, pack, move) for move in moves for pack in caller.packs):
        head["lenient"] = True
    cards = [move.name for move in moves if move.kind in ("pick", "at_index")]
    at_once = [
        card for card in cards for pack in caller.packs if card in pack["cards"] and pack["cards"][card]["at_once"]
    ]
    plain = all(move.kind in ("answer", "pick", "finish") for move in moves)
    if plain and (not at_once or moves[0].kind == "pick"):
        answers = _answers(caller, [move for move in moves if not is_usual(caller, move)])
        yield (
            head | ({"cards": cards} if cards else {}) | ({"answers": answers} if answers else {}) | {"rest": "normal"}
        )
    parts: list[Json] = [head]
    for move in moves:
        if move.kind == "answer" and (answers := _answers(caller, [move])):
            parts[-1].setdefault("answers", {}).update(answers)
        elif move.kind in ("pick", "at_index"):
            parts.append({move.kind: move.name})
        elif move.kind != "answer":
            kinds: dict[str, Json] = {"collapse": {"collapse": True}, "override": {"override": {"card": move.name}}}
            parts.append(kinds.get(move.kind, {}))
    steps = [part for part in parts[1:] if part]
    yield head | {"steps": steps} if steps else head


def is_usual(caller: SharedCaller, move: JointMove) -> bool:
    """Whether a case can leave the move to `rest: normal`."""
    if move.kind != "answer" or move.answer is None:
        return True
    questions = [caller.packs[side]["questions"][name] for side, name in caller.questions[move.name]]
    return all(not question["optional"] and question["normal"] == move.answer for question in questions)


def _answers(caller: SharedCaller, moves: Sequence[JointMove]) -> dict[str, str]:
    answers: dict[str, str] = {}
    for move in moves:
        asked = caller.questions[move.name] if move.kind == "answer" else []
        questions = [caller.packs[side]["questions"][name] for side, name in asked]
        normal = next((question["normal"] for question in questions if not question["optional"]), None)
        if answer := move.answer or normal:
            answers |= {name: answer for _, name in asked}
    return answers


def _is_foreign(caller: SharedCaller, pack: Pack, move: JointMove) -> bool:
    """Whether the move names something that this version lacks."""
    if move.kind == "answer":
        ids = pack["question_ids"]
        answers = _answers(caller, [move]).items()
        return any(
            name not in ids or answer not in answer_ids(pack["questions"][ids[name]]) for name, answer in answers
        )
    if move.name in ("", NO_CARD):
        return False
    return move.name not in pack["cards"] or pack["cards"][move.name]["override"] != (move.kind == "override")
