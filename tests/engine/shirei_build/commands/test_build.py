"""`shirei build` and `shirei serve`, as a user runs them."""

import re
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest

from shirei_build._render.site.publish import publish
from support.sites import shirei

pytestmark = pytest.mark.slow

LAST_GOOD = {"service-worker.js": b"old", "shirei-offline.html": b"old", "index.html": b"old"}


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("packs: [aichi-2090]", "hq.yaml:1"),
        ("packs: [aichi-2009, determinant-demo]", "a demonstration pack cannot be offered beside real ones"),
    ],
)
def test_a_failed_build_leaves_the_last_good_site(tmp_path, settings, message):
    publish(LAST_GOOD, tmp_path / "dist")
    (tmp_path / "hq.yaml").write_text(settings)
    done = shirei("build", "--hq", tmp_path, "--out", tmp_path / "dist")
    assert done.returncode == 1
    assert message in done.stderr
    assert contents(tmp_path / "dist") == LAST_GOOD


def test_a_disk_that_fills_while_the_site_is_written_leaves_the_last_good_site(tmp_path, monkeypatch):
    publish(LAST_GOOD, tmp_path / "dist")

    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", full)
    with pytest.raises(OSError, match="No space"):
        publish({"index.html": b"new"}, tmp_path / "dist")
    assert contents(tmp_path / "dist") == LAST_GOOD
    assert [each.name for each in tmp_path.iterdir()] == ["dist"]


def test_a_folder_of_other_files_is_not_replaced(tmp_path):
    (tmp_path / "letter.txt").write_text("keep me")
    done = shirei("build", "--out", tmp_path)
    assert (done.returncode, contents(tmp_path)) == (1, {"letter.txt": b"keep me"})
    assert "holds files that shirei did not build" in done.stderr


def test_serve_builds_and_prints_an_address_that_answers(tmp_path):
    (tmp_path / "hq.yaml").write_text("packs: [determinant-demo]")
    options = ["--hq", tmp_path, "--out", tmp_path / "dist", "--port", "0"]
    command = [sys.executable, "-P", "-m", "shirei_build", "serve", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            with build_opener(ProxyHandler({})).open(address) as page:
                assert b'data-question="flame"' in page.read()
        finally:
            server.terminate()
