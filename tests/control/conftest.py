import shutil

import pytest

from shirei_build._cli import main


@pytest.fixture
def shirei(capsys):
    """Runs a command in this process, and gives its status and all that it printed."""

    def run(*words):
        status = main([*map(str, words)])
        return status, "".join(capsys.readouterr())

    return run


@pytest.fixture
def changed(protocols):
    """`changed(CHANGE, ...)` makes these the changes of a headquarters that offers `small`."""
    protocols.write("hq/hq.yaml", "packs: [small]\n")

    def write(*changes, file="small"):
        lines = "".join(f"  - {{{change}, why: because}}\n" for change in changes)
        protocols.write(f"hq/changes/{file}.yaml", f"changes:\n{lines}")
        return protocols

    return write


@pytest.fixture
def private(protocols, tmp_path):
    """The folder of a headquarters whose private pack is `small`, for the commands to work on."""
    folder = tmp_path / "本部 hq"
    shutil.copytree(protocols.folder / "small", folder / "packs" / "small")
    (folder / "changes").mkdir()
    (folder / "hq.yaml").write_text("packs: [small]\ninterpreter: 000-1\n", "utf-8")
    return folder
