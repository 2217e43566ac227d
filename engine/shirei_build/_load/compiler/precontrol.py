"""Compiles protocols/precontrol.yaml and each pack's own, and checks them against the packs' rows."""

from collections.abc import Collection, Mapping
from typing import Final

from shirei._messages import Message
from shirei._precontrol import (
    GROUPS,
    ONSETS,
    Clause,
    ConditionRule,
    Evidence,
    Observation,
    Precontrol,
    PrecontrolTable,
    empty_table,
    joined_tables,
)
from shirei._protocol.pack import Pack, effects_of, flag_question
from shirei_build._load.compiler.pack.folder import PRECONTROL_FILE, PackSource, parse_pack
from shirei_build._load.compiler.pack.names import SHARED_SIGNS, NameResolver
from shirei_build._load.compiler.pack.shared_tables import parse_tables
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode

_OR: Final = " or "
_FLAG_ANSWERS: Final = ["yes", "no"]


def compile_precontrol(
    tree: SourceTree,
    packs: Mapping[str, Pack],
    sources: Mapping[str, PackSource],
    unchanged: Mapping[str, Pack],
    problems: Problems,
) -> Precontrol:
    """`sources` are those of `packs`, with every change applied. `unchanged` has the packs that an HQ changed."""
    node = _parse(tree, tree.protocols, problems)
    shared = _table(node, None, {}, _shared_names(tree, problems)) if node else empty_table()
    folders, tables = tree.pack_folders(), {}
    for name, pack in packs.items():
        table = empty_table()
        for owner in sources[name].lineage:
            # What an overlay inherits is checked with its base, since the overlay may have removed rows.
            reported = problems if owner == name else Problems()
            if not (node := _parse(tree, folders[owner], problems)):
                continue
            written_for = unchanged.get(name, pack)
            known = {*shared["observations"], *table["observations"]}
            own = _table(node, written_for, known, _pack_names(written_for, reported))
            if (owner != name or name in unchanged) and (base := parse_pack(tree, folders[owner], Problems())):
                _drop_reworded(own, base, sources[name])
            table = joined_tables(table, own)
        tables[name] = table
    return {"shared": shared, "packs": tables}


def _parse(tree: SourceTree, folder: SourcePath, problems: Problems) -> YamlNode | None:
    file = folder / PRECONTROL_FILE
    return parse_and_validate(tree, file, "precontrol", problems) if file in tree else None


def _shared_names(tree: SourceTree, problems: Problems) -> NameResolver:
    tables = parse_tables(tree, Problems())
    flags = {flag_question(name): _FLAG_ANSWERS for name in tables.red_flags}
    scripts = [file.path.stem for file in tree.children(tree.protocols / "scripts")]
    defined: dict[str, Collection[str]] = {"question": flags, "sign": [*SHARED_SIGNS, *tables.signs], "script": scripts}
    return NameResolver(problems, defined, answers=flags)


def _pack_names(pack: Pack, problems: Problems) -> NameResolver:
    effects = (effect for card in pack["cards"].values() for row in card["rows"] for effect in effects_of(row))
    defined: dict[str, Collection[str]] = {
        "card": pack["cards"],
        "question": [*pack["question_ids"], *pack["questions"]],
        "sign": {
            *SHARED_SIGNS,
            *pack.get("signs", ()),
            *(sign for effect in effects for sign in effect.get("sign", ())),
        },
        "script": pack["scripts"],
        "option": pack["options"],
    }
    answers = {name: list(question["answers"]) for name, question in pack["questions"].items()}
    return NameResolver(problems, defined, pack["question_ids"], answers)


def _observation(group: str, node: YamlNode, names: NameResolver) -> Observation:
    observation: Observation = {"group": group, "words": names.words(node["words"] if group == ONSETS else node)}
    if "within" in node:
        limit = node["within"].string()
        observation["within"] = int(limit) if limit.isdecimal() else names.resolve("option", node["within"])
    if "over" in node:
        observation["over"] = int(node["over"].string())
    return observation


def _table(node: YamlNode, pack: Pack | None, inherited: Collection[str], names: NameResolver) -> PrecontrolTable:
    table = empty_table()
    for group in GROUPS:
        for name, words in node[group].mapping().items():
            if name in table["observations"]:
                names.problems.add(words, Message("there is a `{shown}` already", shown=name))
            table["observations"][name] = _observation(group, words, names)
    names.defined["observation"] = [*inherited, *table["observations"]]
    table["rules"] = [_rule(each, names) for each in node["conditions"].each()]
    for printed, said in node["findings"].mapping().items():
        question = names.questions.get(names.resolve("question", said, printed), printed)
        if question in names.answers:
            normal = pack["questions"][question]["normal"] if pack else _FLAG_ANSWERS[-1]
            table["findings"][question] = _finding(question, normal, said, names)
    for printed, signs in node["parts"].mapping().items():
        question = names.questions.get(names.resolve("question", signs, printed), printed)
        if pack and question in pack["questions"]:
            parts = pack["questions"][question].get("parts", [])
            if len(parts) != len(signs.each()):
                message = Message("{printed} has {n} parts; give one entry for each", printed=printed, n=len(parts))
                names.problems.add(signs, message)
            reported = zip(parts, names.resolve_all("observation", signs), strict=False)
            table["parts"][question] = {part["say"]["ja"]: name for part, name in reported if name}
    return table


def _rule(node: YamlNode, names: NameResolver) -> ConditionRule:
    def evidence(key: str) -> Evidence:
        return {
            "cards": names.resolve_all("card", node[key]["cards"]),
            "answers": dict(names.answer(*item) for item in node[key]["answers"].mapping().items()),
            "signs": names.resolve_all("sign", node[key]["signs"]),
            "scripts": names.resolve_all("script", node[key]["scripts"]),
        }

    needs = [evidence(key) for key in ("when", "with") if key in node]
    rule: ConditionRule = {"condition": node["condition"].string(), "needs": needs}
    if "unless" in node:
        rule["unless"] = evidence("unless")
    return rule


def _finding(question: str, normal: str | None, node: YamlNode, names: NameResolver) -> dict[str, list[Clause]]:
    """Written by answer, or else once for every answer that is not the normal one."""

    def clauses(said: YamlNode) -> list[Clause]:
        return [[names.resolve("observation", it, name) for name in it.string().split(_OR)] for it in said.each()]

    if by_answer := node.mapping():
        for answer, said in by_answer.items():
            names.answer(question, said.with_value(answer))
        return {answer: clauses(said) for answer, said in by_answer.items()}
    answers = [answer for answer in names.answers[question] if answer != normal]
    if len(answers) > 1 and node.each():
        names.problems.add(node, Message("{printed} has several answers; give what each one says", printed=question))
    return dict.fromkeys(answers, clauses(node))


def _drop_reworded(table: PrecontrolTable, base: PackSource, changed: PackSource) -> None:
    """The words that were written for a question could misreport the answer to a reworded one."""

    def wording(source: PackSource) -> dict[str, list[object]]:
        rows = (row for row in source.rows() if "ask" in row and "same_as" not in row)
        return {row["ask"].string(): [row[key].plain() for key in ("say", "points", "parts")] for row in rows}

    before, after = wording(base), wording(changed)
    for question in before:
        if before[question] != after.get(question):
            table["findings"].pop(question, None)
            table["parts"].pop(question, None)
