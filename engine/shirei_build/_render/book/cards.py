"""A card as numbered lines, to be followed with the call slip and no engine."""

from typing import Final

from shirei._protocol import pack as packs
from shirei._protocol.pack import ASIDE, COLLAPSE, NO_CARD, OPENING, UNKNOWN, Card, Effect, PackQuestion
from shirei._protocol.rules import UNKNOWN_AGE
from shirei_build._render.book.conditions import ages_words, gate_of, gate_paras, other_ages
from shirei_build._render.book.edition import Edition
from shirei_build._render.book.frames import first_rows, last_rows
from shirei_build._render.book.implied import facts_on, implied_signs, next_to_read, shortened
from shirei_build._render.book.lines import CARD_COLUMNS, CHART_COLUMNS, POCKET_COLUMNS, WORDS_COLUMNS, Branch, line
from shirei_build._render.book.model import Para, Row, Section, Span, bold, para
from shirei_build._render.book.outcomes import GUARD, Setting, down, guard_legend, outcome
from shirei_build._render.book.red_flags import flag_rows
from shirei_view._words.describe import answer_label, button_order
from shirei_view._words.parts import listed_parts

_PHRASES_IN_HEAD: Final = 3
_MANY_ANSWERS: Final = 10
_SIGNS_ALONE: Final = {"sign", "source", "reading", "safeguard"}
_WORDS_ALONE: Final = {"instruct", "note", "when", "source", "reading", "safeguard"}


def card_pages(edition: Edition, card: Card) -> Section:
    ui, name = edition.ui, card["id"]
    special = name in (OPENING, COLLAPSE, NO_CARD, ASIDE)
    # The red flags are asked after dispatch, so they follow the default. One of them stands for all in the numbering.
    flags = [row for row in card["rows"] if edition.is_red_flag(row) and _is_printed(edition, card, row)]
    card = card | {"rows": [*(row for row in card["rows"] if not edition.is_red_flag(row)), *flags[:1]]}
    numbers = _numbers(edition, card)
    kinds = ("ask", "rule", "default") if edition.piece == "pocket" else ("patient", "ask", "rule", "default")
    lines = [
        flag_rows(edition, card, flags, numbers[n]) if edition.is_red_flag(row) else _line(edition, card, n, numbers)
        for n, row in enumerate(card["rows"])
        if n in numbers and row["kind"] in kinds
    ]
    rows = [row for rows in lines for row in rows]
    if not edition.brief:
        rows = [*first_rows(edition, card), *rows, *last_rows(edition, card, numbers)]
    elif edition.piece == "chart":
        rows = [*first_rows(edition, card), *rows]
    elif "ages" in card:
        rows.insert(0, first_rows(edition, card)[0])
    if edition.brief:
        columns = POCKET_COLUMNS if edition.piece == "pocket" else CHART_COLUMNS
        rows = [row._replace(columns=columns) if len(row.columns) == len(columns) else row for row in rows]
    phrases = list(card["phrases"]["ja"] if edition.translator.language == "ja" else card["phrases"]["en"])
    said = [ui("quoted", words=words) for words in phrases if words != edition.text(card["title"])]
    subtitle = ui(f"{name}_subtitle") if special else " ".join(said[:_PHRASES_IN_HEAD])
    if edition.brief and name in (OPENING, COLLAPSE):
        subtitle = ui("brief_subtitle")
    badge = ui(f"{name}_tab") if special else card["number"]
    return Section(
        name, badge, edition.text(card["title"]), subtitle, rows, ui("index_tab") if name == NO_CARD else badge
    )


def _numbers(edition: Edition, card: Card) -> dict[int, str]:
    """By position, the number of each row that is printed, and of the card's end.

    The rules at the head of a card have none: no jump or return leads to them.
    """
    rows = card["rows"]
    printed = [n for n, row in enumerate(rows) if _is_printed(edition, card, row)]
    jumps = [n for n in printed if any("go" in e or "skip_to" in e for e in packs.effects_of(rows[n]))]
    first = min([len(rows), *jumps, *(n for n in printed if rows[n]["kind"] != "rule")])
    numbered = [*(n for n in printed if n >= first), len(rows)]
    return {n: "" for n in printed if n < first} | {n: str(count) for count, n in enumerate(numbered, 1)}


def _is_printed(edition: Edition, card: Card, row: packs.Row) -> bool:
    facts = facts_on(edition, card)
    if not edition.rules.exists(row) or gate_of(edition, row.get("when", {}), facts).never:
        return False
    return row["kind"] != "rule" or bool(outcome(edition, row["effects"], Setting(facts, [])))


def _line(edition: Edition, card: Card, position: int, numbers: dict[int, str]) -> list[Row]:
    ui, row = edition.ui, card["rows"][position]
    facts = facts_on(edition, card)
    gate = gate_of(edition, row.get("when", {}), facts)
    safeguard = row.get("safeguard")
    legend = [guard_legend(edition, safeguard)] if safeguard else []
    setting = Setting(
        facts,
        legend,
        safeguard,
        implied_signs(edition, card, gate),
        position,
        lambda at: next(number for n, number in numbers.items() if n >= at),
    )
    head = gate_paras(edition, shortened(edition, card, gate))
    head += [para("small", ui("own"))] if "own" in row else []
    if row["kind"] == "patient":
        return line(numbers[position], [*head, para("say", ui("ask_patient"), Span(ui("unless_known"), "fine"))], [])
    if row["kind"] == "ask":
        head += _question(edition, row, guarded=bool(safeguard))
        compact = card["id"] == OPENING and not edition.brief  # So that page 1 holds the questions that find an arrest.
        return line(numbers[position], head, _answers(edition, card, row, setting), legend, compact=compact)
    if row["kind"] == "default":
        return _default(edition, card, row, setting, numbers[position])
    groups = outcome(edition, row["effects"], setting)
    if not groups:
        return []
    only_words = all(effect.keys() <= _WORDS_ALONE for effect in row["effects"])
    if (
        only_words
        and "own" not in row
        and gate.always
        and all(each.style != "gate" for group in groups for each in group)
    ):
        return line(numbers[position], [para("body", *each.spans) for group in groups for each in group], [], legend)
    head.append(para("note", edition.text(row["label"])))
    return line(numbers[position], head, [Branch("", groups)], legend, WORDS_COLUMNS if only_words else CARD_COLUMNS)


def _question(edition: Edition, row: packs.Row, *, guarded: bool) -> list[Para]:
    ui, name = edition.ui, row["question"]
    question = edition.pack["questions"][name]
    tags: list[str | Span] = [GUARD] if guarded else []
    if question["optional"]:
        tags.append(ui("after_dispatch" if question["after_dispatch"] else "if_time"))
    by_label = edition.piece == "pocket" or "computed" in question
    if "computed" in question or (question["observe"] and not by_label):
        tags.append(bold(ui("from_age" if "computed" in question else "judge")))
    if name in edition.noted and edition.piece != "pocket":
        tags.append(ui("note_answer", name=edition.noted[name]))
    paras = [para("small", *tags)] if tags else []
    if by_label:
        return [*paras, para("say", edition.noted.get(name, edition.text(question["label"])))]
    if "parts" in question:
        for part in listed_parts(question, edition.translator):
            paras += [para("say", Span(f"{part.number} ", "fine"), part.say), para("note", part.leads)]
    else:
        paras.append(para("say", edition.text(question["say"])))
        paras += (para("point", f"・{edition.text(point)}") for point in question["points"])
    notes = [edition.text(question["note"])] if "note" in question else []
    notes += [ui("time_it")] if question["timer"] and not notes else []
    return [*paras, *([para("note", *notes)] if notes else [])]


def _answers(edition: Edition, card: Card, row: packs.Row, setting: Setting) -> list[Branch]:
    """Answers that give the same share a branch. Where there are many, each has a line of its own in it."""
    question = edition.pack["questions"][row["question"]]
    if question["free_text"]:
        return [] if edition.brief else [Branch("", [[para("note", edition.ui("write_down"))]])]
    slash = edition.ui("slash") + ("\n" if len(question["answers"]) >= _MANY_ANSWERS and not edition.brief else "")
    branches: list[Branch] = []
    for answer in button_order(question):
        label = _label(edition, question, answer)
        effects = _effects(edition, row, answer)
        groups = outcome(edition, effects, setting)
        if not groups and edition.brief:
            continue
        if not groups or (not edition.brief and all(effect.keys() <= _SIGNS_ALONE for effect in effects)):
            onward = down(edition, setting, next_to_read(edition, card, setting.position, answer))
            groups = [*groups[:-1], [*(groups[-1] if groups else []), onward]]
        joins = (n for n, branch in enumerate(branches) if branch.groups == groups)
        if (n := next(joins, None)) is None:
            branches.append(Branch(label, groups))
        else:
            branches[n] = Branch(branches[n].label + slash + label, groups)
    return branches


def _label(edition: Edition, question: PackQuestion, answer: str) -> str:
    if "computed" not in question:
        return answer_label(question, answer, edition.translator)
    ages = question["computed"]["age"]
    return (
        edition.ui("age_unknown")
        if answer == UNKNOWN
        else ages_words(edition, ages if answer == "yes" else other_ages(ages))
    )


def _effects(edition: Edition, row: packs.Row, answer: str) -> list[Effect]:
    """With what `unknown_is_worse` or `unknown_age` makes of an unknown."""
    effects = row["then"].get(answer, [])
    if worst := edition.rules.assumed(row["question"], answer):
        return [*effects, *row["then"][worst]]
    if answer == UNKNOWN and "computed" in edition.pack["questions"][row["question"]] and edition.rules.on(UNKNOWN_AGE):
        guarded: Effect = {"safeguard": UNKNOWN_AGE}
        return [*effects, *(guarded | effect for effect in row["then"]["yes"])]
    return effects


def _default(edition: Edition, card: Card, row: packs.Row, setting: Setting, number: str) -> list[Row]:
    ui = edition.ui
    groups: list[list[Para]] = []
    for effect in row["effects"]:
        groups += outcome(edition, [effect], setting)
        if edition.rules.exists(effect) and gate_of(edition, effect.get("when", {}), setting.facts).always:
            break
    key = "default_always" if card["id"] == NO_CARD else "default_here" if card["override"] else "default"
    head = [para("heading", ui("default_brief" if edition.brief and key == "default" else key))]
    head += [para("small", ui("own"))] if "own" in row else []
    own = [name for name, level in edition.pack["levels"].items() if level["own_card_only"]]
    if own and key == "default" and not edition.brief:
        head.append(para("small", ui("default_but", levels=edition.translator.listing(own))))
    if floor := next(filter(edition.rules.exists, row.get("floors", ())), None):
        head.append(para("small", GUARD, ui("default_floor_brief" if edition.brief else "default_floor")))
        setting.legend.append(guard_legend(edition, floor["safeguard"]))
    if len(groups) > 1:
        head.append(para("small", ui("first_that_fits")))
    return line(number, head, [Branch("", groups)] if groups else [], setting.legend)
