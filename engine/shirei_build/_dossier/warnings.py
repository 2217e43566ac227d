"""The checker's warnings in either language, by the words on the screen rather than by ids."""

from typing import NamedTuple

from shirei._calls.call import Call
from shirei._calls.cases import take_case
from shirei._triage.pack import NO_CARD, UNKNOWN, Pack
from shirei_build._prove.report import Remark
from shirei_build._prove.worlds import CONFIGURED
from shirei_view._words.describe import answer_label, card_name
from shirei_view._words.voice import Voice


class Shown(NamedTuple):
    """One call: who and what was answered, and what it gets."""

    call: str
    result: str


class Caution(NamedTuple):
    card: str
    words: str
    calls: list[Shown]
    live: bool
    """It arises with the options and safeguards in use."""


def calls_of(pack: Pack, remarks: list[Remark]) -> list[tuple[Remark, list[Call]]]:
    """Each warning with its examples taken as calls, which both languages share."""
    return [(each, [take_case({pack["id"]: pack}, example.case) for example in each.examples]) for each in remarks]


def cautions(pack: Pack, taken: list[tuple[Remark, list[Call]]], voice: Voice) -> list[Caution]:
    return [
        Caution(
            card_name(pack["cards"][remark.card], voice) if remark.card else voice.ui("dossier_whole_pack"),
            _words(pack, remark, voice),
            [_shown(call, voice._replace(options=call.rules.options)) for call in calls],
            CONFIGURED in remark.settings or not remark.settings,
        )
        for remark, calls in taken
    ]


def _words(pack: Pack, remark: Remark, voice: Voice) -> str:
    places, questions = remark.places, pack["questions"]
    if remark.kind == "greater age":
        return voice.ui("dossier_warn_age", ages=voice.listing(list(places)))
    if remark.kind == "jump back":
        route = " → ".join(card_name(pack["cards"][card], voice) for card in (*places, places[0]))
        return voice.ui("dossier_warn_circle", route=route)
    if remark.kind == "unknown" and not set(places) <= questions.keys():
        return voice.ui("dossier_warn_patient", what=voice.ui("slash").join(voice.ui(f"dossier_{p}") for p in places))
    if remark.kind == "incomplete":
        return voice.ui("dossier_warn_incomplete")
    keys = {"unknown": "unknown", "arrest not asked": "arrest", "worse answer": "answer" if remark.card else "finding"}
    if remark.kind not in keys:  # A kind that has no words here is given in the checker's own.
        return remark.message
    named = voice.listing([_place(pack, place, voice) for place in places])
    return voice.ui(f"dossier_warn_{keys[remark.kind]}", places=named)


def _place(pack: Pack, place: str, voice: Voice) -> str:
    """A question's id, which answers joined by `/` may follow."""
    name, _, answers = place.partition(" ")
    question = pack["questions"][name]
    labels = [answer_label(question, each, voice) for each in question["answers"] if f"/{each}/" in f"/{answers}/"]
    label = voice.of(question["label"])
    words = voice.ui("answer_is", label=label, answer=voice.ui("slash").join(labels)) if labels else label
    return voice.ui("dossier_place", words=words, id=name)


def _shown(call: Call, voice: Voice) -> Shown:
    pack, patient, now = call.rules.pack, call.rules.patient, call.triage()
    said = [voice.ui("dossier_age_unknown") if patient.age is None else voice.ui("dossier_aged", n=f"{patient.age:g}")]
    said += [voice.ui(patient.sex)] if patient.sex else []
    for card in call.walk.cards:
        said.append(
            voice.ui("no_card")
            if card == NO_CARD
            else voice.ui("dossier_card", card=card_name(pack["cards"][card], voice))
        )
    said += [voice.ui("collapse")] if call.assessment else []
    normal = False
    for item in now.asked:
        question, answer = pack["questions"][item.visit.row["question"]], item.visit.answer or UNKNOWN
        if answer == question["normal"] and not question["optional"]:
            normal = True
        else:
            said.append(
                voice.ui("answer_is", label=voice.of(question["label"]), answer=answer_label(question, answer, voice))
            )
    said += [voice.ui("dossier_else_normal")] if normal else []
    result = now.result
    given = [voice.of(pack["levels"][code]["label"]) if code in pack["levels"] else code for code in result.codes]
    given += (voice.of(pack["actions"][action]["label"]) for action in result.actions)
    given += (voice.ui("script_named", title=voice.of(pack["scripts"][name]["title"])) for name in result.scripts)
    return Shown(
        voice.ui("dossier_between").join(said), voice.listing(list(dict.fromkeys(given))) or voice.ui("no_level")
    )
