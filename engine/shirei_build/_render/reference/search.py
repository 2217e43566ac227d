"""What the search box looks through. Each entry has the words of both languages, whatever the page's."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NotRequired, TypedDict

from shirei._protocol.pack import Card, Pack, Text
from shirei_build._host.paths import SITE_SRC
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.reading import read_yaml
from shirei_build._render.reference.edition import ReferenceEdition, page
from shirei_build._render.reference.rows import ReferenceCard
from shirei_view._words.describe import card_name


class SearchEntry(TypedDict):
    """site_src/reference/search.js reads these."""

    link: str
    kind: str
    badge: str
    title: str
    codes: list[str]
    phrases: list[str]
    tone: NotRequired[str]
    minor: NotRequired[bool]
    """Listed below the cards, and only for an exact match."""


def known_readings(packs: Iterable[Pack]) -> dict[str, str]:
    """Kana readings by written form. Only cards' phrases have one in a pack, so kana.yaml adds common words."""
    problems = Problems()
    listed = read_yaml(SITE_SRC / "reference" / "kana.yaml", problems)
    problems.raise_if_any()
    common = {written: read.string() for written, read in listed.mapping().items()} if listed else {}
    phrases = (item for pack in packs for card in pack["cards"].values() for item in card["phrases"]["ja"].items())
    return common | {written: read for written, read in phrases if len(written) > 1 and written != read}


def search_entries(
    edition: ReferenceEdition, cards: list[ReferenceCard], readings: Mapping[str, str]
) -> list[SearchEntry]:
    pack, translator = edition.pack, edition.translator

    def entry(link: str, kind: str, title: str, texts: list[Text], badge: str = "") -> SearchEntry:
        words = [each for text in texts for each in text.values()]
        japanese = " ".join(text["ja"] for text in texts)
        words += (read for written, read in readings.items() if written in japanese)
        phrases = list(dict.fromkeys(words))
        return {"link": link, "kind": kind, "badge": badge, "title": title, "codes": [], "phrases": phrases}

    def of_card(card: Card) -> Iterator[SearchEntry]:
        listed = [each["title"] for group in pack["index"] for each in group["cards"] if each["card"] == card["id"]]
        link, title = page("card", card["id"]), translator.text(card["title"])
        own = entry(link, translator.ui("ref_card"), title, [card["title"], *listed], card["number"])
        called = [*card["phrases"]["ja"], *card["phrases"]["ja"].values(), *card["phrases"]["en"]]
        own["phrases"] = list(dict.fromkeys([*own["phrases"], *called]))
        own["codes"] = [card["number"]] if card["number"] else []
        yield own
        for name, words in card["determinants"].items():
            code = f"{card['id']}-{name}"
            found = entry(link, card_name(card, translator), translator.text(words), [words], code)
            found["codes"] = [code, *(code + letter for letter in card["suffixes"])]
            yield found

    entries = [each for rows in cards for each in of_card(rows.card)]
    for name, level in pack["levels"].items():
        code, rest = edition.code_words(name)
        found = entry(
            page("level", name), translator.ui("ref_level"), rest or code, [level["label"]], code if rest else ""
        )
        found["codes"], found["tone"] = [name], level["tone"]
        entries.append(found)
    for name, line in pack["overrides"].items():
        found = entry(
            page("level", line["level"]),
            translator.ui("override_lines"),
            translator.text(line["label"]),
            [line["label"]],
        )
        found["codes"] = [name.partition("_")[0]]
        entries.append(found)
    for name, action in pack["actions"].items():
        entries.append(
            entry(
                page("action", name), translator.ui("ref_action"), translator.text(action["label"]), [action["label"]]
            )
        )
    for name, script in pack["scripts"].items():
        found = entry(
            page("script", name), translator.ui("scripts"), translator.text(script["title"]), [script["title"]]
        )
        also = translator.interface.get(f"ref_find_{name}", {})
        found["phrases"] += (phrase.strip() for words in also.values() for phrase in words.split("/"))
        entries.append(found)
    for number, term in enumerate(pack["terms"], 1):
        entries.append(
            entry(
                f"glossary.html#term-{number}", translator.ui("ref_term"), translator.text(term["term"]), [term["term"]]
            )
        )
    for rows in cards:
        for each in rows.entries:
            if question := each.question:
                link = f"{page('card', rows.card['id'])}#row-{rows.number(each)}"
                kind = translator.ui("ref_asks", label=each.label)
                texts = [question["label"], *question["points"], *([question["say"]] if "say" in question else [])]
                texts += [part["say"] for part in question.get("parts", ())]
                found = entry(link, kind, translator.text(rows.card["title"]), texts, rows.card["number"])
                entries.append({**found, "minor": True})
    return entries
