"""The HQ file: all local data and the site's own settings, as one piece of JSON (docs/headquarters.md)."""

import json
from collections.abc import Sequence
from typing import Any, Final, NamedTuple, TypedDict, cast

from shirei._approval import APPROVALS, Approval
from shirei._errors import InputError
from shirei._hq import Hq, changed_by_folder
from shirei._ledger import LEDGER, Ledger
from shirei._local import LOCAL_FORMAT
from shirei._local.data import FIELDS, LocalData, empty_data, upgraded
from shirei._messages import Message
from shirei._nesting import too_deep
from shirei._protocol.pack import LANGUAGES
from shirei._repeated_keys import refuse_repeats
from shirei._shapes import FieldError, Shape, by_name, choice, flag, number, quoted, record, several, text

MARK: Final = "shirei_hq"
"""The key that says what the file is. Its value is the format."""
LARGEST_FILE: Final = 50_000_000
DEEPEST: Final = 16
MOST_DELIMITERS: Final = 6_000_000
"""The most commas and brackets in a file. Their number bounds the memory that parsing takes; its size does not."""

_ITEM_KEYS: Final = frozenset(("name", "code", "by", "days"))
"""Each item that is written on one line has one of these keys."""

compact_json: Final = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


class SiteSettings(TypedDict, total=False):
    """The settings that only a build can change, with the same keys as in hq.yaml."""

    packs: list[str]
    options: dict[str, Any]
    hours: dict[str, Any]
    responses: dict[str, Any]
    english: dict[str, str]
    """The English of the headquarters' name and of its contacts' names."""
    adapted: list[str]
    """The packs that the headquarters' folder changes, and `incidents`. The file does not hold the changes."""


class HqFile(NamedTuple):
    data: LocalData
    site: SiteSettings
    approvals: Sequence[Approval] = ()
    ledger: Ledger | None = None
    """Its signatures are not checked yet."""

    def offered(self) -> dict[str, object]:
        """What the shell checks the signatures of."""
        return {"approvals": self.approvals, "ledger": self.ledger}


def site_of(hq: Hq) -> SiteSettings:
    names = [*([hq["name"]] if "name" in hq else []), *(contact["name"] for contact in hq["contacts"])]
    return {
        "packs": hq["packs"],
        "options": hq["options"],
        "hours": {
            action: {"open": f"{hours['opens']}-{hours['closes']}", "otherwise": hours["otherwise"]}
            for action, hours in hq["hours"].items()
        },
        "responses": hq["responses"],
        "english": {name["ja"]: name["en"] for name in names if name["ja"] != name["en"]},
        **(SiteSettings(adapted=changed) if (changed := changed_by_folder(hq)) else SiteSettings()),
    }


def _option(value: object) -> object:
    return (flag() if isinstance(value, bool) else number(1, 999_999_999)).read(value)


_WORDS: Final = record(dict.fromkeys(LANGUAGES, text(2000, needed=True)))
_RESPONSE: Final = record({"code": text(100), "units": _WORDS}, {"mode": choice(("hot", "cold"))})
_SITE: Final = record(
    {"packs": several(text(100, needed=True), 100)},
    {
        "options": by_name(by_name(Shape(_option, {"type": ["boolean", "integer"]}))),
        "hours": by_name(record({"open": text(20), "otherwise": _WORDS})),
        "responses": by_name(several(_RESPONSE, 5000)),
        "english": by_name(text(2000, needed=True)),
        "adapted": several(text(100, needed=True), 100),
    },
).about("What a build takes from the file, spelt as in hq.yaml. A tablet does not apply it.")
_FORMAT: Final = number(1, LOCAL_FORMAT).about("The format.")
SHAPE: Final = record(
    {MARK: _FORMAT}, {"$schema": text(2000), "site": _SITE, "approvals": APPROVALS, "ledger": LEDGER} | FIELDS
)


def file_schema() -> dict[str, Any]:
    """What protocols/schema/hq-file.schema.json holds."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "A shirei HQ file", **SHAPE.schema}


def write_file(
    data: LocalData, site: SiteSettings, approvals: Sequence[Approval] = (), ledger: Ledger | None = None
) -> str:
    approved = {key: value for key, value in (("approvals", list(approvals)), ("ledger", ledger)) if value}
    written = _lines({MARK: LOCAL_FORMAT, "site": site, **approved, **data}, "") + "\n"
    if len(written.encode()) > LARGEST_FILE or _count_delimiters(written) > MOST_DELIMITERS:
        message = Message("the HQ file would be too large to load; remove a list, or keep only your own area in it")
        raise InputError(message)
    return written


def _lines(value: object, indent: str) -> str:
    """A unit, a hospital or an entry takes one line, so that two files can be compared."""
    inner = indent + " "
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + _lines(item, inner) for item in value) + f"\n{indent}]"
    if isinstance(value, dict) and value and not (indent and value.keys() & _ITEM_KEYS):
        pairs = (f"{inner}{json.dumps(key, ensure_ascii=False)}: {_lines(item, inner)}" for key, item in value.items())
        return "{\n" + ",\n".join(pairs) + f"\n{indent}}}"
    return compact_json(value)


def read_file(contents: bytes) -> HqFile:
    """Raises InputError, in both languages, unless all of it is right."""
    value = _parse(contents)
    if not isinstance(value, dict) or MARK not in value:
        raise _not_an_hq_file()
    if type(value[MARK]) is int and value[MARK] > LOCAL_FORMAT:
        message = Message(
            "this HQ file has format {number}, from a newer version of shirei; update shirei first",
            number=quoted(value[MARK]),
        )
        raise InputError(message)
    try:
        read = SHAPE.read(upgraded(value, _FORMAT.at(MARK, value[MARK])))
    except FieldError as error:
        where = "".join(f" #{part + 1}" if isinstance(part, int) else f" > {quoted(part)}" for part in error.path)[3:]
        raise InputError(Message("at `{where}`: {error}", where=where, error=error.message)) from None
    data = {**empty_data(), **{key: read[key] for key in FIELDS if key in read}}
    return HqFile(cast(LocalData, data), read.get("site", {}), read.get("approvals", ()), read.get("ledger"))


def _parse(contents: bytes) -> object:
    if len(contents) > LARGEST_FILE:
        raise InputError(Message("the file is over {megabytes} MB", megabytes=LARGEST_FILE // 10**6))
    written = _decode(contents)
    if not written.strip():
        raise InputError(Message("the file is empty"))
    if f'"{MARK}"' not in written:
        raise _not_an_hq_file()
    if _count_delimiters(written) > MOST_DELIMITERS:
        raise InputError(Message("it has over {most} commas and brackets", most=f"{MOST_DELIMITERS:,}"))
    if too_deep(written, DEEPEST):
        raise InputError(Message("it is nested more than {most} deep", most=DEEPEST))
    try:
        return json.loads(written, object_pairs_hook=refuse_repeats(_repeated))
    except json.JSONDecodeError as error:
        message = Message(
            "it is damaged or cut short at line {line}, column {column}: {msg}",
            line=error.lineno,
            column=error.colno,
            msg=error.msg,
        )
        raise InputError(message) from None
    except ValueError:
        raise InputError(Message("it holds a number with thousands of digits")) from None


def _count_delimiters(written: str) -> int:
    return sum(map(written.count, ",[]{}"))


def _decode(contents: bytes) -> str:
    for encoding in (json.detect_encoding(contents), "cp932"):
        try:
            return contents.decode(encoding)
        except UnicodeDecodeError:
            continue
    if MARK.encode() not in contents:
        raise _not_an_hq_file()
    raise InputError(Message("it is cut short, or is not UTF-8 text"))


def _repeated(key: str) -> InputError:
    return InputError(Message("the key `{key}` is repeated", key=quoted(key)))


def _not_an_hq_file() -> InputError:
    return InputError(Message("this is not an HQ file; the settings screen saves those, as shirei-hq-DATE.json"))
