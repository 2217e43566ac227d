"""Everything that a command works on: the packs, and the headquarters that uses them."""

import sys
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Final, NamedTuple

from shirei._approval import Approval, merged
from shirei._errors import InputError
from shirei._hq import Hq
from shirei._local.data import LocalData, empty_data
from shirei._local.file import HqFile
from shirei._messages import Message
from shirei._protocol.pack import Pack
from shirei_build._host.messages import in_japanese
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.approvals import add_standing, read_approvals
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.clinical_hash import clinical_hash
from shirei_build._load.compiler.hq_overlay.overlay import HqOverlay
from shirei_build._load.compiler.hq_settings import compile_hq, default_hq, load_phrases
from shirei_build._load.compiler.local_data import check_names, compile_local, tell_hq, with_file
from shirei_build._load.compiler.pack.folder import read_folder
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems, SourceProblem
from shirei_build._load.compiler.source.schema import check_shape, read_checked
from shirei_build._load.compiler.source.yaml_file import YamlNode
from shirei_build._load.local_files import as_node, find_hq_file, hq_folder, load_hq_file
from shirei_view._words.phrases import Phrasebook

DEFAULT_PACK: Final = "aichi-2009"


class Library(NamedTuple):
    packs: dict[str, Pack]
    hq: Hq
    phrases: Phrasebook
    local: LocalData
    remarks: list[str]
    """The rows of the headquarters' lists that were not taken as they stood."""
    shipped: dict[str, Pack]
    """Each pack that the headquarters has changed, as it was before."""
    baselines: list[Lock]
    clinical: dict[str, str]
    """The hash of each offered pack's clinical content."""
    approvals: list[Approval]
    warnings: Sequence[SourceProblem] = ()
    """What has moved under the headquarters' files, and how they were read in spite of it."""


def pack_folders(hq: Path | None = None, protocols: Path = PROTOCOLS) -> dict[str, Path]:
    """The shipped packs, the default first, then the headquarters' own."""
    shipped = sorted(protocols.glob("*/pack.yaml"), key=lambda file: (file.parent.name != DEFAULT_PACK, file))
    folder = hq_folder(hq)
    own = sorted(folder.glob("packs/*/pack.yaml")) if folder else []
    return {file.parent.name: file.parent for file in (*shipped, *own)}


def load_library(hq: Path | None = None, only: Sequence[str] | None = None, protocols: Path = PROTOCOLS) -> Library:
    """Loads the packs named in `only`, or else those that the HQ chose, or else all.

    Raises ProblemsError with everything that is wrong in them.
    """
    file = find_hq_file(hq) if hq else None
    saved = load_hq_file(file) if file else None
    problems = Problems()
    folders = pack_folders(hq, protocols)
    for name, folder in folders.items():
        if folder.parent != protocols and (protocols / name / "pack.yaml").exists():
            problems.add(
                SourceProblem(folder / "pack.yaml", 1, ""), f"a shipped pack is called `{name}`; rename this one"
            )
    if missing := [name for name in only or () if name not in folders]:
        raise InputError(f"there is no pack {missing[0]!r}; there are {', '.join(folders)}")
    settings = _settings(hq_folder(hq), file, saved, folders, problems)
    chosen = NameResolver(problems, {"pack": folders}).many("pack", settings["packs"]) if settings else list(folders)
    wanted = chosen if only is None else [*(chosen if settings else ()), *only]
    adapter = HqOverlay(hq_folder(hq), protocols, folders, chosen, problems)
    packs: dict[str, Pack] = {}
    for name in dict.fromkeys(wanted):
        if name in folders and (written := read_folder(folders[name], folders, problems)):
            packs[name] = adapter.compile(name, written)
    if settings:
        compiled = compile_hq(settings, {name: packs[name] for name in chosen if name in packs}, problems)
    else:
        compiled = default_hq({name: pack for name, pack in packs.items() if only or not pack["demonstration"]})
    if saved and settings and settings.file == file:
        _keep_safeguards_off(compiled, saved, packs)
    local, remarks = saved.data if saved else empty_data(), list[str]()
    if settings and settings.file != file:
        local = compile_local(settings, problems, remarks)
        whole = with_file(local, settings, saved.data, file, problems) if saved and file else local
        check_names(settings, {**whole, "plan": local["plan"]}, packs, problems)
        local = whole
    tell_hq(compiled, local, saved)
    phrases = load_phrases(protocols / "phrases.yaml", problems)
    problems.raise_if_any()
    if adapted := [name for name in compiled["packs"] if name in adapter.shipped]:
        compiled["adapted"] = adapted
    if saved and settings and settings.file == file and set(saved.site.get("adapted", ())) - set(adapted):
        raise InputError(
            f"{file} was saved on a site with the headquarters' own changes to {', '.join(saved.site['adapted'])}, "
            "which an HQ file does not hold; put the file in the headquarters' folder, and give --hq that folder"
        )
    clinical = {name: clinical_hash(packs[name], compiled, phrases) for name in compiled["packs"]}
    approvals = merged(read_approvals(hq_folder(hq)), saved.approvals if saved else ())
    add_standing(compiled, approvals, clinical)
    packs = {name: pack for name, pack in packs.items() if only is None or name in only}
    shipped, baselines, warnings = adapter.shipped, adapter.baselines, sorted(problems.warnings)
    return Library(packs, compiled, phrases, local, remarks, shipped, baselines, clinical, approvals, warnings)


def write_locks(library: Library) -> None:
    """Tells what has moved under the old changes, and notes what each new one is written against.

    A folder that cannot be written stops nothing.
    """
    for warning in library.warnings:
        japanese = in_japanese(Message("warning: {message}", message=warning.message))
        print(f"warning: {warning}\n    {japanese}", file=sys.stderr)
    for baseline in library.baselines:
        try:
            baseline.record()
        except OSError as error:
            lost = f"a later change to {baseline.base} under these changes will go unnoticed"
            print(f"cannot write {baseline.file} ({error.strerror}), so {lost}", file=sys.stderr)


def _settings(
    folder: Path | None, file: Path | None, saved: HqFile | None, packs: Collection[str], problems: Problems
) -> YamlNode | None:
    """hq.yaml, or where there is none, what the HQ file says of the site that it was saved on."""
    if folder and (saved is None or (folder / "hq.yaml").exists()):
        return read_checked(folder / "hq.yaml", "hq", problems)
    if not (file and saved and saved.site):
        return None
    if absent := [name for name in saved.site["packs"] if name not in packs]:
        raise InputError(
            f"{file} was saved on a site with the pack `{absent[0]}`, which shirei does not ship and an HQ file does "
            f"not hold; put the file in a folder beside packs/{absent[0]}/, and give --hq that folder"
        )
    node = as_node({key: value for key, value in saved.site.items() if key not in ("english", "adapted")}, file)
    check_shape(node, "hq", problems)
    return node


def _keep_safeguards_off(hq: Hq, saved: HqFile, packs: Mapping[str, Pack]) -> None:
    """An HQ file spells `safeguards: false` out one by one, and that goes for those added since it was saved."""
    for name, options in hq["options"].items():
        chosen, safeguards = saved.site.get("options", {}).get(name, {}), packs[name]["safeguards"]
        if {chosen[each] for each in safeguards if each in chosen} == {False}:
            options.update(dict.fromkeys(safeguards, False))


def load_example() -> LocalData:
    """The demonstration's local data."""
    problems = Problems()
    settings = read_checked(PROTOCOLS / "example-hq" / "hq.yaml", "hq", problems)
    data = compile_local(settings, problems, []) if settings else empty_data()
    problems.raise_if_any()
    return {**data, "demonstration": True}
