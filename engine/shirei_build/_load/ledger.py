"""Checks the signatures in an HQ file, so that a build takes from it only what the director's key vouches for."""

import json
from collections.abc import Iterable, Mapping
from typing import Final

from shirei._approval import Approval
from shirei._draft import Draft, empty_draft
from shirei._errors import InputError
from shirei._ledger import LONGEST_DRAFT, Ledger, approval_statement, key_statement, newest, revision_statement
from shirei._messages import Message
from shirei._shapes import FieldError, Shape, by_name, record, several, text
from shirei_build._host.messages import bilingual
from shirei_build._load.compiler.library import SavedHqFile

_ANY: Final = Shape(lambda value: value, {})
_LIST: Final = several(_ANY, 100_000)
_DRAFT: Final = record(
    {
        "changes": by_name(record({}, {"changes": _LIST, "cards": _LIST, "actions": by_name(_ANY)})),
        "options": by_name(by_name(record({"value": _ANY, "why": _ANY}))),
    },
    {"locks": by_name(text(LONGEST_DRAFT))},
)
"""Its outline. The compiler checks what is inside."""


def checked_ledger(saved: SavedHqFile | None) -> Ledger | None:
    if saved is None or (ledger := saved.contents.ledger) is None or not any(ledger.values()):
        return None
    from shirei_build._load.signatures import is_signed, vouches  # It is slow to import.

    key = ledger["keys"][-1] if ledger["keys"] else None
    if not (
        key
        and is_signed(key, key_statement(key), key["signature"])
        and all(vouches(key, revision_statement(each), each["signature"]) for each in ledger["revisions"])
    ):
        message = Message(
            "{file}: its rules or its key were altered after they were signed; save the HQ file again",
            file=saved.file.path,
        )
        raise InputError(message)
    return ledger


def draft_of(ledger: Ledger | None) -> Draft:
    revision = newest(ledger) if ledger else None
    if revision is None:
        return empty_draft()
    try:
        draft: Draft = json.loads(revision["draft"])
        _DRAFT.read(draft)
    except (FieldError, ValueError, RecursionError):
        message = Message("revision {number} in the HQ file cannot be read; update shirei", number=revision["number"])
        raise InputError(message) from None
    return draft


def vouched_approvals(ledger: Ledger | None, approvals: Iterable[Approval], own: Iterable[Approval]) -> list[Approval]:
    """Those of a file that count. `own` are the folder's, of which the file may hold a withdrawal."""
    if ledger is None:
        return list(approvals)
    from shirei_build._load.signatures import vouches

    key, held = ledger["keys"][-1], set(map(approval_statement, own))
    stated = ((each, approval_statement(each)) for each in approvals)
    return [each for each, said in stated if said in held or vouches(key, said, each.get("signature"))]


def ledger_remarks(ledger: Ledger | None, clinical: Mapping[str, str], left_out: int) -> list[str]:
    if ledger is None:
        return []
    from shirei_build._load.signatures import fingerprint

    key, revision = ledger["keys"][-1], newest(ledger)
    said = [Message("The HQ file has the key of {by}, fingerprint {print}.", by=key["by"], print=fingerprint(key))]
    if revision:
        said.append(Message("Revision {number} of the rules is built in.", number=revision["number"]))
        said += [
            Message("warning: {name} is not as it was in that revision; shirei or the folder has changed", name=name)
            for name, content in clinical.items()
            if revision["clinical"].get(name, content) != content
        ]
    if left_out:
        said.append(Message("warning: approvals in it that this key has not signed are left out: {n}", n=left_out))
    return [*map(bilingual, said)]
