"""A draft: changes to the protocols that are made in the app, held as JSON (docs/medical-control.md).

It is the overlay of a headquarters' folder (docs/headquarters.md), and applies after that folder's own changes.
The order of its keys has a meaning, such as the order of a question's answers, so it is never written sorted.
"""

from typing import Any, Final, NotRequired, TypedDict

from shirei._errors import InputError
from shirei._messages import Message
from shirei._protocol.pack import Text

FIRST_AID_FILE: Final = "first-aid"
"""Stands where a pack's id would, for changes to the scripts, which all packs share."""
_PARTS: Final = {"changes": list, "cards": list, "actions": dict}
_NO_DRAFT: Final = Message("these are not changes that the editor made, or they are damaged")


class ChangeFile(TypedDict):
    """What `changes/NAME.yaml` would hold. Every entry has a `why`."""

    changes: NotRequired[list[dict[str, Any]]]
    """Applied in order, after the new actions and cards have been added."""
    actions: NotRequired[dict[str, dict[str, Any]]]
    cards: NotRequired[list[dict[str, Any]]]


class OptionChange(TypedDict):
    value: bool | int
    why: str | Text


class Draft(TypedDict):
    changes: dict[str, ChangeFile]
    """By pack, or FIRST_AID_FILE."""
    options: dict[str, dict[str, OptionChange]]
    """By pack, and then by option, safeguard or `flag_ID`. They override those of hq.yaml."""
    locks: NotRequired[dict[str, str]]
    """By the same names as `changes`: what `changes/NAME.lock` would hold. Compiling gives them."""


def empty_draft() -> Draft:
    return {"changes": {}, "options": {}}


def check_draft(draft: object) -> None:
    """Raises InputError unless it has the outline of a Draft. The compiler checks what is inside each entry."""

    def values(of: object) -> list[Any]:
        if not isinstance(of, dict):
            raise InputError(_NO_DRAFT)
        return list(of.values())

    if not isinstance(draft, dict):
        raise InputError(_NO_DRAFT)
    files = values(draft.get("changes"))
    options = [change for of_pack in values(draft.get("options")) for change in values(of_pack)]
    if not (
        all(isinstance(file, dict) and all(type(it) is _PARTS.get(key) for key, it in file.items()) for file in files)
        and all(isinstance(change, dict) and change.keys() == {"value", "why"} for change in options)
        and all(isinstance(text, str) for text in values(draft.get("locks", {})))
    ):
        raise InputError(_NO_DRAFT)
