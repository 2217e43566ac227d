"""The hand-over to the crew. Its lines have the same order on the radio, on a slip and in a QR code."""

import re
from collections.abc import Sequence
from datetime import datetime, tzinfo
from functools import partial
from typing import Final

from shirei._calls import events
from shirei._calls.call import CallState
from shirei._calls.inquiries import Inquiry, accepting_hospital
from shirei._desk.alerts import alerts, current_signs
from shirei._hq import Hq
from shirei._protocol.pack import ARREST, ASIDE, COLLAPSE, SPECIAL_CARDS, UNKNOWN, Script, is_flag_question
from shirei_view._call.dispatch import dispatch
from shirei_view._call.questions import age_note, flags_on_offer
from shirei_view._words.describe import answer_label, card_name
from shirei_view._words.translator import Translator

Lines = dict[str, str]
"""The text of each line, by the key of its label."""

QR_MARK: Final = "#shirei1"
"""Begins the last line of a QR code, which names the pack, the codes and the cards for the crew reference."""
QR_BYTES: Final = 1700
"""A denser code is hard to read from a tablet's screen."""

_PHONE: Final = re.compile(r"(?<![\d-])(?:[+＋]\d{1,3}|[(（]?[0０])(?:[\s()（）\-－ー‐−]{0,2}\d){8,11}(?!\d)")
_HIDDEN: Final = "***"


def handover(
    call: CallState, hq: Hq, translator: Translator, zone: tzinfo, inquiries: Sequence[Inquiry] | None = None
) -> Lines:
    """`inquiries` are those of every call about this patient, where there are several."""
    pack, now, fields, bracket = call.rules.pack, call.triage(), call.fields, partial(_bracketed, translator)
    sent = dispatch(call, now, hq, None, translator)
    place = fields.get(events.PLACE, "").strip() or translator.ui("not_known")
    if not fields.get(events.PLACE_CONFIRMED):
        place += bracket(translator.ui("not_confirmed"))
    level = translator.text(sent.level["label"]) if sent.level else translator.ui("no_level")
    others = [item.label for item in (*sent.codes, *sent.actions) if not level.startswith(item.label)]
    cards = [card_name(pack["cards"][card], translator) for card in call.walk.cards if card not in SPECIAL_CARDS]
    unconfirmed = [
        each.label + (bracket(translator.ui("could_give", words=each.could_give)) if each.could_give else "")
        for each in sent.unconfirmed
    ]
    scripts = (pack["scripts"][name] for name in call.coaching.given)
    aid = [translator.text(script["title"]) for script in scripts if _gives_aid(script)]
    for key, began in (("began_at", call.coaching.began), ("newborn_began_at", call.coaching.newborn_began)):
        if began is not None:
            aid.append(translator.ui(key, time=f"{datetime.fromtimestamp(began / 1000, zone):%H:%M}"))
    urgent = alert_words(call, translator)
    unasked = now.row or flags_on_offer(pack, now)
    asked = call.dispatch_log.inquiries if inquiries is None else inquiries
    lines = {
        "place": place,
        "level": level + (bracket(translator.listing(others)) if others else ""),
        **({"alerts": translator.listing(urgent)} if urgent else {}),
        "patient": patient_words(call, translator),
        "complaint": translator.listing([*cards, *_typed(call, events.COMPLAINT)]) or translator.ui("not_known"),
        "findings": translator.listing(findings(call, translator)),
        "unconfirmed": translator.listing([*unconfirmed, *([translator.ui("questions_left")] if unasked else [])]),
        "first_aid": translator.listing(aid),
        "hospital": accepting_hospital(asked)
        or (translator.ui("no_bed_after", n=len(asked)) if asked else translator.ui("no_bed_yet")),
    }
    return {key: " ".join(text.split()) or translator.ui("nothing") for key, text in lines.items()}


def to_hospital(call: CallState, hq: str, translator: Translator) -> str:
    """What to say to a hospital when asking for a bed."""
    cards = (call.rules.pack["cards"][card] for card in call.walk.cards if card not in SPECIAL_CARDS)
    complaint = [translator.text(card["title"]) for card in cards] or _typed(call, events.COMPLAINT)
    parts = (complaint, alert_words(call, translator), findings(call, translator))
    told = translator.ui("full_stop").join(translator.listing(words) for words in parts if words)
    problem = told or translator.ui("not_known")
    return translator.ui("hospital_words", hq=hq, patient=patient_words(call, translator), problem=problem)


def patient_words(call: CallState, translator: Translator) -> str:
    age, sex = call.rules.patient
    typed = call.fields.get(events.AGE, "").strip()
    said = age_note(call, translator) if age is not None else typed or translator.ui("age_not_known")
    return translator.listing([said, translator.ui(sex or "sex_not_known")])


def alert_words(call: CallState, translator: Translator) -> list[str]:
    return [translator.text(label) for label in alerts(call)]


def findings(call: CallState, translator: Translator) -> list[str]:
    """The answers that are neither normal nor unknown, the patient's present state first. Red flags are alerts."""
    pack, now = call.rules.pack, call.triage()
    latest = max((n for n, each in enumerate(call.assessments) if each.card == COLLAPSE), default=0)
    # A newborn's arrest is an alert, and must not be read as the mother's.
    present = [translator.ui("sign_arrest")] if now.arrested and ARREST in current_signs(call) else []
    earlier: list[str] = []
    for item in now.asked:
        question, answer = pack["questions"][item.visit.row["question"]], item.visit.answer
        if answer and answer not in (UNKNOWN, question["normal"]) and not is_flag_question(question):
            said = answer_label(question, answer, translator)
            words = translator.text(question["label"]) + _bracketed(translator, said)
            (present if item.assessment >= latest or item.visit.card == ASIDE else earlier).append(words)
    for name, question in pack["questions"].items():
        typed = _typed(call, events.ANSWER_PREFIX + name)
        present += (translator.text(question["label"]) + _bracketed(translator, text) for text in typed)
    return [*present, *([translator.ui("before_collapse", words=translator.listing(earlier))] if earlier else [])]


def with_personal_data(lines: Lines, call: CallState) -> Lines:
    return lines | {key: text for key in (events.NAME, events.PHONE) for text in _typed(call, key)}


def without_personal_data(lines: Lines, call: CallState) -> Lines:
    """Hides the name and the number wherever they were typed, and anything else that looks like a phone number."""
    name = call.fields.get(events.NAME, "")
    known = [*_typed(call, events.PHONE), *filter(None, ["".join(name.split())]), *(p for p in name.split() if p[1:])]
    pattern = re.compile("|".join([*map(re.escape, known), _PHONE.pattern]))
    typed = ("place", "complaint", "findings", "patient")
    return {key: pattern.sub(_HIDDEN, text) if key in typed else text for key, text in lines.items()}


def labelled_lines(lines: Lines, translator: Translator) -> list[str]:
    return [
        translator.ui("handover_line", label=translator.ui(f"line_{key}"), text=text) for key, text in lines.items()
    ]


def changes_since_told(label: str, told: Lines, lines: Lines, translator: Translator) -> str:
    """One line with what has changed since the crew was told, or nothing."""
    gone = dict.fromkeys(told.keys() - lines.keys(), translator.ui("nothing"))
    changed = labelled_lines({key: text for key, text in (lines | gone).items() if text != told.get(key)}, translator)
    changes = translator.ui("full_stop").join(changed)
    return translator.ui("handover_update_line", label=label, changes=changes) if changed else ""


def qr_text(label: str, lines: Lines, call: CallState, translator: Translator) -> str:
    """Plain text that a camera app can show. If it is too long, the longest lines are cut with an ellipsis."""
    result = call.triage().result
    cards = [card for card in call.walk.cards if card not in SPECIAL_CARDS]
    mark = " ".join([QR_MARK, call.rules.pack["id"], ",".join(result.codes) or "-", ",".join(cards) or "-"])
    lines = dict(lines)
    while True:
        text = "\n".join([translator.ui("handover_title", label=label), *labelled_lines(lines, translator), mark])
        longest = max(lines, key=lambda key: len(lines[key].encode(errors="replace")))
        if len(text.encode(errors="replace")) <= QR_BYTES or len(lines[longest]) < 20:
            return text
        lines[longest] = lines[longest][: len(lines[longest]) * 9 // 10] + "…"


def _bracketed(translator: Translator, words: str) -> str:
    return translator.ui("then_bracket", words=words)


def _typed(call: CallState, field: str) -> list[str]:
    return [text] if (text := " ".join(call.fields.get(field, "").split())) else []


def _gives_aid(script: Script) -> bool:
    """False of the script for a caller who cannot help. Its title mentions DNAR, which could mislead a crew."""
    return script["steps"][script["start"]].get("before_cpr") != "unable"
