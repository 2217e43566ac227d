"""The numbers that the book gives to the steps of first aid, for other pages to name them by."""

from itertools import count

from shirei._protocol.pack import Pack
from shirei_build._render.common.aid.pages import AidPages
from shirei_view._outline.script import StepId
from shirei_view._words.translator import Translator


def step_numbers(pack: Pack, translator: Translator) -> dict[StepId, str]:
    """Where a script has several pages, a number comes with its page. Unprinted steps are *1, *2 and so on."""
    book, numbers = AidPages(pack, translator), {}
    for name, script in pack["scripts"].items():
        own, unprinted = book.of_script(name), count(1)
        for at in ((name, step) for step in script["steps"]):
            printed = ((page, step) for page in (*own, *book.pages) if (step := page.find(at)))
            if (found := next(printed, None)) is None:
                numbers[at] = f"*{next(unprinted)}"
            else:
                page, step = found
                numbers[at] = step.number + ("" if own == [page] else translator.ui("then_bracket", words=page.title))
    return numbers
