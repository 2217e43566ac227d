"""An incident's type, category, answers and casualties in words. An id that this version lacks is its own name."""

from collections.abc import Mapping

from shirei._calls.events import ANSWER_PREFIX
from shirei._hq import Hq
from shirei._incident_types import SITUATION_DETAILS, Guide
from shirei_view._words.translator import Translator


def type_label(hq: Hq, incident: str | None, translator: Translator) -> str:
    guide = hq["incidents"]["types"].get(incident or "")
    return guide["label"][translator.language] if guide else incident or ""


def category_label(category: str | None, translator: Translator) -> str:
    return _named("category_", category, translator) if category else ""


def purpose_label(purpose: str, translator: Translator) -> str:
    """What a contact is for, and so who has been notified."""
    return _named("purpose_", purpose, translator)


def casualty_words(counts: Mapping[str, int], translator: Translator) -> str:
    said = ((_named("casualty_", colour, translator), count) for colour, count in counts.items() if count)
    return translator.listing([translator.ui("casualty_count", colour=colour, n=count) for colour, count in said])


def answer_lines(
    hq: Hq, incident: str | None, details: Mapping[str, str], fields: Mapping[str, str], translator: Translator
) -> list[tuple[str, str]]:
    """Each label with its answer: the type's questions, and then each situation of the call with its own.

    Typed answers come from `fields`, and are personal. The answers of a type that was withdrawn are left out.
    """
    guides, language = hq["incidents"], translator.language

    def answers(guide: Guide) -> list[tuple[str, str]]:
        lines = []
        for key, question in guide["questions"].items():
            chosen = details.get(key, "")
            answer = question["answers"].get(chosen)
            if said := answer["label"][language] if answer else chosen or fields.get(ANSWER_PREFIX + key, "").strip():
                lines.append((question["label"][language], said))
        return lines

    lines = answers(guides["types"][incident]) if incident in guides["types"] else []
    for name, (detail, value) in SITUATION_DETAILS.items():
        if details.get(detail) == value and (guide := guides["situations"].get(name)):
            lines += [(translator.ui("situation"), guide["label"][language]), *answers(guide)]
    return lines


def _named(prefix: str, name: str, translator: Translator) -> str:
    return translator.ui(prefix + name) if prefix + name in translator.interface else name
