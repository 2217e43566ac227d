import pytest

from shirei._draft import empty_draft
from shirei_build._load.library import load_library
from shirei_build._rules.context import RulesContext
from support.editor import Editor


@pytest.fixture(scope="session")
def aichi(tmp_path_factory):
    """A site with one pack, which compiles sooner than one with all."""
    folder = tmp_path_factory.mktemp("hq")
    (folder / "hq.yaml").write_text("packs: [aichi-2009]\n", "utf-8")
    return load_library(hq=folder).inputs


@pytest.fixture(scope="session")
def context(aichi):
    return RulesContext(aichi, empty_draft())


@pytest.fixture
def editor(context):
    context.language = "ja"
    return Editor(context)
