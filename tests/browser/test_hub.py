"""A tablet that installs the app from `shirei hub`, and a PC that runs its single file."""

import base64
import hashlib

from cryptography import x509
from cryptography.hazmat.primitives import serialization
from playwright.sync_api import expect

from support.desk import axe_violations
from support.hub import Hub

NO_WEBRTC = "delete window.RTCPeerConnection"
BLOCKED = """url => new Promise((resolve) => {
  addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
  new WebSocket(url).onopen = () => resolve("opened");
})"""


def trust(hub):
    """Stands in for installing the root, which a test must not do to the machine."""
    key = x509.load_pem_x509_certificate(next(hub.data.glob("server-*.pem")).read_bytes()).public_key()
    der = key.public_bytes(serialization.Encoding.DER, serialization.PublicFormat.SubjectPublicKeyInfo)
    return f"--ignore-certificate-errors-spki-list={base64.b64encode(hashlib.sha256(der).digest()).decode()}"


def take_call(desk, place):
    desk.page.keyboard.press("Escape")
    desk("#place").fill(place)
    desk("#place").blur()
    desk.tap("[data-close=ambulance]")
    desk.has(saved="yes")


def test_a_tablet_installs_from_it_and_works_with_the_single_file_through_its_death(room, site, host, tmp_path):
    room.options["service_workers"] = "allow"
    with Hub(site, tmp_path / "hub", "--name", "127.0.0.1") as hub:
        setup, joined = hub.printed("First, on each device"), {"hub_port": hub.port, "flags": [trust(hub)]}
        tablet = room.desk(setup, ready=False, **joined)
        assert axe_violations(tablet.page) == []
        with tablet.page.expect_download() as saving:
            tablet.tap('a[href$="shirei-offline.html"]')
        saving.value.save_as(tmp_path / "saved.html")
        tablet.page.get_by_role("link", name=hub.url).tap()
        tablet.has(engine="ready", offline="ready", hub="unused")
        pc = room.desk(f"{(tmp_path / 'saved.html').as_uri()}?lang=en", "PC", script=NO_WEBRTC, **joined)

        tablet.paste(pc.paste(tablet.invite()).code("replied"))
        expect(pc("#pair-step [data-says=replied_hub]")).to_be_visible()
        pc.paste(tablet.code("key"))
        for desk in (tablet, pc):
            desk.has(team="linked", hub="linked")
        tablet.sees(PC="relayed")
        expect(pc("#hub-state p:visible")).to_have_text(f"Linked to the hub: {hub.socket_url}")
        take_call(tablet, "本町1-1")
        pc.page.keyboard.press("Escape")
        expect(pc.sheet("board").locator("[data-incident]")).to_have_count(1)

        hub.kill()
        tablet.open(hub.url)
        for desk, place in ((tablet, "港町2-2"), (pc, "高台3-3")):
            desk.has(team="cut", hub="unreachable")
            take_call(desk, place)
        hub.start()
        for desk in (tablet, pc):
            expect(desk.sheet("board").locator("[data-incident]")).to_have_count(3)
        tablet.team_sheet().tap("[data-asks=shut_out]", "[data-do=pair-yes]")
        expect(pc("#team-lamp")).to_have_attribute("data-state", "shut_out")
        expect(pc.team_sheet()("[data-team-desk]")).to_contain_text("Ask to be invited again")
        for desk in (tablet, pc):  # Not sooner: a desk can have the other's call before it has sent its own.
            assert desk.errors == []
            assert desk.page.evaluate(BLOCKED, f"ws://127.0.0.1:{host.port}/") == "connect-src"
            desk.page.close()
            desk.errors.clear()
