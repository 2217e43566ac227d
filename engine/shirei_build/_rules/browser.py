"""Sets the worker up in a browser, from the archives of _render/site/rules_archives.py.

There this is the module `rules_worker`, and all the other code is still packed when it is imported.
"""

import json
import sys
import zipfile
from importlib import import_module
from pathlib import Path

import shirei


class RulesWorker:
    def __init__(self, templates: str, desk: str) -> None:
        code = Path("/code.zip")
        code.write_bytes(_unpacked("code.zip"))
        sys.path.append(str(code))
        shirei.__path__.append(str(code / "shirei"))
        import_module("shirei_build._rules.stand_ins").install()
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

        carried = json.loads(_unpacked("carried.json"))
        carried["site_src/text/interface/all.yaml"] = json.dumps(json.loads(desk)["interface"], ensure_ascii=False)
        for name, text in carried.items():
            (SITE_SRC.parent / name).parent.mkdir(parents=True, exist_ok=True)
            (SITE_SRC.parent / name).write_text(text, "utf-8")
        for folder in (each.name for each in zipfile.Path(code, "compiled/").iterdir()):
            own = ModuleLoader(code / "compiled" / folder)
            COMPILED[folder] = ChoiceLoader([own, ModuleLoader(templates)]) if folder == "templates" else own
        site = json.loads(_unpacked("site.json"))
        saved = site["saved"] and SavedHqFile(
            SourceTree({}).root(site["saved"]["name"]), HqFile(*site["saved"]["contents"])
        )
        inputs = CompilerInputs({name: as_carried(name, text) for name, text in site["files"].items()}, saved)
        warnings = {name: [*map(diagnostic_from, listed)] for name, listed in site["warnings"].items()}
        self._context, self._answer = RulesContext(inputs, site["draft"], _post_progress, warnings), answer

    def run(self, name: str, language: str, request: str) -> str:
        return self._answer(self._context, name, language, request)


def _unpacked(name: str) -> bytes:
    """A file of whichever archive has it."""
    for path in filter(zipfile.is_zipfile, sys.path):
        with zipfile.ZipFile(path) as archive:
            if name in archive.namelist():
                return archive.read(name)
    raise FileNotFoundError(name)


def _post_progress(stage: str, done: float) -> None:
    import_module("js").postProgress(json.dumps({"stage": stage, "done": done}))
