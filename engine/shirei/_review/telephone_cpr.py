"""The American Heart Association's measures of telephone CPR, as far as a call's record can give them."""

from collections.abc import Iterable, Sequence
from typing import Final

from shirei._review.stats import Proportion
from shirei._review.study import ReviewedPatient
from shirei._review.timing import time_of

LIMITS: Final = {"recognised_in": 120, "compressions_in": 180, "compressions_from_place": 120}
"""Seconds, as the association proposed in 2017. A time must be under its limit."""


def _share(results: Iterable[bool]) -> Proportion:
    every = list(results)
    return Proportion(sum(every), len(every))


def telephone_cpr(patients: Sequence[ReviewedPatient]) -> dict[str, Proportion]:
    arrests = [patient for patient in patients if patient.outcome.arrest]
    recognisable = [patient for patient in arrests if not all(call.cannot_assess for call in patient.calls)]
    recognised = [(patient, call) for patient in patients if (call := patient.arrest_call)]
    coached = [patient for patient, call in recognised if not call.milestones.under_way]
    times: dict[str, list[int]] = {name: [] for name in LIMITS}
    for patient, call in recognised:
        if isinstance(time := time_of(patient, "arrest"), int):
            times["recognised_in"].append(time)
        if isinstance(time := time_of(patient, "compression"), int):
            times["compressions_in"].append(time)
            if call.confirmed is not None:
                times["compressions_from_place"].append(call.opened + time - call.confirmed)
    resuscitations = [patient for patient in patients if patient.arrest_call or patient.outcome.arrest]
    return {
        "recognised": _share(patient.arrest_call is not None for patient in arrests),
        "recognisable": _share(patient.arrest_call is not None for patient in recognisable),
        "coached": _share(any(call.milestones.began is not None for call in each.calls) for each in coached),
        **{name: _share(time < limit * 1000 for time in times[name]) for name, limit in LIMITS.items()},
        "audited": _share(any(call.reviewed for call in patient.calls) for patient in resuscitations),
    }
