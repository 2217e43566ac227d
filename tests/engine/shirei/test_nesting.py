import pytest

from shirei._nesting import too_deep


@pytest.mark.parametrize(
    ("text", "refused"),
    [('[{"a": 1}, [], {}]', False), ('[{}, {"a": []}]', True), ("[[], [[]]]", True), ('["[[[", "\\"[[["]', False)],
)
def test_only_a_file_that_nests_past_the_limit_is_refused_however_many_brackets_it_has(text, refused):
    assert too_deep(text, 2) is refused
