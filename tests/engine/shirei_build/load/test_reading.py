"""The layer that reads a folder leaves nothing out that the compiler should judge."""

import os

import pytest

from shirei_build._load.reading import read_sources


def test_only_what_the_compiler_looks_at_is_read(protocols):
    for name in ("hq.yaml", "notes.txt", "changes/small.yaml", "changes/small.lock", "dist/big.yaml"):
        protocols.write(f"hq/{name}", "text")
    files = read_sources(protocols.folder / "hq", protocols.folder)
    texts = {name for name, text in files.items() if name.startswith("hq/") and text}
    assert texts == {"hq/hq.yaml", "hq/changes/small.yaml", "hq/changes/small.lock"}
    assert files["hq/notes.txt"] == files["hq/dist/"] == ""


@pytest.mark.skipif(os.name == "nt", reason="making a link needs a privilege")
def test_a_card_that_is_a_broken_link_or_a_folder_is_reported(protocols):
    (protocols.folder / "small/cards/link.yaml").symlink_to("nowhere")
    (protocols.folder / "small/cards/more.yaml").mkdir()
    link, folder = protocols.problems()
    assert link == "small/cards/link.yaml:1: this file is missing; create it"
    assert folder.startswith("small/cards/more.yaml:1: cannot read it: ")


def test_changes_that_cannot_be_listed_are_not_taken_for_no_changes(protocols, monkeypatch):
    protocols.write("hq/hq.yaml", "packs: [small]")
    protocols.write("hq/changes/small.yaml", "changes: [{remove: pain.2, why: x}]")
    scandir = os.scandir

    def refusing(folder):
        if folder == protocols.folder / "hq/changes":
            raise PermissionError(13, "Permission denied", str(folder))
        return scandir(folder)

    monkeypatch.setattr(os, "scandir", refusing)
    with pytest.raises(PermissionError, match="changes"):
        protocols.load()
