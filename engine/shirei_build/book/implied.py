"""What must be so at a row of a card, and therefore need not be printed or checked there."""

from shirei.pack import COLLAPSE, OPENING, Card, Row
from shirei_build.book.conditions import Facts, Gate, Term, gate_of
from shirei_build.book.edition import Edition


def facts_on(edition: Edition, card: Card) -> Facts:
    """No complaint card is entered before the opening is left for good."""
    if card["id"] != OPENING:
        return Facts(card["id"])
    return Facts(OPENING, askable={q for q, cards in edition.asked_on.items() if {OPENING, COLLAPSE} & set(cards)})


def shortened(edition: Edition, card: Card, gate: Gate) -> Gate:
    """Leaves out what an answer implies: a follow-up that was answered was also reached."""
    ways = []
    for way in gate.ways:
        implied = {earlier for term in _answers(way) for earlier in _reached_by(edition, card, term)}
        ways.append(tuple(term for term in way if term not in implied))
    return gate._replace(ways=ways)


def implied_signs(edition: Edition, card: Card, gate: Gate) -> set[str]:
    """The signs that were ticked with the answers that a row depends on."""
    terms = _answers(gate.ways[0]) if len(gate.ways) == 1 else []
    signs: set[str] = set()
    for term in (*terms, *(earlier for each in terms for earlier in _reached_by(edition, card, each))):
        if row := _only_row(edition, card, term.name):
            signs |= set.intersection(*(_certain_signs(edition, row, answer) for answer in term.values))
    return signs


def _answers(way: tuple[Term, ...]) -> list[Term]:
    return [term for term in way if term.kind == "answer" and not term.negated]


def _only_row(edition: Edition, card: Card, question: str) -> Row | None:
    """This card's one row for a question, if no other card's answer to it can be on the slip."""
    rows = [row for row in card["rows"] if row.get("question") == question and edition.rules.exists(row)]
    assesses = card["id"] in (OPENING, COLLAPSE) or card["override"]
    afresh = assesses and question in edition.pack["reassess"]["questions"]
    own = {*edition.asked_on[question], *edition.read_on[question]} == {card["id"]}
    return rows[0] if len(rows) == 1 and (afresh or own) else None


def _reached_by(edition: Edition, card: Card, term: Term) -> list[Term]:
    """The answers without which this one's question is not asked."""
    row = _only_row(edition, card, term.name)
    ways = gate_of(edition, row.get("when", {}), facts_on(edition, card)).ways if row else []
    return _answers(ways[0]) if len(ways) == 1 else []


def _certain_signs(edition: Edition, row: Row, answer: str) -> set[str]:
    effects = (
        effect for effect in row["then"].get(answer, ()) if "when" not in effect and edition.rules.exists(effect)
    )
    return {sign for effect in effects for sign in effect.get("sign", ())}
