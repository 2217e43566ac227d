"""`shirei hub`, on loopback."""

import gzip
import hashlib
import http.client
import socket
import ssl
from argparse import ArgumentParser
from contextlib import closing
from datetime import UTC, datetime
from urllib.parse import urlsplit

import pytest

from shirei_build._commands import hub as command
from shirei_build._commands.hub import add_arguments
from shirei_build._hub.authority import LocalAuthority
from shirei_build._render.common.offline import altered_files
from shirei_build._render.site.hub_address import named_hub, with_hub
from shirei_build._render.site.publish import publish, read_site
from support.hub import Hub, small_site


@pytest.fixture
def folder(tmp_path):
    return small_site(tmp_path / "site")


def get(url, path, trusted=None, **headers):
    host = urlsplit(url).netloc
    secure = trusted and http.client.HTTPSConnection(host, context=ssl.create_default_context(cadata=trusted))
    with closing(secure or http.client.HTTPConnection(host)) as connection:
        connection.request("GET", path, headers={name.replace("_", "-"): value for name, value in headers.items()})
        response = connection.getresponse()
        response.body = response.read()
        return response


def test_it_serves_the_built_files_alone_on_loopback_and_names_itself_in_them(folder, tmp_path):
    (folder / "notes.txt").write_text("mine", "utf-8")
    built = read_site(folder)
    with Hub(folder, tmp_path / "data") as hub:
        assert hub.url == f"http://127.0.0.1:{hub.port}/"
        assert "Only this computer can reach it" in hub.said
        served = {name: get(hub.url, f"/{name}?v=1").body for name in built}
        assert (named_hub(served)["url"], altered_files(served)) == (hub.socket_url, [])
        assert served["service-worker.js"][:40] != built["service-worker.js"][:40]
        assert f"default-src 'none'; connect-src {hub.socket_url}/\"".encode() in served["shirei-offline.html"]
        assert get(hub.url, "/").body == served["index.html"]
        assert get(hub.url, "/shirei-offline.html").headers["Content-Disposition"] == "attachment"

        wasm = get(hub.url, "/runtime/engine.wasm", Accept_Encoding="gzip")
        assert (wasm.headers["Content-Type"], gzip.decompress(wasm.body)) == ("application/wasm", bytes(5000))
        assert get(hub.url, "/runtime/engine.wasm", If_None_Match=wasm.headers["ETag"]).status == 304
        assert get(hub.url, "/guide?lang=en").headers["Location"] == "/guide/?lang=en"
        for path in ("/notes.txt", "/../data/events.sqlite", "/runtime/", "/shirei-1"):
            assert get(hub.url, path).status == 404
        hub.stop()
        assert hub.process.returncode == 0
    assert read_site(folder) == built


def test_a_device_that_follows_the_setup_page_trusts_it_also_after_a_restart(folder, tmp_path):
    with Hub(folder, tmp_path / "data", "--name", "127.0.0.1") as hub:
        setup = hub.printed("First, on each device")
        assert (hub.url, setup) == (f"https://127.0.0.1:{hub.port}/", f"http://127.0.0.1:{hub.port + 1}/")
        for path, words in (("/", "証明書信頼設定"), ("/en.html", "“shirei hub 127.0.0.1”")):
            page = get(setup, path).body.decode()
            assert [each in page for each in (words, 'href="shirei-hub.crt"', f'href="{hub.url}')] == [True] * 3
        root = get(setup, "/shirei-hub.crt").body
        assert hub.printed("Fingerprint, SHA-256") == hashlib.sha256(root).digest().hex(" ").upper()
        assert get(setup, "/service-worker.js").status == 404
        assert "authority is new" in hub.said
        # Each port is opened as if it were the other, which must print nothing.
        for mistake in ((setup, "/", root), (hub.url, "/")):
            with pytest.raises((OSError, http.client.HTTPException)):
                get(*mistake)
        hub.stop()
        assert hub.said.endswith("Ctrl+C stops it.\n")
        hub.start()
        assert "authority is new" not in hub.said
        assert f'"url":"wss://127.0.0.1:{hub.port}"'.encode() in get(hub.url, "/", root).body


def test_it_serves_with_a_headquarters_certificate_and_leaves_the_hub_that_hq_yaml_names(folder, tmp_path):
    theirs = LocalAuthority(tmp_path, ["127.0.0.1"], datetime.now(UTC))
    publish(with_hub(read_site(folder), {"url": "wss://centre.invalid", "protocol": "hocuspocus"}), folder)
    with Hub(folder, tmp_path / "data", "--cert", theirs.server_file(datetime.now(UTC))) as hub:
        assert get(hub.url, "/", theirs.root_der()).body == (folder / "index.html").read_bytes()
        assert "The desks link to wss://centre.invalid, as hq.yaml says" in hub.said
        assert ("on each device" in hub.said, list(hub.data.glob("*.pem"))) == (False, [])


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--hq", "hq"], "cannot take --hq"),
        (["--key", "key.pem"], "--key needs --cert"),
        (["--listen", "0.0.0.0"], "needs --name"),
        (["--cert", "none.pem"], "cannot read none.pem"),
        (["--port", "70000"], "cannot listen on 127.0.0.1, port 70000"),
        (["--site", "nowhere"], "nowhere holds no built site"),
    ],
)
def test_what_it_cannot_do_is_said(shirei, folder, tmp_path, words, said):
    status, printed = shirei("hub", "--site", folder, "--data", tmp_path / "data", "--port", 0, *words)
    assert (status, said in printed) == (1, True), printed


@pytest.mark.parametrize("typed", ["192.168.1.10 ", "１９２．１６８．１．１０", "１９２。１６８。１。１０"])
def test_an_address_is_read_as_people_type_it(typed):
    parser = ArgumentParser()
    add_arguments(parser)
    options = parser.parse_args(["--listen", typed, "--name", typed])
    assert (str(options.listen), options.name) == ("192.168.1.10", "192.168.1.10")


def test_a_port_in_use_a_changed_site_and_a_missing_extra_are_named(shirei, folder, tmp_path, monkeypatch):
    def refusal(port=0):
        status, said = shirei("hub", "--site", folder, "--data", tmp_path / "data", "--port", port)
        assert status == 1
        return said

    with socket.create_server(("127.0.0.1", 0)) as other:
        assert "another program is using it" in refusal(other.getsockname()[1])
    (folder / "runtime" / "engine.wasm").write_bytes(b"cut")
    assert "engine.wasm is missing or has been changed" in refusal()
    monkeypatch.setattr(command, "find_spec", lambda name: None)
    assert '"shirei[hub]"' in refusal()


@pytest.mark.parametrize(
    "words", ["--name=https://hub", "--name=hub:1", "--name=../x", "--name=1.2.3", "--name=0.0.0.0", "--listen=hub"]
)
def test_a_name_or_address_in_another_form_is_a_usage_error(shirei, words):
    with pytest.raises(SystemExit, match="2"):
        shirei("hub", words)
