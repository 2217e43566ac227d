"""The engine's entry point in the browser's worker. JSON text goes in and comes out."""

import json
from typing import Any

from jinja2 import ModuleLoader

from shirei.call import Call, apply, begin
from shirei.errors import InputError
from shirei.pack import PACK_FORMAT, Pack
from shirei_view.render import Renderer, environment


class Worker:
    """Holds nothing that cannot be made again from a request, so it can be restarted at any moment."""

    def __init__(self, templates: str, desk: str) -> None:
        """`templates` is the path of the compiled templates; `desk` has the interface's words and the HQ."""
        settings = json.loads(desk)
        self.renderer = Renderer(environment(ModuleLoader(templates)), settings["interface"], settings["hq"])
        self.packs: dict[str, Pack] = {}
        self.last: tuple[tuple[str, str], int, Call, list[str]] | None = None

    def load_pack(self, text: str) -> None:
        pack: Pack = json.loads(text)
        if pack["format"] > PACK_FORMAT:
            raise InputError(f"this pack has format {pack['format']}, from a newer version of shirei")
        self.packs[pack["hash"]] = pack

    def render(self, text: str) -> str:
        """The view of a call, given all its events. Only those that are new since last time are applied."""
        request: dict[str, Any] = json.loads(text)
        key, record = (request["call"], request["hash"]), request["events"]
        if self.last and self.last[0] == key and self.last[1] <= len(record):
            _, done, call, refused = self.last
        else:
            done, call, refused = 0, begin(self.packs[request["hash"]]), []
        for event in record[done:]:
            try:
                call = apply(call, event)
            except InputError as error:  # One bad event must not stop the call. The screen reports it.
                refused = [*refused, str(error)]
        self.last = (key, len(record), call, refused)
        view = self.renderer.view(call, request["language"], request["clock"])
        if request["index"]:
            voice = self.renderer.voice(request["language"], call.rules.options)
            view["parts"]["index"] = self.renderer.part("call/index", call.rules.pack, voice)
        return json.dumps({**view, "refused": refused}, ensure_ascii=False)
