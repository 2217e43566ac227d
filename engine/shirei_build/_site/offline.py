"""Makes a folder of the site work with no network."""

import hashlib
import json
from collections.abc import Mapping
from typing import Final

from shirei_build._site.runtime import Runtime

SERVICE_WORKER: Final = "service-worker.js"


def with_service_worker(files: Mapping[str, bytes], runtime: Runtime) -> dict[str, bytes]:
    """These files, by their paths within one folder, and a service worker that caches exactly them."""
    hashes = {name: hashlib.sha256(files[name]).hexdigest() for name in sorted(files)}
    version = hashlib.sha256(json.dumps(hashes).encode()).hexdigest()[:12]
    manifest = json.dumps({"version": version, "files": hashes}, separators=(",", ":"))
    return {**files, SERVICE_WORKER: f"self.MANIFEST={manifest};\n{runtime.bundles['service-worker']}\n".encode()}
