"""The checker's warnings in either language, by the words on the screen rather than by ids."""

from typing import NamedTuple, get_args

from shirei._analysis.explorer.configurations import CONFIGURED
from shirei._analysis.prove.report import Diagnostic, Property
from shirei._calls.call import CallState
from shirei._calls.cases import take_case
from shirei._protocol.pack import NO_CARD, UNKNOWN, Pack
from shirei_build._render.common.catalog import page_words
from shirei_build._render.dossier.failures import failure_words
from shirei_view._words.describe import answer_words, card_name, dispatch_words
from shirei_view._words.translator import Translator


class ExampleCall(NamedTuple):
    """An example call in words: the patient and the answers, and the result."""

    call: str
    result: str


class DossierWarning(NamedTuple):
    card: str
    words: str
    calls: list[ExampleCall]
    live: bool
    """It arises with the options and safeguards in use."""


def calls_of(pack: Pack, remarks: list[Diagnostic]) -> list[tuple[Diagnostic, list[CallState]]]:
    """Each warning with its examples run as calls. Both languages use the same calls."""
    return [(each, [take_case({pack["id"]: pack}, example.case) for example in each.examples]) for each in remarks]


def dossier_warnings(
    pack: Pack, taken: list[tuple[Diagnostic, list[CallState]]], translator: Translator
) -> list[DossierWarning]:
    return [
        DossierWarning(
            card_name(pack["cards"][remark.card], translator) if remark.card else translator.ui("dossier_whole_pack"),
            warning_words(pack, remark, translator),
            [example_call(call, translator._replace(options=call.rules.options)) for call in calls],
            CONFIGURED in remark.settings or not remark.settings,
        )
        for remark, calls in taken
    ]


def warning_words(pack: Pack, remark: Diagnostic, translator: Translator) -> str:
    """A failure is put into words too. It is among the warnings only for a folder of release 1."""
    if remark.kind in get_args(Property):
        return failure_words(pack, remark, Translator(translator.language, page_words("proof"), translator.options))
    places, questions = remark.places, pack["questions"]
    if remark.kind == "greater age":
        return translator.ui("dossier_warn_age", ages=translator.listing(list(places)))
    if remark.kind == "jump back":
        route = " → ".join(card_name(pack["cards"][card], translator) for card in (*places, places[0]))
        return translator.ui("dossier_warn_circle", route=route)
    if remark.kind == "unknown" and not set(places) <= questions.keys():
        return translator.ui(
            "dossier_warn_patient", what=translator.ui("slash").join(translator.ui(f"dossier_{p}") for p in places)
        )
    if remark.kind == "incomplete":
        return translator.ui("dossier_warn_incomplete")
    keys = {"unknown": "unknown", "arrest not asked": "arrest", "worse answer": "answer" if remark.card else "finding"}
    if remark.kind not in keys:  # A kind with no translation is given in the checker's own words.
        return remark.message
    named = translator.listing([_place(pack, place, translator) for place in places])
    return translator.ui(f"dossier_warn_{keys[remark.kind]}", places=named)


def _place(pack: Pack, place: str, translator: Translator) -> str:
    """Puts a place into words. It is a question's id, optionally followed by a space and answers joined by `/`."""
    name, _, answers = place.partition(" ")
    question = pack["questions"][name]
    given = [each for each in question["answers"] if f"/{each}/" in f"/{answers}/"]
    words = answer_words(pack, name, given, translator) if given else translator.text(question["label"])
    return translator.ui("dossier_place", words=words, id=name)


def example_call(call: CallState, translator: Translator) -> ExampleCall:
    pack, patient, now, ui = call.rules.pack, call.rules.patient, call.triage(), translator.ui
    said = [ui("dossier_age_unknown") if patient.age is None else ui("dossier_aged", n=f"{patient.age:g}")]
    said += [ui(patient.sex)] if patient.sex else []
    for card in call.walk.cards:
        name = card_name(pack["cards"][card], translator)
        said.append(ui("no_card") if card == NO_CARD else ui("dossier_card", card=name))
    said += [ui("collapse")] if call.assessment else []
    normal = False
    for item in now.asked:
        name, answer = item.visit.row["question"], item.visit.answer or UNKNOWN
        if answer == pack["questions"][name]["normal"] and not pack["questions"][name]["optional"]:
            normal = True
        else:
            said.append(answer_words(pack, name, [answer], translator))
    said += [ui("dossier_else_normal")] if normal else []
    levels, result = pack["levels"], now.result
    given = [translator.text(levels[code]["label"]) if code in levels else code for code in result.codes]
    given += dispatch_words(pack, {"actions": result.actions}, translator)
    given += (words for script in result.scripts for words in dispatch_words(pack, {"script": script}, translator))
    sent = translator.listing(list(dict.fromkeys(given))) or ui("no_level")
    return ExampleCall(ui("dossier_between").join(said), sent)
