"""Names the cause of a change, and says how its rule read before and reads now."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shirei._analysis.diff.causes import Cause
from shirei._analysis.diff.first_step import flow_of_step
from shirei._analysis.diff.versions import Versions
from shirei._protocol.pack import SPECIAL_CARDS
from shirei_build._render.dossier.rows import DossierWriter
from shirei_build._render.dossier.steps import reported, step_tags
from shirei_view._outline.card import EffectOutline, RowOutline
from shirei_view._outline.script import StepOutline
from shirei_view._words.describe import card_name
from shirei_view._words.translator import Translator

Note = tuple[str, str]
"""A label, and its words."""


class CauseText(NamedTuple):
    title: str
    notes: list[Note]


def describe_cause(versions: Versions, cause: Cause, answers: Sequence[str], translator: Translator) -> CauseText:
    """If the cause is a row, `answers` are those that bring the change."""
    writers = [DossierWriter(each.pack, translator._replace(options=each.options)) for each in versions]
    if cause.kind == "pack":
        return CauseText(translator.ui(f"diff_cause_{cause.name or 'tables'}"), [])
    text = _row(writers, cause.name, answers) if cause.kind == "row" else _DESCRIBERS[cause.kind](writers, cause.name)
    old, new = (each.pack.get("changes", []) for each in versions)
    whys = [
        translator.text(change["why"])
        for change in new
        if change not in old
        if cause.name == (change["id"].partition(".")[0] if change["kind"] == "step" else change["id"])
        or (change["kind"] == "card" and cause.name == f"{change['id']}.default")
    ]
    text.notes.extend((translator.ui("diff_why"), why) for why in dict.fromkeys(whys) if why)
    return text


def _row(writers: list[DossierWriter], name: str, answers: Sequence[str]) -> CauseText:
    translator, ui = writers[1].translator, writers[1].translator.ui
    found = [each.find(name) or each.find(name, key="question") for each in writers]
    places = found[1] or found[0]
    if not places:
        return CauseText(name, [])
    card, entry = places[0]
    label = ui("diff_row_default") if entry.row["kind"] == "default" else writers[1].label(entry)
    alone = len({card["id"] for card, _ in places}) == 1 and card["id"] not in SPECIAL_CARDS
    title = ui("diff_on_card", card=card_name(card, translator), row=label) if alone else label
    way = "changed" if all(found) else "added" if found[1] else "removed"
    notes: list[Note] = []
    if (question := entry.question) and "say" in question:
        notes.append((ui("diff_asks"), translator.text(question["say"])))
    given = {b.answer: b.label for side in found for _, each in side for b in writers[1].branches(each)}
    if labels := [label for answer, label in given.items() if answer in answers]:
        notes.append((ui("diff_answered"), ui("slash").join(labels)))
    for side, writer, entries in zip(("diff_rule_old", "diff_rule_new"), writers, found, strict=True):
        readings: dict[str, list[str]] = {}
        for on, each in sorted(entries, key=lambda place: place[0]["id"] not in SPECIAL_CARDS):
            readings.setdefault(_reading(each, answers, writer), []).append(card_name(on, translator))
        for number, (words, cards) in enumerate(sorted(readings.items(), key=lambda reading: -len(reading[1]))):
            only = ui("diff_only_on", cards=translator.listing(cards)) * bool(number)
            notes.append((ui(side), only + words))
    return CauseText(ui(f"diff_rule_{way}", rule=title, id=name), notes)


def _reading(entry: RowOutline, answers: Sequence[str], writer: DossierWriter) -> str:
    """What a row gives for these answers, under the settings in use."""
    ui = writer.translator.ui
    if entry.guard.off:
        return ui("dossier_off")
    alike: dict[str, list[str]] = {}
    for branch in writer.branches(entry):
        if branch.answer in answers or not entry.question or not answers:
            gives = list(_gives(branch.effects, entry.row["kind"] == "default", writer))
            gives += [writer.counts_as(entry, branch)] if branch.assumption else []
            words = ui("diff_between").join(gives) or ui("dossier_nothing")
            alike.setdefault(words, []).append(branch.label)
    plain = len(alike) == 1 and (not entry.question or [len(labels) for labels in alike.values()] == [len(answers)])
    parts = [
        words if plain else ui("diff_leads", answers=ui("slash").join(labels), words=words)
        for words, labels in alike.items()
    ]
    words = ui("diff_stop").join(parts) or ui("diff_no_such_answer")
    conditions = [each for each in (entry.guard.words, entry.computed) if each]
    return ui("diff_if", condition=ui("and").join(conditions), words=words) if conditions else words


def _gives(items: list[EffectOutline], first_only: bool, writer: DossierWriter) -> Iterator[str]:
    translator = writer.translator
    for item in items:
        if item.guard.off or not (said := writer.words(item)):
            continue
        words = translator.listing([each for each in said if each != translator.ui("dossier_kept")] or said)
        yield translator.ui("diff_if", condition=item.guard.words, words=words) if item.guard.words else words
        if first_only and not item.guard.words:
            return


def _setting(writers: list[DossierWriter], name: str) -> CauseText:
    translator = writers[1].translator
    described = next(t[name] for r in writers[::-1] for t in (r.pack["options"], r.pack["safeguards"]) if name in t)
    way = "diff_turned_on" if translator.options.get(name) else "diff_turned_off"
    about = [(translator.ui("diff_about"), translator.text(described["about"]))] if "about" in described else []
    return CauseText(translator.ui(way, name=translator.text(described["label"])), about)


def _card(writers: list[DossierWriter], name: str) -> CauseText:
    old, new = (writer.pack["cards"].get(name) for writer in writers)
    card, translator = new or old, writers[1].translator
    assert card
    way = "changed" if old and new else "added" if new else "removed"
    return CauseText(translator.ui(f"diff_card_{way}", card=card_name(card, translator)), [])


def _script(writers: list[DossierWriter], name: str) -> CauseText:
    translator = writers[1].translator
    old, new = (
        {each.step["id"]: each for each in writer.steps(name)} if name in writer.pack["scripts"] else {}
        for writer in writers
    )
    notes = [
        (translator.ui(side), _step(steps[step], writer.numbers[name, step], translator))
        for step in old | new
        if step not in old or step not in new or _flow(name, old[step]) != _flow(name, new[step])
        for side, writer, steps in zip(("diff_rule_old", "diff_rule_new"), writers, (old, new), strict=True)
        if step in steps
    ]
    title = next(r.pack["scripts"][name]["title"] for r in writers[::-1] if name in r.pack["scripts"])
    return CauseText(translator.ui("diff_script_changed", title=translator.text(title)), notes)


def _flow(script: str, each: StepOutline) -> object:
    """What to compare of a step. One that only goes on to the next has not changed if a step is inserted after it."""
    if [(way.script, way.number) for way in each.choices] == [(script, each.number + 1)]:
        return flow_of_step({**each.step, "choices": {}})
    return flow_of_step(each.step)


def _step(each: StepOutline, number: str, translator: Translator) -> str:
    ui = translator.ui
    step = each.step
    say = ui("diff_quoted", words=translator.text(step["say"])) if "say" in step else ""
    ways = step_tags(each, translator)
    ways += (ui("diff_leads", answers=way.words, words=way.to) for way in each.routes)
    for way, choice in zip(each.choices, step["choices"].values(), strict=True):
        reports = ui("diff_aside", words=words) if (words := reported(choice, translator)) else ""
        ways.append(ui("diff_leads", answers=way.words + reports, words=way.to))
    return ui("diff_step_ways", n=number, say=say, ways=ui("diff_between").join(ways)).strip()


_DESCRIBERS = {"setting": _setting, "card": _card, "script": _script}
