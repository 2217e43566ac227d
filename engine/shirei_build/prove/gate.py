"""Stops a build whose packs fail, and remembers those that passed."""

import hashlib
import json
import re
from concurrent.futures import ProcessPoolExecutor
from contextlib import nullcontext, suppress
from pathlib import Path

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


def _source_hash() -> str:
    """Of the prover, and of every module of ours that it imports, directly or not."""
    sources: dict[Path, bytes] = {}
    waiting = ["shirei_build.prove.proof"]
    while waiting:
        file = paths.ENGINE / f"{waiting.pop().replace('.', '/')}.py"
        if file not in sources and file.is_file():
            sources[file] = file.read_bytes()
            for module, names in re.findall(r"from (shirei[\w.]*) import (\([^)]*|.*)", sources[file].decode()):
                waiting += [module, *(f"{module}.{name}" for name in re.findall(r"\w+", names))]
    return hashlib.sha256(b"\0".join(sources[file] for file in sorted(sources))).hexdigest()
