"""Lets Node run the scripts in tests/site_src."""

import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

from shirei_build._host import node
from shirei_build._host.paths import SITE_SRC
from support.formats import FORMATS


@contextmanager
def beside_sources():
    """A copy of that folder beside a copy of site_src, where both can import the npm packages."""
    with node.sources_with_packages() as site_src:
        generate = [*node.command("node"), SITE_SRC / "tools" / "validators.js"]
        validators = subprocess.check_output(generate, cwd=node.packages())
        for folder in ("storage", "replica"):
            (site_src / "shell" / folder / "validators.js").write_bytes(validators)
        shutil.copytree(FORMATS, site_src.parent / "tests" / "formats")
        yield shutil.copytree(Path(__file__).parents[1] / "site_src", site_src.parent / "tests" / "site_src")
