"""Rules count as approved only while an approval of exactly their content stands."""

import pytest

from shirei._approval import APPROVALS, merged, standing
from shirei._shapes import FieldError


def approval(content, hour, pack="small", **more):
    return {"pack": pack, "hash": content, "by": "director", "at": f"2027-04-01T{hour:02}:00:00+09:00", **more}


WITHDRAWN = approval("a", 9, withdrawn="2027-04-02T09:00:00+09:00")


@pytest.mark.parametrize(
    ("approvals", "state", "named"),
    [
        ([approval("a", 11), approval("b", 12), approval("a", 9), approval("a", 10)], "approved", approval("a", 11)),
        ([approval("d", 11), approval("b", 9), approval("c", 10), WITHDRAWN], "changed", approval("d", 11)),
    ],
)
def test_the_latest_approval_of_this_content_is_named_or_else_the_latest_that_a_change_voided(approvals, state, named):
    assert standing(approvals, "small", "a") == {"state": state, "approval": named}


def test_another_packs_approval_does_not_count_and_no_other_copy_brings_back_a_withdrawn_one():
    assert standing([approval("a", 9, "other")], "small", "a") is None
    assert merged([approval("a", 9)], [WITHDRAWN]) == merged([WITHDRAWN], [approval("a", 9)]) == [WITHDRAWN]
    assert standing([WITHDRAWN, approval("a", 9)], "small", "a") is None


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("by", " ", "it is empty"),
        ("pack", "", "it is empty"),
        ("hash", "a" * 63, "is not a hash"),
        ("at", "2027-04-01T09:00:00", "is not a time such as"),
        ("withdrawn", "2027-02-30T09:00:00+09:00", "there is no such time"),
    ],
)
def test_an_approval_must_say_who_approved_what_and_when(key, value, message):
    whole = approval("a" * 64, 9)
    assert APPROVALS.read([whole]) == [whole]
    with pytest.raises(FieldError, match=message) as refused:
        APPROVALS.read([whole | {key: value}])
    assert refused.value.path == [0, key]
