"""The requests that a hospital take a patient, and what they add up to."""

from collections.abc import Iterable, Sequence
from typing import Final, NotRequired, TypedDict

ACCEPTED: Final = "accepted"
REFUSED: Final = "refused"
NO_ANSWER: Final = "no_answer"
REPLIES: Final = (ACCEPTED, NO_ANSWER, REFUSED)
REFUSAL_REASONS: Final = ("busy", "no_bed", "cannot_treat", "no_specialty", "no_doctor", "new_patient", "other")
"""The seven reasons of the Aichi report, in its order."""
MOST_INQUIRIES: Final = 3
"""After this many with no acceptance, the patient is flagged as having no bed."""


class Inquiry(TypedDict):
    id: str
    """That of its event."""
    hospital: str
    reply: str
    reason: str | None
    at: int
    arrest: NotRequired[bool]
    """The hospital was asked to take an arrest. Release 1 did not record this."""
    follows: NotRequired[list[str]]
    """The patient's inquiries that its desk had seen. Not known of a crew's, one from paper, or one from release 1."""
    device: NotRequired[str | None]
    released: NotRequired[list[str]]
    """The events that gave its bed up, since the patient goes to another hospital."""


def in_order(inquiries: Iterable[Inquiry]) -> list[Inquiry]:
    """By time, but each after those that its desk had seen, since two desks' clocks may differ."""
    asked = sorted(inquiries, key=lambda each: each["at"])
    times = {each["id"]: each["at"] for each in asked}
    for each in sorted(asked, key=lambda each: len(each.get("follows", ()))):
        seen = (times[name] + 1 for name in each.get("follows", ()) if name in times)
        times[each["id"]] = max((each["at"], *seen))
    return sorted(asked, key=lambda each: times[each["id"]]) if any("follows" in each for each in asked) else asked


def acceptances(inquiries: Sequence[Inquiry]) -> list[Inquiry]:
    """Those whose hospital has not refused since, and has not been rung off."""
    accepted: list[Inquiry] = []
    for inquiry in inquiries:
        if inquiry["reply"] == ACCEPTED and "released" not in inquiry:
            accepted.append(inquiry)
        elif inquiry["reply"] == REFUSED:
            accepted = [each for each in accepted if each["hospital"] != inquiry["hospital"]]
    return accepted


def accepting_hospital(inquiries: Sequence[Inquiry]) -> str | None:
    """The hospital of the last acceptance that stands."""
    return next((each["hospital"] for each in reversed(acceptances(inquiries))), None)


def no_bed(inquiries: Sequence[Inquiry]) -> bool:
    return len(inquiries) >= MOST_INQUIRIES and accepting_hospital(inquiries) is None
