"""Splits a pack's patients by the rules that their call began under, and finds what changed between two sets."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from shirei._protocol.pack import Card, Change, Options, Pack, Provenance
from shirei._review.study import ReviewedPatient


class RulesEdition(NamedTuple):
    """One set of rules, with every patient who was triaged under it."""

    clinical: str | None
    """Its clinical hash, if any of the calls recorded that."""
    pack: Pack
    options: Options
    patients: list[ReviewedPatient]
    """In order of time."""


class RulesChange(NamedTuple):
    before: RulesEdition
    after: RulesEdition
    options: list[str]
    """Those that both have, with different values."""
    cards: list[str]
    """Those that differ, or that read one of `options`."""
    reasons: list[Change]
    """The headquarters' changes that are new."""


def editions(patients: Sequence[ReviewedPatient]) -> list[RulesEdition]:
    """In order of first use. Two packs with one clinical hash differ in nothing that decides a call."""
    clinical = {(p.lead.pack, p.lead.options): p.lead.clinical for p in patients if p.lead.clinical}
    found: dict[object, RulesEdition] = {}
    for patient in patients:
        lead = patient.lead
        known = lead.clinical or clinical.get((lead.pack, lead.options))
        key = known or (lead.pack, lead.options)
        if key not in found:
            found[key] = RulesEdition(known, patient.pack, recorded_options(patient.pack, dict(lead.options)), [])
        found[key].patients.append(patient)
    return list(found.values())


def recorded_options(pack: Pack, recorded: Options) -> Options:
    """Unlike `settle_options`, it accepts whatever a record says."""
    shipped: Options = {name: option["default"] for name, option in pack["options"].items()}
    shipped |= dict.fromkeys(pack["safeguards"], True)
    return {name: recorded.get(name, value) for name, value in shipped.items()}


def change_between(before: RulesEdition, after: RulesEdition) -> RulesChange:
    options = [name for name, value in after.options.items() if before.options.get(name, value) != value]
    mentions = [form for name in options for form in (f'"option": "{name}"', f'"safeguard": "{name}"', f"{{{name}}}")]
    old, new = ({name: _content(e.pack, card) for name, card in e.pack["cards"].items()} for e in (before, after))
    cards = [
        name
        for name, content in (old | new).items()
        if old.get(name) != new.get(name) or any(mention in content for mention in mentions)
    ]
    reasons = [each for each in after.pack.get("changes", ()) if each not in before.pack.get("changes", ())]
    return RulesChange(before, after, options, cards, reasons)


def _content(pack: Pack, card: Card) -> str:
    """What a card asks and gives, without the notes on where that comes from."""
    notes = {"own", *Provenance.__optional_keys__} - {"safeguard"}
    rows = [{key: value for key, value in row.items() if key not in notes} for row in card["rows"]]
    questions = [pack["questions"][row["question"]] for row in card["rows"] if "question" in row]
    return json.dumps([card.get("ages"), rows, questions], sort_keys=True)
