"""`shirei hub`. Its libraries are an extra, so they are imported only when it runs."""

import ipaddress
import re
import unicodedata
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from importlib.util import find_spec
from pathlib import Path
from typing import Final

from shirei._errors import InputError
from shirei._messages import Message
from shirei_build._commands import build
from shirei_build._host.server import LOOPBACK, PORT

_LABEL: Final = r"[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?"


def _plain(text: str) -> str:
    """Japanese input gives full-width characters, and a pasted address can bring spaces."""
    return unicodedata.normalize("NFKC", text).replace("。", ".").strip().lower()


def _address(text: str) -> ipaddress.IPv4Address:
    try:
        return ipaddress.IPv4Address(_plain(text))
    except ValueError:
        raise ArgumentTypeError(f"{text!r} is not an IPv4 address, such as 192.168.1.10") from None


def _host(typed: str) -> str:
    text = _plain(typed)
    if re.fullmatch(r"[0-9.]+", text) and not _address(text).is_unspecified:
        return text
    if len(text) > 200 or not re.fullmatch(rf"({_LABEL}\.)*(?=[a-z]){_LABEL}", text):
        raise ArgumentTypeError(f"{typed!r} is not a host name or an address; give it with no https:// and no port")
    return text


def add_arguments(parser: ArgumentParser) -> None:
    build.add_arguments(parser)
    add = parser.add_argument
    add("--site", type=Path, metavar="DIR", help="serve this built site, and build nothing")
    add("--listen", type=_address, metavar="ADDRESS", default=LOOPBACK, help=f"this computer's address ({LOOPBACK})")
    add("--port", type=int, default=PORT, help=f"the site's port ({PORT}). The setup page has the next one")
    add("--name", type=_host, metavar="HOST", help="the name or address by which the desks reach it (as --listen)")
    add("--cert", type=Path, metavar="FILE", help="the headquarters' certificate and its chain, as PEM")
    add("--key", type=Path, metavar="FILE", help="its private key, unless that is in the same file")
    add("--data", type=Path, metavar="DIR", help="where to keep the events and the local authority (your data folder)")


def run(options: Namespace) -> int:
    _check(options)
    from shirei_build._commands.hub_start import start_hub

    start_hub(options)
    return 0


def _check(options: Namespace) -> None:
    if not all(find_spec(name) for name in ("aiohttp", "pycrdt", "pycrdt.websocket")):
        raise InputError(Message('the hub is an extra; install shirei again as "shirei[hub]"'))
    if options.site and options.hq:
        raise InputError(Message("--site serves a site as it was built, so it cannot take --hq"))
    if options.key and not options.cert:
        raise InputError(Message("--key needs --cert"))
    if options.listen.is_unspecified and not (options.name or options.cert):
        raise InputError(Message("--listen 0.0.0.0 needs --name, with the name or address that the desks will open"))
