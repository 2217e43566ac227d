"""Makes the review report in the app. The page asks for `open`, then gives calls and files, then asks for `close`."""

import base64
import io
import json
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any, Final

from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import Pack
from shirei._records.reader import LARGEST_IMPORT, in_pieces, read_calls, read_pack
from shirei._review.batches import Batch, BatchBuilder, read_batches
from shirei._review.collection import Collection, SourceFile
from shirei._review.study import read_period, study
from shirei_view._call.render import Renderer
from shirei_view._review.outcomes_file import read_outcomes
from shirei_view._review.report import BLANK_OUTCOMES, PAGE, Heading, ReviewReport
from shirei_view._review.words import Assets, with_words
from shirei_view._words.translator import Translator

_BATCHES_PER_STEP: Final = 3
"""How many batches are read between two reports of progress."""


class _Review:
    def __init__(self, request: dict[str, Any], outcomes: bytes, translator: Translator) -> None:
        self.assets: Assets = json.loads(request["assets"])
        self.period = read_period(request["first"], request["last"])
        self.rows = None
        if name := request["outcomes"]:
            try:
                self.rows = read_outcomes(outcomes)
            except InputError as error:
                raise InputError(f"{name}: {translator.message(error.message)}") from None
        self.collection = Collection(personal=request["personal"])
        self.builder = BatchBuilder(personal=request["personal"])
        self.packs: dict[str, Pack] = {}
        self.on_device: set[str] = set()
        self.device = SourceFile(with_words(translator, self.assets).ui("this_device"))
        self.left: Iterator[Batch] = iter(())

    def add_calls(self, request: dict[str, Any]) -> None:
        """Adds some of the device's own calls. The request has any pack that has not been sent yet."""
        if not self.collection.sources:
            self.collection.sources.append(self.device)
        self.packs |= {name: pack for name, text in request["packs"].items() if (pack := read_pack(name, text))}
        calls = enumerate(request["calls"], len(self.on_device) + 1)
        self.on_device.update(call["id"] for call in request["calls"])
        for record in read_calls(calls, self.packs, self.builder.wanted):
            self.builder.add_record(record)
        self.builder.batch.problems.extend(request["problems"])
        self.collection.add(self.device, self.builder.take())

    def add_file(self, request: dict[str, Any], data: bytes, translator: Translator) -> None:
        source = self.collection.source(request["name"])
        if request["size"] > LARGEST_IMPORT:
            source.failure = translator.ui("file_too_large", n=LARGEST_IMPORT // 10**6)
        elif request["unreadable"]:
            source.failure = request["unreadable"]
        else:
            self.left = read_batches(in_pieces(data), personal=self.collection.personal)

    def read_more(self) -> dict[str, object]:
        source, batches = self.collection.sources[-1], list(islice(self.left, _BATCHES_PER_STEP))
        for batch in batches:
            self.collection.add(source, batch)
        return {"more": bool(batches), "calls": source.calls}

    def close(self, request: dict[str, Any], renderer: Renderer, translator: Translator) -> dict[str, str]:
        local = json.loads(request["local"] or "{}")
        name, built = local.get("name", ""), renderer.hq.get("name")
        name = translator.text(built) if built and name in ("", built["ja"]) else name
        heading = Heading(name, request["today"], local.get("targets", {}), lambda: renderer.hq, request["app"])
        report = ReviewReport(study(self.collection, self.period, self.rows), heading, renderer.templates, translator)
        packed, alone = io.BytesIO(), {}
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            for file, contents in report.files(self.assets["style"]):
                archive.writestr(file, contents)
                if file in (PAGE, BLANK_OUTCOMES):
                    alone[file] = contents.decode()
        return {
            "body": report.body(self.on_device),
            "warning": report.outcomes_warning,
            "page": alone[PAGE],
            "blank": alone[BLANK_OUTCOMES],
            "zip": base64.b64encode(packed.getvalue()).decode(),
        }


_in_progress: list[_Review] = []


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], data: bytes) -> object:
    if request["step"] == "open":
        _in_progress.clear()
        _in_progress.append(_Review(request, data, translator))
        return None
    if not _in_progress:
        raise InputError(Message("the report was cut off; make it again"))
    job = _in_progress[0]
    translator = with_words(translator, job.assets)
    match request["step"]:
        case "calls":
            job.add_calls(request)
        case "file":
            job.add_file(request, data, translator)
        case "read":
            return job.read_more()
        case "close":
            return _in_progress.pop().close(request, renderer, translator)
    return None
