"""Writes a call's turns as a case that `run` takes on either version."""

from collections.abc import Iterator, Sequence

from shirei._analysis.diff.caller import Caller
from shirei._analysis.diff.product_graph import Turn
from shirei._calls.cases import Json
from shirei._protocol.pack import NO_CARD, Pack, answer_ids
from shirei._protocol.patient import Patient


def cases_of(caller: Caller, patient: Patient, turns: Sequence[Turn]) -> Iterator[Json]:
    """The short form, where nothing hangs on the order of the turns. Then the form that spells the order out."""
    head: Json = {key: value for key, value in patient._asdict().items() if value is not None}
    if any(_is_foreign(caller, pack, turn) for turn in turns for pack in caller.packs):
        head["lenient"] = True
    cards = [turn.name for turn in turns if turn.kind in ("pick", "at_index")]
    at_once = [
        card for card in cards for pack in caller.packs if card in pack["cards"] and pack["cards"][card]["at_once"]
    ]
    plain = all(turn.kind in ("answer", "pick", "finish") for turn in turns)
    if plain and (not at_once or turns[0].kind == "pick"):
        answers = _answers(caller, [turn for turn in turns if not is_usual(caller, turn)])
        yield (
            head | ({"cards": cards} if cards else {}) | ({"answers": answers} if answers else {}) | {"rest": "normal"}
        )
    parts: list[Json] = [head]
    for turn in turns:
        if turn.kind == "answer" and (answers := _answers(caller, [turn])):
            parts[-1].setdefault("answers", {}).update(answers)
        elif turn.kind in ("pick", "at_index"):
            parts.append({turn.kind: turn.name})
        elif turn.kind != "answer":
            kinds: dict[str, Json] = {"collapse": {"collapse": True}, "override": {"override": {"card": turn.name}}}
            parts.append(kinds.get(turn.kind, {}))
    steps = [part for part in parts[1:] if part]
    yield head | {"steps": steps} if steps else head


def is_usual(caller: Caller, turn: Turn) -> bool:
    """Whether `rest: normal` gives it."""
    if turn.kind != "answer" or turn.answer is None:
        return True
    questions = [caller.packs[side]["questions"][name] for side, name in caller.questions[turn.name]]
    return all(not question["optional"] and question["normal"] == turn.answer for question in questions)


def _answers(caller: Caller, turns: Sequence[Turn]) -> dict[str, str]:
    answers: dict[str, str] = {}
    for turn in turns:
        asked = caller.questions[turn.name] if turn.kind == "answer" else []
        questions = [caller.packs[side]["questions"][name] for side, name in asked]
        normal = next((question["normal"] for question in questions if not question["optional"]), None)
        if answer := turn.answer or normal:
            answers |= {name: answer for _, name in asked}
    return answers


def _is_foreign(caller: Caller, pack: Pack, turn: Turn) -> bool:
    """Whether it names something that this version lacks."""
    if turn.kind == "answer":
        ids = pack["question_ids"]
        answers = _answers(caller, [turn]).items()
        return any(
            name not in ids or answer not in answer_ids(pack["questions"][ids[name]]) for name, answer in answers
        )
    if turn.name in ("", NO_CARD):
        return False
    return turn.name not in pack["cards"] or pack["cards"][turn.name]["override"] != (turn.kind == "override")
