"""Compiles one written scenario for one pack, and checks that it gives its expected result."""

from typing import Final

from shirei._calls.cases import answer_call
from shirei._drill.catalog import Address, Drill, DrillCatalog, Stage, StatedFact, Truth
from shirei._drill.intake import is_right_place
from shirei._drill.run import DrillRun, reference_run
from shirei._protocol.pack import COLLAPSE, NO_CARD, OPENING, SAFETY, SPECIAL_CARDS, Options, Pack
from shirei._triage.result import rank
from shirei_build._load.compiler.drills.shared import answer_problem, compile_address
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.yaml_node import YamlNode

_TRUTHS: Final[dict[str, Truth]] = {"facts": "yes", "denies": "no", "unsure": "unknown"}


def stages_of(node: YamlNode, names: NameResolver) -> list[Stage]:
    """The part of a scenario that is the same in every pack."""
    stages: list[Stage] = []
    for part in (node, *([node["collapse"]] if "collapse" in node else [])):
        facts: dict[str, StatedFact] = {}
        for key, truth in _TRUTHS.items():
            for name, words in part[key].mapping().items():
                if names.resolve("fact", words, name) in facts:
                    names.problems.add(words, f"`{name}` is under two of {', '.join(_TRUTHS)}; keep one")
                facts[name] = {"truth": truth} if words.value is None else {"truth": truth, "says": words.words()}
        stage = Stage(says=part["says"].words(), facts=(stages[0]["facts"] if stages else {}) | facts, replies={})
        if "cannot_say" in part:
            stage["cannot_say"] = part["cannot_say"].words()
        if "after" in part:
            stage["after"] = part["after"].string()
        stages.append(stage)
    return stages


def compile_drill(
    node: YamlNode, entry: YamlNode, stages: list[Stage], pack: Pack, problems: Problems, *, from_hq: bool
) -> Drill:
    """`entry` is the scenario's part for this pack. Whatever the pack lacks goes to `problems`."""
    stages = [stage | {"replies": {}} for stage in stages]
    if "replies_after_collapse" in entry and len(stages) == 1:
        problems.add(entry["replies_after_collapse"], "the scenario has no `collapse`; add one, or remove these")
    for stage, key in zip(stages, ("replies", "replies_after_collapse"), strict=False):
        for printed, reply in entry[key].mapping().items():
            if why := answer_problem(pack, printed, answer := reply["answer"].string()):
                problems.add(reply, why)
            else:
                stage["replies"][pack["question_ids"][printed]] = {"answer": answer, "says": reply["says"].words()}
    pickable = [NO_CARD, *(card for card in pack["cards"] if card not in SPECIAL_CARDS)]
    for card in (*entry["cards"].each(), *entry["also"].each()):
        if card.string() not in pickable:
            advice = suggest(card.string(), pickable, "change it")
            problems.add(card, f"{pack['id']} has no card `{card.string()}`; {advice}")
    picks, also = (entry[key].strings() for key in ("cards", "also"))
    drill: Drill = {
        "id": f"own:{node.file.path.stem}" if from_hq else node.file.path.stem,
        "origin": "own" if from_hq else "shipped",
        "card": COLLAPSE if len(stages) > 1 else next(iter(picks), OPENING),
        "age": float(node["age"].string()) if "age" in node else None,
        "sex": node["sex"].string() or None,
        "stages": stages,
        "picks": picks,
        "also": also,
    }
    if "opens" in node:
        names = NameResolver(problems, {"script": pack["scripts"].keys() - {SAFETY}})
        drill["opens"] = names.resolve("script", node["opens"])
    if "late_age" in node:
        late = node["late_age"]
        if "age" not in node:
            problems.add(late, "there is no `age` to come late; add one, or remove this")
        seems = float(late["seems"].string())
        drill["late_age"] = {"seems": seems, "guess": late["guess"].words(), "says": late["says"].words()}
    for words in ("title", "lesson", "place", "story"):
        if words in node:
            drill[words] = node[words].words()
    if "types" in node or not from_hq:
        drill["types"] = node["types"].strings()
    if "address" in node:
        drill["address"] = _address(node, problems)
    return drill


def _address(node: YamlNode, problems: Problems) -> Address:
    """What the model call writes must pass."""
    address = compile_address(node["address"])
    if "place" not in node:
        problems.add(node["address"], "the caller never says it; add `place`, or remove this")
    for text in address["write"].values():
        if not is_right_place(text, address["write"], address):
            problems.add(node["address"], f"`{text}` lacks one of the `parts`; add its spelling there")
    return address


def verify(
    drill: Drill, entry: YamlNode, pack: Pack, options: Options, catalog: DrillCatalog, problems: Problems
) -> None:
    """Runs the drill as a perfect dispatcher would, and reports each difference from `expect`."""
    run = reference_run(pack, options, catalog, drill)
    for key, node in entry["expect"].mapping().items():
        wanted = node.string() if key == "level" else node.strings()
        for missed in answer_call(run.call, {"expect": {key: wanted}}).get("missed", ()):
            problems.add(node, f"in {pack['id']}, {missed}")
    _verify_run(run, entry, problems)


def _verify_run(run: DrillRun, entry: YamlNode, problems: Problems) -> None:
    """Checks that every card is picked, and that the collapse and the late age do happen."""
    drill, within = run.drill, f"in {run.call.rules.pack['id']}"
    picked = [move.event["data"]["card"] for move in run.moves if "card" in move.event["data"]]
    if picked[len(drill["picks"]) :]:
        problems.add(entry, f"{within}, the call reaches the index with no card to pick; add one to `cards`")
    if unused := drill["picks"][len(picked) :]:
        problems.add(entry["cards"], f"{within}, the call never reaches the index to pick card {unused[0]}")
    if run.collapsed is None and (after := drill["stages"][-1].get("after")):
        problems.add(entry, f"{within}, the call never takes the step `{after}`, so nobody collapses; change `after`")
    if "late_age" in drill and not run.age_told:
        problems.add(entry, f"{within}, compressions never begin, so the age never comes; remove `late_age`")


def differs_by_safeguards(drill: Drill, entry: YamlNode, pack: Pack, options: Options, catalog: DrillCatalog) -> bool:
    """Whether `expect` lies between the results with and without safeguards, as if written before one was added."""
    without = {**options, **dict.fromkeys(pack["safeguards"], False)}
    runs = [reference_run(pack, each, catalog, drill) for each in (options, without)]
    faults = [Problems(), Problems()]
    for run, problems in zip(runs, faults, strict=True):
        _verify_run(run, entry, problems)
    results, expect = [answer_call(run.call, {}) for run in runs], entry["expect"]
    ranks = [rank(pack, result["level"]) for result in results if result["level"]]
    level = expect["level"].string()
    if all(each.found for each in faults) or not ranks or level not in pack["levels"]:
        return False
    for key in expect.mapping().keys() - {"level"}:
        wanted, (ours, published) = set(expect[key].strings()), ({*r[key]} for r in results)
        if not wanted <= ours | published or (key == "actions" and not wanted >= ours & published):
            return False
    return min(ranks) <= rank(pack, level) <= max(ranks)
