"""The requests that a hospital take a patient, and what they add up to."""

from collections.abc import Sequence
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


def accepting_hospital(inquiries: Sequence[Inquiry]) -> str | None:
    """The hospital that last accepted, unless it has refused since."""
    accepted: list[str] = []
    for inquiry in inquiries:
        if inquiry["reply"] == ACCEPTED:
            accepted.append(inquiry["hospital"])
        elif inquiry["reply"] == REFUSED:
            accepted = [name for name in accepted if name != inquiry["hospital"]]
    return accepted[-1] if accepted else None


def no_bed(inquiries: Sequence[Inquiry]) -> bool:
    return len(inquiries) >= MOST_INQUIRIES and accepting_hospital(inquiries) is None
