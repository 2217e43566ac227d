"""tsc checks the page and the worker's script against engine/messages.js. These tests check the Python side."""

import inspect
import pkgutil
import re
from importlib import import_module

from shirei_build._host.paths import SITE_SRC
from shirei_view import _background_worker, _tasks, _worker

SHELL = SITE_SRC / "shell"


def table(name):
    """The type of each property of this typedef."""
    [block] = re.findall(
        rf"@typedef {{object}} {name}\n(.*?)\*/", (SHELL / "engine/messages.js").read_text("utf-8"), re.S
    )
    return {key: kind for kind, key in re.findall(r"@property {(.*?)} ([a-z_]+)(?:\n| [A-Z])", block, re.S)}


def test_the_table_has_every_method_of_the_workers_with_its_number_of_parameters():
    in_python = {
        name: len(inspect.signature(method).parameters) - 1
        for each in (_worker.EngineWorker, _background_worker.BackgroundWorker)
        for name, method in inspect.getmembers(each, inspect.isfunction)
        if not name.startswith("_")
    }
    parameters = {name: re.sub(r"{.*}", "", kind.partition(" => ")[0]) for name, kind in table("Methods").items()}
    assert {name: each.count(":") for name, each in parameters.items()} == in_python


def test_the_table_has_every_task():
    modules = (import_module(f"{_tasks.__name__}.{each.name}") for each in pkgutil.iter_modules(_tasks.__path__))
    assert set(table("Tasks")) == {module.__name__.rpartition(".")[2] for module in modules if hasattr(module, "run")}
