"""Everything that a command works on: the packs, and the headquarters that uses them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Final, NamedTuple

from shirei.errors import InputError
from shirei.hq import Hq
from shirei.pack import Pack
from shirei_build.load.desk import compile_hq, load_phrases, plain_hq
from shirei_build.load.folder import read_folder
from shirei_build.load.names import Names
from shirei_build.load.packs import compile_pack
from shirei_build.load.problems import Problem, Problems
from shirei_build.load.schema import read_checked
from shirei_build.load.scripts import load_scripts
from shirei_build.paths import PROTOCOLS
from shirei_view.phrases import Phrasebook

DEFAULT_PACK: Final = "aichi-2009"


class Library(NamedTuple):
    packs: dict[str, Pack]
    hq: Hq
    phrases: Phrasebook


def pack_folders(hq: Path | None = None, protocols: Path = PROTOCOLS) -> dict[str, Path]:
    """The shipped packs, the default first, then the headquarters' own."""
    shipped = sorted(protocols.glob("*/pack.yaml"), key=lambda file: (file.parent.name != DEFAULT_PACK, file))
    own = sorted(hq.glob("packs/*/pack.yaml")) if hq else []
    return {file.parent.name: file.parent for file in (*shipped, *own)}


def load_library(hq: Path | None = None, only: Sequence[str] | None = None, protocols: Path = PROTOCOLS) -> Library:
    """Loads the packs named in `only`, or else those that the HQ chose, or else all.

    Raises ProblemsError with everything that is wrong in them.
    """
    if hq and not hq.is_dir():
        raise InputError(f"{hq} is not a folder; --hq takes the folder that holds hq.yaml")
    problems = Problems()
    folders = pack_folders(hq, protocols)
    for name, folder in folders.items():
        if folder.parent != protocols and (protocols / name / "pack.yaml").exists():
            problems.add(Problem(folder / "pack.yaml", 1, ""), f"a shipped pack is called `{name}`; rename this one")
    if missing := [name for name in only or () if name not in folders]:
        raise InputError(f"there is no pack {missing[0]!r}; there are {', '.join(folders)}")
    settings = read_checked(hq / "hq.yaml", "hq", problems) if hq else None
    chosen = Names(problems, {"pack": folders}).many("pack", settings["packs"]) if settings else list(folders)
    wanted = chosen if only is None else [*(chosen if settings else ()), *only]
    scripts = load_scripts(protocols, problems)
    packs: dict[str, Pack] = {}
    for name in dict.fromkeys(wanted):
        if name in folders and (written := read_folder(folders[name], folders, problems)):
            packs[name] = compile_pack(written, scripts, problems)
    if settings:
        compiled = compile_hq(settings, {name: packs[name] for name in chosen if name in packs}, problems)
    else:
        compiled = plain_hq({name: pack for name, pack in packs.items() if only or not pack["demonstration"]})
    phrases = load_phrases(protocols / "phrases.yaml", problems)
    problems.raise_if_any()
    return Library({name: pack for name, pack in packs.items() if only is None or name in only}, compiled, phrases)
