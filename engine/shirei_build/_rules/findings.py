"""Puts a proof's failures and warnings into the screen's words, in both languages, each with a call to play."""

from typing import Final, TypedDict

from shirei._analysis.explorer.configurations import CONFIGURED
from shirei._analysis.prove.report import Diagnostic, Example
from shirei._calls.call import CallState, apply, begin
from shirei._calls.cases import Json, take_case
from shirei._calls.events import AGE, SEX, Event
from shirei._errors import InputError
from shirei._protocol.pack import LANGUAGES, Options, Pack, Text
from shirei._protocol.rules import settle_options
from shirei_build._render.common.catalog import page_words
from shirei_build._render.dossier.failures import step_name
from shirei_build._render.dossier.warnings import example_call, warning_words
from shirei_view._words.describe import answer_words, card_name
from shirei_view._words.translator import Translator

_IN_ORDER: Final = ("script_opened", "script_stepped", "script_back", "script_closed", "corrected")
"""A call with one of these events is told tap by tap, since their order is what matters."""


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
    return {
        "kind": found.kind,
        "card": found.card,
        "places": list(found.places),
        "where": {k: card_name(card, it) if card else it.ui("dossier_whole_pack") for k, it in translators.items()},
        "words": {language: warning_words(pack, found, it) for language, it in translators.items()},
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
    step = shown and translator.ui("proof_shown", step=step_name(pack, *shown.at, translator))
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
        return ui("proof_quoted", words=translator.text(choice["label"]) if "label" in choice else ui("next"))
    if "card" in data:
        return ui("dossier_card", card=card_name(pack["cards"][data["card"]], translator))
    return ui("collapse") if kind == "collapsed" else ui(f"proof_{kind}")
