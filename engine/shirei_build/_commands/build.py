"""`shirei build`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from shirei._triage.pack import LANGUAGES
from shirei_build._commands.standing import standing_line
from shirei_build._dossier import dossier_path
from shirei_build._drills import load_drills
from shirei_build._host.paths import CHECKOUT
from shirei_build._load.library import load_library, record_baselines
from shirei_build._prove import require_proof
from shirei_build._site.pages import site_files
from shirei_build._site.publish import check_destination, publish


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--hq", type=Path, metavar="PATH", help="a headquarters' folder, or an HQ file")
    parser.add_argument(
        "--out", type=Path, metavar="DIR", default=(CHECKOUT or Path()) / "dist", help="where to put the site (dist)"
    )


def run(options: Namespace) -> int:
    check_destination(options.out)
    library = load_library(options.hq)
    record_baselines(library)
    drills = load_drills(library, options.hq)
    for remark in (*library.remarks, *drills.notes):
        print(remark, file=sys.stderr)
    publish(site_files(library, drills.books, require_proof(library)), options.out)
    print(f"Built {', '.join(library.hq['packs'])} in {options.out}", file=sys.stderr)
    for name in library.hq["packs"] if options.hq else ():
        dossiers = " / ".join(str(options.out / dossier_path(name, language)) for language in LANGUAGES)
        print(f"{standing_line(library, name)}\n  審査資料 / Review dossier: {dossiers}", file=sys.stderr)
    if library.local["demonstration"]:
        print("It is marked as a demonstration. For live use, remove `demonstration` from the HQ.", file=sys.stderr)
    return 0
