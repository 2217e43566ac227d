"""What all scenarios share: the facts, the caller's stock phrases, and which facts answer a pack's questions."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from shirei._drill.catalog import LINES, Address, Fact, RequiredFacts, StepRule
from shirei._protocol.pack import Pack, Text, answer_ids
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems, suggest
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode

SHARED: Final = "_shared"


class SharedDrillData(NamedTuple):
    lines: dict[str, Text]
    address: Address
    facts: dict[str, Fact]
    steps: list[StepRule]
    questions: dict[str, YamlNode]
    """By pack, as written. SHARED has those that any pack may ask."""


def compile_shared(tree: SourceTree, problems: Problems) -> SharedDrillData:
    folder = tree.protocols / "drills"
    facts: dict[str, Fact] = {}
    denials: dict[str, YamlNode] = {}
    for file in tree.children(folder / "facts", "*.yaml"):
        written = parse_and_validate(tree, file, "drill_facts", problems)
        for name, node in written.mapping().items() if written else ():
            if name in facts:
                problems.add(node, f"the fact `{name}` is in another file too; keep one")
            signs = node["signs"].strings()
            facts[name] = Fact(yes=node["yes"].words(), no=node["no"].words(), felt=node["felt"].flag(), signs=signs)
            if "but" in node:
                denials[name] = node["but"]
    names = NameResolver(problems, {"fact": facts})
    for name, node in denials.items():
        facts[name]["but"] = [
            {"when": names.resolve_all("fact", but["when"]), "says": but["says"].words()} for but in node.each()
        ]
    caller = parse_and_validate(tree, folder / "caller.yaml", "drill_caller", problems) or YamlNode(None, folder, 1)
    files = tree.children(folder / "questions", "*.yaml")
    questions = {
        file.path.stem: read for file in files if (read := parse_and_validate(tree, file, "drill_questions", problems))
    }
    lines = {name: caller["lines"][name].words() for name in LINES}
    steps = [_step_rule(node, names) for node in caller["steps"].each()]
    return SharedDrillData(lines, compile_address(caller["address"]), facts, steps, questions)


def compile_address(node: YamlNode) -> Address:
    return {"write": node["write"].words(), "parts": [part.strings() for part in node["parts"].each()]}


def _step_rule(node: YamlNode, names: NameResolver) -> StepRule:
    choices, reports, at = (node[key].strings() for key in ("choice", "reports", "at"))
    when, unless = _needs(node["when"], names), names.resolve_all("fact", node["unless"])
    rule = StepRule(choices=choices, reports=reports, at=at, when=when, unless=unless, ages=names.ages(node["age"]))
    if "until" in node:
        rule["until"] = node["until"].string()
    if "says" in node:
        rule["says"] = node["says"].words()
    return rule


def _needs(node: YamlNode, names: NameResolver) -> RequiredFacts:
    if node.mapping():
        every, one, another = (names.resolve_all("fact", node[key]) for key in ("all", "any", "and_any"))
        return {"all": every, "any": one, "and_any": another}
    return {"all": [], "any": names.resolve_all("fact", node), "and_any": []}


def answers_by_fact(
    shared: SharedDrillData, pack: Pack, lineage: Sequence[str], problems: Problems, *, strict: bool
) -> dict[str, dict[str, RequiredFacts]]:
    """`lineage` is the pack and those that it extends. Unless `strict`, what the pack no longer has is left out."""
    names, found = NameResolver(problems, {"fact": shared.facts}), {}
    for name in (SHARED, *reversed(lineage)):
        for printed, node in shared.questions[name].mapping().items() if name in shared.questions else ():
            wrong = {answer: why for answer in node.mapping() if (why := answer_problem(pack, printed, answer))}
            if wrong and strict and name == pack["id"]:
                problems.add(node, next(iter(wrong.values())))
            if kept := {answer: _needs(node[answer], names) for answer in node.mapping() if answer not in wrong}:
                found[pack["question_ids"][printed]] = kept
    return found


def answer_problem(pack: Pack, printed: str, answer: str) -> str | None:
    """Why the pack cannot be given this answer, if it cannot."""
    if printed not in pack["question_ids"]:
        return f"{pack['id']} has no question `{printed}`; {suggest(printed, pack['question_ids'], 'change it')}"
    question = pack["questions"][pack["question_ids"][printed]]
    if question["free_text"] or answer in answer_ids(question):
        return None
    lacks = f"has no answer `{answer}`" if answer else "needs an `answer`"
    return f"{printed} {lacks}; {suggest(answer, answer_ids(question), 'change it')}"
