"""The ledger: the medical director's keys, and the revisions of the rules that they signed (docs/medical-control.md).

This module says what is signed. site_src/shell/live/statements.js has the same statements; change them together.
"""

import json
from typing import Final, NotRequired, TypedDict

from shirei._approval import HASH, NAME, SIGNATURE, TIME, Approval, matching
from shirei._messages import Message
from shirei._shapes import FieldError, Shape, by_name, number, record, several

LONGEST_DRAFT: Final = 1_000_000


class DirectorKey(TypedDict):
    """An ECDSA P-256 key. Bytes are in base64."""

    by: str
    at: str
    public: str
    """The uncompressed point."""
    iterations: int
    salt: str
    """With `iterations`, for PBKDF2-SHA-256 of the passphrase in NFKC."""
    locked: str
    """A nonce of 12 bytes, then the private key as PKCS #8 under AES-256-GCM."""
    earlier: list[str]
    """The approvals and revisions from before it, which stay valid: the SHA-256 of each statement and signature."""
    signature: str
    """Its own."""
    endorsement: NotRequired[str]
    """The signature of the key before it. A key that replaced a lost one has none."""


class Revision(TypedDict):
    number: int
    """Above that of every revision that the signing desk knew."""
    by: str
    at: str
    restores: NotRequired[int]
    """The revision that it goes back to. 0 is the rules before any."""
    clinical: dict[str, str]
    """The hash of each offered pack's clinical content with this draft."""
    draft: str
    """Every change to the headquarters' folder, and not only the latest. It is JSON, kept as it was signed."""
    signature: str


class Ledger(TypedDict):
    keys: list[DirectorKey]
    """The last is in force."""
    revisions: list[Revision]


def _statement(*values: object) -> bytes:
    return json.dumps(values, ensure_ascii=False, separators=(",", ":")).encode()


def key_statement(key: DirectorKey) -> bytes:
    locked = key["iterations"], key["salt"], key["locked"]
    return _statement("shirei key 1", key["by"], key["at"], key["public"], *locked, key["earlier"])


def approval_statement(approval: Approval) -> bytes:
    return _statement("shirei approval 1", approval["pack"], approval["hash"], approval["by"], approval["at"])


def revision_statement(revision: Revision) -> bytes:
    given = revision["number"], revision["by"], revision["at"], revision.get("restores")
    return _statement("shirei revision 1", *given, sorted(revision["clinical"].items()), revision["draft"])


def newest(ledger: Ledger) -> Revision | None:
    """Two desks that were apart can give out one number. Every desk then picks the same one."""
    return max(ledger["revisions"], key=lambda it: (it["number"], it["at"], it["draft"]), default=None)


def _draft_text(value: object) -> str:
    if not isinstance(value, str):
        raise FieldError(Message("it must be text, in quotes"))
    if len(value) > LONGEST_DRAFT:
        raise FieldError(Message("it is over {longest} characters long", longest=LONGEST_DRAFT))
    return value.encode(errors="replace").decode()  # Half a surrogate pair then fails the signature.


_BYTES: Final = matching("(?:[A-Za-z0-9+/]{4})+(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?", Message("base64"))
_NUMBER: Final = 1_000_000
_KEY: Final = record(
    {
        "by": NAME,
        "at": TIME,
        "public": _BYTES,
        "iterations": number(1, 10_000_000),
        "salt": _BYTES,
        "locked": _BYTES,
        "earlier": several(HASH, 20_000),
        "signature": SIGNATURE,
    },
    {"endorsement": SIGNATURE},
)
_REVISION: Final = record(
    {
        "number": number(1, _NUMBER),
        "by": NAME,
        "at": TIME,
        "clinical": by_name(HASH),
        "draft": Shape(_draft_text, {"type": "string", "maxLength": LONGEST_DRAFT}),
        "signature": SIGNATURE,
    },
    {"restores": number(0, _NUMBER)},
)
LEDGER: Final = record({"keys": several(_KEY, 100), "revisions": several(_REVISION, 1000)}).about(
    "The medical director's keys, and the signed revisions of the rules. It cannot be edited by hand."
)
