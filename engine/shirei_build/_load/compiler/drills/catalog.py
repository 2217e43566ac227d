"""Compiles every offered pack's drills: the shipped scenarios, and a headquarters' own."""

from collections.abc import Iterator
from typing import NamedTuple

from shirei._drill.catalog import DrillCatalog, Stage
from shirei._protocol.pack import Pack
from shirei_build._load.compiler.drills.scenario import compile_drill, differs_by_safeguards, stages_of, verify
from shirei_build._load.compiler.drills.shared import answers_by_fact, compile_shared
from shirei_build._load.compiler.drills.surge import compile_surge
from shirei_build._load.compiler.library import Library
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Location, Problems, SourceProblem
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_file import parse_yaml
from shirei_build._load.compiler.source.yaml_node import YamlNode


class CompiledDrills(NamedTuple):
    catalogs: dict[str, DrillCatalog]
    notes: list[str]
    """What a headquarters' options and changes do to the shipped scenarios."""

    def lines(self) -> list[str]:
        counts = []
        for pack, catalog in self.catalogs.items():
            own = sum(drill["origin"] == "own" for drill in catalog["drills"])
            of_own = f", {own} of them this headquarters' own" if own else ""
            if catalog["drills"]:
                counts.append(f"{pack}: drill scenarios verified: {len(catalog['drills'])}{of_own}")
        return [*counts, *self.notes]


class _Scenario(NamedTuple):
    node: YamlNode
    stages: list[Stage]
    from_hq: bool


def compile_drills(tree: SourceTree, library: Library, *, for_hq: bool, on_device: bool = False) -> CompiledDrills:
    """Raises ProblemsError. A shipped scenario never fails a build `for_hq`: it gets a note.

    `on_device`, a scenario may name a pack that the site does not carry. Nobody can correct one there, so none fails.
    """
    problems = Problems()
    shared, surge = compile_shared(tree, problems), compile_surge(tree, problems)
    names = NameResolver(problems, {"fact": shared.facts, "pack": tree.pack_folders()})
    scenarios = _parse_scenarios(tree, tree.protocols / "drills" / "scenarios", names)
    scenarios += _parse_scenarios(tree, tree.hq / "drills", names) if tree.hq else []
    for scenario in () if on_device else scenarios:
        for name, written_for in scenario.node["packs"].mapping().items():
            names.resolve("pack", written_for, name)
    problems.raise_if_any()
    drills = CompiledDrills({}, [])
    for name, pack in library.packs.items():
        lineage = _lineage(tree, name)
        questions = answers_by_fact(shared, pack, lineage, problems, strict=not for_hq)
        catalog = DrillCatalog(
            lines=shared.lines,
            address=shared.address,
            facts=shared.facts,
            questions=questions,
            steps=shared.steps,
            drills=[],
        )
        drills.catalogs[name] = catalog
        for scenario in scenarios:
            if entry := next((scenario.node["packs"][p] for p in lineage if p in scenario.node["packs"]), None):
                lenient = on_device or (for_hq and not scenario.from_hq)
                found = _add_scenario(scenario, entry, pack, library, drills, lenient=lenient)
                problems.found.update(found)
        written = {None, *(drill["id"] for drill in catalog["drills"])}
        if surge and all(call["scenario"] in written for call in surge["calls"].values()):
            catalog["surge"] = surge
    problems.raise_if_any()
    return drills


def _parse_scenarios(tree: SourceTree, folder: SourcePath, names: NameResolver) -> list[_Scenario]:
    scenarios = []
    for file in _files_under(tree, folder):
        if file.name.startswith(".") or not {".yaml", ".yml"} & {*map(str.lower, file.path.suffixes)}:
            continue
        if file.path.suffix != ".yaml" or file != folder / file.name:
            names.problems.add(Location(file), f"it would not be read; make it {folder.name}/NAME.yaml")
        elif node := parse_and_validate(tree, file, "drill", names.problems, optional=not file.is_shipped):
            scenarios.append(_Scenario(node, stages_of(node, names), from_hq=not file.is_shipped))
    return scenarios


def _files_under(tree: SourceTree, folder: SourcePath) -> Iterator[SourcePath]:
    for child in tree.children(folder):
        yield from _files_under(tree, child) if tree.is_folder(child) else [child]


def _lineage(tree: SourceTree, name: str) -> list[str]:
    """A pack, then those that it extends."""
    lineage: list[str] = []
    folders = tree.pack_folders()
    while name in folders and name not in lineage:
        lineage.append(name)
        file = folders[name] / "pack.yaml"
        head = parse_yaml(tree.files[file.key], file, Problems())
        name = head["extends"].string() if head else ""
    return lineage


def _add_scenario(
    scenario: _Scenario, entry: YamlNode, pack: Pack, library: Library, drills: CompiledDrills, *, lenient: bool
) -> list[SourceProblem]:
    """Adds a scenario to its pack's catalog, and gives the problems that must stop the build."""
    lacking, differing, catalog = Problems(), Problems(), drills.catalogs[pack["id"]]
    drill = compile_drill(scenario.node, entry, scenario.stages, pack, lacking, from_hq=scenario.from_hq)
    if not lacking.found:
        options = library.hq["options"].get(pack["id"], {})
        verify(drill, entry, pack, options, catalog, differing)
        if scenario.from_hq and differing.found:
            lenient = lenient or differs_by_safeguards(drill, entry, pack, options, catalog)
        catalog["drills"].append(drill | {"altered": True} if differing.found else drill)
    found = sorted(lacking.found | differing.found)
    if found and lenient:
        fate = "is left out" if lacking.found else "is marked by this headquarters' result, not the one written"
        why = "; ".join(problem.message.partition(";")[0] for problem in found)
        file = scenario.node.file.name
        which = f"{file}, because of a safeguard," if scenario.from_hq else f"the shipped drill {drill['id']}"
        drills.notes.append(f"note: {which} {fate}: {why}")
    return [] if lenient else found
