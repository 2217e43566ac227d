"""The next shift is given true counts. shirei_view/tasks/test_shift.py reads the whole summary."""

from shirei._desk.period import PeriodTotals
from support.shifts import START, STROKE


def totals(shift, times=1):
    period = PeriodTotals(START, shift.now + 1, "en")
    period.add([taken.listing for taken in shift.calls] * times)
    return period


def test_a_call_counts_once_for_its_operator_and_an_outcome_once_for_its_patient(shift):
    first = shift.take(STROKE).close().do("finished", why="referred")
    for how, why in (("same", "referred"), ("worse", "referred"), ("patient", "cancelled")):
        shift.take(STROKE).join(first, how).close().do("finished", why=why)
    shift.take(STROKE).close().do("finished")
    first.events[0]["data"]["operator"] = "A"
    period = totals(shift, times=2)
    assert (period.operators, period.reasons) == ({"A": 1, "": 4}, {"referred": 1, "cancelled": 1})


def test_a_call_with_no_type_is_medical_only_if_it_was_triaged_or_sent_an_ambulance(shift):
    shift.take(STROKE).close("no_dispatch")
    shift.take().close()
    shift.take().close("no_dispatch")
    period = totals(shift)
    assert (period.types, period.outcomes) == ({"medical": 2, None: 1}, {"no_dispatch": 2, "ambulance": 1})
