"""Loads the packs and a headquarters' files from disk, by handing their text to the compiler."""

import sys
from collections.abc import Sequence
from pathlib import Path

from shirei._approval import merged
from shirei._errors import InputError
from shirei._local.data import LocalData, empty_data
from shirei._messages import Message
from shirei_build._host.messages import in_japanese
from shirei_build._host.paths import PROTOCOLS
from shirei_build._host.text_file import replace_text
from shirei_build._load.approvals import add_standing, read_approvals
from shirei_build._load.compiler.library import Library, compile_library
from shirei_build._load.compiler.local_data import compile_local
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.ledger import checked_ledger, draft_of, ledger_remarks, vouched_approvals
from shirei_build._load.local_files import find_hq_file, hq_folder, read_hq_file, read_lists
from shirei_build._load.reading import find_packs, origin_of, read_sources, read_yaml

__all__ = ["Library", "load_example", "load_library", "pack_folders", "write_locks"]


def pack_folders(hq: Path | None = None, protocols: Path = PROTOCOLS) -> dict[str, Path]:
    """By id, with the default pack first and the headquarters' private packs last."""
    folder = hq_folder(hq)
    tree = SourceTree({f"{pack}/pack.yaml": "" for pack in find_packs(folder, protocols)}, origin_of(folder, protocols))
    return {name: Path(pack.path) for name, pack in tree.pack_folders().items()}


def load_library(hq: Path | None = None, only: Sequence[str] | None = None, protocols: Path = PROTOCOLS) -> Library:
    """`hq` is what `--hq` takes. Raises ProblemsError with everything that is wrong in the files."""
    folder, saved = hq_folder(hq), read_hq_file(file) if hq and (file := find_hq_file(hq)) else None
    lists, remarks = read_lists(folder) if folder else ({}, [])
    files, ledger = read_sources(folder, protocols, drills=True), checked_ledger(saved)
    origin, draft = origin_of(folder, protocols), draft_of(ledger)
    library = compile_library(files, only, origin=origin, saved=saved, lists=lists, draft=draft)
    own, offered = read_approvals(folder), saved.contents.approvals if saved else ()
    approvals = merged(own, counted := vouched_approvals(ledger, offered, own))
    add_standing(library.hq, approvals, library.clinical)
    remarks += ledger_remarks(ledger, library.clinical, len(offered) - len(counted))
    return library._replace(approvals=approvals, remarks=remarks, ledger=ledger)


def write_locks(library: Library) -> None:
    """Prints the warnings about old changes, and records the new ones. A read-only folder is only a warning too."""
    for warning in library.warnings:
        japanese = in_japanese(Message("warning: {message}", message=warning.message))
        print(f"warning: {warning}\n    {japanese}", file=sys.stderr)
    head = Message("shirei keeps this file. Each line records what a change was written against.")
    for lock in library.locks:
        try:
            replace_text(Path(lock.file.path), f"# {head}\n# {in_japanese(head)}\n{lock.text}")
        except InputError as error:
            lost = f"a later change to {lock.base} under these changes will go unnoticed"
            print(f"{error}, so {lost}", file=sys.stderr)


def load_example() -> LocalData:
    """The demonstration's local data."""
    folder, problems = PROTOCOLS / "example-hq", Problems()
    settings = read_yaml(folder / "hq.yaml", problems)
    data = compile_local(settings, read_lists(folder)[0], problems) if settings else empty_data()
    problems.raise_if_any()
    return {**data, "demonstration": True}
