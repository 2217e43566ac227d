"""Goes into the browser's copy of Python's library, where Python runs it as it starts, to make that quicker.

site_src/workers/engine-worker.js turns the collector on again.
"""

import gc
import sys
import zipimport


class _Importer(zipimport.zipimporter):
    def get_filename(self, fullname: str) -> str:
        """The standard one reads and unmarshals the whole module to find this, and then again to run it."""
        name = fullname.rpartition(".")[2] + ("/__init__" if self.is_package(fullname) else "")
        return f"{self.archive}/{self.prefix}{name}.py"


if __name__ == "sitecustomize":
    gc.disable()
    sys.path_hooks.insert(0, _Importer)
    sys.path_importer_cache.clear()
