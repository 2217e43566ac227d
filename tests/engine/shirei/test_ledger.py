"""A signature covers all that the director signed, and every desk takes the same revision to be in force."""

from itertools import permutations

import pytest

from shirei._ledger import LEDGER, LONGEST_DRAFT, approval_statement, key_statement, newest, revision_statement
from shirei._shapes import FieldError

SIGNED = {"by": "指導医", "at": "2027-04-01T09:00:00+09:00", "signature": "A" * 86 + "=="}
KEY = SIGNED | {"public": "AAAA", "iterations": 1, "salt": "BBBB", "locked": "CCCC", "earlier": []}
REVISION = SIGNED | {"number": 1, "restores": 0, "clinical": {"b": "b" * 64, "a": "a" * 64}, "draft": "{ }\n"}


@pytest.mark.parametrize(
    ("statement", "signed"),
    [(key_statement, KEY), (revision_statement, REVISION), (approval_statement, SIGNED | {"pack": "a", "hash": "b"})],
)
def test_nothing_can_be_changed_under_a_signature(statement, signed):
    assert [key for key in signed if statement(signed | {key: {}}) == statement(signed)] == ["signature"]


def test_a_stored_signature_stays_valid_because_its_statement_keeps_its_bytes():
    expected = '["shirei revision 1",1,"指導医","2027-04-01T09:00:00+09:00",0,[["a","1"],["b","2"]],"{ }\\n"]'
    assert revision_statement(REVISION | {"clinical": {"b": "2", "a": "1"}}) == expected.encode()


def test_the_highest_number_is_in_force_and_of_two_with_one_number_the_later():
    revisions = [REVISION | {"number": number, "at": at} for number, at in ((1, "12:00"), (2, "09:00"), (2, "10:00"))]
    assert all(newest({"revisions": order}) == revisions[-1] for order in permutations(revisions))


def test_a_ledger_is_read_exactly_as_it_was_signed():
    ledger = {"keys": [KEY], "revisions": [REVISION]}
    assert LEDGER.read(ledger) == ledger


@pytest.mark.parametrize(
    ("draft", "message"),
    [({}, "must be text"), (" " * (LONGEST_DRAFT + 1), "characters long")],
    ids=["no text", "long"],
)
def test_a_revision_whose_draft_cannot_be_read_is_refused(draft, message):
    with pytest.raises(FieldError, match=message):
        LEDGER.read({"keys": [], "revisions": [REVISION | {"draft": draft}]})
