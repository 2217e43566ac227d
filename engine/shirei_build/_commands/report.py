"""`shirei report`."""

import gc
import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterable, Iterator
from datetime import date
from functools import cache
from pathlib import Path
from typing import Final

from jinja2 import FileSystemLoader

from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES
from shirei._review.collection import Collection
from shirei._review.outcomes import OutcomeRow
from shirei._review.study import Study, read_period, study
from shirei._shapes import quoted
from shirei_build._check.gc_pause import gc_paused
from shirei_build._host.folders import check_writable, read_error
from shirei_build._host.messages import in_japanese, message_catalog
from shirei_build._host.paths import SITE_SRC
from shirei_build._host.server import PORT, address_of
from shirei_build._load.library import load_library
from shirei_build._render.common.catalog import load_words
from shirei_build._render.site.review import review_assets
from shirei_build._review.folder import write_folder
from shirei_build._review.progress import ProgressBar
from shirei_build._review.reading import export_paths, read_files
from shirei_view._call.render import environment
from shirei_view._review.outcomes_file import LARGEST, read_outcomes
from shirei_view._review.report import MOST_REPLAYS, PAGE, Heading, ReviewReport
from shirei_view._review.sources import left_out_lines, problem_lines
from shirei_view._review.words import with_words
from shirei_view._words.translator import Translator

_READING: Final = 0.8
"""The share of the progress bar that reading the exports takes."""
_QUICK: Final = 5_000_000
"""The size in bytes below which the work is too quick to need a progress bar."""


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="calls exported as JSON, or a folder of them")
    add("--outcomes", type=Path, metavar="CSV", help="outcomes-blank.csv, filled in; xlsx will do too")
    add("--hq", type=Path, metavar="PATH", help="an HQ folder or file, for its name and its targets")
    add("--out", type=Path, metavar="DIR", default=Path("report"), help="where to write (report)")
    add("--lang", choices=LANGUAGES, default=LANGUAGES[0], help="the report's language (ja)")
    add("--personal", action="store_true", help="include addresses, phone numbers, names and free text")
    add("--from", dest="first", default="", metavar="DATE", help="the first day, as 2026-04-01")
    add("--to", dest="last", default="", metavar="DATE", help="the last day")
    add("--replays", type=_count, default=MOST_REPLAYS, metavar="N", help="the most patients replayed (%(default)s)")
    add(
        "--app",
        type=_address,
        default=address_of(PORT),
        metavar="URL",
        help="where links to the editor lead (%(default)s)",
    )


def _address(text: str) -> str:
    if not re.fullmatch(r"(https?|file)://[^\s#]+", text):
        raise ArgumentTypeError(f"{text!r} is not the call screen's address, such as {address_of(PORT)}")
    return text


def _count(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(f"{text!r} is not a whole number")
    return int(text)


def run(options: Namespace) -> int:
    """The status is 1 if a file was damaged, though the report is written from the rest."""
    with gc_paused():  # A year of calls is millions of tuples with no cycles to collect.
        status = _report(options)
        gc.freeze()  # Or the first collection would go through all of them, just before the process ends.
    return status


def _report(options: Namespace) -> int:
    period, assets = read_period(options.first, options.last), review_assets()
    translator = with_words(Translator(options.lang, load_words("interface"), {}, message_catalog()), assets)
    check_writable(options.out)
    heading = _heading(options.hq, options.app, translator)
    rows = _outcomes(options.outcomes) if options.outcomes else None
    paths = export_paths(options.files)
    progress = ProgressBar(quiet=sum(path.stat().st_size for path in paths if path.is_file()) < _QUICK)
    try:
        collection = read_files(
            paths, lambda done: progress.show(done * _READING, "reading"), personal=options.personal
        )
        progress.show(_READING, "counting")
        found = study(collection, period, rows)
        templates = environment(FileSystemLoader(SITE_SRC / "templates"))
        report = ReviewReport(found, heading, templates, translator, options.replays)
        progress.show(0.9, "writing")
        moved = write_folder(report.files(assets["style"]), options.out)
        progress.show(1, "done")
    finally:
        progress.end()
    for language in dict.fromkeys(("en", options.lang)):
        remarks = _remarks(options, collection, found, moved, translator._replace(language=language))
        print(*remarks, sep="\n", file=sys.stderr)
    return int(any(source.damaged for source in collection.sources))


def _remarks(
    options: Namespace, collection: Collection, found: Study, moved: Iterable[tuple[Path, Path]], translator: Translator
) -> Iterator[str]:
    yield from problem_lines(collection, translator)
    for file, kept in moved:
        message = Message("{file} was not as shirei wrote it, and is kept as {kept}", file=file, kept=kept.name)
        yield translator.message(message)
    yield from left_out_lines(found, translator)
    if found.demonstration:
        yield translator.ui("report_demonstration")
    if matching := found.matching:
        counts = Message(
            "rows matched: {used:,}, blank: {blank:,}, not usable: {unused:,} (see outcomes-unmatched.csv)",
            used=matching.used,
            blank=matching.blank,
            unused=len(matching.unused),
        )
        yield f"{options.outcomes}: {translator.message(counts)}"
        if rows := matching.unread_conditions:
            words = translator.ui(
                "unread_conditions", n=len(rows), row=rows[0].number, cell=quoted(rows[0].unread_condition)
            )
            yield f"{options.outcomes}: {words}"
    page, calls, patients = options.out / PAGE, len(found.calls), len(found.patients)
    yield translator.message(
        Message("Wrote {page}: calls: {calls:,}, patients: {patients:,}", page=page, calls=calls, patients=patients)
    )


def _heading(hq: Path | None, app: str, translator: Translator) -> Heading:
    today = date.today().isoformat()
    if hq is None:
        return Heading("", today, {}, cache(lambda: load_library().hq), app)
    library = load_library(hq)
    name = translator.text(library.hq["name"]) if "name" in library.hq else library.local["name"]
    return Heading(name, today, library.local["targets"], lambda: library.hq, app)


def _outcomes(path: Path) -> list[OutcomeRow]:
    try:
        with path.open("rb") as file:
            return read_outcomes(file.read(LARGEST + 1))
    except OSError as error:
        raise read_error(path, error) from None
    except InputError as error:
        raise InputError(f"{path}: {error}\n{in_japanese(error.message)}") from None
