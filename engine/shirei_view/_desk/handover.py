"""What the crew is told, always in one order: by radio, on a slip, and in a QR code."""

import re
from collections.abc import Sequence
from datetime import datetime, tzinfo
from typing import Final

from shirei._calls import events
from shirei._calls.call import Call
from shirei._calls.handling import Inquiry, bed
from shirei._desk.alerts import alerts, standing_signs
from shirei._hq import Hq
from shirei._triage.pack import ARREST, ASIDE, COLLAPSE, SPECIAL_CARDS, UNKNOWN, Script
from shirei_view._call.dispatch import dispatch
from shirei_view._call.questions import age_note, flags_on_offer
from shirei_view._words.describe import answer_label, card_name
from shirei_view._words.voice import Voice

Lines = dict[str, str]
"""By the key of each line's label."""

QR_MARK: Final = "#shirei1"
"""Begins the last line of a QR code, which names the pack, the codes and the cards for the crew reference."""
QR_BYTES: Final = 1700
"""A denser code is hard to read from a tablet's screen."""

_PHONE: Final = re.compile(r"(?<![\d-])(?:[+＋]\d{1,3}|[(（]?[0０])(?:[\s()（）\-－ー‐−]{0,2}\d){8,11}(?!\d)")
_HIDDEN: Final = "***"


def handover(call: Call, hq: Hq, voice: Voice, zone: tzinfo, inquiries: Sequence[Inquiry] | None = None) -> Lines:
    """`inquiries` are those of every call about this patient, where there are several."""
    pack, now, fields = call.rules.pack, call.triage(), call.fields
    sent = dispatch(call, now, hq, None, voice)
    place = fields.get(events.PLACE, "").strip() or voice.ui("not_known")
    if not fields.get(events.PLACE_CONFIRMED):
        place += voice.ui("then_bracket", words=voice.ui("not_confirmed"))
    level = voice.of(sent.level["label"]) if sent.level else voice.ui("no_level")
    others = [item.label for item in (*sent.codes, *sent.actions) if not level.startswith(item.label)]
    cards = [card_name(pack["cards"][card], voice) for card in call.walk.cards if card not in SPECIAL_CARDS]
    doubts = [
        doubt.label
        + (voice.ui("then_bracket", words=voice.ui("could_give", words=doubt.could_give)) if doubt.could_give else "")
        for doubt in sent.doubts
    ]
    aid = [voice.of(script["title"]) for name in call.coaching.given if _gives_aid(script := pack["scripts"][name])]
    for key, began in (("began_at", call.coaching.began), ("newborn_began_at", call.coaching.newborn_began)):
        if began is not None:
            aid.append(voice.ui(key, time=f"{datetime.fromtimestamp(began / 1000, zone):%H:%M}"))
    urgent = alert_words(call, voice)
    unasked = now.row or flags_on_offer(pack, now)
    asked = call.handling.inquiries if inquiries is None else inquiries
    lines = {
        "place": place,
        "level": level + (voice.ui("then_bracket", words=voice.listing(others)) if others else ""),
        **({"alerts": voice.listing(urgent)} if urgent else {}),
        "patient": patient_words(call, voice),
        "complaint": voice.listing([*cards, *_typed(call, events.COMPLAINT)]) or voice.ui("not_known"),
        "findings": voice.listing(findings(call, voice)),
        "unconfirmed": voice.listing([*doubts, *([voice.ui("questions_left")] if unasked else [])]),
        "first_aid": voice.listing(aid),
        "hospital": bed(asked) or (voice.ui("no_bed_after", n=len(asked)) if asked else voice.ui("no_bed_yet")),
    }
    return {key: " ".join(text.split()) or voice.ui("nothing") for key, text in lines.items()}


def to_hospital(call: Call, hq: str, voice: Voice) -> str:
    """The words that ask for a bed."""
    cards = (call.rules.pack["cards"][card] for card in call.walk.cards if card not in SPECIAL_CARDS)
    complaint = [voice.of(card["title"]) for card in cards] or _typed(call, events.COMPLAINT)
    parts = (complaint, alert_words(call, voice), findings(call, voice))
    told = voice.ui("full_stop").join(voice.listing(words) for words in parts if words)
    return voice.ui("hospital_words", hq=hq, patient=patient_words(call, voice), problem=told or voice.ui("not_known"))


def patient_words(call: Call, voice: Voice) -> str:
    age, sex = call.rules.patient
    typed = call.fields.get(events.AGE, "").strip()
    said = age_note(call, voice) if age is not None else typed or voice.ui("age_not_known")
    return voice.listing([said, voice.ui(sex or "sex_not_known")])


def alert_words(call: Call, voice: Voice) -> list[str]:
    return [voice.of(label) for label in alerts(call)]


def findings(call: Call, voice: Voice) -> list[str]:
    """The answers that are neither normal nor unknown, the patient's present state first. Red flags are alerts."""
    pack, now = call.rules.pack, call.triage()
    latest = max((n for n, each in enumerate(call.assessments) if each.card == COLLAPSE), default=0)
    # A newborn's arrest is an alert, and must not be read as the mother's.
    present = [voice.ui("sign_arrest")] if now.arrested and ARREST in standing_signs(call) else []
    earlier: list[str] = []
    for item in now.asked:
        question, answer = pack["questions"][item.visit.row["question"]], item.visit.answer
        if answer and answer not in (UNKNOWN, question["normal"]) and "red_flag" not in question:
            words = voice.of(question["label"]) + voice.ui("then_bracket", words=answer_label(question, answer, voice))
            (present if item.assessment >= latest or item.visit.card == ASIDE else earlier).append(words)
    for name, question in pack["questions"].items():
        typed = _typed(call, events.ANSWER_PREFIX + name)
        present += (voice.of(question["label"]) + voice.ui("then_bracket", words=text) for text in typed)
    return [*present, *([voice.ui("before_collapse", words=voice.listing(earlier))] if earlier else [])]


def with_person(lines: Lines, call: Call) -> Lines:
    return lines | {key: text for key in (events.NAME, events.PHONE) for text in _typed(call, key)}


def without_person(lines: Lines, call: Call) -> Lines:
    """Hides the name and the number wherever they were typed, and anything else that looks like a phone number."""
    name = call.fields.get(events.NAME, "")
    known = [*_typed(call, events.PHONE), *filter(None, ["".join(name.split())]), *(p for p in name.split() if p[1:])]
    pattern = re.compile("|".join([*map(re.escape, known), _PHONE.pattern]))
    typed = ("place", "complaint", "findings", "patient")
    return {key: pattern.sub(_HIDDEN, text) if key in typed else text for key, text in lines.items()}


def spelt_out(lines: Lines, voice: Voice) -> list[str]:
    return [voice.ui("handover_line", label=voice.ui(f"line_{key}"), text=text) for key, text in lines.items()]


def update(label: str, told: Lines, lines: Lines, voice: Voice) -> str:
    """One line with what has changed since the crew was told, or nothing."""
    gone = dict.fromkeys(told.keys() - lines.keys(), voice.ui("nothing"))
    changed = spelt_out({key: text for key, text in (lines | gone).items() if text != told.get(key)}, voice)
    return voice.ui("handover_update_line", label=label, changes=voice.ui("full_stop").join(changed)) if changed else ""


def qr_text(label: str, lines: Lines, call: Call, voice: Voice) -> str:
    """Plain text that a camera app can show. If it is too long, the longest lines lose their ends, visibly."""
    result = call.triage().result
    cards = [card for card in call.walk.cards if card not in SPECIAL_CARDS]
    mark = " ".join([QR_MARK, call.rules.pack["id"], ",".join(result.codes) or "-", ",".join(cards) or "-"])
    lines = dict(lines)
    while True:
        text = "\n".join([voice.ui("handover_title", label=label), *spelt_out(lines, voice), mark])
        longest = max(lines, key=lambda key: len(lines[key].encode(errors="replace")))
        if len(text.encode(errors="replace")) <= QR_BYTES or len(lines[longest]) < 20:
            return text
        lines[longest] = lines[longest][: len(lines[longest]) * 9 // 10] + "…"


def _typed(call: Call, field: str) -> list[str]:
    return [text] if (text := " ".join(call.fields.get(field, "").split())) else []


def _gives_aid(script: Script) -> bool:
    """The one for a caller who cannot help has DNAR in its title, which a crew must hear only if it was wished."""
    return script["steps"][script["start"]].get("before_cpr") != "unable"
