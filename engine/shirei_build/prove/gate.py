"""Stops a build whose packs fail, and remembers those that passed."""

import hashlib
import json
from concurrent.futures import ProcessPoolExecutor
from contextlib import nullcontext, suppress

from shirei.errors import ShireiError
from shirei.pack import Options, Pack
from shirei_build import paths
from shirei_build.library import Library
from shirei_build.own_code import code_hash
from shirei_build.prove.printing import failure_lines
from shirei_build.prove.proof import prove


class ProofError(ShireiError):
    """A pack is valid, but does not have the properties that every pack must."""


def require_proof(library: Library) -> None:
    """Raises ProofError with the failures of every pack."""
    source = code_hash("shirei_build.prove.proof")
    packs = [(pack, library.hq["options"].get(name, {})) for name, pack in library.packs.items()]
    jobs = [(pack, options, key) for pack, options in packs if not _has_passed(key := _key(pack, options, source))]
    with ProcessPoolExecutor() if len(jobs) > 1 else nullcontext() as pool:
        lines = [line for failures in (pool.map if pool else map)(_failures, jobs[::-1]) for line in failures]
    if lines:
        raise ProofError("\n".join(["a pack that fails `shirei check` cannot be built", *lines]))


def _has_passed(key: str) -> bool:
    with suppress(OSError):  # Without a cache, every build explores.
        return (paths.cache() / "proofs" / key).is_file()
    return False


def _failures(job: tuple[Pack, Options, str]) -> list[str]:
    pack, options, key = job
    report = prove(pack, options, advise=False)
    if report.failures:
        return list(failure_lines(report))
    with suppress(OSError):
        (paths.cache() / "proofs").mkdir(exist_ok=True)
        (paths.cache() / "proofs" / key).touch()
    return []


def _key(pack: Pack, options: Options, source: str) -> str:
    return hashlib.sha256(json.dumps([pack["hash"], options, source], sort_keys=True).encode()).hexdigest()
