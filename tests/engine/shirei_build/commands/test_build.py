"""`shirei build` and `shirei serve`, as a user runs them."""

import re
import socket
import subprocess
import sys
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
            assert f"{address}?demo=1" in server.stdout.readline()
            with build_opener(ProxyHandler({})).open(address) as page:
                assert b'data-question="flame"' in page.read()
        finally:
            server.terminate()


@pytest.mark.parametrize(("command", "name"), [("build", "site"), ("package", "site.zip")])
def test_a_place_that_cannot_be_written_is_named_before_the_work(tmp_path, command, name):
    (tmp_path / "letter.txt").write_text("keep me")
    done = shirei(command, "--out", tmp_path / "letter.txt" / "inside" / name)
    assert (done.returncode, done.stderr) == (1, f"shirei: {tmp_path / 'letter.txt'} is a file; --out takes a folder\n")


def test_a_taken_port_is_named_before_the_work(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        done = shirei("serve", "--port", port, "--out", tmp_path / "dist")
    assert done.returncode == 1
    assert done.stderr.startswith(f"shirei: cannot serve on port {port}: another program is using it\n")
