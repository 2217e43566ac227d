"""`shirei build`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES
from shirei_build._check.gc_pause import gc_paused
from shirei_build._check.proof_cache import require_proof
from shirei_build._commands.approval_status import approval_status_line
from shirei_build._host.messages import bilingual
from shirei_build._host.paths import CHECKOUT
from shirei_build._load.drills import load_drills
from shirei_build._load.library import Library, load_library, write_locks
from shirei_build._render.common.runtime import runtime_under_way
from shirei_build._render.dossier import dossier_path
from shirei_build._render.site.pages import site_files
from shirei_build._render.site.publish import check_destination, publish


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--hq", type=Path, metavar="PATH", help="a headquarters' folder, or an HQ file")
    parser.add_argument(
        "--out", type=Path, metavar="DIR", default=(CHECKOUT or Path()) / "dist", help="where to put the site (dist)"
    )


def run(options: Namespace) -> int:
    check_destination(options.out)
    library, site = checked_site(options.hq)
    publish(site, options.out)
    print(f"Built {', '.join(library.hq['packs'])} in {options.out}", file=sys.stderr)
    print_approval_status(library, options.hq, options.out)
    return 0


def checked_site(hq: Path | None) -> tuple[Library, dict[str, bytes]]:
    print("Reading and proving the packs...", file=sys.stderr)
    with gc_paused():
        library = load_library(hq)
        write_locks(library)
    with runtime_under_way(), gc_paused():
        drills = load_drills(library, hq)
        for remark in (*library.remarks, *drills.notes):
            print(remark, file=sys.stderr)
        warnings = require_proof(library)
    print("Making the screens, the books and the reference...", file=sys.stderr)
    return library, site_files(library, drills.catalogs, warnings)


def print_approval_status(library: Library, hq: Path | None, site: Path) -> None:
    for name in library.hq["packs"] if hq else ():
        dossiers = " / ".join(str(site / dossier_path(name, language)) for language in LANGUAGES)
        label = bilingual(Message("Review dossier"))
        print(f"{approval_status_line(library, name)}\n  {label}: {dossiers}", file=sys.stderr)
    if library.local["demonstration"]:
        print("It is marked as a demonstration. For live use, remove `demonstration` from the HQ.", file=sys.stderr)
