"""Starts `shirei hub`, and says where it is. Whatever can be refused is tried before the build, which takes a while."""

import asyncio
import sys
from argparse import Namespace
from contextlib import ExitStack, closing, suppress
from datetime import UTC, datetime
from pathlib import Path

from platformdirs import user_data_path

from shirei._errors import InputError
from shirei._messages import Message
from shirei_build._commands import build
from shirei_build._host.folders import writing
from shirei_build._host.messages import bilingual
from shirei_build._host.server import listening_socket
from shirei_build._hub.authority import LocalAuthority, authority_name
from shirei_build._hub.files import StaticFiles
from shirei_build._hub.server import Listener, run_hub
from shirei_build._hub.store import UpdateStore
from shirei_build._hub.tls import ServerTls, certified_host, date_warning, read_certificate
from shirei_build._render.site.hub_address import SINGLE_FILE, named_hub, with_hub
from shirei_build._render.site.hub_setup import setup_files
from shirei_build._render.site.publish import read_site


class HubHttps:
    """The headquarters' certificate if it gave one, and otherwise the local authority's."""

    def __init__(self, options: Namespace, host: str, data: Path) -> None:
        self._given: Path = options.cert
        hosts = [host] if options.listen.is_unspecified else list(dict.fromkeys([host, str(options.listen)]))
        self.authority = None if options.cert else LocalAuthority(data, hosts, _now())
        self.tls = ServerTls(lambda: self.authority.server_file(_now()) if self.authority else self._given, options.key)

    def keep_up(self) -> None:
        try:
            self.tls.reload()
            if warning := date_warning(
                self.authority.root if self.authority else read_certificate(self._given), _now()
            ):
                _say(warning)
        except InputError as error:
            _say(error.message)


def start_hub(options: Namespace) -> None:
    address = str(options.listen)
    host = certified_host(options.cert, options.name, address) if options.cert else options.name or address
    data: Path = options.data or user_data_path("shirei", appauthor=False) / "hub"
    with ExitStack() as stack:
        main = stack.enter_context(listening_socket(address, options.port))
        port = main.getsockname()[1]
        store = stack.enter_context(closing(_open_store(data)))
        is_secure = options.cert or options.name or not options.listen.is_loopback
        https = HubHttps(options, host, data) if is_secure else None
        url = f"{'https' if https else 'http'}://{host}{'' if port == (443 if https else 80) else f':{port}'}"
        lines = [(Message("Call screen"), f"{url}/"), (Message("Single file"), f"{url}/{SINGLE_FILE}")]
        setup = None
        if authority := https and https.authority:
            plain = stack.enter_context(listening_socket(address, options.port and port + 1))
            setup = Listener(plain, StaticFiles(setup_files(f"{url}/", authority_name(host), authority.root_der())))
            lines[:0] = [
                (Message("First, on each device"), f"http://{host}:{plain.getsockname()[1]}/"),
                *((Message("Fingerprint, {kind}", kind=kind), each) for kind, each in authority.fingerprints().items()),
            ]
        files = StaticFiles(_site(options, url.replace("http", "ws", 1)), downloads=[SINGLE_FILE])

        def upkeep() -> None:
            if https:
                https.keep_up()

        def started() -> None:
            for label, value in (*lines, (Message("Hub's data"), data)):
                print(f"{bilingual(label)}: {value}", flush=True)
            if options.listen.is_loopback:
                _say(Message("Only this computer can reach it. For other desks, add --listen with its address."))
            if authority and authority.is_new:
                _say(Message("The certificate authority is new, so every device must be told to trust it."))
            upkeep()
            _say(Message("The hub is running. Ctrl+C stops it."))

        site = Listener(main, files, https.tls.context if https else None)
        with suppress(KeyboardInterrupt):
            asyncio.run(run_hub(site, setup, store, say=_say, started=started, upkeep=upkeep))


def _open_store(data: Path) -> UpdateStore:
    with writing(data):
        data.mkdir(mode=0o700, parents=True, exist_ok=True)
    store = UpdateStore(data / "events.sqlite")
    if file := store.set_aside:
        _say(
            Message("The stored events were damaged, and are now in {file}. The desks will send them again.", file=file)
        )
    return store


def _site(options: Namespace, own_url: str) -> dict[str, bytes]:
    """Its desks link to this hub, unless hq.yaml names one."""
    if not options.site:
        build.run(options)
    site = read_site(options.site or options.out)
    named = named_hub(site)
    if named and named["url"] != own_url:
        _say(Message("The desks link to {named}, as hq.yaml says. This hub is {own}.", named=named["url"], own=own_url))
    return site if named else with_hub(site, {"url": own_url, "protocol": "y-websocket"})


def _now() -> datetime:
    return datetime.now(UTC)


def _say(message: str) -> None:
    print(bilingual(message), file=sys.stderr, flush=True)
