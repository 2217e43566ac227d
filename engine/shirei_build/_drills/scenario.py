"""Compiles one written scenario for one pack, and holds it against its expected result."""

from typing import Final

from shirei._calls.cases import answer_call
from shirei._drill.book import Book, Drill, Stage, Stated, Truth
from shirei._drill.course import right_way
from shirei._triage.pack import COLLAPSE, NO_CARD, OPENING, SPECIAL_CARDS, Options, Pack
from shirei_build._drills.stock import misfit
from shirei_build._load.names import Names
from shirei_build._load.problems import Problems, suggest
from shirei_build._load.yaml_file import Node

_TRUTHS: Final[dict[str, Truth]] = {"facts": "yes", "denies": "no", "unsure": "unknown"}


def stages_of(node: Node, names: Names) -> list[Stage]:
    """The part of a scenario that is the same in every pack."""
    stages: list[Stage] = []
    for part in (node, *([node["collapse"]] if "collapse" in node else [])):
        facts: dict[str, Stated] = {}
        for key, truth in _TRUTHS.items():
            for name, words in part[key].mapping().items():
                if names.one("fact", words, name) in facts:
                    names.problems.add(words, f"`{name}` is under two of {', '.join(_TRUTHS)}; keep one")
                facts[name] = {"truth": truth} if words.value is None else {"truth": truth, "says": words.words()}
        stage = Stage(says=part["says"].words(), facts=(stages[0]["facts"] if stages else {}) | facts, replies={})
        if "cannot_say" in part:
            stage["cannot_say"] = part["cannot_say"].words()
        stages.append(stage)
    return stages


def compile_drill(node: Node, entry: Node, stages: list[Stage], pack: Pack, problems: Problems, *, own: bool) -> Drill:
    """`entry` is the scenario's part for this pack. Whatever the pack lacks goes to `problems`."""
    stages = [stage | {"replies": {}} for stage in stages]
    if "replies_after_collapse" in entry and len(stages) == 1:
        problems.add(entry["replies_after_collapse"], "the scenario has no `collapse`; add one, or remove these")
    for stage, key in zip(stages, ("replies", "replies_after_collapse"), strict=False):
        for printed, reply in entry[key].mapping().items():
            if why := misfit(pack, printed, answer := reply["answer"].string()):
                problems.add(reply, why)
            else:
                stage["replies"][pack["question_ids"][printed]] = {"answer": answer, "says": reply["says"].words()}
    pickable = [NO_CARD, *(card for card in pack["cards"] if card not in SPECIAL_CARDS)]
    for card in (*entry["cards"].each(), *entry["also"].each()):
        if card.string() not in pickable:
            cure = suggest(card.string(), pickable, "change it")
            problems.add(card, f"{pack['id']} has no card `{card.string()}`; {cure}")
    picks, also = ([card.string() for card in entry[key].each()] for key in ("cards", "also"))
    drill: Drill = {
        "id": f"own:{node.file.stem}" if own else node.file.stem,
        "origin": "own" if own else "shipped",
        "card": COLLAPSE if len(stages) > 1 else next(iter(picks), OPENING),
        "age": float(node["age"].string()) if "age" in node else None,
        "sex": node["sex"].string() or None,
        "stages": stages,
        "picks": picks,
        "also": also,
    }
    for words in ("title", "lesson", "place", "story"):
        if words in node:
            drill[words] = node[words].words()
    return drill


def verify(drill: Drill, entry: Node, pack: Pack, options: Options, book: Book, problems: Problems) -> None:
    """Takes the drill the right way, and reports each way in which it ends otherwise than `expect` says."""
    course = right_way(pack, options, book, drill)
    for key, node in entry["expect"].mapping().items():
        wanted = node.string() if key == "level" else [item.string() for item in node.each()]
        for missed in answer_call(course.call, {"expect": {key: wanted}}).get("missed", ()):
            problems.add(node, f"in {pack['id']}, {missed}")
    picked = [move.event["data"]["card"] for move in course.moves if "card" in move.event["data"]]
    if picked[len(drill["picks"]) :]:
        problems.add(entry, f"in {pack['id']}, the call reaches the index with no card to pick; add one to `cards`")
    if unused := drill["picks"][len(picked) :]:
        problems.add(entry["cards"], f"in {pack['id']}, the call never reaches the index to pick card {unused[0]}")
