"""The forms for a card itself: a new one, its title and search words, and what it gives when nothing is found."""

import re
import unicodedata
from typing import Final

from shirei._protocol.pack import SPECIAL_CARDS
from shirei_build._rules.editor.edits import DraftEdit, Edits, Source, changed_keys, with_keys
from shirei_build._rules.editor.fields import LONGEST, Fields
from shirei_build._rules.editor.outcomes import OutcomeFields
from shirei_build._rules.editor.patients import age_range
from shirei_build._rules.editor.workspace import Workspace, plain
from shirei_view._words.describe import card_name

_NUMBER: Final = re.compile(r"[0-9]{1,3}[A-Z]?")
_KANJI: Final = re.compile(r"[\u3400-\u9fff々]")
_WITH_READING: Final = re.compile(r"(.+?)\s*[(（]([^()（）]+)[)）]")
_TO_HIRAGANA: Final = {code: code - 0x60 for code in range(0x30A1, 0x30F7)}


def card_form(space: Workspace, fields: Fields, name: str) -> Edits:
    added = space.edits.find(space.name, "cards", name)
    card = _card_fields(space, fields, added.value if added else plain(space.draft.source.cards[name]), own=bool(added))
    twin = str(card.get("otherwise", ""))
    if isinstance(ages := card.get("ages"), str):
        other = card_name(space.draft.pack["cards"][twin], fields.translator)
        hint = fields.ui("edit_twin_hint", card=other)
        with fields.group("patients", fields.ui("edit_for"), hint), fields.group("line"):
            card = {**card, "ages": age_range(fields, "for", ages, hooks=True)}
        if not _other_ages(card["ages"]):
            fields.fault("for.from", "edit_twin_ages")
    why = _why(space, fields, name)
    edits = _saved(space, space.edits, name, card, why)
    if card.get("ages") != ages and "ages" in space.draft.source.cards[twin]:
        edits = _saved(
            space, edits, twin, {**plain(space.draft.source.cards[twin]), "ages": _other_ages(card["ages"])}, why
        )
    return edits


def default_form(space: Workspace, fields: Fields, name: str) -> Edits:
    added = space.edits.find(space.name, "cards", name)
    card = added.value if added else plain(space.draft.source.cards[name])
    return _saved(space, space.edits, name, _default_fields(space, fields, card), _why(space, fields, name))


def new_card_form(space: Workspace, fields: Fields) -> Edits:
    pack, name = space.draft.pack, space.new_id("hq")
    numbers = [int(card["number"]) for card in pack["cards"].values() if card["number"].isdecimal()]
    asks_patient = any(row["kind"] == "patient" for card in pack["cards"].values() for row in card["rows"])
    source: Source = {"id": name, "number": str(max(numbers, default=0) + 1), "rows": []}
    source |= {"rows": [{"patient": f"{name}.patient"}]} if asks_patient else {}
    card = _default_fields(space, fields, _card_fields(space, fields, source, own=True))
    return space.edits.plus([DraftEdit(space.name, "cards", "", {**card, "why": fields.why("")})])


def _why(space: Workspace, fields: Fields, name: str) -> str:
    return fields.why(space.edits.why(space.name, ("cards", name), ("card", name)))


def _saved(space: Workspace, edits: Edits, name: str, card: Source, why: str) -> Edits:
    if added := edits.find(space.name, "cards", name):
        return edits.put(added._replace(value={**card, "why": why}))
    keys = changed_keys({**plain(space.live.source.cards[name]), "rows": None}, {**card, "rows": None})
    return edits.set_keys(space.name, "card", name, keys, why)


def _default_fields(space: Workspace, fields: Fields, card: Source) -> Source:
    with fields.group("answer", fields.ui("edit_row_default"), fields.ui("edit_default_hint")):
        outcomes = OutcomeFields(fields, space.draft, str(card["id"]), None)
        return with_keys(card, default=outcomes.outcome("default", card.get("default"), is_default=True))


def _card_fields(space: Workspace, fields: Fields, source: Source, *, own: bool) -> Source:
    """`own` says that the draft adds the card, and so gives it its number and its place in the index."""
    ui, pack, name = fields.ui, space.draft.pack, str(source["id"])
    fields.languages()
    card = with_keys(source, title=fields.words("title", ui("edit_title"), source.get("title"), needed=True))
    title = str(card.get("title", {}).get("ja", ""))
    if own:
        with fields.group("line"):
            number = unicodedata.normalize("NFKC", fields.text("number", ui("edit_number"), card["number"], "number"))
            groups = [(str(n), fields.translator.text(group["title"])) for n, group in enumerate(pack["index"], 1)]
            group = fields.choice("group", ui("edit_group"), groups, str(card.get("group", len(groups))))
        card |= {"number": number.upper(), "group": int(group)}
        if not _NUMBER.fullmatch(card["number"]):
            fields.fault("number", "edit_not_a_number")
        for other in (each for each in pack["cards"].values() if each["id"] != name):
            if other["number"] == card["number"]:
                fields.fault("number", "edit_number_taken", card=card_name(other, fields.translator))
    if name not in SPECIAL_CARDS and not card.get("override"):
        card = with_keys(card, phrases=_phrase_fields(fields, source, card, title))
    notes = fields.words_list("notes", ui("edit_note"), card.get("notes", ()))
    return with_keys(card, notes=notes)


def _phrase_fields(fields: Fields, source: Source, card: Source, title: str) -> Source:
    """The index is searched, and the book's is sorted, by each phrase's reading. A new title is one of the phrases."""
    ui, before = fields.ui, source.get("phrases", {"ja": {}, "en": []})
    japanese, english = before["ja"], before["en"]
    with fields.group("section", ui("edit_phrases"), ui("edit_phrases_hint")):
        known = japanese.get(str(source.get("title", {}).get("ja")), "")
        reading = fields.text("reading", ui("edit_reading"), known)
        lines = "\n".join(word if word == kana else f"{word}（{kana}）" for word, kana in japanese.items())
        if (
            typed := fields.add("lines", "phrases.ja", ui("edit_phrases_ja"), lines, hint=ui("edit_reading_hint"))
        ) != lines:
            japanese = dict(_phrase(fields, line) for line in _lines(fields, "phrases.ja", typed))
        lines = "\n".join(map(str, english))
        if (typed := fields.add("lines", "phrases.en", ui("edit_phrases_en"), lines)) != lines:
            english = _lines(fields, "phrases.en", typed)
    if title and (card["title"] != source.get("title") or reading != known):
        if _KANJI.search(reading or title) or (reading == known and _KANJI.search(title) and title not in japanese):
            fields.fault("reading", "edit_reading_needed", word=title)
        japanese = {**japanese, title: _kana(reading or title)}
        english = list(dict.fromkeys([*english, card["title"]["en"]]))
    return {"ja": japanese, "en": english}


def _lines(fields: Fields, name: str, typed: str) -> list[str]:
    lines = [line for each in typed.splitlines() if (line := " ".join(each.split()))]
    if len(typed) > 10 * LONGEST:
        fields.fault(name, "edit_too_long", most=10 * LONGEST)
    return list(dict.fromkeys(lines))


def _phrase(fields: Fields, line: str) -> tuple[str, str]:
    word, reading = found.groups() if (found := _WITH_READING.fullmatch(line)) else (line, line)
    if _KANJI.search(reading):
        fields.fault("phrases.ja", "edit_phrase_reading_needed", word=word)
    return word, _kana(reading)


def _kana(reading: str) -> str:
    return unicodedata.normalize("NFKC", reading).translate(_TO_HIRAGANA)


def _other_ages(ages: str) -> str:
    """The twin's ages. Empty unless the range is open at one end, and in years."""
    low, _, high = ages.partition("..")
    if bool(low) == bool(high) or not (low or high).isdecimal():
        return ""
    return f"..{int(low) - 1}" if low else f"{int(high) + 1}.."
