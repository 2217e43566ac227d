"""Puts a proof's failures and warnings into the screen's words, in both languages, each with a call to play."""

from typing import Final, TypedDict, get_args

from shirei._analysis.explorer.configurations import CONFIGURED
from shirei._analysis.prove.report import Diagnostic, Example, Property
from shirei._calls.call import CallState, apply, begin
from shirei._calls.cases import Json, take_case
from shirei._calls.events import AGE, SEX, Event
from shirei._errors import InputError
from shirei._protocol.pack import CPR, LANGUAGES, Options, Pack, Text
from shirei._protocol.rules import settle_options
from shirei._triage.result import would_add
from shirei_build._render.common.catalog import page_words
from shirei_build._render.dossier.warnings import example_call, warning_words
from shirei_view._words.describe import answer_words, card_name, setting_label, sign_label
from shirei_view._words.translator import Translator

_IN_ORDER: Final = ("script_opened", "script_stepped", "script_back", "script_closed", "corrected")
"""A call with one of these events is told tap by tap, since their order is what matters."""
_MOST_QUOTED: Final = 24
"""A step has no name, so it is known by this many characters of what is said."""
_MOST_PLACES: Final = 4


class PlayableCall(TypedDict):
    call: Text
    result: Text
    case: Json
    options: Options
    events: list[dict[str, object]]


class ProofFinding(TypedDict):
    """site_src/shell/rules/messages.js describes each key."""

    kind: str
    card: str | None
    places: list[str]
    where: Text
    words: Text
    calls: list[PlayableCall]
    configured: bool
    fresh: bool


def finding_of(pack: Pack, options: Options, found: Diagnostic, *, fresh: bool = True) -> ProofFinding:
    words = {**page_words("dossier"), **page_words("proof")}
    translators = {language: Translator(language, words, options) for language in LANGUAGES}
    card = pack["cards"].get(found.card or "")
    describe = _failure_words if found.kind in get_args(Property) else warning_words
    return {
        "kind": found.kind,
        "card": found.card,
        "places": list(found.places),
        "where": {k: card_name(card, it) if card else it.ui("dossier_whole_pack") for k, it in translators.items()},
        "words": {language: describe(pack, found, it) for language, it in translators.items()},
        "calls": [call for each in found.examples if (call := _playable(pack, each, translators))],
        "configured": CONFIGURED in found.settings or not found.settings,
        "fresh": fresh,
    }


def japanese_lines(pack: Pack, options: Options | None, found: Diagnostic) -> list[str]:
    """For `check` to print below the English: what was found, and each call."""
    finding = finding_of(pack, options or settle_options(pack, {}), found)
    calls = (
        f"{letter}) {it['call']['ja']} → {it['result']['ja']}"
        for letter, it in zip("ab", finding["calls"], strict=False)
    )
    return [f"{finding['where']['ja']}：{finding['words']['ja']}", *calls]


def _failure_words(pack: Pack, found: Diagnostic, translator: Translator) -> str:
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
        return _step_name(pack, *place.partition(".")[::2], translator)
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


def _step_name(pack: Pack, script: str, step: str, translator: Translator) -> str:
    if script not in pack["scripts"] or step not in pack["scripts"][script]["steps"]:
        return f"{script}.{step}"
    say = pack["scripts"][script]["steps"][step].get("say")
    said = " ".join(translator.text(say).split()) if say else step
    most = _MOST_QUOTED * (1 if translator.language == "ja" else 2)
    opening = said if len(said) <= most else f"{said[:most].rstrip()}…"
    return translator.ui("proof_step", script=translator.text(pack["scripts"][script]["title"]), words=opening)


def _playable(pack: Pack, example: Example, translators: dict[str, Translator]) -> PlayableCall | None:
    """None if no dispatcher could make this call, as when its card cannot be reached."""
    try:
        call = take_case({pack["id"]: pack}, example.case)
    except InputError:
        return None
    events = list(call.applied.in_order()) if call.applied else []
    told = {k: _told(call, events, it._replace(options=call.rules.options)) for k, it in translators.items()}
    return {
        "call": {language: each[0] for language, each in told.items()},
        "result": {language: each[1] for language, each in told.items()},
        "case": example.case,
        "options": call.rules.options,
        "events": [{"type": event["type"], "data": event["data"]} for event in events],
    }


def _told(call: CallState, events: list[Event], translator: Translator) -> tuple[str, str]:
    """The call and how it ends."""
    pack, summary = call.rules.pack, example_call(call, translator)
    if not any(event["type"] in _IN_ORDER for event in events):
        return summary
    taps, so_far = [], begin(pack, call.rules.options)
    for event in events:
        so_far = apply(so_far, event)
        taps.append(_tap_words(so_far, event, translator))
    shown = call.triage().shown
    step = shown and translator.ui("proof_shown", step=_step_name(pack, *shown.at, translator))
    return translator.ui("proof_then").join(filter(None, taps)), step or translator.ui("proof_none_shown")


def _tap_words(after: CallState, event: Event, translator: Translator) -> str:
    pack, kind, data, ui = after.rules.pack, event["type"], event["data"], translator.ui
    if kind in ("answered", "corrected"):
        words = answer_words(pack, data["question"], [data["answer"]], translator)
        return words if kind == "answered" else ui("proof_corrected", words=words)
    if kind == "noted":
        age, sex = after.rules.patient
        aged = ui("dossier_age_unknown") if age is None else ui("dossier_aged", n=f"{age:g}")
        return {AGE: aged, SEX: ui(sex) if sex else ""}.get(data["field"], "")
    if kind == "script_opened":
        return ui("proof_opened", title=translator.text(pack["scripts"][data["script"]]["title"]))
    if kind == "script_stepped":
        choice = pack["scripts"][data["script"]]["steps"][data["step"]]["choices"][data["choice"]]
        return ui("proof_quoted", words=translator.text(choice["label"]))
    if "card" in data:
        return ui("dossier_card", card=card_name(pack["cards"][data["card"]], translator))
    return ui("collapse") if kind == "collapsed" else ui(f"proof_{kind}")
