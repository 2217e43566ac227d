"""Serves a built site on the loopback address only, and opens the hub's ports."""

import errno
import socket
import sys
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Final

from shirei._errors import InputError
from shirei._messages import Message

LOOPBACK: Final = "127.0.0.1"
PORT: Final = 8119
_BACKLOG: Final = 64  # The service worker asks for every file at once.

# Windows takes these from its registry, where they are often wrong.
CONTENT_TYPES: Final = {
    ".crt": "application/x-x509-ca-cert",
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
    ".webmanifest": "application/manifest+json",
}


class SiteHandler(SimpleHTTPRequestHandler):
    extensions_map = CONTENT_TYPES

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):  # A page was closed in mid-download.
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Logs no requests, so that the site's address does not scroll out of the terminal."""


def make_server(folder: Path, port: int, handler: type[SiteHandler] = SiteHandler) -> ThreadingHTTPServer:
    listening = listening_socket(LOOPBACK, port)
    server = ThreadingHTTPServer(
        listening.getsockname(), partial(handler, directory=str(folder)), bind_and_activate=False
    )
    server.socket.close()
    server.socket, server.server_port = listening, listening.getsockname()[1]
    return server


def listening_socket(address: str, port: int) -> socket.socket:
    """Raises InputError if the port is taken, or the address is not this computer's. It sends nothing to find out."""
    try:
        # On macOS and Windows, binding one address misses a program on all of them. This socket never listens.
        if sys.platform in ("darwin", "win32"):
            _bound("", port).close()
        listening = _bound(address, port)
    except (OSError, OverflowError) as error:
        raise InputError(_refusal(address, port, error)) from None
    listening.listen(_BACKLOG)
    return listening


def _bound(address: str, port: int) -> socket.socket:
    bound = socket.socket()
    try:
        # The first is Windows' way to refuse a port that is in use. The second lets a server restart at once.
        bound.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
        bound.bind((address, port))
    except BaseException:
        bound.close()
        raise
    return bound


def _refusal(address: str, port: int, error: OSError | OverflowError) -> Message:
    if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
        return Message("cannot serve on port {port}: another program is using it", port=port)
    return Message(
        "cannot listen on {address}, port {port}: {error}. Use this computer's address, and a free port",
        address=address,
        port=port,
        error=getattr(error, "strerror", None) or error,
    )


def address_of(port: int) -> str:
    return f"http://{LOOPBACK}:{port}/"
