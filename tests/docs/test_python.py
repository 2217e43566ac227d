"""docs/python.md works as written, and names all that is public."""

import doctest
from dataclasses import fields, is_dataclass
from pathlib import Path
from pkgutil import iter_modules

import shirei
from shirei_build._host.paths import ENGINE

PAGE = Path(__file__).parents[2] / "docs" / "python.md"


def test_its_examples_give_what_they_show():
    failed, tried = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert (failed, tried > 5) == (0, True)


def test_every_public_name_is_on_the_page():
    names = set(shirei.__all__)
    for kind in (getattr(shirei, name) for name in shirei.__all__):
        names |= {field.name for field in fields(kind)} if is_dataclass(kind) else set()
    names |= {name for kind in (shirei.Call, shirei.Protocol) for name in vars(kind) if not name.startswith("_")}
    text = PAGE.read_text("utf-8")
    assert [name for name in names if not any(form in text for form in (f"{name}`", f"{name}("))] == []


def test_every_other_module_is_private():
    folders = (ENGINE / name for name in ("shirei", "shirei_view", "shirei_lists", "shirei_build"))
    assert [module.name for folder in folders for module in iter_modules([folder]) if module.name[0] != "_"] == []
