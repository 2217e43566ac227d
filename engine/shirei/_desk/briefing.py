"""Whether a patient's crews have yet to hear of a change. It reads only listings, so any row can ask it."""

from collections.abc import Sequence

from shirei._calls.runs import is_out
from shirei._desk.listing import Listing, join_kind
from shirei._desk.patients import destination, urgency


def untold(calls: Sequence[Listing]) -> bool:
    """`calls` are all those about one patient."""
    runs = [run for call in calls for run in call["summary"]["runs"]]
    if runs and not any(map(is_out, runs)):
        return False
    every = [call["summary"]["news"] for call in calls]
    if any(news["changed"] or news["moved"] or news["collapsed"] for news in every):
        return True
    return told_another_hospital(calls) or any(is_outdated(known, calls) for known in known_to_crews(calls))


def told_hospitals(calls: Sequence[Listing]) -> set[str]:
    """Where the crews believe that the patient goes. An empty name is "not settled"."""
    return {name for call in calls for name in call["summary"]["news"].get("told_hospitals", {}).values()}


def told_another_hospital(calls: Sequence[Listing]) -> bool:
    told = told_hospitals(calls)
    return bool(told) and told != {destination(calls)}


def known_to_crews(calls: Sequence[Listing]) -> list[frozenset[str]]:
    """Each set of calls that some crew knows of: those of a hand-over, or else the one that it was sent to."""
    known = []
    for call in calls:
        told = call["summary"]["news"]["told_with"]
        if told is not None or any(map(is_out, call["summary"]["runs"])):
            known.append(frozenset((call["id"], *(told or ()))))
    return list(dict.fromkeys(known))


def is_outdated(known: frozenset[str], calls: Sequence[Listing]) -> bool:
    """Whether one of the known calls was about somebody else after all, or another call gives a worse picture."""
    heard = [call for call in calls if call["id"] in known]
    one_pack = len({call["pack"] for call in calls}) == 1
    levels = [urgency(call, one_pack=one_pack) for call in heard if call["tone"]]
    alerts = [alert for call in heard for alert in call["summary"]["alerts"]]
    return len(heard) < len(known) or any(
        (join_kind(call) == "worse" and call["opened"] >= heard[0]["opened"])
        or (call["tone"] and all(urgency(call, one_pack=one_pack) < level for level in levels))
        or any(alert not in alerts for alert in call["summary"]["alerts"])
        for call in calls
        if call["id"] not in known
    )
