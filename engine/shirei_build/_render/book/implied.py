"""What must be so at a row of a card, and therefore need not be printed or checked there."""

from shirei._protocol.pack import ASIDE, COLLAPSE, OPENING, Card, effects_of
from shirei_build._render.book.conditions import Facts, Gate, Term, gate_of
from shirei_build._render.book.edition import Edition
from shirei_view._outline.card import RowOutline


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
            signs |= set.intersection(*(_certain_signs(row, answer) for answer in term.values))
    return signs


def next_to_read(edition: Edition, card: Card, asked: RowOutline, answer: str) -> int:
    """The position of the first row after this question whose condition this answer does not rule out."""
    question = asked.row["question"]
    if card["id"] == ASIDE or edition.pack["questions"][question]["optional"]:
        return asked.position + 1
    later = (entry for entry in edition.outlines[card["id"]] if entry.position > asked.position)
    possible = (entry.position for entry in later if not _ruled_out(edition, card, entry, question, answer))
    return next(possible, len(card["rows"]))


def _ruled_out(
    edition: Edition, card: Card, entry: RowOutline, question: str, answer: str, *, deep: bool = True
) -> bool:
    """With `deep`, also by a follow-up that this answer keeps from being asked."""

    def fails(term: Term) -> bool:
        if term.name == question:
            return answer not in term.values
        return deep and _never_asked(edition, card, term.name, question, answer)

    gate = gate_of(edition, entry.guard.condition, facts_on(edition, card))
    barred = any(
        way == (t,) and t.name == question and answer in t.values for way in gate.unless for t in _answers(way)
    )
    return gate.never or barred or all(any(map(fails, _answers(w))) for w in gate.ways)


def _never_asked(edition: Edition, card: Card, follow_up: str, question: str, answer: str) -> bool:
    """Whether no answer to the follow-up can be on the slip beside this one."""
    afresh = edition.pack["reassess"]["questions"]
    if question in afresh and follow_up not in afresh:
        return False
    assessing = card["id"] == OPENING or (card["id"] == COLLAPSE and follow_up in afresh)
    names = {OPENING, COLLAPSE} if assessing else {*edition.asked_on[follow_up], *edition.read_on[follow_up]}
    rows = [(edition.pack["cards"][name], entry) for name in names for entry in edition.outlines[name]]
    carried = any(follow_up in effect.get("carry", {}) for _, entry in rows for effect in effects_of(entry.row))
    return not carried and all(
        _ruled_out(edition, other, entry, question, answer, deep=False)
        for other, entry in rows
        if entry.row.get("question") == follow_up
    )


def _answers(way: tuple[Term, ...]) -> list[Term]:
    return [term for term in way if term.kind == "answer" and not term.negated]


def _only_row(edition: Edition, card: Card, question: str) -> RowOutline | None:
    """This card's one row for a question, if no other card's answer to it can be on the slip."""
    rows = [entry for entry in edition.outlines[card["id"]] if entry.row.get("question") == question]
    assesses = card["id"] in (OPENING, COLLAPSE) or card["override"]
    afresh = assesses and question in edition.pack["reassess"]["questions"]
    own = {*edition.asked_on[question], *edition.read_on[question]} == {card["id"]}
    return rows[0] if len(rows) == 1 and (afresh or own) else None


def _reached_by(edition: Edition, card: Card, term: Term) -> list[Term]:
    """The answers without which this one's question is not asked."""
    row = _only_row(edition, card, term.name)
    ways = gate_of(edition, row.guard.condition, facts_on(edition, card)).ways if row else []
    return _answers(ways[0]) if len(ways) == 1 else []


def _certain_signs(entry: RowOutline, answer: str) -> set[str]:
    items = (item for branch in entry.branches if branch.answer == answer for item in branch.effects)
    return {sign for item in items if not item.guard.condition for sign in item.effect.get("sign", ())}
