"""`shirei serve`."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress

from shirei._errors import InputError
from shirei_build._commands import build
from shirei_build._host.server import PORT, address_of, make_server


def add_arguments(parser: ArgumentParser) -> None:
    build.add_arguments(parser)
    parser.add_argument("--port", type=int, help=f"the port on this computer ({PORT}, or a free one if that is taken)")


def run(options: Namespace) -> int:
    try:
        server = make_server(options.out, PORT if options.port is None else options.port)
    except InputError:
        if options.port is not None:
            raise
        print(
            f"Port {PORT} is taken. A browser keeps records by address, so those made there stay there.",
            file=sys.stderr,
        )
        server = make_server(options.out, 0)
    with server:
        build.run(options)
        address = address_of(server.server_port)
        print(f"The call screen is at {address} (Ctrl+C stops it)")
        print(f"A demonstration with invented calls is at {address}?demo=1", flush=True)
        with suppress(KeyboardInterrupt):
            server.serve_forever()
    return 0
