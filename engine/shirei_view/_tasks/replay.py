"""Draws one call step by step. `data` is its pack."""

import json
from typing import Any

from shirei_view._call.render import Renderer
from shirei_view._review.timeline import timeline
from shirei_view._review.words import with_words
from shirei_view._words.translator import Translator


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], data: bytes) -> str:
    pack, translator = json.loads(data), with_words(translator, json.loads(request["assets"]))
    steps = timeline(pack, request["events"], translator, personal=True, hq=lambda: renderer.hq)
    return renderer.part("review/timeline", pack, translator, timeline=steps)
