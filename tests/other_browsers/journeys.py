"""The main journeys in Firefox and WebKit, under Selenium: `python3 build.py test --browsers`. Linux only."""

import base64
import hashlib
import os
import shutil
import signal
import subprocess
import time
from contextlib import closing
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright
from selenium import webdriver
from selenium.common import TimeoutException, WebDriverException
from selenium.webdriver.support.wait import WebDriverWait

from shirei_build._host.browser import QUIET, find_geckodriver
from support.desk import LINES, READ_STORE, WASM
from support.network import has_namespaces
from support.room import Room
from support.sites import Host, built_once
from support.versions import later_version

STORED_EVENTS = f"""const done = arguments[0];
setTimeout(done, 5000, ["IndexedDB does not answer"]);
({READ_STORE})("events").then(
  (events) => done(events.map((each) => `${{each.call.slice(0, 6)}} ${{each.type}} ${{JSON.stringify(each.data)}}`)),
  (error) => done([String(error)]),
);"""

HAS_SPARES = f"""({READ_STORE})("settings").then((all) =>
  arguments[0](all.some((each) => Object.keys(each?.spares ?? {{}}).length > 0)))"""

WRITE_WHILE_LEAVING = """for (const type of ["beforeunload", "pagehide"]) {
  addEventListener(type, () => document.querySelector("[data-set=place_confirmed]").click(), { capture: true });
}"""
"""WebKit freezes a page that is left, and a transaction that is then under way can block the next page."""


def find_webkit():
    return next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"))


class Desk:
    def __init__(self, name, profile, station=None):
        self.name, self.profile, self.station = name, profile, station
        self.launch()

    def service(self, kind, program):
        """On a station of a test's Wi-Fi, the driver and its browser run there."""
        if not self.station:
            return kind(program)
        service = kind(str(self.station.launcher(program, self.profile.with_suffix(".sh"))))
        self.station.expose(service.port)
        return service

    def launch(self):
        if self.name == "firefox":
            options = webdriver.FirefoxOptions()
            options.binary_location = shutil.which("firefox-esr") or shutil.which("firefox")
            options.arguments.extend(["-headless", "-profile", str(self.profile)])
            self.driver = webdriver.Firefox(options, self.service(webdriver.FirefoxService, find_geckodriver()))
        else:
            options = webdriver.WebKitGTKOptions()
            options.binary_location = str(find_webkit())
            options.add_argument("--automation")
            service = self.service(webdriver.WebKitGTKService, shutil.which("WebKitWebDriver"))
            self.driver = webdriver.WebKitGTK(options, service)
        self.driver.set_window_size(1180, 900)
        print(self.name, self.driver.capabilities["browserVersion"])

    def restart(self):
        """An automated WebKit keeps nothing once it quits, so there the page is only left and opened again."""
        if self.name == "firefox":
            self.driver.quit()
            self.launch()
        else:
            self.driver.execute_script(WRITE_WHILE_LEAVING)
        self.driver.get("about:blank")

    def until(self, work, about):
        try:
            return WebDriverWait(self.driver, 60, 0.05, [WebDriverException]).until(work, about)
        except TimeoutException:
            pytest.fail(f"Waited in vain for {about}\n{self.describe()}", pytrace=False)

    def describe(self):
        """What the page shows, and what it has stored."""
        states, text = self.driver.execute_script(
            "return [{...document.documentElement.dataset}, document.body.innerText.replace(/\\s+/g, ' ')]"
        )
        stored = self.driver.execute_async_script(STORED_EVENTS)
        return "\n".join([f"States: {states}", f"Text: {text[:1200]}", "Stored:", *stored])

    def sees(self, selector):
        def find(driver):
            return next((each for each in driver.find_elements("css selector", selector) if each.is_displayed()), None)

        return self.until(find, selector)

    def open(self, url):
        self.driver.get(url)
        self.sees("html[data-engine=ready][data-offline=ready]")

    def press(self, *selectors):
        for selector in selectors:
            self.until(lambda driver: not driver.find_elements("css selector", ".shield"), "the cover stays")
            self.until(lambda _, selector=selector: self.sees(selector).click() or True, selector)

    def answer(self, *said):
        for question, answer in (each.split("=") for each in said):
            self.press(f'[data-question="{question}"] [data-answer="{answer}"]')

    def begin_stroke(self):
        *lines, _ = self.driver.execute_script(f"return {LINES}")
        assert lines
        assert all(line.endswith(("を", "、")) for line in lines), lines
        self.sees("#place").send_keys("Honmachi 2-3")
        self.answer("responds=yes")
        self.sees("#centre[data-phase=index]")  # The cards move when this view is painted.
        self.press('button[data-card="8"]')
        self.answer("8.2=yes")
        self.sees("[data-level=pre_control]")
        self.sees("html[data-saved=yes]")

    def end_stroke(self):
        self.answer("8.3=yes")
        self.press("[data-action=tertiary]")
        self.sees("[data-action=tertiary][aria-pressed=true]")
        self.press("[data-close=ambulance]")
        self.until(lambda _: "Honmachi 2-3" in self.sees("#previous").text, "the summary")

    def coach_cpr(self):
        self.answer("responds=no", "breathing=no")
        self.sees("[data-level=code_blue]")
        self.press(*(f"#lead [data-choice={choice}]" for choice in ("untrained", "adult", "next", "started")))
        self.until(lambda _: self.sees("#cpr-clock").text > "00:00", "the CPR clock")
        assert self.driver.execute_script("return document.getElementById('beat').getAnimations().length") == 1


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    return built_once(tmp_path_factory, "default")


@pytest.fixture(scope="session")
def display():
    with subprocess.Popen(
        ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as screen:
        os.environ["DISPLAY"] = f":{int(screen.stdout.readline())}"
        yield
        screen.terminate()


@pytest.fixture(params=["firefox", "webkit"])
def desk(request, display, tmp_path):
    (tmp_path / "profile").mkdir()
    made = Desk(request.param, tmp_path / "profile")
    yield made
    made.driver.save_screenshot(tmp_path / "last.png")
    made.driver.quit()


def test_a_call_goes_on_after_a_restart_with_no_server_then_cpr_then_an_update(desk, site, tmp_path):
    host = Host(site, "/shobo/119/")
    desk.open(host.url)
    host.stop()
    snapshots = desk.name == "firefox"  # An automated WebKit has emptied the snapshot's cache by the next start.
    if snapshots:
        desk.sees("html[data-snapshot=kept]")
    desk.begin_stroke()
    desk.restart()
    desk.open(host.url)
    if snapshots:
        desk.sees("html[data-snapshot=used]")
    desk.end_stroke()
    desk.coach_cpr()
    desk.press("[data-close=ambulance]", ".top [data-sheet=settings]", "[data-sheet=readiness]")
    for name in ("offline", "storage", "engine"):
        desk.sees(f"[data-check={name}][data-state=good]")

    host.folder = later_version(site, tmp_path / "b", "b")
    host.start()
    desk.press(".top [data-sheet=settings]", "[data-do=update-look]", "[data-do=update]")
    desk.sees("html[data-rollback=ready][data-engine=ready]")
    host.stop()


def test_the_single_file_takes_a_call_through_a_restart_then_cpr(desk, site, tmp_path):
    url = shutil.copy(site / "shirei-offline.html", tmp_path / "指令 offline.html").as_uri()
    desk.open(url)
    desk.begin_stroke()
    desk.restart()
    desk.open(url)
    desk.end_stroke()
    desk.coach_cpr()


@pytest.fixture
def on_wifi(display, site, tmp_path):
    """Opens the team's sheet in a browser on a Wi-Fi of the test's own. The engine is withheld."""
    if not has_namespaces():
        pytest.skip("only network namespaces can keep these browsers' packets on this machine")
    host, desks = Host(site), []
    host.missing.update([WASM, "service-worker.js"])

    def start(name):
        if name == "chromium":
            return room.desk(host.url, ready=False)
        station = room.wifi.station()
        station.reach(host.port, over_wifi=False)
        (tmp_path / name).mkdir()
        desks.append(Desk(name, tmp_path / name, station))
        desks[-1].driver.get(f"{host.url}?team=1")
        return desks[-1]

    with sync_playwright() as tools, closing(Room(tools.chromium, tmp_path, QUIET, light=False, mdns=True)) as room:
        yield start
        for each in desks:
            each.driver.quit()
    host.stop()


def test_firefox_pairs_with_chromium_either_way_round_and_gets_its_call(on_wifi):
    firefox, chromium = on_wifi("firefox"), on_wifi("chromium")

    def code(stage):
        firefox.sees(f"#pair[data-stage={stage}]")
        return firefox.sees("[data-team-code]").get_property("textContent")

    chromium("#place").fill("Honmachi 2-3")
    chromium.tap("[data-close=ambulance]")
    firefox.sees("[data-team-paste]:enabled").send_keys(chromium.invite())
    chromium.paste(code("replied")).has(team="linked")
    firefox.until(lambda driver: "Honmachi 2-3" in str(driver.execute_async_script(STORED_EVENTS)), "the call")
    firefox.until(lambda driver: driver.execute_async_script(HAS_SPARES), "a spare connection")
    firefox.driver.refresh()
    firefox.sees("html[data-team=linked]")
    firefox.press("[data-team-invite]:enabled")
    firefox.sees("[data-team-paste]").send_keys(chromium.paste(code("invited")).code("replied"))
    firefox.sees("#pair[data-stage=done]")
    assert chromium.errors == []


def test_webkitgtk_says_that_it_has_no_webrtc(on_wifi):
    webkit = on_wifi("webkit")
    webkit.press("[data-team-invite]:enabled")
    webkit.sees("#pair-problem [data-says=no_webrtc]")


def network_process_of(browser):
    tasks = Path(f"/proc/{browser.pid}/task").glob("*/children")
    children = [int(pid) for task in tasks for pid in task.read_text().split()]
    [found] = (pid for pid in children if Path(f"/proc/{pid}/exe").resolve().name == "WebKitNetworkProcess")
    return found


def test_webkit_saves_again_after_its_network_process_has_ended(display, site, tmp_path):
    """iPadOS ends that process while an app is in the background. This browser has its profile on disk."""
    folder = shutil.copytree(site, tmp_path / "site", ignore=shutil.ignore_patterns("print", "reference"))
    script = "{" + Path(__file__).with_name("lost-connection.js").read_text("utf-8") + "}"
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    page = (folder / "index.html").read_text("utf-8").replace("script-src ", f"script-src 'sha256-{digest}' ", 1)
    (folder / "index.html").write_text(f"{page}<script>{script}</script>", "utf-8")
    host = Host(folder)
    host.missing.update([WASM, "service-worker.js"])

    def reaches(step):
        deadline = time.monotonic() + 90
        while not (found := [path for path in host.requests if path.startswith(f"/step?{step}")]):
            assert time.monotonic() < deadline, [path for path in host.requests if "step?" in path]
            time.sleep(0.1)
        return found[0]

    profile = {f"XDG_{kind}_HOME": str(tmp_path / kind) for kind in ("DATA", "CACHE", "CONFIG")}
    with subprocess.Popen([find_webkit(), host.url], env=os.environ | profile) as browser:
        try:
            reaches("ready")
            os.kill(network_process_of(browser), signal.SIGKILL)
            assert reaches("done") == "/step?done&place=After&held=Before&loss=false"
        finally:
            browser.kill()
            host.stop()
