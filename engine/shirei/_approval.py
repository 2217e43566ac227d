"""Medical control's approvals (docs/medical-control.md): who, when and what. _ledger.py says how they are signed.

Whether content is approved never depends on a clock, since devices disagree about the time.
site_src/shell/storage/approval-rules.js has the same two rules, `merged` and `standing`, so as to need no Python.
"""

import re
from collections.abc import Iterable
from datetime import datetime
from typing import Final, Literal, NotRequired, TypedDict

from shirei._messages import Message
from shirei._shapes import FieldError, Shape, quoted, record, several, text

LONGEST_NAME: Final = 100
SHORT_HASH: Final = 12
"""How many characters of a hash people are shown."""


class Approval(TypedDict):
    pack: str
    hash: str
    """The hash of the pack's clinical content."""
    by: str
    at: str
    """Local time with its offset, as 2027-04-01T09:30:00+09:00."""
    withdrawn: NotRequired[str]
    """When it was withdrawn. The record stays, so that no other copy of it can bring it back."""
    signature: NotRequired[str]
    """By the director's key, once there is one."""


class ApprovalStatus(TypedDict):
    state: Literal["approved", "changed"]
    approval: Approval


def merged(*lists: Iterable[Approval]) -> list[Approval]:
    """Each approval once, the earliest first, and withdrawn if any copy of it is."""
    found: dict[tuple[str, str, str, str], Approval] = {}
    for each in (approval for approvals in lists for approval in approvals):
        key = each["at"], each["pack"], each["hash"], each["by"]
        found[key] = each | found.get(key, each)
    return sorted(found.values(), key=lambda approval: datetime.fromisoformat(approval["at"]))


def standing(approvals: Iterable[Approval], pack: str, clinical: str) -> ApprovalStatus | None:
    """The latest approval of exactly this content, or else the latest of other content, which a change has voided."""
    given = [each for each in merged(approvals) if each["pack"] == pack and "withdrawn" not in each]
    if same := [each for each in given if each["hash"] == clinical]:
        return {"state": "approved", "approval": same[-1]}
    return {"state": "changed", "approval": given[-1]} if given else None


def matching(pattern: str, what: Message) -> Shape:
    def check(value: str) -> str:
        if not re.fullmatch(pattern, value):
            raise FieldError(Message("`{value}` is not {what}", value=quoted(value), what=what))
        return value

    return Shape(text(300).then(check).read, {"type": "string", "pattern": f"^{pattern}$"})


def _on_the_calendar(value: str) -> str:
    try:
        datetime.fromisoformat(value)
    except ValueError:
        raise FieldError(Message("there is no such time as `{value}`", value=value)) from None
    return value


TIME: Final = matching(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}[+-][0-9]{2}:[0-5][0-9]",
    Message("a time such as 2027-04-01T09:30:00+09:00"),
).then(_on_the_calendar)
NAME: Final = text(LONGEST_NAME, needed=True)
HASH: Final = matching("[0-9a-f]{64}", Message("a hash"))
SIGNATURE: Final = matching("[A-Za-z0-9+/]{86}==", Message("a signature"))
APPROVALS: Final = several(
    record(
        {
            "pack": text(100, needed=True),
            "hash": HASH,
            "by": NAME,
            "at": TIME,
        },
        {"withdrawn": TIME, "signature": SIGNATURE},
    ),
    10_000,
).about("Medical control's approvals. They join those that a tablet or a folder has, and replace none.")
