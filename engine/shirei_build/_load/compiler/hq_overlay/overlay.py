"""Compiles packs as a headquarters has changed them, each under its own id (docs/headquarters.md)."""

from collections.abc import Collection
from functools import partial
from pathlib import Path

from shirei._protocol.pack import Change, Pack, Script
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.changes.lock import Lock
from shirei_build._load.compiler.hq_overlay import collisions
from shirei_build._load.compiler.hq_overlay.arrest_defaults import infer_reports, keep_cpr_in_reach
from shirei_build._load.compiler.hq_overlay.files import FIRST_AID, change_files, own_yaml_files
from shirei_build._load.compiler.hq_overlay.rows import change_rows, mark_rows
from shirei_build._load.compiler.hq_overlay.scripts import add_scripts, change_steps, mark_steps, taken_ids
from shirei_build._load.compiler.pack.assemble import compile_pack, set_hash
from shirei_build._load.compiler.pack.folder import PackSource
from shirei_build._load.compiler.pack.scripts import load_scripts
from shirei_build._load.compiler.pack.shared_tables import read_tables
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_file import YamlNode, read_yaml


class HqOverlay:
    def __init__(
        self, hq: Path | None, protocols: Path, packs: Collection[str], offered: Collection[str], problems: Problems
    ) -> None:
        self.shipped: dict[str, Pack] = {}
        """Each pack that was changed, as it was before."""
        self.baselines: list[Lock] = []
        self._hq, self._problems = hq, problems
        self._files = change_files(hq, packs, offered, problems) if hq else {}
        files = own_yaml_files(hq / "scripts", problems) if hq else []
        self._own_scripts = [node for file in files if (node := read_yaml(file, problems, optional=True))]
        self._tables = read_tables(protocols, problems)
        self._script_changes: list[Change] = []
        self._taken: list[str] = []
        """The shipped scripts whose ids are those of the headquarters' own."""
        self._scripts = self._shipped_scripts = load_scripts(protocols, problems, self._change_scripts)
        if self._script_changes:
            rename = partial(collisions.rename_scripts, taken=self._taken)
            self._shipped_scripts = load_scripts(protocols, Problems(), rename)
            mark_steps(self._scripts, self._shipped_scripts, self._script_changes)

    def compile(self, name: str, folder: PackSource) -> Pack:
        self.baselines += folder.baselines
        file, changes = self._files.get(name), list[Change]()
        if self._hq:
            collisions.open_renamed(_written(folder), self._taken, self._hq)
        changing = self._script_changes or (file and ("changes" in file or "actions" in file))
        added = [row for change in file["changes"].each() for row in change["add"].each()] if file else []
        shipped = self._compile(folder, added, self._shipped_scripts, Problems()) if changing else None
        if file:
            changes = change_rows(folder, file, self._baseline(file, name), self._problems)
        pack = self._compile(folder, added, self._scripts, self._problems)
        if self._hq and ("signs" not in folder.head or any(each.is_from_release_1() for each in self._own_baselines())):
            own = [*_written(folder), *self._own_scripts, *self._files.values()]
            collisions.warn_of_signs(own, self._tables, self._hq, self._problems)
        if shipped and (changes or self._script_changes):
            mark_rows(pack, shipped, changes)
            pack["changes"] = [*changes, *self._script_changes]
            set_hash(pack)
            self.shipped[name] = shipped
        return pack

    def _compile(
        self, folder: PackSource, added: list[YamlNode], scripts: dict[str, Script], problems: Problems
    ) -> Pack:
        """`added` are the rows that its changes add, so that it has the same options before and after them."""
        if self._hq is None:
            return compile_pack(folder, scripts, self._tables, problems)
        collisions.rename_rows(folder, self._hq, self._problems)
        folder, tables = collisions.rename_entries(folder, added, self._tables, problems)
        return compile_pack(folder, collisions.rename_options(scripts, folder.head, problems), tables, problems)

    def _change_scripts(self, scripts: dict[str, YamlNode]) -> None:
        if self._hq is None:
            return
        self._taken = taken_ids(scripts, self._own_scripts, self._problems)
        collisions.rename_scripts(scripts, self._taken)
        collisions.open_renamed([*self._tables.signs.values(), *self._tables.red_flags.values()], self._taken, self._hq)
        self._script_changes += add_scripts(scripts, self._own_scripts, self._problems)
        own_files = {node.file for node in self._own_scripts}
        if file := self._files.get(FIRST_AID):
            self._script_changes += change_steps(scripts, file, self._baseline(file, FIRST_AID), self._problems)
            own_files.add(file.file)
        infer_reports(scripts, own_files)
        keep_cpr_in_reach(scripts, own_files)

    def _baseline(self, file: YamlNode, base: str) -> Lock:
        self.baselines.append(Lock(file.file, base, self._problems))
        return self.baselines[-1]

    def _own_baselines(self) -> list[Lock]:
        return [each for each in self.baselines if not each.file.is_relative_to(PROTOCOLS)]


def _written(folder: PackSource) -> list[YamlNode]:
    return [folder.head, *folder.cards.values(), *folder.blocks.values()]
