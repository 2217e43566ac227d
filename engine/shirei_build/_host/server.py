"""Serves a built site on the loopback address only."""

from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path


class SiteHandler(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, where they are often wrong.
    extensions_map = {  # noqa: RUF012
        ".html": "text/html; charset=utf-8",
        ".js": "text/javascript; charset=utf-8",
        ".json": "application/json",
        ".svg": "image/svg+xml",
        ".wasm": "application/wasm",
        ".webmanifest": "application/manifest+json",
    }

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):  # A page was closed in mid-download.
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Logs no requests, so that the site's address does not scroll out of the terminal."""


class Server(ThreadingHTTPServer):
    request_queue_size = 64  # The service worker asks for every file at once.


def make_server(folder: Path, port: int) -> Server:
    return Server(("127.0.0.1", port), partial(SiteHandler, directory=str(folder)))
