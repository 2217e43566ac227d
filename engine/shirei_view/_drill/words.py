"""Puts a drill's replies, moves, result and misses into words."""

from typing import NamedTuple

from shirei._calls.call import CallState
from shirei._calls.events import typed_age
from shirei._drill.caller import CallerReply
from shirei._drill.catalog import Drill
from shirei._drill.debrief import Miss, result_of
from shirei._drill.intake import place_words
from shirei._drill.run import DrillMove, DrillRun
from shirei._hq import Hq
from shirei._incident_types import INCIDENT_PREFIX
from shirei._protocol.pack import Pack, ScriptStep, Text
from shirei_view._call.dispatch import item_name
from shirei_view._words.age import typed_age_words
from shirei_view._words.describe import answer_label, card_name
from shirei_view._words.incidents import type_label
from shirei_view._words.translator import Translator


class MoveInWords(NamedTuple):
    """One move of a path."""

    about: str
    given: str = ""
    asks: str = ""
    """The dispatcher's own words."""
    says: str = ""
    meant: str = ""
    """The button that the caller's words meant."""


def spoken(reply: CallerReply, label: str, translator: Translator) -> str:
    """The caller's words in quotes. If none were written, the answer's label, marked as a paraphrase."""
    return said(translator, *reply.says) if reply.says else translator.ui("drill_gist", gist=label)


def said(translator: Translator, *sentences: Text) -> str:
    between = "" if translator.language == "ja" else " "
    return quoted(between.join(sentence[translator.language] for sentence in sentences), translator)


def quoted(words: str, translator: Translator) -> str:
    return translator.ui("drill_quote", words=words)


def choice_label(step: ScriptStep, choice: str | None, translator: Translator) -> str:
    if choice is None:
        return translator.ui("drill_stay")
    label = step["choices"][choice].get("label")
    return translator.text(label) if label else translator.ui("next")


def patient_words(drill: Drill, translator: Translator) -> str:
    age = drill["age"]
    if age is None:
        old = translator.ui("drill_age_unknown")
    elif age < 2:
        old = translator.ui("drill_months", n=int(age * 12 + 1e-6))
    else:
        old = translator.ui("drill_years", n=int(age))
    return translator.ui(f"drill_{drill['sex']}", age=old) if drill["sex"] else old


def age_reply(drill: Drill, translator: Translator, *, guessing: bool = False) -> str:
    """`guessing` is for an age that comes late, until it has."""
    words = drill["late_age"]["guess"][translator.language] if guessing else patient_words(drill, translator)
    return quoted(words, translator)


def drill_title(pack: Pack, drill: Drill, translator: Translator) -> str:
    if "title" in drill:
        return drill["title"][translator.language]
    return f"{card_name(pack['cards'][drill['card']], translator)} #{drill['id'].rpartition('/')[2]}"


def move_in_words(pack: Pack, move: DrillMove, translator: Translator) -> MoveInWords:
    kind, data, reply = move.event["type"], move.event["data"], move.reply
    if kind in ("answered", "corrected"):
        question = pack["questions"][pack["question_ids"][data["question"]]]
        about = translator.text(question["label"]) + (translator.ui("drill_correction") if kind == "corrected" else "")
        given, asks = answer_label(question, data["answer"], translator), translator.text(question["say"])
        meant = answer_label(question, reply.answer, translator) if reply and reply.answer else ""
        if question["observe"] and reply and reply.answer == question["normal"]:
            reply = None  # Nothing was asked, and there was nothing to hear.
    elif kind == "script_stepped":
        script = pack["scripts"][data["script"]]
        step = script["steps"][data["step"]]
        about = translator.text(script["title"])
        given, asks = choice_label(step, data["choice"], translator), translator.text(step["say"])
        meant = choice_label(step, reply.answer, translator) if reply else ""
    elif kind == "noted" and reply:  # An age that came late.
        return MoveInWords(translator.ui("drill_noted"), says=spoken(reply, "", translator))
    elif "card" in data:
        return MoveInWords(translator.ui(f"drill_{kind}"), card_name(pack["cards"][data["card"]], translator))
    else:
        opened = translator.text(pack["scripts"][data["script"]]["title"]) if kind == "script_opened" else ""
        return MoveInWords(translator.ui(f"drill_{kind}"), opened)
    return MoveInWords(about, given, asks, spoken(reply, meant, translator) if reply else "", meant)


def result_words(call: CallState, translator: Translator) -> tuple[str, str]:
    """The level, and what is sent."""
    pack, result = call.rules.pack, result_of(call)
    level = translator.text(pack["levels"][result.level]["label"]) if result.level else translator.ui("no_level")
    codes = [] if "derived_levels" in pack else [code for code in result.codes if code != result.level]
    actions = [translator.text(pack["actions"][action]["label"]) for action in result.actions]
    return level, translator.listing([*codes, *actions])


def miss_words(miss: Miss, taken: DrillRun, reference: DrillRun, hq: Hq, translator: Translator) -> str:
    pack, name = taken.call.rules.pack, miss.about
    if miss.kind == "card":
        name = card_name(pack["cards"][name], translator)
    elif miss.kind.startswith("action"):
        name = translator.text(pack["actions"][name]["label"])
    elif miss.kind in ("script", "script_unfinished", "waiting"):
        name = translator.text(pack["scripts"][name]["title"])
    elif miss.kind == "type" or (miss.kind == "sent_needlessly" and name.startswith(INCIDENT_PREFIX)):
        name = type_label(hq, name.removeprefix(INCIDENT_PREFIX), translator)
    elif miss.kind == "sent_needlessly":
        name = item_name(pack, name, translator) if name in pack["actions"] or ":" in name else translator.kind(name)
    elif miss.kind == "age_wrong":
        name = typed_age_words(typed_age(taken.call.fields), translator)
    elif miss.kind == "sex_wrong":
        name = translator.ui(name)
    told = {
        "patient": age_reply(taken.drill, translator),
        "place": said(translator, place_words(taken.catalog, taken.drill)),
    }
    moved = move_in_words(pack, miss.move, translator) if miss.move else MoveInWords("")
    levels = {"got": result_words(taken.call, translator)[0], "wanted": result_words(reference.call, translator)[0]}
    return translator.ui(f"drill_miss_{miss.kind}", name=name, **levels, **told, **moved._asdict())
