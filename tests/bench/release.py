"""Release 1, from this repository's history, installed and built once and then kept in the cache."""

import io
import os
import subprocess
import sys
import tarfile
from pathlib import Path
from typing import NamedTuple

from shirei_build._host import node
from shirei_build._host.paths import CHECKOUT

COMMIT = "e5d44f4"


class Release(NamedTuple):
    folder: Path

    @property
    def site(self):
        return self.folder / "dist"

    @property
    def python(self):
        """Its own, since its dependencies are not today's."""
        return self.folder / "venv" / "bin" / "python"

    @property
    def cache(self):
        return self.folder / "cache"


def _install(folder):
    print(f"Building release 1 ({COMMIT}), once...", file=sys.stderr)
    archived = subprocess.run(["git", "archive", COMMIT], cwd=CHECKOUT, capture_output=True, check=False)
    if archived.returncode:
        sys.exit(f"release 1 is not in this checkout's history: {archived.stderr.decode().strip()}")
    with tarfile.open(fileobj=io.BytesIO(archived.stdout)) as archive:
        archive.extractall(folder / "source")
    release = Release(folder)
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    for command in (
        [sys.executable, "-m", "venv", folder / "venv"],
        [release.python, "-m", "pip", "install", "--quiet", folder / "source"],
        [release.python, "-I", "-m", "shirei_build", "build", "--out", release.site],
    ):
        subprocess.run(command, env=environment | {"SHIREI_CACHE": str(release.cache)}, stdout=sys.stderr, check=True)


def release_1():
    return Release(node.cached("release", [COMMIT.encode()], _install))
