"""A headquarters' own settings, compiled from its hq.yaml (docs/headquarters.md)."""

from typing import TYPE_CHECKING, NotRequired, TypedDict

from shirei._protocol.pack import Options, Response, Text

if TYPE_CHECKING:  # The engine starts sooner without it.
    from shirei._approval import Standing


class Hours(TypedDict):
    opens: str
    """HH:MM, local time."""
    closes: str
    otherwise: Text


class Contact(TypedDict):
    name: Text
    phone: str


class Hq(TypedDict):
    name: NotRequired[Text]
    packs: list[str]
    """The default first."""
    interpreter: str
    contacts: list[Contact]
    options: dict[str, Options]
    hours: dict[str, Hours]
    """By action."""
    responses: dict[str, list[Response]]
    demonstration: NotRequired[bool]
    """Its data is invented, and everything built from it says so."""
    adapted: NotRequired[list[str]]
    """The packs that its own changes alter."""
    standing: NotRequired[dict[str, "Standing"]]
    """By pack, where medical control has approved it, now or before a change."""


def is_open(hours: Hours, time: str) -> bool:
    """Whether the local time HH:MM is within these hours, which may run past midnight."""
    if hours["opens"] < hours["closes"]:
        return hours["opens"] <= time < hours["closes"]
    return time >= hours["opens"] or time < hours["closes"]
