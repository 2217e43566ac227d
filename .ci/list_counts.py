"""Holds the list readers to a folder of real files and its counts.json. Usage: list_counts.py FOLDER"""

import json
import sys
from pathlib import Path

from shirei_lists._read import read_list


def main(folder: Path) -> int:
    wrong = 0
    for name, expected in json.loads((folder / "counts.json").read_bytes()).items():
        reading = read_list(expected["kind"], (folder / name).read_bytes())
        rows, placed = len(reading["entries"]), reading["understood"]["with_position"]
        # The counts include positions that are in Japan but in the wrong town.
        far_off = sum(problem["code"] == "far_off" for problem in reading["problems"])
        right = (rows, placed + far_off) == (expected["rows"], expected["with_coordinates"])
        print(
            f"{name}: {rows} rows, {placed} positions, {far_off} far off" + ("" if right else f"; expected {expected}")
        )
        wrong += not right
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
