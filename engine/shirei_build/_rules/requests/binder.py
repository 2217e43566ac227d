"""Sets a binder's replacement pages. The first request begins; each later one has the heights that were asked for."""

from typing import Any, Final
from weakref import WeakKeyDictionary

from shirei._local import empty_local
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.common.catalog import page_words
from shirei_build._render.replacement.measuring import Measuring
from shirei_build._render.replacement.revision import BinderRevision, PrintedBook, revise
from shirei_build._rules.approved import with_approvals
from shirei_build._rules.context import RulesContext
from shirei_view._words.translator import Translator

_under_way: Final[WeakKeyDictionary[RulesContext, Measuring[BinderRevision]]] = WeakKeyDictionary()


def run(context: RulesContext, request: dict[str, Any]) -> object:
    try:
        if "heights" in request:
            return {"measure": _under_way[context].send(request["heights"])}
        _under_way[context] = _begin(context, request)
        return {"measure": next(_under_way[context])}
    except StopIteration as end:
        return end.value


def _begin(context: RulesContext, request: dict[str, Any]) -> Measuring[BinderRevision]:
    name, library = request["pack"], with_approvals(context.compile(request["draft"]).library, request["approvals"])
    translator = Translator(context.language, page_words("book"), library.hq["options"][name])
    book = PrintedBook(request["map"], request["local"] or empty_local(), request["filed"])
    return revise(
        BookEdition(library.packs[name], library.hq, translator), library.phrases, library.clinical[name], book
    )
