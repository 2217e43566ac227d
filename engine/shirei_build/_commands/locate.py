"""`shirei locate`."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from shirei._errors import InputError
from shirei._local.data import LocalData, empty_data
from shirei._local.hospitals import as_landmark, known_hospitals
from shirei._local.lists import as_imported, with_list
from shirei._local.parts import texts_of
from shirei._places.aeds import Aeds
from shirei._places.place_index import pack_places
from shirei._places.places import Places
from shirei_build._host.folders import read_error
from shirei_build._host.messages import in_japanese
from shirei_build._host.text_file import read_input, split_lines
from shirei_lists._limits import MOST_BYTES
from shirei_lists._read import read_list
from shirei_lists._reading import ListError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="one place a line, or - for standard input")
    lists = {"places": "towns and landmarks", "aed": "AEDs, whose sites are landmarks", "hospital": "hospitals"}
    for kind, holds in lists.items():
        parser.add_argument(f"--{kind}", metavar="FILE", action="append", default=[], help=f"a list of {holds}")


def run(options: Namespace) -> int:
    data = empty_data()
    for kind in ("places", "aed", "hospital"):
        data = _with_lists(data, kind, getattr(options, kind))
    texts = texts_of(data, ["places", "aed"])
    hospitals = pack_places(as_landmark(each.hospital) for each in known_hospitals(data))
    places = Places(texts["places"], Aeds(texts["aed"]).landmarks, hospitals)
    for line in split_lines(read_input(options.file)):
        found = places.locate(line)
        answer = {"name": found.name, **found.position._asdict()} if found and found.position else None
        print(json.dumps(answer or dict.fromkeys(("name", "lat", "lon", "exact")), ensure_ascii=False))
    return 0


def _with_lists(data: LocalData, kind: str, names: list[str]) -> LocalData:
    """The lists as a desk has them once it has imported each."""
    for number, name in enumerate(names):
        try:
            with Path(name).open("rb") as file:
                entries = read_list(kind, file.read(MOST_BYTES + 1))["entries"]
        except OSError as error:
            raise read_error(name, error) from None
        except ListError as error:
            raise InputError(f"{name}: {error}\n{in_japanese(error.message)}") from None
        data = with_list(data, kind, as_imported(kind, str(number), entries), beside=True)
    return data
