"""A damaged outcomes file or crew's code gives a sound result, or a clear error."""

import zipfile

import pytest

from shirei._errors import InputError
from shirei_build._host.messages import in_japanese
from shirei_build._render.site.screens import make_renderer
from shirei_view._review.outcomes_file import read_outcomes
from support.crew import CrewPhone, ScanningDesk, packed, state_of
from support.fuzz import SCALE, damaged_bytes, damaged_value, seeded
from support.list_files import as_csv, as_xls, as_xlsx
from support.small_set import OUTCOMES

TABLE = [line.split(",") for line in OUTCOMES.splitlines()]
FILES = {
    **{encoding: as_csv(TABLE, encoding) for encoding in ("utf-8", "cp932", "utf-16")},
    "xlsx": as_xlsx({"転帰": TABLE}, compression=zipfile.ZIP_STORED),
    "xls": as_xls({"転帰": TABLE}),
}


@pytest.mark.parametrize("form", FILES)
def test_a_damaged_outcomes_file_is_read_or_refused_in_words(form):
    chance, seen = seeded(), set()
    for _ in range(100 * SCALE):
        try:
            rows = read_outcomes(damaged_bytes(FILES[form], chance))
        except InputError as error:
            seen.add("refused" if in_japanese(error.message) != str(error) else str(error))
        else:
            assert {row.outcome.severity for row in rows} <= {None, "mild", "moderate", "severe", "dead"}
            seen.add("read")
    assert seen == {"read", "refused"}


def test_a_crews_code_with_odd_contents_is_merged_or_refused_on_the_sheet(library):
    chance, renderer, states = seeded(), make_renderer(library), set()
    for _ in range(30 * SCALE):
        desk = ScanningDesk("a", library, renderer)
        call, now = desk.take("救急1"), desk.now
        desk.now += 600_000
        phone = CrewPhone(desk.handover(call)).later(
            {1: ("港病院", "accepted", now + 9000)}, ("delivered", now + 20_000), on_scene=now + 5000
        )
        states.add(state_of(desk.scan(packed(damaged_value(phone.fields(desk.now), chance)))))
        assert desk.handover(call)
    assert len(states) > 1
