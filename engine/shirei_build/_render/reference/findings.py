"""Reads the cards backwards: from what was sent to the answers that can have given it.

The engine adds up each answer's effects, so an answer that a safeguard raises from R2 to R1 is listed
under R1 alone.
"""

from collections.abc import Iterable, Iterator
from typing import Final, NamedTuple

from shirei._protocol.pack import ASIDE, CPR, Card, Condition, Effect, level_of
from shirei._triage.result import TriageResult, rank, total
from shirei_build._render.reference.edition import ReferenceEdition
from shirei_build._render.reference.rows import ReferenceCard
from shirei_build._render.reference.svg_text import width
from shirei_view._outline.card import EffectOutline, RowOutline

_SHARED: Final = 4
"""A row that gives the same on this many cards is listed once, for all of them."""
_BRIEF: Final = 70
"""In ems: about three lines on a phone."""


class ListedFinding(NamedTuple):
    card: Card
    entry: RowOutline
    answers: list[str]
    when: str
    own: list[EffectOutline]
    """The effects that depend on `when`. `gives` has these and the answer's unconditional ones."""
    gives: list[EffectOutline]
    result: TriageResult

    @property
    def at_least(self) -> bool:
        """Its level is only a floor."""
        return self.result.level is not None and all(g.effect.get("level") != self.result.level for g in self.gives)

    @property
    def rule(self) -> str:
        """A rule's condition, if it is short. For a long one the label must do, and the row itself has it in full."""
        return self.entry.guard.words if self.entry.question is None and width(self.entry.guard.words) <= _BRIEF else ""

    @property
    def safeguards(self) -> list[str]:
        """The safeguards without which less would be sent."""
        sending = (
            g.guard.safeguard for g in self.gives if g.effect.keys() & {"level", "floor", "actions", "suffix", "go"}
        )
        return [name for name in dict.fromkeys([self.entry.guard.safeguard, *sending]) if name]


class CardFindings(NamedTuple):
    cards: list[Card]
    findings: list[ListedFinding]


class Addition(NamedTuple):
    """An action, a script or an instruction, with the findings that bring it."""

    kind: str
    name: str
    """An id, or an instruction's words."""
    causes: list[ListedFinding]
    safeguard: str | None
    """Set if it is brought only by safeguards."""


def findings_of(edition: ReferenceEdition, rows: ReferenceCard) -> list[ListedFinding]:
    found = []
    for entry in rows.entries:
        for answers, effects in rows.joined(entry):
            for when in dict.fromkeys(each.guard.words for each in effects):
                own = [each for each in effects if each.guard.words == when]
                gives = [each for each in effects if each.guard.words in ("", when)]
                result = total(edition.pack, [each.effect for each in gives], final=True)
                found.append(ListedFinding(rows.card, entry, answers, when, own, gives, result))
    return found


def on_card(edition: ReferenceEdition, card: str, findings: Iterable[ListedFinding]) -> list[ListedFinding]:
    """A card's own findings, and those of the aside card's rules that depend on a sign that this card sets."""
    effects = (item.effect for entry in edition.under_any_option[card] for item in entry.effects)
    signs = {sign for effect in effects for sign in effect.get("sign", ())}

    def follows(finding: ListedFinding) -> bool:
        is_rule_beside = finding.card["id"] == ASIDE and finding.entry.row["kind"] == "rule"
        return is_rule_beside and bool(signs & _needed(finding.entry.guard.condition))

    return [finding for finding in findings if finding.card["id"] == card or follows(finding)]


def _needed(condition: Condition) -> set[str]:
    """The signs that can make a condition true. Those under `not` are left out."""
    inner = map(_needed, (*condition.get("all", ()), *condition.get("any", ())))
    return {*condition.get("sign", ()), *(condition["count"]["signs"] if "count" in condition else ())}.union(*inner)


def arrest_result(edition: ReferenceEdition) -> TriageResult:
    """What is sent when a script, not a question, finds an arrest."""
    effects = (each.effect for each in edition.outliner.arrest())
    return total(edition.pack, [*effects, {"script": CPR}], final=True)


def by_code(
    edition: ReferenceEdition, findings: Iterable[ListedFinding]
) -> list[tuple[str | None, list[ListedFinding]]]:
    """Groups findings by code, the most urgent first. Those that send or jump without a code are last, under None."""
    groups: dict[str | None, list[ListedFinding]] = {}
    for finding in findings:
        for sent in finding.result.codes:
            groups.setdefault(sent, []).append(finding)
        if not finding.result.codes and any(each.effect.keys() & {"actions", "suffix", "go"} for each in finding.own):
            groups.setdefault(None, []).append(finding)

    def urgency(code: str | None) -> tuple[int, int, str]:
        if code is None:
            return len(edition.pack["levels"]), 0, ""
        return rank(edition.pack, level_of(edition.pack, code)), len(code), code

    return [(code, groups[code]) for code in sorted(groups, key=urgency)]


def by_card(findings: Iterable[ListedFinding]) -> list[CardFindings]:
    listed = [((f.entry.row["id"], repr(f.answers), f.when, repr(f.result)), f) for f in findings]
    cards: dict[tuple[str, ...], list[Card]] = {}
    for key, finding in listed:
        cards.setdefault(key, []).append(finding.card)
    sections: dict[tuple[str, ...], CardFindings] = {}
    for key, finding in listed:
        on = cards[key] if len(cards[key]) >= _SHARED else [finding.card]
        if finding.card is on[0]:
            sections.setdefault(tuple(card["id"] for card in on), CardFindings(on, [])).findings.append(finding)
    return list(sections.values())


def additions(edition: ReferenceEdition, findings: Iterable[ListedFinding], *, own: bool) -> list[Addition]:
    """What these findings bring. With `own`, a conditional finding does not repeat what its answer always brings."""
    causes: dict[tuple[str, str], list[tuple[ListedFinding, str | None]]] = {}
    for finding in findings:
        for gives in finding.own if own else finding.gives:
            for key in _added(edition, finding, gives.effect):
                causes.setdefault(key, []).append((finding, gives.guard.safeguard or finding.entry.guard.safeguard))
    actions = list(edition.pack["actions"])
    return [
        Addition(kind, name, [f for f, _ in found], found[0][1] if all(guard for _, guard in found) else None)
        for (kind, name), found in sorted(
            causes.items(), key=lambda item: actions.index(item[0][1]) if item[0][0] == "action" else len(actions)
        )
    ]


def _added(edition: ReferenceEdition, finding: ListedFinding, effect: Effect) -> Iterator[tuple[str, str]]:
    always = edition.pack["always"].get("actions", ())
    yield from (("action", a) for a in effect.get("actions", ()) if a in finding.result.actions and a not in always)
    if "script" in effect:
        yield "script", effect["script"]
    if "instruct" in effect:
        yield "instruct", edition.translator.text(effect["instruct"])
