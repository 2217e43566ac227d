"""Builds sites for the tests, and serves them from a server that can be stopped or made to misbehave."""

import os
import re
import subprocess
import sys
import threading
import time
from pathlib import Path

from shirei_build._host.server import SiteHandler, make_server

_WITHOUT_BOOKS = """
import shirei_build._render.site.pages as pages
pages.print_books = lambda *_: ()
import shirei_build.__main__
"""


def shirei(*arguments, books=True, **options):
    program = ["-m", "shirei_build"] if books else ["-c", _WITHOUT_BOOKS]
    command = [sys.executable, "-P", *program, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)


def built_once(tmp_path_factory, name, prepare=None, *, books=True):
    """The site from `shirei build`, made by whichever test process asks first.

    `prepare(folder)` writes a headquarters' folder to build with. Printing the `books` is most of a build's work.
    Runs of pytest share their sites if SHIREI_TEST_SITES names a folder, which must start empty.
    """
    base = tmp_path_factory.getbasetemp()
    shared = os.environ.get("SHIREI_TEST_SITES") or (base.parent if base.name.startswith("popen-") else base)
    folder = Path(shared) / f"site-{name}"
    try:
        folder.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + 600
        while not (folder / "log").exists() and time.monotonic() < deadline:
            time.sleep(0.2)
    else:
        log = "the headquarters' folder could not be written"
        try:
            if prepare:
                (folder / "hq").mkdir()
                prepare(folder / "hq")
            hq = ["--hq", folder / "hq"] if prepare else []
            log = shirei("build", "--out", folder / "dist", *hq, books=books).stderr
        finally:
            (folder / "log").write_text(log, "utf-8")
    assert (folder / "dist").exists(), (folder / "log").read_text("utf-8")
    return folder / "dist"


class _Handler(SiteHandler):
    def do_GET(self):  # noqa: N802
        host = self.server.host
        host.requests.append(self.path)
        self.directory = str(host.folder)
        name = self.path.partition("?")[0].rpartition("/")[2]
        if name in host.held:
            host.released.wait(120)
        if not self.path.startswith(host.prefix) or name in host.missing:
            self.send_error(404)
        elif name in host.cut:
            self.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: 2000\r\n\r\n" + bytes(1000))
        elif host.strips_html and name.endswith(".html"):
            self.send_response(308)
            self.send_header("Location", re.sub(r"(index)?\.html", "", self.path))
            self.end_headers()
        else:
            self.path = self.path[len(host.prefix) - 1 :]
            if host.strips_html and name and "." not in name:
                self.path = re.sub(r"\?.*|$", ".html", self.path, count=1)
            super().do_GET()

    def send_header(self, name, value):
        super().send_header(name, "max-age=3600" if name == "Cache-Control" and self.server.host.cached else value)

    def guess_type(self, path):
        return self.server.host.types.get(path.rpartition(".")[2]) or super().guess_type(path)


class Host:
    """A web server on loopback. Files are named in `missing` (404), `cut` (halfway) and `held` (until released)."""

    def __init__(self, folder, prefix="/", *, cached=False):
        self.folder, self.prefix, self.cached = folder, prefix, cached
        self.requests, self.missing, self.cut, self.held, self.types = [], set(), set(), set(), {}
        self.strips_html = False
        self.released = threading.Event()
        self.server, self.port = None, 0
        self.start()
        self.url = f"http://127.0.0.1:{self.port}{prefix}"

    def start(self):
        self.server = make_server(self.folder, self.port, _Handler)
        self.server.host, self.port = self, self.server.server_port
        threading.Thread(target=self.server.serve_forever, args=(0.02,), daemon=True).start()

    def stop(self):
        """Playwright's own offline switch does not reach service workers."""
        if self.server:
            self.released.set()
            self.server.shutdown()
            self.server.server_close()
            self.server = None
