"""Does what was asked in the editor, and renders its page."""

from typing import Any

from shirei_build._rules.context import RulesContext
from shirei_build._rules.editor.session import EditorSession


def run(context: RulesContext, request: dict[str, Any]) -> dict[str, object]:
    session = EditorSession(context, request)
    session.perform(request["action"])
    return session.reply()
