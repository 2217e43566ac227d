"""The checker's failures in either language, by the words on the screen rather than by ids."""

from typing import Final

from shirei._analysis.prove.report import Diagnostic
from shirei._calls.cases import take_case
from shirei._errors import InputError
from shirei._protocol.pack import CPR, Pack
from shirei._triage.result import would_add
from shirei_view._words.describe import card_name, setting_label, sign_label
from shirei_view._words.translator import Translator

_MOST_QUOTED: Final = 24
"""A step has no name, so it is known by this many characters of what is said."""
_MOST_PLACES: Final = 4


def failure_words(pack: Pack, found: Diagnostic, translator: Translator) -> str:
    key = found.kind.replace(" ", "_")
    if found.kind == "unreachable":
        key += "_step" if found.card is None else "_card" if _is_whole_card(pack, found) else "_row"
    elif found.kind == "arrest":
        key += _arrest_lacks(pack, found)
    elif found.kind in ("compressions", "cpr first", "signs") and found.card:
        key += "_on_card"
    names = [_place_name(pack, found, place, translator) for place in found.places[:_MOST_PLACES]]
    places = translator.listing([translator.ui("proof_quoted", words=name) for name in names])
    if more := len(found.places[_MOST_PLACES:]):
        places += translator.ui("proof_more", n=more)
    return translator.ui(f"proof_{key}", places=places or translator.ui("proof_every_safeguard"))


def _arrest_lacks(pack: Pack, found: Diagnostic) -> str:
    """What its call does not get, as the end of a key. Empty if there is no call to tell by."""
    try:
        results = [take_case({pack["id"]: pack}, each.case).triage().result for each in found.examples]
    except InputError:
        return ""
    response = pack["arrest"]["row"]["effects"]
    lacks = {
        "_response": any(would_add(pack, it._replace(scripts=[CPR]), each) for it in results for each in response),
        "_cpr": any(CPR not in it.scripts for it in results),
    }
    return "".join(key for key, lacking in lacks.items() if lacking)


def _is_whole_card(pack: Pack, found: Diagnostic) -> bool:
    """Whether its one place is its card, and not a row with the same id."""
    card = pack["cards"].get(found.card or "")
    return card is not None and found.places == (found.card,) and all(row["id"] != found.card for row in card["rows"])


def _place_name(pack: Pack, found: Diagnostic, place: str, translator: Translator) -> str:
    if found.card is None and found.kind != "arrest":
        return step_name(pack, *place.partition(".")[::2], translator)
    if found.kind == "safeguard":
        return setting_label(pack, place, translator)
    if found.kind == "signs":
        return sign_label(pack, place, translator)
    if found.kind == "loop" or _is_whole_card(pack, found):
        return card_name(pack["cards"][place], translator)
    rows = (row for card in pack["cards"].values() for row in card["rows"] if row["id"] == place)
    row = next(rows, None)
    question = pack["questions"].get(row.get("question", "") if row else pack["question_ids"].get(place, place))
    if label := question["label"] if question else row and row.get("label"):
        return translator.text(label)
    return translator.ui("proof_default") if row and row["kind"] == "default" else place


def step_name(pack: Pack, script: str, step: str, translator: Translator) -> str:
    if script not in pack["scripts"] or step not in pack["scripts"][script]["steps"]:
        return f"{script}.{step}"
    say = pack["scripts"][script]["steps"][step].get("say")
    said = " ".join(translator.text(say).split()) if say else step
    most = _MOST_QUOTED * (1 if translator.language == "ja" else 2)
    opening = said if len(said) <= most else f"{said[:most].rstrip()}…"
    return translator.ui("proof_step", script=translator.text(pack["scripts"][script]["title"]), words=opening)
