"""The compiler's entry point: from the text of the files to the packs, and the settings of the headquarters."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from shirei._approval import Approval
from shirei._draft import Draft, check_draft, empty_draft
from shirei._errors import InputError
from shirei._hq import Hq, changed_by_folder
from shirei._ledger import Ledger
from shirei._local import UNIT_KINDS
from shirei._local.data import LocalData, empty_data
from shirei._local.file import HqFile
from shirei._protocol.pack import Pack
from shirei_build._load.compiler.changes.lock import LockUpdate
from shirei_build._load.compiler.clinical_hash import clinical_hash
from shirei_build._load.compiler.complaints import Complaints, compile_complaints
from shirei_build._load.compiler.hq_overlay.draft import draft_locks, lock_files, set_options
from shirei_build._load.compiler.hq_overlay.overlay import HqOverlay
from shirei_build._load.compiler.hq_settings import compile_hq, compile_phrases, default_hq
from shirei_build._load.compiler.incidents import compile_incidents
from shirei_build._load.compiler.local_data import (
    Lists,
    check_names,
    check_references,
    compile_local,
    copy_to_hq,
    merge_hq_file,
)
from shirei_build._load.compiler.pack.folder import PackSource, parse_pack
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.precontrol import compile_precontrol
from shirei_build._load.compiler.source.problems import Location, Problems, SourceProblem
from shirei_build._load.compiler.source.schema import parse_and_validate, validate
from shirei_build._load.compiler.source.tree import NO_ORIGIN, Files, Origin, SourcePath, SourceTree
from shirei_build._load.compiler.source.yaml_node import YamlNode, as_node
from shirei_view._words.phrases import Phrasebook


class SavedHqFile(NamedTuple):
    file: SourcePath
    contents: HqFile


class CompilerInputs(NamedTuple):
    """What a site was built from, apart from its draft. The app compiles every draft on top of this."""

    files: Files
    saved: SavedHqFile | None


class Library(NamedTuple):
    """Everything that a command works on."""

    packs: dict[str, Pack]
    hq: Hq
    phrases: Phrasebook
    complaints: Complaints
    local: LocalData
    shipped: dict[str, Pack]
    """Each pack that the headquarters has changed, as it was before."""
    clinical: dict[str, str]
    """The hash of each offered pack's clinical content."""
    locks: list[LockUpdate]
    """The lock files that are out of date. Writing them is left to the caller."""
    warnings: list[SourceProblem]
    """What shirei has revised since the headquarters wrote its files, and how those were read in spite of it."""
    approvals: list[Approval]
    """Empty until `load_library` adds them, as it does `remarks`."""
    remarks: list[str]
    """The rows of the headquarters' lists that were corrected or left out, and what its HQ file's ledger gave."""
    draft: Draft
    """The changes made in the app that are compiled in, with their locks brought up to date."""
    inputs: CompilerInputs
    from_release_1: bool
    """The folder has changes, and its locks say that every one was written against release 1."""
    ledger: Ledger | None = None
    """The HQ file's, once `load_library` has checked its signatures."""


class Compilation(NamedTuple):
    """A library, with its packs and scripts as YAML after every change. The editor shows and edits those."""

    library: Library
    sources: dict[str, PackSource]
    scripts: dict[str, YamlNode]


def compile_library(
    files: Files,
    only: Sequence[str] | None = None,
    *,
    origin: Origin = NO_ORIGIN,
    saved: SavedHqFile | None = None,
    lists: Lists | None = None,
    draft: Draft | None = None,
) -> Library:
    """Compiles the packs named in `only`, or else those that hq.yaml chooses, or else all.

    An HQ file and the lists that hq.yaml names are not YAML, so they come already read, as `saved` and `lists`.
    Without `lists`, the local data has none. Raises ProblemsError with everything that is wrong in the files.
    """
    return compile_sources(CompilerInputs(files, saved), draft or empty_draft(), only, origin, lists).library


def compile_sources(
    inputs: CompilerInputs,
    draft: Draft,
    only: Sequence[str] | None = None,
    origin: Origin = NO_ORIGIN,
    lists: Lists | None = None,
) -> Compilation:
    check_draft(draft)
    saved = inputs.saved
    tree, problems = SourceTree({**inputs.files, **lock_files(draft)}, origin), Problems()
    folders = tree.pack_folders()
    for name, folder in folders.items():
        if not folder.is_shipped and tree.protocols / name / "pack.yaml" in tree:
            problems.add(Location(folder / "pack.yaml"), f"a shipped pack is called `{name}`; rename this one")
    if missing := [name for name in only or () if name not in folders]:
        raise InputError(f"there is no pack {missing[0]!r}; there are {', '.join(folders)}")
    if tree.hq and (saved is None or tree.hq / "hq.yaml" in tree):
        settings = hq_yaml = parse_and_validate(tree, tree.hq / "hq.yaml", "hq", problems)
    else:
        settings, hq_yaml = _saved_settings(tree, saved, folders, problems) if saved else None, None
    names = NameResolver(problems, {"pack": folders})
    chosen = names.resolve_all("pack", settings["packs"]) if settings else list(folders)
    wanted = chosen if only is None else [*(chosen if settings else ()), *only]
    overlay = HqOverlay(tree, folders, chosen, draft, problems)
    packs: dict[str, Pack] = {}
    sources: dict[str, PackSource] = {}
    for name in dict.fromkeys(wanted):
        if name in folders and (source := parse_pack(tree, folders[name], problems)):
            packs[name], sources[name] = overlay.compile(name, source), source
    if settings:
        hq = compile_hq(settings, {name: packs[name] for name in chosen if name in packs}, problems)
    else:
        hq = default_hq({name: pack for name, pack in packs.items() if only or not pack["demonstration"]})
    local = saved.contents.data if saved else empty_data()
    if hq_yaml:
        written = compile_local(hq_yaml, lists, problems)
        local = merge_hq_file(written, hq_yaml, local, saved.file.name, problems) if saved else written
        check_names(hq_yaml, {**local, "plan": written["plan"]}, packs, problems)
        if lists is not None and not problems.found:
            check_references(hq_yaml, local, problems)
    copy_to_hq(hq, local, saved.contents if saved else None)
    kinds = dict.fromkeys((*UNIT_KINDS, *(unit["kind"] for unit in local["units"])))
    hq["incidents"] = compile_incidents(tree, packs, kinds, problems)
    if not problems.found:  # A row with a mistake would be reported again here as missing.
        hq["precontrol"] = compile_precontrol(tree, packs, sources, overlay.unchanged, problems)
    phrases = compile_phrases(tree, problems)
    problems.raise_if_any()
    complaints = compile_complaints(tree, hq, packs, sources, overlay.unchanged, problems)
    problems.raise_if_any()
    if adapted := [name for name in hq["packs"] if name in overlay.unchanged]:
        hq["adapted"] = adapted
    if saved and settings and not hq_yaml:
        _keep_safeguards_off(hq, saved.contents, packs)
        _require_changes(saved, changed_by_folder(hq))
    set_options(tree, draft, hq, packs, problems)
    problems.raise_if_any()
    if reasons := {name: {key: it["why"] for key, it in each.items()} for name, each in draft["options"].items()}:
        hq["option_reasons"] = reasons
    clinical = {name: clinical_hash(packs[name], hq, phrases) for name in hq["packs"]}
    packs = {name: pack for name, pack in packs.items() if only is None or name in only}
    locks = [update for lock in overlay.locks if not lock.file.is_draft and (update := lock.update())]
    warnings = sorted(problems.warnings)
    draft = {**draft, "locks": draft_locks(overlay.locks)}
    shipped, old = overlay.unchanged, overlay.is_from_release_1()
    library = Library(
        packs, hq, phrases, complaints, local, shipped, clinical, locks, warnings, [], [], draft, inputs, old
    )
    return Compilation(library, sources, overlay.script_sources)


def _saved_settings(
    tree: SourceTree, saved: SavedHqFile, packs: Collection[str], problems: Problems
) -> YamlNode | None:
    """The settings of the site that an HQ file was saved on, checked exactly as hq.yaml is."""
    if not (site := saved.contents.site):
        return None
    if absent := [name for name in site["packs"] if name not in packs]:
        raise InputError(
            f"{saved.file.path} was saved on a site with the pack `{absent[0]}`, which shirei does not ship and an HQ "
            f"file does not hold; put the file in a folder beside packs/{absent[0]}/, and give --hq that folder"
        )
    node = as_node({key: value for key, value in site.items() if key not in ("english", "adapted")}, saved.file)
    validate(tree, node, "hq", problems)
    return node


def _keep_safeguards_off(hq: Hq, saved: HqFile, packs: Mapping[str, Pack]) -> None:
    """An HQ file stores `safeguards: false` one safeguard at a time. Those added since it was saved are off too."""
    for name, options in hq["options"].items():
        chosen, safeguards = saved.site.get("options", {}).get(name, {}), packs[name]["safeguards"]
        if {chosen[each] for each in safeguards if each in chosen} == {False}:
            options.update(dict.fromkeys(safeguards, False))


def _require_changes(saved: SavedHqFile, adapted: list[str]) -> None:
    """A site built from the HQ file alone would silently lose the headquarters' changes."""
    if set(needed := saved.contents.site.get("adapted", ())) - set(adapted):
        raise InputError(
            f"{saved.file.path} was saved on a site with the headquarters' own changes to {', '.join(needed)}, "
            "which an HQ file does not hold; put the file in the headquarters' folder, and give --hq that folder"
        )
