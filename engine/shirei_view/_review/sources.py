"""The report's sources: the files, the versions of the packs, and the calls that were left out."""

from collections import Counter
from collections.abc import Iterator
from typing import Final

from shirei._review.collection import Collection, SourceFile
from shirei._review.study import Study
from shirei_view._review.tables import ReportSection, ReportTable, columns
from shirei_view._words.translator import Translator

_MOST_CAUSES: Final = 3


def file_problems(source: SourceFile, translator: Translator) -> Iterator[str]:
    """A sentence for each thing that is wrong with a file."""
    said = translator.message
    if source.failure:
        yield translator.ui("file_cut" if source.calls else "file_unread", cause=said(source.failure), n=source.calls)
    yield from sorted(map(said, source.problems))[:_MOST_CAUSES]
    if source.unread:
        causes = sorted(said(why) for _, why in source.unread)[:_MOST_CAUSES]
        yield translator.ui("file_calls_unread", n=len(source.unread), causes=translator.ui("slash").join(causes))


def problem_lines(collection: Collection, translator: Translator) -> list[str]:
    return [f"{each.name}: {words}" for each in collection.sources for words in file_problems(each, translator)]


def left_out_lines(study: Study, translator: Translator) -> list[str]:
    return [f"{translator.ui(f'left_{cause}')}: {count:,}" for cause, count in study.left_out.items() if count]


def sources(study: Study, translator: Translator) -> ReportSection:
    ui, collection = translator.ui, study.collection
    counts = {f"left_{cause}": count for cause, count in study.left_out.items()} | {
        "flow_calls": len(study.calls),
        "flow_others": len(study.calls) - study.repeats - len(study.patients),
        "flow_repeats": study.repeats,
        "flow_patients": len(study.patients),
        "flow_paper": sum(patient.calls[0].paper for patient in study.patients),
    }
    flow = [(ui(key), count) for key, count in counts.items()]
    files = [
        (source.name, source.calls, ui("slash").join(file_problems(source, translator)) or ui("file_sound"))
        for source in collection.sources
    ]
    versions = [
        (translator.text(pack["title"]), f"{pack['version']} ({name[:8]})", count)
        for name, count in Counter(call.pack for call in study.calls).items()
        for pack in [collection.packs[name]]
    ]
    tables = [
        ReportTable("included", ui("table_flow"), columns(translator, item="text", count="number"), flow),
        ReportTable("files", ui("table_files"), columns(translator, file="text", calls="number", state="text"), files),
        ReportTable(
            "packs", ui("table_packs"), columns(translator, pack="text", version="text", calls="number"), versions
        ),
    ]
    return ReportSection("sources", [ui("about_sources")], tables)
