"""Sets the worker up in a browser, from the archives of _render/site/rules_archives.py."""

import json
import sys
import zipfile
from importlib import import_module
from pathlib import Path

import shirei
from shirei_build._rules import stand_ins


class RulesWorker:
    def __init__(self, templates: str, desk: str) -> None:
        code = Path(__file__).parents[2]
        [sources] = (each for each in sys.path if each.endswith(".zip") and "site.json" in _names(each))
        shirei.__path__.append(str(code / "shirei"))
        stand_ins.install()
        # These import what the lines above provide.
        from jinja2 import ChoiceLoader, ModuleLoader

        from shirei._analysis.prove.report import diagnostic_from
        from shirei._local.file import HqFile
        from shirei_build._host.paths import SITE_SRC
        from shirei_build._load.compiler.library import CompilerInputs, SavedHqFile
        from shirei_build._load.compiler.source.tree import SourceTree
        from shirei_build._load.compiler.source.yaml_file import as_carried
        from shirei_build._render.common.templates import COMPILED
        from shirei_build._rules.context import RulesContext
        from shirei_build._rules.worker import answer

        carried = json.loads(_read(code, "carried.json"))
        carried["site_src/text/interface/all.yaml"] = json.dumps(json.loads(desk)["interface"], ensure_ascii=False)
        for name, text in carried.items():
            (SITE_SRC.parent / name).parent.mkdir(parents=True, exist_ok=True)
            (SITE_SRC.parent / name).write_text(text, "utf-8")
        for folder in {name.split("/")[1] for name in _names(code) if name.startswith("compiled/")} | {"templates"}:
            own = ModuleLoader(code / "compiled" / folder)
            COMPILED[folder] = ChoiceLoader([own, ModuleLoader(templates)]) if folder == "templates" else own
        site = json.loads(_read(sources, "site.json"))
        saved = site["saved"] and SavedHqFile(
            SourceTree({}).root(site["saved"]["name"]), HqFile(*site["saved"]["contents"])
        )
        inputs = CompilerInputs({name: as_carried(name, text) for name, text in site["files"].items()}, saved)
        warnings = {name: [*map(diagnostic_from, listed)] for name, listed in site["warnings"].items()}
        self._context, self._answer = RulesContext(inputs, site["draft"], _post_progress, warnings), answer

    def run(self, name: str, language: str, request: str) -> str:
        return self._answer(self._context, name, language, request)


def _names(archive: Path | str) -> list[str]:
    with zipfile.ZipFile(archive) as opened:
        return opened.namelist()


def _read(archive: Path | str, name: str) -> bytes:
    with zipfile.ZipFile(archive) as opened:
        return opened.read(name)


def _post_progress(stage: str, done: float) -> None:
    import_module("js").postProgress(json.dumps({"stage": stage, "done": done}))
