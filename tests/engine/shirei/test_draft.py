import pytest

from shirei._draft import check_draft
from shirei._errors import InputError

DRAFT = {
    "changes": {"small": {"changes": [], "actions": {}}},
    "options": {"small": {"minutes": {"value": 60, "why": "because"}}},
    "locks": {"small": ""},
}


@pytest.mark.parametrize(
    "damage",
    [
        {"changes": {"small": {"changes": {}}}},
        {"changes": {"small": {"rows": []}}},
        {"options": {"small": {"minutes": 60}}},
        {"options": {"small": {"minutes": {"value": 60}}}},
        {"locks": {"small": 1}},
        {"changes": {"small": []}},
        {"changes": {"small": {"changes": [], "cards": {}}}},
        {"options": None},
    ],
)
def test_a_draft_that_is_damaged_in_one_part_is_refused(damage):
    check_draft(DRAFT)
    with pytest.raises(InputError, match="not changes that the editor made"):
        check_draft(DRAFT | damage)


def test_what_is_no_draft_at_all_is_refused():
    with pytest.raises(InputError, match="not changes that the editor made"):
        check_draft([DRAFT])
