"""Compiles packs as a headquarters has changed them, each under its own id (docs/headquarters.md)."""

from collections.abc import Collection
from pathlib import Path

from shirei._triage.pack import Change, Pack
from shirei_build._load.baseline import Baseline
from shirei_build._load.folder import Folder
from shirei_build._load.own_files import FIRST_AID, change_files, own_yaml_files
from shirei_build._load.own_rows import change_rows, mark_rows
from shirei_build._load.own_scripts import add_scripts, change_steps, mark_steps
from shirei_build._load.packs import compile_pack, seal
from shirei_build._load.problems import Problems
from shirei_build._load.scripts import load_scripts
from shirei_build._load.tables import read_tables
from shirei_build._load.yaml_file import Node


class Adapter:
    def __init__(
        self, hq: Path | None, protocols: Path, packs: Collection[str], offered: Collection[str], problems: Problems
    ) -> None:
        self.shipped: dict[str, Pack] = {}
        """Each pack that was changed, as it was before."""
        self.baselines: list[Baseline] = []
        self._problems = problems
        self._files = change_files(hq, packs, offered, problems) if hq else {}
        self._script_files = own_yaml_files(hq / "scripts", problems) if hq else []
        self._tables = read_tables(protocols, problems)
        self._script_changes: list[Change] = []
        self._scripts = self._shipped_scripts = load_scripts(protocols, problems, self._change_scripts)
        if self._script_changes:
            self._shipped_scripts = load_scripts(protocols, Problems())
            mark_steps(self._scripts, self._shipped_scripts, self._script_changes)

    def compile(self, name: str, folder: Folder) -> Pack:
        self.baselines += folder.baselines
        file, changes = self._files.get(name), list[Change]()
        changing = self._script_changes or (file and ("changes" in file or "actions" in file))
        shipped = compile_pack(folder, self._shipped_scripts, self._tables, Problems()) if changing else None
        if file:
            changes = change_rows(folder, file, self._baseline(file, name), self._problems)
        pack = compile_pack(folder, self._scripts, self._tables, self._problems)
        if shipped and (changes or self._script_changes):
            mark_rows(pack, shipped, changes)
            pack["changes"] = [*changes, *self._script_changes]
            seal(pack)
            self.shipped[name] = shipped
        return pack

    def _change_scripts(self, scripts: dict[str, Node]) -> None:
        self._script_changes += add_scripts(scripts, self._script_files, self._problems)
        if file := self._files.get(FIRST_AID):
            self._script_changes += change_steps(scripts, file, self._baseline(file, FIRST_AID), self._problems)

    def _baseline(self, file: Node, base: str) -> Baseline:
        self.baselines.append(Baseline(file.file, base, self._problems))
        return self.baselines[-1]
