"""Draws one call step by step. `data` is its pack."""

import json
from typing import Any

from shirei_view._call.render import Renderer
from shirei_view._review.replay import replay
from shirei_view._review.words import with_words
from shirei_view._words.voice import Voice


def run(renderer: Renderer, voice: Voice, request: dict[str, Any], data: bytes) -> str:
    pack, voice = json.loads(data), with_words(voice, json.loads(request["assets"]))
    return renderer.part("review/replay", pack, voice, replay=replay(pack, request["events"], voice, personal=True))
