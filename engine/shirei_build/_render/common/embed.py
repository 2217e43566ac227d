"""Puts data, scripts and styles inside a page, under a policy that lets nothing else run."""

import base64
import hashlib
import json

from markupsafe import Markup


def compact(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def inline(value: object) -> Markup:
    """JSON that cannot end the script element that holds it."""
    return Markup(compact(value).decode().replace("</", "<\\/").replace("<!", "\\u003c!"))


def csp_hash(source: str) -> str:
    """How a Content Security Policy names this inline script or style."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"
