"""The HQ file: all local data and the site's own settings, as one piece of JSON (docs/local-data.md)."""

import json
from collections.abc import Sequence
from typing import Any, Final, NamedTuple, TypedDict, cast

from shirei._approval import APPROVALS, Approval
from shirei._errors import InputError
from shirei._hq import Hq
from shirei._local import LOCAL_FORMAT
from shirei._local.data import FIELDS, LocalData, no_data, upgraded
from shirei._nesting import too_deep
from shirei._protocol.pack import LANGUAGES
from shirei._shapes import FieldError, Shape, by_name, choice, flag, number, quoted, record, several, text

MARK: Final = "shirei_hq"
"""The key that says what the file is. Its value is the format."""
LARGEST_FILE: Final = 50_000_000
DEEPEST: Final = 16
MOST_MARKS: Final = 6_000_000
"""Commas and brackets. They bound the memory that parsing takes, which the file's size does not."""


class Site(TypedDict, total=False):
    """What only a build can change, spelt as in hq.yaml."""

    packs: list[str]
    options: dict[str, Any]
    hours: dict[str, Any]
    responses: dict[str, Any]
    english: dict[str, str]
    """The English of the headquarters' name and of its contacts' names."""
    adapted: list[str]
    """The packs that the headquarters' folder changes. The file does not hold the changes."""


class HqFile(NamedTuple):
    data: LocalData
    site: Site
    approvals: Sequence[Approval] = ()


def site_of(hq: Hq) -> Site:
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
        **(Site(adapted=hq["adapted"]) if "adapted" in hq else Site()),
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
    {MARK: _FORMAT},
    {"$schema": text(2000), "site": _SITE, "approvals": APPROVALS} | FIELDS,
)


def file_schema() -> dict[str, Any]:
    """What protocols/schema/hq-file.schema.json holds."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "A shirei HQ file", **SHAPE.schema}


def write_file(data: LocalData, site: Site, approvals: Sequence[Approval] = ()) -> str:
    approved = {"approvals": list(approvals)} if approvals else {}
    written = _lines({MARK: LOCAL_FORMAT, "site": site, **approved, **data}, "") + "\n"
    if len(written.encode()) > LARGEST_FILE or _marks(written) > MOST_MARKS:
        raise InputError(
            "the HQ file would be too large to load; remove a list, or keep only your own area in it",
            "本部ファイルが読み込める大きさを超えます。一覧を削除するか、管内の行だけにしてください。",
        )
    return written


def _lines(value: object, indent: str) -> str:
    """A unit, a hospital or an entry takes one line, so that two files can be compared."""
    inner = indent + " "
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + _lines(item, inner) for item in value) + f"\n{indent}]"
    if isinstance(value, dict) and value and not (indent and ("name" in value or "code" in value or "by" in value)):
        pairs = (f"{inner}{json.dumps(key, ensure_ascii=False)}: {_lines(item, inner)}" for key, item in value.items())
        return "{\n" + ",\n".join(pairs) + f"\n{indent}}}"
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def read_file(contents: bytes) -> HqFile:
    """Raises InputError, in both languages, unless all of it is right."""
    value = _parse(contents)
    if not isinstance(value, dict) or MARK not in value:
        raise _not_one()
    if type(value[MARK]) is int and value[MARK] > LOCAL_FORMAT:
        raise InputError(
            f"this HQ file has format {quoted(value[MARK])}, from a newer version of shirei; update shirei first",
            f"新しい版のshireiで保存した本部ファイル（形式{quoted(value[MARK])}）です。先にshireiを更新してください。",
        )
    try:
        read = SHAPE.read(upgraded(value, _FORMAT.at(MARK, value[MARK])))
    except FieldError as error:
        where = "".join(f" #{part + 1}" if isinstance(part, int) else f" > {quoted(part)}" for part in error.path)[3:]
        raise InputError(f"at `{where}`: {error}", f"本部ファイルの「{where}」：{error.japanese}") from None
    data = {**no_data(), **{key: read[key] for key in FIELDS if key in read}}
    return HqFile(cast(LocalData, data), read.get("site", {}), read.get("approvals", ()))


def _parse(contents: bytes) -> object:
    if len(contents) > LARGEST_FILE:
        megabytes = LARGEST_FILE // 10**6
        raise InputError(f"the file is over {megabytes} MB", f"ファイルが上限の{megabytes} MBを超えています。")
    written = _decode(contents)
    if not written.strip():
        raise InputError("the file is empty", "ファイルが空です。")
    if f'"{MARK}"' not in written:
        raise _not_one()
    if _marks(written) > MOST_MARKS:
        most = f"{MOST_MARKS:,}"
        raise InputError(f"it has over {most} commas and brackets", f"カンマと括弧が上限の{most}個を超えています。")
    if too_deep(written, DEEPEST):
        raise InputError(f"it is nested more than {DEEPEST} deep", f"入れ子が上限の{DEEPEST}段を超えています。")
    try:
        return json.loads(written, object_pairs_hook=_no_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            f"it is damaged or cut short at line {error.lineno}, column {error.colno}: {error.msg}",
            f"本部ファイルの{error.lineno}行目{error.colno}文字目が壊れているか、途中で切れています。",
        ) from None
    except ValueError:
        raise InputError("it holds a number with thousands of digits", "桁数の多すぎる数値があります。") from None


def _marks(written: str) -> int:
    return sum(map(written.count, ",[]{}"))


def _decode(contents: bytes) -> str:
    for encoding in (json.detect_encoding(contents), "cp932"):
        try:
            return contents.decode(encoding)
        except UnicodeDecodeError:
            continue
    if MARK.encode() not in contents:
        raise _not_one()
    raise InputError("it is cut short, or is not UTF-8 text", "途中で切れているか、文字コードがUTF-8ではありません。")


def _no_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found: dict[str, object] = {}
    for key, value in pairs:
        if key in found:
            raise InputError(f"the key `{quoted(key)}` is repeated", f"項目「{quoted(key)}」が重複しています。")
        found[key] = value
    return found


def _not_one() -> InputError:
    return InputError(
        "this is not an HQ file; the settings screen saves those, as shirei-hq-DATE.json",
        "本部ファイルではありません。設定画面で保存した shirei-hq-日時.json を選んでください。",
    )
