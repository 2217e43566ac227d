#!/usr/bin/env python3
"""Runs the shirei command from this checkout, setting up its environment in .venv on first use."""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "shirei-installed.txt"


def set_up(extras: "set[str]") -> None:
    """Installs the project, unless this pyproject.toml is installed here with these extras already."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    installed = set(STAMP.read_text("ascii").split()) if STAMP.exists() and PYTHON.exists() else set()
    if {wanted, *extras} <= installed:
        return
    print("Setting up .venv (this needs the network once)...", file=sys.stderr)
    if not installed:
        try:
            venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
        except (subprocess.CalledProcessError, SystemExit):
            sys.exit("Cannot create .venv. On Debian or Ubuntu, install python3-venv and run this again.")
    project = f".[{','.join(sorted(extras))}]" if extras else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", project]
    done = subprocess.run(pip, cwd=ROOT, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    if done.returncode:
        sys.stderr.buffer.write(done.stdout + done.stderr)
        sys.exit("pip could not install the dependencies. Check the network, and run this again.")
    STAMP.write_text(" ".join({wanted, *extras, *(installed if wanted in installed else ())}), "ascii")


def main() -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("shirei needs Python 3.11 or later.")
    extras = {"test"} if sys.argv[1:2] == ["test"] else set()
    if not (shutil.which("node") and shutil.which("npm")):
        extras.add("node")
    set_up(extras)
    command = [str(PYTHON), "-P", "-m", "shirei_build", *sys.argv[1:]]
    if os.name != "nt":  # Takes this process over, so that stopping it stops the server too.
        os.execv(PYTHON, command)
    try:
        return subprocess.call(command)
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
