"""Exported calls: reading them, and merging copies of one call (docs/records.md).

    export = read_export(text)      # Or any iterable of pieces of text, such as an open file.
    for record in export.calls:     # One at a time, so memory does not grow with the file.
        if record.pack:
            call, refused = replay_record(record.pack, record.events)

A file that cannot be read raises InputError, from `read_export` or while its calls are being read. A call that is
damaged, or lacks its pack, does not: it comes with its `problems`. Where files overlap, `merge` joins two copies of
a call.
"""

from shirei._records.merging import Merged, merge
from shirei._records.reader import EXPORT_FORMAT, LARGEST_IMPORT, Export, ExportedCall, decode, read_export, read_pack
from shirei._records.replaying import replay_record

__all__ = [
    "EXPORT_FORMAT",
    "LARGEST_IMPORT",
    "Export",
    "ExportedCall",
    "Merged",
    "decode",
    "merge",
    "read_export",
    "read_pack",
    "replay_record",
]
