"""Speeds up the start of Python in the browser. The build puts it in the standard library, and Python runs it first.

site_src/workers/engine-worker.js turns the garbage collector on again.
"""

import gc
import sys
import zipimport
from importlib import import_module
from types import ModuleType


class _FastZipImporter(zipimport.zipimporter):
    def get_filename(self, fullname: str) -> str:
        """The standard one reads and unmarshals the whole module to find this, and then again to run it."""
        name = fullname.rpartition(".")[2] + ("/__init__" if self.is_package(fullname) else "")
        return f"{self.archive}/{self.prefix}{name}.py"


class _LeftOut:
    def __init__(self, *_: object) -> None:
        raise NotImplementedError("this is left out of the browser's Python; see sitecustomize.py")


class _StubPath:
    def __str__(self) -> str:
        return "/lib"


def _left_out(*names: str) -> dict[str, object]:
    return dict.fromkeys(names, _LeftOut)


STUBS: dict[str, dict[str, object]] = {
    # The engine has no event loop or network, loads no package, and shows nobody a docstring.
    "asyncio": {},
    "ipaddress": {},
    "importlib.resources": {"abc": type("abc", (), {"__all__": ()})},
    "pyodide.webloop": {"_initialize_event_loop": lambda: None},
    "pyodide._package_loader": {
        "SITE_PACKAGES": _StubPath(),
        "DSO_DIR": _StubPath(),
        "init_loaded_packages": lambda: 0,
    },
    "_pyodide.docstring": {"get_cmeth_docstring": lambda _: "", "dedent_docstring": lambda text: text},
    # Its templates are compiled already, and `environment` gives them no filter `random`.
    "jinja2.bccache": _left_out("BytecodeCache", "FileSystemBytecodeCache", "MemcachedBytecodeCache"),
    "jinja2.compiler": _left_out("CodeGenerator", "generate"),
    "jinja2.lexer": _left_out("Lexer", "TokenStream", "get_lexer"),
    "jinja2.parser": _left_out("Parser"),
    "random": _left_out("choice", "randrange"),
}
"""Modules that Pyodide and Jinja2 import as they start and never use here, with the names imported from each."""


def stub_modules() -> dict[str, ModuleType]:
    modules = {name: ModuleType(name) for name in STUBS}
    for name, module in modules.items():
        vars(module).update(STUBS[name])
    return modules


def _use_compiled_patterns() -> None:
    """`re` compiles in Python, which is slow. precompile.py has done it for each pattern that an import compiles."""
    compiler, sre = import_module("re._compiler"), import_module("_sre")
    compiled, compile_now = import_module("compiled_patterns").ARGUMENTS, compiler.compile

    def compile_pattern(pattern: object, flags: int = 0) -> object:
        arguments = compiled.pop((pattern, flags), None)
        return sre.compile(pattern, *arguments) if arguments else compile_now(pattern, flags)

    vars(compiler)["compile"] = compile_pattern


if __name__ == "sitecustomize":
    gc.disable()
    sys.path_hooks.insert(0, _FastZipImporter)
    sys.path_importer_cache.clear()
    sys.modules.update(stub_modules())
    _use_compiled_patterns()
