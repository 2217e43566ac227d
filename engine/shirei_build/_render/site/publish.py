"""Replaces the last build with a finished site. If that fails, the last build stays as it was."""

import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path

from shirei._errors import InputError
from shirei_build._render.common.offline import SERVICE_WORKER
from shirei_build._render.site.pages import SINGLE_FILE


def check_destination(out: Path) -> None:
    """The folder is replaced whole, so it must hold nothing but an earlier build."""
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file; --out takes a folder")
    if Path.cwd().is_relative_to(out.resolve()):
        raise InputError(f"{out} is the current folder or holds it; give --out a folder of its own")
    ours = (out / SERVICE_WORKER).exists() and (out / SINGLE_FILE).exists()
    if out.is_dir() and not ours and any(not file.name.startswith(".") for file in out.iterdir()):
        raise InputError(f"{out} holds files that shirei did not build; give --out a new or empty folder")


def publish(files: Mapping[str, bytes], out: Path) -> None:
    check_destination(out)
    out = out.resolve()
    out.parent.mkdir(parents=True, exist_ok=True)
    scratch = Path(tempfile.mkdtemp(prefix=f".{out.name}-", dir=out.parent))
    new, old = scratch / "new", scratch / "old"
    try:
        for name, data in files.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(data)
        if out.exists():
            out.rename(old)
        new.rename(out)
        # What was put beside the site, such as .git or a host's settings, stays with it.
        for kept in old.iterdir() if old.exists() else ():
            if not (out / kept.name).exists():
                kept.rename(out / kept.name)
    finally:
        if old.exists() and not out.exists():
            old.rename(out)
        shutil.rmtree(scratch, ignore_errors=True)
