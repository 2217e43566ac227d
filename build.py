#!/usr/bin/env python3
"""Runs the shirei command from this checkout, setting up its environment in .venv on first use."""

import hashlib
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENGINE = ROOT / "engine"
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "shirei-installed.txt"

FORWARDER = '''\
"""Written by build.py. It puts the checkout's engine/ on the path, and is replaced by the package there."""
import importlib, os, sys
sys.path.insert(0, os.path.normpath(os.path.join(os.path.dirname(__file__), {engine!a})))
del sys.modules[__name__]
importlib.import_module(__name__)
'''


def set_up(extras: "set[str]") -> None:
    """Installs the dependencies, unless those of this pyproject.toml are here with these extras already."""
    inputs = (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT) + FORWARDER.encode()
    wanted = hashlib.sha256(inputs).hexdigest()
    installed = set(STAMP.read_text("ascii").split()) if STAMP.exists() and PYTHON.exists() else set()
    if {wanted, *extras} <= installed:
        return
    print("Setting up .venv (this needs the network once)...", file=sys.stderr)
    for editable_install in VENV.glob("**/site-packages/*shirei*.pth"):
        editable_install.unlink()
    if not installed:
        try:
            venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
        except (subprocess.CalledProcessError, SystemExit):
            sys.exit("Cannot create .venv. On Debian or Ubuntu, install python3-venv and run this again.")
        except (OSError, ValueError) as error:
            sys.exit(f"Cannot create .venv: {error}")
    install_dependencies(extras)
    write_forwarders()
    STAMP.write_text(" ".join({wanted, *extras, *(installed if wanted in installed else ())}), "ascii")


def install_dependencies(extras: "set[str]") -> None:
    import tomllib  # Not at the top, so that an older Python gets as far as being told that it is too old.

    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    optional = [each for extra in sorted(extras) for each in project["optional-dependencies"][extra]]
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--only-binary=typst"]
    # Compiling every module would double the wait. Python compiles those that it uses, unless it is told not to.
    pip += [] if sys.dont_write_bytecode else ["--no-compile"]
    command = [*pip, *project["dependencies"], *optional]
    done = subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    if not done.returncode:
        return
    output = done.stdout + done.stderr
    sys.stderr.buffer.write(output)
    if b"No matching distribution found for typst" in output and b"Retrying" not in output:
        sys.exit(
            f"Typst, which prints the books, is not made for this Python ({sysconfig.get_platform()}). "
            "On Windows, install the x64 Python, which also runs on ARM64, delete .venv and run this again. "
            "A 32-bit PC can use a site that was built on another computer."
        )
    sys.exit("pip could not install the dependencies. Its reason is above; most often it is the network.")


def write_forwarders() -> None:
    """Lets .venv's Python import the checkout's packages.

    An editable install would do that with a .pth file. Python before 3.12.4 reads one in the locale's encoding, which
    fails under a Japanese folder name on Windows, and later ones skip it where iCloud has marked .venv as hidden.
    """
    for site_packages in VENV.glob("[Ll]ib/**/site-packages"):
        for package in ENGINE.glob("*/__init__.py"):
            folder = site_packages / package.parent.name
            folder.mkdir(exist_ok=True)
            (folder / "__init__.py").write_text(FORWARDER.format(engine=os.path.relpath(ENGINE, folder)), "ascii")


def main() -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("shirei needs Python 3.11 or later.")
    extras = {"test": {"test", "hub"}, "hub": {"hub"}}.get("".join(sys.argv[1:2]), set())
    if not (shutil.which("node") and shutil.which("npm")):
        extras.add("node")
    set_up(extras)
    # The linters find a package without importing it, so they must meet the real one before its forwarder.
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(ENGINE), os.environ.get("PYTHONPATH")]))
    command = [str(PYTHON), "-P", "-m", "shirei_build", *sys.argv[1:]]
    if os.name != "nt":  # Takes this process over, so that stopping it stops the server too.
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
