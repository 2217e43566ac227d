"""Compares the text of two versions: their wording, and the settings and tables that no call's result shows.

Each version is flattened into keyed pieces of text, and the pieces with the same key are compared.
"""

import fnmatch
from collections.abc import Iterator
from typing import NamedTuple

from shirei._analysis.diff.versions import Version, Versions
from shirei._hq import responses_in_use
from shirei._protocol.pack import LANGUAGES, SPECIAL_CARDS, Card, Pack, RedFlag, Sign, Text, effects_of, flag_question
from shirei._triage.result import response_to
from shirei_build._load.sides import ComparedSide, Sides
from shirei_build._render.common.aid.numbers import step_numbers
from shirei_view._outline.script import StepId
from shirei_view._words.describe import age_words, answer_label, card_name
from shirei_view._words.parts import listed_parts
from shirei_view._words.translator import Translator


class Edit(NamedTuple):
    where: str
    old: str
    """Empty if the old version has no such text."""
    new: str


_KeyedText = tuple[tuple[str, ...], str, str]
"""A key that is the same in both versions, where the text is, and the text. A key extends its parent's by one part."""


def wording(versions: Versions, translator: Translator) -> list[Edit]:
    """Changed words in what both versions have. A change in the other language alone is listed too, and marked."""
    edits: dict[tuple[str, ...], Edit] = {}
    numbers = _numbers(versions[1], versions, translator)
    for language in sorted(LANGUAGES, key=lambda language: language != translator.language):
        old, new = (
            list(_words(each.pack, translator._replace(options=each.options), language, numbers)) for each in versions
        )
        mark = "" if language == translator.language else translator.ui(f"diff_in_{language}")
        for key, edit in _compared(old, new).items():
            edits.setdefault(key, edit._replace(where=edit.where + mark))
    return list(dict.fromkeys(edits.values()))


def structure(sides: Sides, versions: Versions, translator: Translator) -> list[Edit]:
    """Changed settings, responses and tables, and the cards, questions and steps that were added or removed."""
    old, new = (
        [
            *_settings(each, own),
            *_responses(side, each, own),
            *_contents(each.pack, own, _numbers(each, versions, translator)),
            *_tables(each.pack, own),
        ]
        for side, each in zip(sides, versions, strict=True)
        for own in [translator._replace(options=each.options)]
    )
    return list(_compared(old, new).values())


def _numbers(version: Version, versions: Versions, translator: Translator) -> dict[StepId, str]:
    """The book's numbers of its steps. They take time, so there are none unless a script differs."""
    before, after = (each.pack["scripts"] for each in versions)
    return step_numbers(version.pack, translator._replace(options=version.options)) if before != after else {}


def _compared(old: list[_KeyedText], new: list[_KeyedText]) -> dict[tuple[str, ...], Edit]:
    """An item that is added or removed together with its parent is not listed by itself."""
    before, after = ({key: words for key, _, words in items} for items in (old, new))
    parents = {key[:-1] for key in before} & {key[:-1] for key in after}
    return {
        key: Edit(where, before.get(key, ""), after.get(key, ""))
        for key, where, _ in (*old, *new)
        if (len(key) == 2 or key[:-1] in parents) and before.get(key) != after.get(key)
    }


def _words(pack: Pack, translator: Translator, language: str, numbers: dict[StepId, str]) -> Iterator[_KeyedText]:
    ui, spoken = translator.ui, translator._replace(language=language)

    def item(key: tuple[str, ...], where: str, part: str, *texts: Text | None) -> Iterator[_KeyedText]:
        if words := spoken.ui("slash").join(dict.fromkeys(spoken.text(text) for text in texts if text)):
            yield (*key, part), ui("diff_part", where=where, part=ui(f"diff_text_{part}")), words

    places = _question_places(pack, translator)
    for name, question in pack["questions"].items():
        key, where = ("question", name), places[name]
        yield from item(key, where, "label", question["label"])
        yield from item(key, where, "say", question.get("say"))
        yield from item(key, where, "points", *question["points"])
        parts = (f"{each.say} ({each.leads})" for each in listed_parts(question, spoken))
        yield from item(key, where, "parts", *({language: words} for words in parts))
        yield from item(key, where, "note", question.get("note"))
        yield from item(key, where, "answer", question.get("unknown_label"))
        for answer, label in question["answers"].items():
            yield from item((*key, answer), where, "answer", label)
    for name, card in pack["cards"].items():
        key, where = ("card", name), card_name(card, translator)
        yield (*key, "title"), ui("diff_part", where=where, part=ui("diff_text_label")), card_name(card, spoken)
        yield from item(key, where, "note", *card["notes"])
        phrases = list(card["phrases"]["ja"]) if language == "ja" else card["phrases"]["en"]
        yield from item(key, where, "phrases", *({language: phrase} for phrase in phrases))
        for code, label in (card["determinants"] | card["suffixes"]).items():
            yield from item((*key, code), f"{where} {code}", "label", label)
    rows = {row["id"]: (card, row) for card in pack["cards"].values() for row in card["rows"]}
    for card, row in rows.values():
        named = translator.text(row["label"]) if "label" in row else ui(f"diff_row_{row['kind']}")
        key, where = ("row", row["id"]), places.get(row.get("question", "")) or _on(card, named, translator)
        yield (*key, ""), where, ""
        yield from item(key, where, "label", row.get("label"))
        yield from item(key, where, "instruct", *(effect.get("instruct") for effect in effects_of(row)))
        yield from item(key, where, "note", *(effect.get("note") for effect in effects_of(row)))
    for part, effects in (("always", [pack["always"]]), ("arrest", pack["arrest"]["row"]["effects"])):
        key, where = ("pack", part), ui(f"diff_cause_{part}")
        yield (*key, ""), where, ""
        yield from item(key, where, "instruct", *(effect.get("instruct") for effect in effects))
        yield from item(key, where, "note", *(effect.get("note") for effect in effects))
    for kind, table in (("level", pack["levels"]), ("action", pack["actions"]), ("line", pack["overrides"])):
        for name, entry in table.items():
            yield from item((kind, name), translator.text(entry["label"]), "label", entry["label"])
            yield from item((kind, name), translator.text(entry["label"]), "note", entry.get("about"))
    for name, script in pack["scripts"].items():
        title = ui("diff_script", title=translator.text(script["title"]))
        yield from item(("script", name), title, "label", script["title"])
        for step in script["steps"].values():
            number = numbers.get((name, step["id"]), "")
            at, where = ("script", name, step["id"]), ui("diff_step", script=title, n=number)
            yield (*at, ""), where, ""
            yield from item(at, where, "say", step.get("say"))
            yield from item(at, where, "note", step.get("note"))
            for choice, chosen in step["choices"].items():
                yield from item((*at, choice), where, "answer", chosen.get("label"))
    for name, sign in pack.get("signs", {}).items():
        where = ui("diff_table_sign", name=translator.text(sign["label"]))
        yield from item(("sign", name), where, "label", sign["label"])
    for term in pack["terms"]:
        yield from item(("term", term["term"]["en"]), translator.text(term["term"]), "note", term["meaning"])


def _settings(version: Version, translator: Translator) -> Iterator[_KeyedText]:
    ui = translator.ui
    pack = version.pack
    for name, value in version.options.items():
        label = translator.text((pack["options"].get(name) or pack["safeguards"][name])["label"])
        words = ui("is_on" if value else "is_off") if isinstance(value, bool) else str(value)
        yield ("setting", name), ui("diff_setting", name=label), words
    for action, hours in version.hq["hours"].items():
        if action in pack["actions"]:
            where = ui("diff_hours", action=translator.text(pack["actions"][action]["label"]))
            words = ui("diff_open", **{**hours, "otherwise": translator.text(hours["otherwise"])})
            yield ("hours", action), where, words


def _responses(side: ComparedSide, version: Version, translator: Translator) -> Iterator[_KeyedText]:
    ui = translator.ui
    pack = version.pack

    def named(code: str) -> str:
        described = pack["levels"].get(code) or pack["actions"].get(code)
        return translator.text(described["label"]) if described else code

    responses = responses_in_use(version.hq, pack)
    plans = side.library.local["plan"].get(pack["id"], []), pack["plan"]
    determinants = [f"{name}-{code}" for name, card in pack["cards"].items() for code in card["determinants"]]
    written = [*(row["code"] for row in responses), *(rule["code"] for plan in plans for rule in plan)]
    codes = [*pack["levels"], *pack["actions"], *determinants]
    # A pattern is listed as the codes that it matches. One that matches none may be for a suffix, so it is kept.
    for code in dict.fromkeys([*codes, *(each for each in written if not fnmatch.filter(codes, each))]):
        if code not in pack["actions"].keys() - pack["levels"].keys() and (row := response_to(responses, code)):
            mode = ui("diff_aside", words=row["mode"]) if "mode" in row else ""
            yield ("response", code), ui("diff_response", code=named(code)), translator.text(row["units"]) + mode
        if rule := response_to(plans[0], code) or response_to(plans[1], code):
            kinds = translator.listing([translator.kind(kind) for kind in (*rule["units"], *rule["hospitals"])])
            yield ("plan", code), ui("diff_plan", code=named(code)), kinds
    for name, line in pack["overrides"].items():
        yield ("line", name), ui("diff_line", name=translator.text(line["label"])), named(line["level"])


def _contents(pack: Pack, translator: Translator, numbers: dict[StepId, str]) -> Iterator[_KeyedText]:
    """Which cards, questions and steps exist. Their words are left out, since `wording` compares those."""
    ui, there = translator.ui, translator.ui("diff_present")
    for name, card in pack["cards"].items():
        where = ui("diff_card", card=card_name(card, translator))
        words = ui("diff_for_ages", ages=age_words(card["ages"], translator)) if "ages" in card else there
        yield ("card", name), where, words
    places = _question_places(pack, translator)
    for name, question in pack["questions"].items():
        if "computed" not in question:
            where = ui("diff_question", where=places[name])
            yield ("question", name), where, ui("diff_optional" if question["optional"] else "diff_asked")
            for answer in question["answers"]:
                label = answer_label(question, answer, translator)
                yield ("question", name, answer), ui("diff_answer", where=where, answer=label), there
    for name, script in pack["scripts"].items():
        title = ui("diff_script", title=translator.text(script["title"]))
        yield ("script", name), title, there
        for step in script["steps"].values():
            where = ui("diff_step", script=title, n=numbers.get((name, step["id"]), ""))
            say = ui("diff_quoted", words=translator.text(step["say"])) if "say" in step else ""
            yield ("script", name, step["id"]), where + say, there


def _tables(pack: Pack, translator: Translator) -> Iterator[_KeyedText]:
    """Where red flags are asked and signs are found. It uses ids, so that new wording makes no difference here."""
    ui = translator.ui

    def places(entry: RedFlag | Sign) -> list[str]:
        cards = [pack["cards"][card]["number"] or card for card in entry["cards"]]
        answers = [f"{question}={'/'.join(given)}" for question, given in entry["answers"].items()]
        listed = (("dossier_flag_cards", cards), ("diff_by_answers", answers))
        return [
            ui(key, cards=translator.listing(some), answers=translator.listing(some)) for key, some in listed if some
        ]

    for name, flag in pack.get("red_flags", {}).items():
        words = [ui(f"dossier_tier_{flag['tier']}"), *places(flag)]
        words += [ui("static_age_decides")] * ("age_decides" in pack["questions"][flag_question(name)])
        yield ("flag", name), ui("diff_flag", name=translator.text(flag["label"])), ui("diff_between").join(words)
    for name, sign in pack.get("signs", {}).items():
        words = [*places(sign), *[ui("dossier_tell_crew")] * sign["tell_crew"]]
        if words:
            words += [ui("diff_script", title=sign["script"])] if "script" in sign else []
            where = ui("diff_table_sign", name=translator.text(sign["label"]))
            yield ("sign", name), where, ui("diff_between").join(words)
    if waiting := pack.get("waiting"):
        unless = ui("diff_unless", names=translator.listing(waiting["unless"])) if waiting["unless"] else ""
        yield ("pack", "waiting"), ui("diff_cause_waiting"), waiting["script"] + unless
    cards = pack["cards"].values()
    if floored := [card["number"] or card["id"] for card in cards if any(row.get("floors") for row in card["rows"])]:
        yield ("pack", "floors"), ui("diff_floors"), ui("dossier_flag_cards", cards=translator.listing(floored))


def _question_places(pack: Pack, translator: Translator) -> dict[str, str]:
    """Each question by its label, after its card if only one asks it."""
    cards: dict[str, dict[str, Card]] = {name: {} for name in pack["questions"]}
    for card in pack["cards"].values():
        for row in card["rows"]:
            if "question" in row:
                cards[row["question"]][card["id"]] = card
    return {
        name: _on(next(iter(on.values())), label, translator) if len(on) == 1 else label
        for name, on in cards.items()
        for label in [translator.text(pack["questions"][name]["label"])]
    }


def _on(card: Card, label: str, translator: Translator) -> str:
    if card["id"] in SPECIAL_CARDS:
        return label
    return translator.ui("diff_on_card", card=card_name(card, translator), row=label)
