"""The first-aid scripts as numbered steps."""

from typing import Final

from shirei._protocol.pack import ASIDE, CPR, INDEX, OPENING, SAFETY, Choice, Script, ScriptStep, parts_of
from shirei._protocol.reports import ARRESTS, PUSHING, REPORTS
from shirei._triage.following import priority
from shirei_build._render.book.arrows import arrow_paras, ticks
from shirei_build._render.book.conditions import KnownFacts, ages_words
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.line_breaking import ems
from shirei_build._render.book.lines import (
    MARKED_STEP_COLUMNS,
    STEP_COLUMNS,
    WIDE_STEP_COLUMNS,
    AnswerBox,
    numbered_line,
)
from shirei_build._render.book.model import (
    BookSection,
    GridRow,
    Paragraph,
    TextSpan,
    band,
    bold,
    page_of,
    para,
    spans_of,
)
from shirei_build._render.book.outcomes import RowContext, jump, outcome
from shirei_build._render.book.routes import (
    CHOKING,
    Arrow,
    arrest_start,
    asks_size,
    birth_arrows,
    choice_arrows,
    other_age_arrows,
    script_section,
    size_of,
    skip_arrows,
    step_numbers,
)
from shirei_view._outline.script import choice_target

_SHORT_LABEL: Final = 5
_FEW_PARAS: Final = 2
_MANY_MARKS: Final = 4


def stars(script: Script) -> str:
    """A script's priority as stars: the one with more goes first when two are called for."""
    return "★" * priority(script)


def script_pages(edition: BookEdition, script: Script, tab: str) -> BookSection:
    steps: list[GridRow] = []
    for (owner, name), number in step_numbers(edition).items():
        if owner == script["id"]:
            if (owner, name) == (CPR, arrest_start(edition)) and name != script["start"]:
                steps.append(_arrest_band(edition))
            steps += _step(edition, script, script["steps"][name], number)
    title = f"{edition.text(script['title'])} {stars(script)}".strip()
    subtitle = edition.ui("safety_subtitle" if script["id"] == SAFETY else "script_subtitle")
    return BookSection(script_section(script["id"]), tab, title, subtitle, [*_preamble(edition, script), *steps], tab)


def _arrest_band(edition: BookEdition) -> GridRow:
    """The band above the step that cards lead to in an arrest. It has the arrow for a call with mother and baby."""
    birth = spans_of(arrow_paras(edition, CPR, birth_arrows(edition), "note"))
    words = para("heading", edition.ui("arrest_here"), *(span._replace(style="fine") for span in birth))
    return band([words], "alarm")


def _preamble(edition: BookEdition, script: Script) -> list[GridRow]:
    """What comes before any step: a standing hazard, and the optional questions that go with CPR."""
    if script["id"] == SAFETY:
        return []
    hazards = [sign for sign in edition.pack["scripts"][SAFETY]["steps"] if sign not in script["handles"]]
    marks = " ".join(f"✓{edition.marks[sign]}" for sign in hazards)
    paras = [para("small", edition.ui("hazard_first", marks=marks), page_of(script_section(SAFETY)))]
    legend = []
    for entry in edition.outlines.get(ASIDE, ()) if script["id"] == CPR else ():
        if entry.question and any(CPR in part.get("sign", ()) for part in parts_of(entry.guard.condition)):
            legend.append(para("note", edition.ui("beside_cpr", label=entry.label), page_of(ASIDE)))
    if "fallback" in script:
        paras.append(para("note", edition.ui("gives_way")))
    if not script["resuscitation"]:
        onward = jump(edition, _dispatch_page(edition, script))
        paras.append(para("note", edition.ui("script_sends_nothing"), *onward.spans))
    return [band(paras)._replace(legend=legend)]


def _dispatch_page(edition: BookEdition, script: Script) -> str:
    """The page that says what to send. Choking can be opened from any page, so it names its card and not the index."""
    if script["id"] != CHOKING:
        return INDEX
    callers = {card for card, entry in edition.rows() for item in entry.effects if item.effect.get("script") == CHOKING}
    return OPENING if OPENING in callers else callers.pop() if len(callers) == 1 else INDEX


def _step(edition: BookEdition, script: Script, step: ScriptStep, number: str) -> list[GridRow]:
    ui = edition.ui
    legend: list[Paragraph] = []
    routes = arrow_paras(edition, script["id"], skip_arrows(edition, script["id"], step), "route")
    routes += _for_ages(edition, script, step)
    # CPR's first words are harmless to repeat, so they come before its arrows. Other steps may have to be skipped.
    head, foot = ([], routes) if script["id"] == CPR and step["id"] == script["start"] else (routes, [])
    if script["id"] == SAFETY:
        head.append(para("condition", f"✓{edition.marks[step['id']]}"))
    if "own" in step:
        head.append(para("small", ui("own")))
    if "newborn" in step:
        head.append(para("small", bold(ui("for_newborn"))))
    if asks_size(edition, step):
        head.append(para("small", ui("size_known")))
    notes = [ui(key) for key, on in (("last_step", step["end"]), ("beat", step["beat"])) if on]
    notes += [edition.text(step["note"])] if "note" in step else [ui("time_it")] if step["timer"] else []
    notes += [ui("ask_again", n=step["again"])] if "again" in step else []
    if "say" in step:
        head.append(para("say", edition.text(step["say"])))
    if notes:
        head.append(para("note", *notes))
    if step["beat"] and "newborn" not in step and "otherwise" not in step:
        legend += _late_age(edition, script, step)
    choices = sorted(step["choices"].values(), key=lambda choice: "minor" in choice)
    branches = [_choice(edition, script, step, choice, legend) for choice in choices]
    if on_arrival := _signs(edition, step["sign"], [], legend):
        branches.insert(0, AnswerBox(ui("on_arrival"), [on_arrival]))
    brief = len(branches) == 1 and ems(branches[0].label) <= _SHORT_LABEL and len(branches[0].groups[0]) <= _FEW_PARAS
    marked = any(len(choice["sign"] + choice["forget"]) >= _MANY_MARKS for choice in choices)
    columns = WIDE_STEP_COLUMNS if brief else MARKED_STEP_COLUMNS if marked and not step["beat"] else STEP_COLUMNS
    rows = numbered_line(number, [*head, *foot], branches, legend, columns, compact=True)
    if script["id"] == CPR and brief and not step["beat"]:  # No page ends between placing the hands and pushing.
        return [row._replace(keep=True) for row in rows]
    return rows


def _for_ages(edition: BookEdition, script: Script, step: ScriptStep) -> list[Paragraph]:
    """Whom the words suit, and where any other patient goes."""
    spans = spans_of(arrow_paras(edition, script["id"], other_age_arrows(edition, script["id"], step), "route"))
    return [para("route", edition.ui("for_ages", ages=ages_words(edition, step["ages"])), *spans)] if spans else []


def _late_age(edition: BookEdition, script: Script, step: ScriptStep) -> list[Paragraph]:
    """The arrows to follow if the patient proves too young or too old for what the caller is already doing."""
    arrows = (
        arrow
        for name, other in edition.pack["scripts"].items()
        for lasting in other["steps"].values()
        if "lasts" in lasting and (name == script["id"] or step["end"])
        for arrow in other_age_arrows(edition, name, lasting)
    )
    paras = arrow_paras(edition, script["id"], list(dict.fromkeys(arrows)), "note")
    return [para("note", edition.ui("late_age"), *each.spans) for each in paras]


def _signs(edition: BookEdition, signs: list[str], forgotten: list[str], legend: list[Paragraph]) -> list[Paragraph]:
    """The marks to tick and what they send. An aside rule that depends on just one of them is repeated here."""
    paras: list[Paragraph] = []
    for entry in edition.outlines.get(ASIDE, ()):
        if entry.row["kind"] == "rule" and any(entry.guard.condition == {"sign": [sign]} for sign in signs):
            groups = outcome(edition, entry.effects, RowContext(KnownFacts(), legend))
            paras += (each for group in groups for each in group)
    if ARRESTS.intersection(signs):
        groups = outcome(edition, edition.outliner.arrest(), RowContext(KnownFacts(), legend))
        paras += dict.fromkeys(each for group in groups for each in group)
        if (stop := TextSpan(edition.ui("stop"), "stop")) not in spans_of(paras):
            paras.append(para("plain", stop))
    sent = [para("plain", *spans_of(each for each in paras if each.style != "note"))] if paras else []
    return [*sent, *(each for each in paras if each.style == "note"), *ticks(edition, signs, forgotten)]


def _choice(
    edition: BookEdition, script: Script, step: ScriptStep, choice: Choice, legend: list[Paragraph]
) -> AnswerBox:
    ui = edition.ui
    arrows = choice_arrows(edition, script["id"], step, choice)
    on_the_way = [sign for first in arrows[:1] for sign in first.signs if all(sign in each.signs for each in arrows)]
    arrows = [each._replace(signs=tuple(sign for sign in each.signs if sign not in on_the_way)) for each in arrows]
    signs, forgotten = [*choice["sign"], *on_the_way], choice["forget"]
    if step["beat"] and PUSHING in choice.get("reports", ()):  # These marks are already so at a step with compressions.
        signs = [sign for sign in signs if sign not in REPORTS[PUSHING].sets]
        forgotten = [sign for sign in forgotten if sign not in REPORTS[PUSHING].ends]
    paras = _signs(edition, signs, forgotten, legend)
    if size := size_of(edition, choice):
        paras.append(para("small", f"□{ui('age_is', ages=ages_words(edition, [size]))}"))
    if choice["began"]:
        time = TextSpan(ui("note_time_newborn" if "newborn" in step else "note_time"), "whole")
        marks = paras.pop().spans if paras and paras[-1].style == "small" else ()
        paras.append(para("small", *marks, time))
    paras += arrow_paras(edition, script["id"], arrows, "plain")
    if not arrows and script["id"] == SAFETY and (hazard := choice_target(edition.pack, choice)):
        paras += arrow_paras(edition, SAFETY, [Arrow((), SAFETY, hazard["step"])], "note")
    elif not arrows:
        paras.append(para("note", ui("back_to_script" if script["id"] == SAFETY else "stay_on_step")))
    return AnswerBox(edition.text(choice["label"]) if "label" in choice else ui("then"), [paras])
