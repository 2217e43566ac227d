"""Compiles packs as a headquarters has changed them, each under its own id (docs/headquarters.md)."""

from collections.abc import Collection
from functools import partial

from shirei._draft import FIRST_AID_FILE, Draft
from shirei._protocol.pack import Change, Pack, Script
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.changes.release_1 import Release1
from shirei_build._load.compiler.hq_overlay import collisions
from shirei_build._load.compiler.hq_overlay.arrest_defaults import infer_reports, keep_cpr_in_reach
from shirei_build._load.compiler.hq_overlay.draft import draft_files
from shirei_build._load.compiler.hq_overlay.files import change_files, changes_anything, hq_yaml_files
from shirei_build._load.compiler.hq_overlay.rows import added_rows, change_rows, mark_rows
from shirei_build._load.compiler.hq_overlay.scripts import add_scripts, change_steps, mark_steps
from shirei_build._load.compiler.pack.assemble import compile_pack, set_hash
from shirei_build._load.compiler.pack.folder import PackSource
from shirei_build._load.compiler.pack.limits import check_limits, mark_limits
from shirei_build._load.compiler.pack.scripts import compile_scripts
from shirei_build._load.compiler.pack.shared_tables import parse_tables
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.compiler.source.yaml_file import parse_yaml
from shirei_build._load.compiler.source.yaml_node import YamlNode


class HqOverlay:
    def __init__(
        self, tree: SourceTree, packs: Collection[str], offered: Collection[str], draft: Draft, problems: Problems
    ) -> None:
        self.unchanged: dict[str, Pack] = {}
        """Each pack that was changed, as it was before."""
        self.locks: list[Lock] = []
        self._tree, self._release_1, self._problems = tree, Release1(tree), problems
        self.script_sources: dict[str, YamlNode] = {}
        """The scripts as YAML, with every change applied."""
        in_folder = change_files(tree, tree.hq, packs, offered, problems) if tree.hq else {}
        self._change_files = [*in_folder.items(), *draft_files(tree, draft, offered, problems).items()]
        """In the order in which they apply, each with the name of what it changes."""
        self._adapts = bool(tree.hq or self._change_files)
        files = hq_yaml_files(tree, tree.hq / "scripts", problems) if tree.hq else []
        self._hq_scripts = [
            node for file in files if (node := parse_yaml(tree.files[file.key], file, problems, optional=True))
        ]
        self._tables = parse_tables(tree, problems)
        self._script_changes: list[Change] = []
        self._colliding: list[str] = []
        """The ids that both a shipped script and one of the headquarters' have."""
        self._scripts = compile_scripts(tree, problems, self._change_scripts)
        self._shipped_scripts = self._scripts
        if self._script_changes:
            rename = partial(collisions.rename_scripts, colliding=self._colliding)
            self._shipped_scripts = compile_scripts(tree, Problems(), rename)
            mark_steps(self._scripts, self._shipped_scripts, self._script_changes)

    def compile(self, name: str, source: PackSource) -> Pack:
        self.locks += source.locks
        if not self._adapts:
            pack = compile_pack(source, self._scripts, self._tables, self._problems)
            check_limits(source.head, pack, self._problems)
            return pack
        files, changes = self._files_for(name), list[Change]()
        collisions.rename_script_references([source.head, *source.owners()], self._colliding)
        changing = self._script_changes or any(map(changes_anything, files))
        added = [row for file in files for row in added_rows(file)]
        unchanged = self._compile(source, added, self._shipped_scripts, Problems()) if changing else None
        for file in files:
            changes += change_rows(self._tree, source, file, self._lock(file, name), self._problems)
        pack = self._compile(source, added, self._scripts, self._problems)
        if "signs" not in source.head or any(it.is_from_release_1() for it in self.locks if not it.file.is_shipped):
            nodes = [source.head, *source.owners(), *self._hq_scripts, *(file for _, file in self._change_files)]
            collisions.warn_of_signs(nodes, self._tables, self._release_1, self._problems)
        if not source.head["id"].file.is_shipped:
            check_limits(source.head, unchanged or pack, self._problems)
        if unchanged and (changes or self._script_changes):
            mark_rows(pack, unchanged, changes)
            pack["changes"] = [*changes, *self._script_changes]
            mark_limits(pack, unchanged)
            set_hash(pack)
            self.unchanged[name] = unchanged
        return pack

    def is_from_release_1(self) -> bool:
        """Whether the folder has changes, and each was written against release 1. Ask once the packs are compiled."""
        own = (lock for lock in self.locks if not lock.file.is_shipped and not lock.file.is_draft)
        return {old for lock in own for old in lock.written_for_release_1()} == {True}

    def _compile(
        self, source: PackSource, added: list[YamlNode], scripts: dict[str, Script], problems: Problems
    ) -> Pack:
        """`added` are the rows that the changes add, so that the pack has the same options before and after them."""
        collisions.rename_rows(source, self._release_1, self._problems)
        source, tables = collisions.rename_entries(source, added, self._tables, problems)
        return compile_pack(source, collisions.rename_options(scripts, source.head, problems), tables, problems)

    def _change_scripts(self, scripts: dict[str, YamlNode]) -> None:
        self.script_sources = scripts
        if not self._adapts:
            return
        tree, tables, problems = self._tree, self._tables, self._problems
        self._colliding = collisions.colliding_scripts(scripts, self._hq_scripts, self._release_1, problems)
        collisions.rename_scripts(scripts, self._colliding)
        collisions.rename_script_references([*tables.signs.values(), *tables.red_flags.values()], self._colliding)
        self._script_changes += add_scripts(tree, scripts, self._hq_scripts, problems)
        for file in self._files_for(FIRST_AID_FILE):
            lock = self._lock(file, FIRST_AID_FILE)
            collisions.rename_added_steps(scripts, file, lock, problems)
            self._script_changes += change_steps(tree, scripts, file, lock, problems)
        infer_reports(scripts)
        keep_cpr_in_reach(scripts)

    def _files_for(self, name: str) -> list[YamlNode]:
        return [file for target, file in self._change_files if target == name]

    def _lock(self, file: YamlNode, base: str) -> Lock:
        self.locks.append(Lock(self._tree, file.file, base, self._problems))
        return self.locks[-1]
