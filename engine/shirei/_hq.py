"""A headquarters' own settings, compiled from its hq.yaml (docs/headquarters.md)."""

from typing import TYPE_CHECKING, NotRequired, TypedDict

from shirei._incident_types import IncidentGuides
from shirei._precontrol import Precontrol
from shirei._protocol.pack import Options, Pack, Response, Text

if TYPE_CHECKING:  # Not imported at run time, so that the engine starts sooner.
    from shirei._approval import ApprovalStatus


class OperatingHours(TypedDict):
    opens: str
    """HH:MM, local time."""
    closes: str
    otherwise: Text


class Contact(TypedDict):
    name: Text
    phone: str
    purpose: NotRequired[str]


class HubAddress(TypedDict):
    url: str
    """`ws://` or `wss://`, with no final `/`."""
    protocol: str
    """`y-websocket` or `hocuspocus`."""


class Hq(TypedDict):
    name: NotRequired[Text]
    packs: list[str]
    """The ids of the packs on offer, the default first."""
    interpreter: str
    contacts: list[Contact]
    options: dict[str, Options]
    option_reasons: NotRequired[dict[str, dict[str, str | Text]]]
    """By pack and option: why it was set in the app."""
    hours: dict[str, OperatingHours]
    """The operating hours of each action that has them."""
    responses: dict[str, list[Response]]
    hold_words: NotRequired[dict[str, list[Text]]]
    """By colour: its own words for a caller who must wait in a disaster."""
    incidents: IncidentGuides
    precontrol: NotRequired[Precontrol]
    hub: NotRequired[HubAddress]
    """The Yjs server that links its desks."""
    demonstration: NotRequired[bool]
    """Its data is invented, and everything built from it says so."""
    adapted: NotRequired[list[str]]
    """The packs that its own changes alter."""
    standing: NotRequired[dict[str, "ApprovalStatus"]]
    """The status of each pack that medical control has approved, as it is now or before a change."""


def changed_by_folder(hq: Hq) -> list[str]:
    """What only the headquarters' folder can give: its changes to these packs, and to `incidents`."""
    return [*hq.get("adapted", ()), *(["incidents"] if hq["incidents"]["changed"] else ())]


def responses_in_use(hq: Hq, pack: Pack) -> list[Response]:
    """What is sent for each code: the headquarters' own table, or else the pack's."""
    return hq["responses"].get(pack["id"], pack["responses"])


def is_open(hours: OperatingHours, time: str) -> bool:
    """Whether the local time HH:MM is within these hours, which may run past midnight."""
    if hours["opens"] < hours["closes"]:
        return hours["opens"] <= time < hours["closes"]
    return time >= hours["opens"] or time < hours["closes"]
