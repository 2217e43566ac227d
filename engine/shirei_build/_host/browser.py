"""Finds the Chromium that the tests and the benchmark drive, and installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Final

from shirei._errors import ShireiError

_UNWANTED_FEATURES: Final = (
    # The address bar's own web pages cost a second of CPU in every new window.
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI",
    # Chromium reads only the last such flag, so Playwright's are repeated.
    "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable",
    "LensOverlay,MediaRouter,PaintHolding,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch",
)
QUIET: Final = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-sync",
    "--no-first-run",
    f"--disable-features={','.join(_UNWANTED_FEATURES)}",
)
"""Flags that keep the browser from calling home, and from work that no test needs."""


def find_chromium() -> str | None:
    """None leaves it to Playwright's own."""
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("SHIREI_CHROMIUM") or next(filter(None, found), None)


def install_chromium() -> None:
    if find_chromium():
        return
    release = Path("/etc/os-release")
    debian = release.exists() and "ID=debian" in release.read_text("utf-8").splitlines()
    if debian and os.geteuid() == 0:
        steps = [["apt-get", "update", "-qq"], ["apt-get", "install", "-y", "-qq", "chromium", "fonts-noto-cjk"]]
    else:
        steps = [[sys.executable, "-m", "playwright", "install", "chromium"]]
    print("Setting up Chromium...", file=sys.stderr)
    environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    for step in steps:
        done = subprocess.run(step, env=environment, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        if done.returncode:
            sys.stderr.buffer.write(done.stdout + done.stderr)
            raise ShireiError("cannot install Chromium; install it, or name a Chrome or Edge in SHIREI_CHROMIUM")
