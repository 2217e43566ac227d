"""Python's side of the memory snapshot from which the engine starts (site_src/workers/snapshot.js).

It is made in a worker of its own, which is never given a call or local data.
"""

import gc
import json
import sys
import zlib
from importlib import import_module
from typing import Final

from shirei._errors import ShireiError
from shirei_view._worker import EngineWorker

_MODULES: Final = ("shirei._records.merging", "shirei._records.replaying", "shirei_view._call.offers")
"""What `EngineWorker` imports when a call first needs it."""
_GZIP: Final = b"\x1f\x8b"


class _InflateArchives:
    """A restored engine seldom imports anything, so its archives stay compressed until it does."""

    def find_spec(self, *_: object) -> None:
        for path in (each for each in sys.path if each.endswith(".zip")):
            with open(path, "r+b") as file:  # noqa: PTH123
                if (packed := file.read()).startswith(_GZIP):
                    file.seek(0)
                    file.write(zlib.decompress(packed, wbits=31))
        # A new list, because the import that is under way is still going through the old one.
        sys.meta_path = [finder for finder in sys.meta_path if finder is not self]


class Snapshot:
    """What a snapshot holds: an engine with one pack and all that a call needs, and that pack's self-test."""

    def __init__(self, worker: EngineWorker, pack: str, trials: str) -> None:
        self.worker, self._trials = worker, [json.dumps(each) for each in json.loads(trials)]
        worker.load_pack(pack)
        [self._pack_hash] = worker.replays.packs
        for name in _MODULES:
            import_module(name)
        for name in import_module("template_names").NAMES:
            if name.startswith(("call/", "desk/", "macros")):
                worker.renderer.templates.get_template(name)
        worker.load_local("places", "")  # This makes the desk.
        self.resume(whole=False)
        gc.collect()
        sys.meta_path.insert(0, _InflateArchives())

    def resume(self, whole: bool) -> EngineWorker:
        """The engine, once it has passed the whole self-test, or else its first case, which is an arrest."""
        for trial in self._trials if whole else self._trials[:1]:
            if not json.loads(self.worker.self_test(self._pack_hash, trial)):
                raise ShireiError(f"the snapshot fails the self-test: {json.loads(trial)['case']['name']}")
        return self.worker
