"""Every offered pack's drills: the shipped scenarios, and a headquarters' own."""

from pathlib import Path
from typing import NamedTuple

from shirei._drill.catalog import DrillCatalog, Stage
from shirei._protocol.pack import Pack
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.drills.scenario import compile_drill, differs_by_safeguards, stages_of, verify
from shirei_build._load.compiler.drills.shared import answers_by_fact, compile_shared
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems, SourceProblem
from shirei_build._load.compiler.source.schema import read_checked
from shirei_build._load.compiler.source.yaml_file import YamlNode, read_yaml
from shirei_build._load.library import Library, pack_folders
from shirei_build._load.local_files import hq_folder


class CompiledDrills(NamedTuple):
    books: dict[str, DrillCatalog]
    notes: list[str]
    """What a headquarters' options and changes do to the shipped scenarios."""

    def lines(self) -> list[str]:
        counts = []
        for pack, book in self.books.items():
            own = sum(drill["origin"] == "own" for drill in book["drills"])
            of_own = f", {own} of them this headquarters' own" if own else ""
            if book["drills"]:
                counts.append(f"{pack}: drill scenarios verified: {len(book['drills'])}{of_own}")
        return [*counts, *self.notes]


class _Scenario(NamedTuple):
    node: YamlNode
    stages: list[Stage]
    own: bool


def load_drills(library: Library, hq: Path | None = None, protocols: Path = PROTOCOLS) -> CompiledDrills:
    """Raises ProblemsError. A shipped scenario never fails a headquarters' build: it gets a note."""
    problems, folders = Problems(), pack_folders(hq, protocols)
    stock = compile_shared(protocols / "drills", problems)
    names = NameResolver(problems, {"fact": stock.facts, "pack": folders})
    scenarios = _read(protocols / "drills" / "scenarios", names, own=False)
    scenarios += _read(own / "drills", names, own=True) if (own := hq_folder(hq)) else []
    problems.raise_if_any()
    shelf = CompiledDrills({}, [])
    for name, pack in library.packs.items():
        lineage = _lineage(name, folders)
        questions = answers_by_fact(stock, pack, lineage, problems, strict=hq is None)
        book = DrillCatalog(lines=stock.lines, facts=stock.facts, questions=questions, steps=stock.steps, drills=[])
        shelf.books[name] = book
        for scenario in scenarios:
            if entry := next((scenario.node["packs"][p] for p in lineage if p in scenario.node["packs"]), None):
                found = _shelve(scenario, entry, pack, library, shelf, lenient=hq is not None and not scenario.own)
                problems.found.update(found)
    problems.raise_if_any()
    return shelf


def _read(folder: Path, names: NameResolver, *, own: bool) -> list[_Scenario]:
    scenarios = []
    for file in sorted(folder.rglob("*")):
        if file.name.startswith(".") or file.is_dir() or not {".yaml", ".yml"} & {*map(str.lower, file.suffixes)}:
            continue
        if file.suffix != ".yaml" or file.parent != folder:
            names.problems.add(SourceProblem(file, 1, ""), f"it would not be read; make it {folder.name}/NAME.yaml")
        elif node := read_checked(file, "drill", names.problems, optional=own):
            for pack, entry in node["packs"].mapping().items():
                names.one("pack", entry, pack)
            scenarios.append(_Scenario(node, stages_of(node, names), own))
    return scenarios


def _lineage(name: str, folders: dict[str, Path]) -> list[str]:
    """A pack, then those that it extends."""
    lineage: list[str] = []
    while name in folders and name not in lineage:
        lineage.append(name)
        written = read_yaml(folders[name] / "pack.yaml", Problems())
        name = written["extends"].string() if written else ""
    return lineage


def _shelve(
    scenario: _Scenario, entry: YamlNode, pack: Pack, library: Library, shelf: CompiledDrills, *, lenient: bool
) -> list[SourceProblem]:
    """Adds a scenario to its pack's book, and gives the problems that must stop the build."""
    lacking, differing, book = Problems(), Problems(), shelf.books[pack["id"]]
    drill = compile_drill(scenario.node, entry, scenario.stages, pack, lacking, own=scenario.own)
    if not lacking.found:
        options = library.hq["options"].get(pack["id"], {})
        verify(drill, entry, pack, options, book, differing)
        if scenario.own and differing.found:
            lenient = differs_by_safeguards(drill, entry, pack, options, book)
        book["drills"].append(drill | {"altered": True} if differing.found else drill)
    found = sorted(lacking.found | differing.found)
    if found and lenient:
        fate = "is left out" if lacking.found else "is marked by this headquarters' result, not the one written"
        why = "; ".join(problem.message.partition(";")[0] for problem in found)
        which = (
            f"{scenario.node.file.name}, because of a safeguard,"
            if scenario.own
            else f"the shipped drill {drill['id']}"
        )
        shelf.notes.append(f"note: {which} {fate}: {why}")
    return [] if lenient else found
