"""A red flag only adds: whatever it is answered, the call goes on from the same state, and nothing is withdrawn.

A flag of which that is shown need not be explored, and that spares most of a proof's time. Any other stays in the
pack, where the proof of the safeguards holds it to raising only.
"""

from shirei._protocol.pack import Card, Pack, Row, answer_ids, conditions_of, is_flag, read_by
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Rules, settle_options
from shirei._triage import step
from shirei._triage.step import RowPosition, TriageState


def without_inert_flags(pack: Pack) -> Pack:
    rules = Rules(pack, settle_options(pack, {}), Patient())
    _, read = read_by([part for card in pack["cards"].values() for row in card["rows"] for part in conditions_of(row)])

    def inert(card: Card, row: Row) -> bool:
        if not is_flag(pack, row):
            return False
        question = pack["questions"][row["question"]]
        # Each call is taken on a card that ends with this row, so that what follows it cannot hide a difference.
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
