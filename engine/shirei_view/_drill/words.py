"""Puts a drill's replies, moves, result and misses into words."""

from typing import NamedTuple

from shirei._drill.book import Drill
from shirei._drill.caller import Reply
from shirei._drill.course import Course, Move
from shirei._drill.debrief import Miss, result_of
from shirei._triage.pack import Pack, ScriptStep
from shirei_view._words.describe import answer_label, card_name
from shirei_view._words.voice import Voice


class Line(NamedTuple):
    """One move of a path."""

    about: str
    given: str = ""
    asks: str = ""
    """The dispatcher's own words."""
    says: str = ""
    meant: str = ""
    """The button that the caller's words meant."""


def spoken(reply: Reply, label: str, voice: Voice) -> str:
    """Where nobody has written words, the gist is given, and is marked as such."""
    if not reply.says:
        return voice.ui("drill_gist", gist=label)
    return quoted(("" if voice.language == "ja" else " ").join(words[voice.language] for words in reply.says), voice)


def quoted(words: str, voice: Voice) -> str:
    return voice.ui("drill_quote", words=words)


def choice_label(step: ScriptStep, choice: str | None, voice: Voice) -> str:
    if choice is None:
        return voice.ui("drill_stay")
    label = step["choices"][choice].get("label")
    return voice.of(label) if label else voice.ui("next")


def patient_words(drill: Drill, voice: Voice) -> str:
    age = drill["age"]
    if age is None:
        old = voice.ui("drill_age_unknown")
    else:
        old = voice.ui("drill_months", n=int(age * 12 + 1e-6)) if age < 2 else voice.ui("drill_years", n=int(age))
    return voice.ui(f"drill_{drill['sex']}", age=old) if drill["sex"] else old


def drill_title(pack: Pack, drill: Drill, voice: Voice) -> str:
    if "title" in drill:
        return drill["title"][voice.language]
    return f"{card_name(pack['cards'][drill['card']], voice)} #{drill['id'].rpartition('/')[2]}"


def line(pack: Pack, move: Move, voice: Voice) -> Line:
    kind, data, reply = move.event["type"], move.event["data"], move.reply
    if kind in ("answered", "corrected"):
        question = pack["questions"][pack["question_ids"][data["question"]]]
        about = voice.of(question["label"]) + (voice.ui("drill_correction") if kind == "corrected" else "")
        given, asks = answer_label(question, data["answer"], voice), voice.of(question["say"])
        meant = answer_label(question, reply.answer, voice) if reply and reply.answer else ""
        if question["observe"] and reply and reply.answer == question["normal"]:
            reply = None  # Nothing was asked, and there was nothing to hear.
    elif kind == "script_stepped":
        script = pack["scripts"][data["script"]]
        step = script["steps"][data["step"]]
        about, given, asks = voice.of(script["title"]), choice_label(step, data["choice"], voice), voice.of(step["say"])
        meant = choice_label(step, reply.answer, voice) if reply else ""
    elif reply:  # An age that came late.
        return Line(voice.ui("drill_noted"), says=spoken(reply, "", voice))
    elif "card" in data:
        return Line(voice.ui(f"drill_{kind}"), card_name(pack["cards"][data["card"]], voice))
    else:
        opened = voice.of(pack["scripts"][data["script"]]["title"]) if kind == "script_opened" else ""
        return Line(voice.ui(f"drill_{kind}"), opened)
    return Line(about, given, asks, spoken(reply, meant, voice) if reply else "", meant)


def result_words(course: Course, voice: Voice) -> tuple[str, str]:
    """The level, and what is sent."""
    pack, result = course.call.rules.pack, result_of(course.call)
    level = voice.of(pack["levels"][result.level]["label"]) if result.level else voice.ui("no_level")
    codes = [] if "derived_levels" in pack else [code for code in result.codes if code != result.level]
    return level, voice.listing([*codes, *(voice.of(pack["actions"][action]["label"]) for action in result.actions)])


def miss_words(miss: Miss, taken: Course, right: Course, voice: Voice) -> str:
    pack, name = taken.call.rules.pack, miss.about
    if miss.kind == "card":
        name = card_name(pack["cards"][name], voice)
    elif miss.kind.startswith("action"):
        name = voice.of(pack["actions"][name]["label"])
    elif miss.kind in ("script", "script_unfinished", "waiting"):
        name = voice.of(pack["scripts"][name]["title"])
    moved = line(pack, miss.move, voice) if miss.move else Line("")
    levels = {"got": result_words(taken, voice)[0], "wanted": result_words(right, voice)[0]}
    return voice.ui(f"drill_miss_{miss.kind}", name=name, **levels, **moved._asdict())
