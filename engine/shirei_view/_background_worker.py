"""The entry point of the browser's second worker, which does long work so that no tap waits behind it."""

import json
from importlib import import_module
from typing import Protocol

from shirei._errors import InputError
from shirei_view._call.render import compiled_renderer


class _Bytes(Protocol):
    def to_bytes(self) -> bytes: ...


class BackgroundWorker:
    def __init__(self, templates: str, desk: str) -> None:
        self.renderer = compiled_renderer(templates, desk)
        # The build writes this module into background.bin, which the call's own worker never loads.
        self.messages = import_module("message_catalog").JAPANESE

    def run(self, name: str, language: str, request: str, data: _Bytes | None = None) -> str:
        """Calls `run(renderer, translator, request, data)` of a module in shirei_view._tasks."""
        task = import_module(f"shirei_view._tasks.{name}")
        translator = self.renderer.translator(language, {})._replace(messages=self.messages)
        try:
            value = task.run(self.renderer, translator, json.loads(request), b"" if data is None else data.to_bytes())
        except InputError as error:
            return json.dumps({"refused": translator.message(error.message)}, ensure_ascii=False)
        return json.dumps({"value": value}, ensure_ascii=False)
