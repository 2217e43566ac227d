"""Stops a build whose packs fail, and remembers those that passed."""

import hashlib
import json
from contextlib import suppress

from shirei.errors import ShireiError
from shirei.pack import Options, Pack
from shirei_build import paths
from shirei_build.library import Library
from shirei_build.prove.printing import failure_lines
from shirei_build.prove.proof import prove


class ProofError(ShireiError):
    """A pack is valid, but does not have the properties that every pack must."""


def require_proof(library: Library) -> None:
    """Raises ProofError with the failures of every pack."""
    source = _source_hash()
    lines: list[str] = []
    for name, pack in library.packs.items():
        options = library.hq["options"].get(name, {})
        key = _key(pack, options, source)
        with suppress(OSError):  # Without a cache, every build explores.
            if (paths.cache() / "proofs" / key).is_file():
                continue
        report = prove(pack, options, advise=False)
        if report.failures:
            lines += failure_lines(report)
            continue
        with suppress(OSError):
            (paths.cache() / "proofs").mkdir(exist_ok=True)
            (paths.cache() / "proofs" / key).touch()
    if lines:
        raise ProofError("\n".join(["a pack that fails `shirei check` cannot be built", *lines]))


def _key(pack: Pack, options: Options, source: str) -> str:
    return hashlib.sha256(json.dumps([pack["hash"], options, source], sort_keys=True).encode()).hexdigest()


def _source_hash() -> str:
    files = [file for folder in ("shirei", "shirei_build/prove") for file in (paths.ENGINE / folder).rglob("*.py")]
    files.append(paths.ENGINE / "shirei_build/load/names.py")
    return hashlib.sha256(b"\0".join(file.read_bytes() for file in sorted(files))).hexdigest()
