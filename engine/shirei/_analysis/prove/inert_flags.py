"""Removes from a pack the red flags that can only add to a result. That saves most of a proof's time.

A flag is inert if every answer to it leads to the same state and withdraws nothing. Any other flag stays in the pack,
and the proof of the safeguards checks that it takes nothing away.
"""

from shirei._analysis.explorer.pack_queries import rows_of
from shirei._protocol.pack import Card, Pack, Row, answer_ids, conditions_of, is_flag, read_by
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Rules, settle_options
from shirei._triage import step
from shirei._triage.step import RowPosition, TriageState


def without_inert_flags(pack: Pack) -> Pack:
    rules = Rules(pack, settle_options(pack, {}), Patient())
    _, read = read_by([part for row in rows_of(pack) for part in conditions_of(row)])

    def inert(card: Card, row: Row) -> bool:
        if not is_flag(pack, row):
            return False
        question = pack["questions"][row["question"]]
        # The row is run on a card of its own, so that later rows cannot hide a difference between its answers.
        alone = rules._replace(pack={**pack, "cards": {**pack["cards"], card["id"]: {**card, "rows": [row]}}})
        before = TriageState((RowPosition(card["id"]),), frozenset([card["id"]]))
        taken = [step.answer(alone, before, answer) for answer in (None, *answer_ids(question))]
        withdraws = any(found.effect.get("withdraw") for each in taken for v in each.visits for found in v.findings)
        return not withdraws and len({each.state._replace(signs=each.state.signs & read) for each in taken}) == 1

    cards: dict[str, Card] = {
        name: {**card, "rows": [row for row in card["rows"] if not inert(card, row)]}
        for name, card in pack["cards"].items()
    }
    return {**pack, "cards": cards}
