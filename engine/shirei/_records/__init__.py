"""Exported calls: reading them, and merging copies of one call (docs/records.md).

    export = read_export(text)      # Or any iterable of pieces of text, such as an open file.
    for record in export.calls:     # One at a time, so memory does not grow with the file.
        if record.pack:
            call, refused = replay_record(record.pack, record.events)

A file that cannot be read raises InputError, from `read_export` or while its calls are being read. A call that is
damaged, or lacks its pack, does not: it comes with its `problems`. Where files overlap, `merge` joins two copies of
a call.
"""
