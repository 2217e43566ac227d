"""Lists each criterion and effect that has moved since release 1, so that its locks warn there and do not stop.

Run `.venv/bin/python tests/tools/accept_moves.py`, and read the lines that it adds before committing them.
"""

from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.changes.fingerprints import ABSENT, WORDING, Fingerprint, fingerprints
from shirei_build._load.compiler.changes.release_1 import Release1, move_line
from shirei_build._load.compiler.pack.folder import parse_pack, yaml_files
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.tree import SourceTree
from shirei_build._load.reading import read_sources, read_yaml

MOVES = PROTOCOLS / "release-1" / "accepted-moves.txt"
COMMAND = ".venv/bin/python tests/tools/accept_moves.py"
HEAD = (
    "# Written by tests/tools/accept_moves.py. Under a lock of release 1, these moves are a warning.\n"
    "# Each line: the target, the key, its fingerprint in release 1, and that of its shape today.\n"
)


def targets(tree):
    """All that a change can be aimed at, by pack or `first-aid`."""
    found = {}
    for name, path in tree.pack_folders().items():
        folder = parse_pack(tree, path, Problems())
        owners = [*folder.blocks.items(), *folder.cards.items()]
        found[name] = {f"card {card}": owner for card, owner in owners}
        found[name] |= {f"row {row_id(row)}": row for _, owner in owners for row in owner["rows"].each() if row_id(row)}
    scripts = [
        read_yaml(PROTOCOLS / "scripts" / file.name, Problems())
        for file in yaml_files(tree, tree.protocols / "scripts")
    ]
    steps = ((script["id"].string(), step) for script in scripts for step in script["steps"].each())
    return found | {"first-aid": {f"step {script}.{step['id'].string()}": step for script, step in steps}}


def moves():
    tree = SourceTree(read_sources())
    lines, today = set(), targets(tree)
    for base, shipped in Release1(tree).targets.items():
        for target, keys in shipped.items():
            was = {key: Fingerprint.parse(text) for key, text in keys.items() if "." not in key}
            now = fingerprints(today[base][target])
            for key in {*was, *now}.difference(WORDING):
                old, new = was.get(key, ABSENT), now.get(key, ABSENT)
                if old.shape != new.shape:
                    lines.add(move_line(target, key, old, new))
    return HEAD + "".join(f"{line}\n" for line in sorted(lines))


if __name__ == "__main__":
    MOVES.write_text(moves(), "utf-8", newline="\n")
