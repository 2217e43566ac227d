"""The entry point of the worker. site_src/shell/rules/client.js is the page's end."""

import json
from importlib import import_module

from shirei._errors import InputError
from shirei_build._load.compiler.source.problems import ProblemsError
from shirei_build._rules.context import RulesContext


def answer(context: RulesContext, name: str, language: str, request: str) -> str:
    """Calls `run(context, request)` of a module in `requests`."""
    context.language = language
    try:
        value = import_module(f"shirei_build._rules.requests.{name}").run(context, json.loads(request))
    except (InputError, ProblemsError) as error:
        messages = [error.message] if isinstance(error, InputError) else [each.message for each in error.problems]
        return json.dumps({"refused": "\n".join(map(context.translator().message, messages))}, ensure_ascii=False)
    return json.dumps({"value": value}, ensure_ascii=False)
