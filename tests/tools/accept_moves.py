"""Lists each criterion and effect that has moved since release 1, so that its locks warn there and do not stop.

Run `.venv/bin/python tests/tools/accept_moves.py`, and read the lines that it adds before committing them.
"""

from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.changes import release_1
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.changes.fingerprints import ABSENT, WORDING, fingerprints, parse_fingerprint
from shirei_build._load.compiler.pack.folder import read_folder, yaml_files
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.yaml_file import read_yaml
from shirei_build._load.library import pack_folders

COMMAND = ".venv/bin/python tests/tools/accept_moves.py"
HEAD = (
    "# Written by tests/tools/accept_moves.py. Under a lock of release 1, these moves are a warning.\n"
    "# Each line: the target, the key, its fingerprint in release 1, and that of its shape today.\n"
)


def targets(protocols=PROTOCOLS):
    """All that a change can be aimed at, by pack or `first-aid`."""
    found, folders = {}, pack_folders(protocols=protocols)
    for name, path in folders.items():
        folder = read_folder(path, folders, Problems())
        owners = [*folder.blocks.items(), *folder.cards.items()]
        found[name] = {f"card {card}": owner for card, owner in owners}
        found[name] |= {f"row {row_id(row)}": row for _, owner in owners for row in owner["rows"].each() if row_id(row)}
    scripts = [read_yaml(file, Problems()) for file in yaml_files(protocols / "scripts")]
    steps = ((script["id"].string(), step) for script in scripts for step in script["steps"].each())
    return found | {"first-aid": {f"step {script}.{step['id'].string()}": step for script, step in steps}}


def moves():
    lines, today = set(), targets()
    for base, shipped in release_1.shipped()["targets"].items():
        for target, keys in shipped.items():
            was = {key: parse_fingerprint(text) for key, text in keys.items() if "." not in key}
            now = fingerprints(today[base][target])
            for key in {*was, *now}.difference(WORDING):
                old, new = was.get(key, ABSENT), now.get(key, ABSENT)
                if old.shape != new.shape:
                    lines.add(release_1.move_line(target, key, old, new))
    return HEAD + "".join(f"{line}\n" for line in sorted(lines))


if __name__ == "__main__":
    release_1.MOVES.write_text(moves(), "utf-8", newline="\n")
