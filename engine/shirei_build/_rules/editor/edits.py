"""A draft is the rules in use with the director's edits after them. This takes the two apart, and joins them."""

import json
import zlib
from collections.abc import Callable, Iterable
from typing import Any, Final, NamedTuple, Self

from shirei._draft import Draft

Source = dict[str, Any]
"""A row, card, step or change as its YAML has it."""

_SELECTORS: Final = ("row", "step", "remove", "move", "card")


def checksum(value: object) -> str:
    return f"{zlib.crc32(json.dumps(value).encode()):08x}"


def id_of(row: Source) -> str:
    return next((str(row[key]) for key in ("id", "ask", "rule", "patient") if key in row), "")


def listed(value: Any) -> list[Any]:  # noqa: ANN401
    """YAML takes a lone value for a list of one."""
    return value if isinstance(value, list) else [] if value is None else [value]


class DraftEdit(NamedTuple):
    """One change, new card, new action or option of a draft."""

    file: str
    """A pack's id, or FIRST_AID_FILE."""
    part: str
    """`changes`, `cards`, `actions` or `options`."""
    name: str
    """The id of a new action or an option, and otherwise empty."""
    value: Source

    @property
    def subject(self) -> tuple[str, str]:
        """What it does, and to which id. An edit replaces an earlier one with the same subject."""
        if self.part != "changes":
            return self.part, self.name or id_of(self.value)
        if "add" in self.value:
            return "add", id_of(self.value["add"][0])
        return next((key, str(self.value[key])) for key in _SELECTORS if key in self.value)

    @property
    def anchor(self) -> str:
        """The row or card that it puts a row next to, or in."""
        places = ("before", "after", "card") if self.subject[0] in ("add", "move") else ()
        return next((str(self.value[key]) for key in places if key in self.value), "")


class Edits(tuple[DraftEdit, ...]):
    __slots__ = ()

    @classmethod
    def of(cls, draft: Draft) -> Self:
        found = []
        for name, file in draft["changes"].items():
            found += [DraftEdit(name, "cards", "", card) for card in file.get("cards", ())]
            found += [DraftEdit(name, "actions", key, action) for key, action in file.get("actions", {}).items()]
            found += [DraftEdit(name, "changes", "", change) for change in file.get("changes", ())]
        for name, options in draft["options"].items():
            found += [DraftEdit(name, "options", key, dict(change)) for key, change in options.items()]
        return cls(found)

    def beyond(self, rules: Draft) -> "Edits":
        """Those that these rules do not have."""
        rest = list(self)
        for edit in Edits.of(rules):
            if edit in rest:
                rest.remove(edit)
        return Edits(rest)

    def after(self, rules: Draft, locks: dict[str, str]) -> Draft:
        draft: Any = {"changes": {}, "options": {}, "locks": locks}
        for file, part, name, value in (*Edits.of(rules), *self):
            if part == "options":
                draft[part].setdefault(file, {})[name] = value
            elif part == "actions":
                draft["changes"].setdefault(file, {}).setdefault(part, {})[name] = value
            else:
                draft["changes"].setdefault(file, {}).setdefault(part, []).append(value)
        joined: Draft = draft
        return joined

    def find(self, file: str, *subject: str) -> DraftEdit | None:
        return next((edit for edit in self if edit.file == file and edit.subject == subject), None)

    def why(self, file: str, *subjects: tuple[str, str]) -> str:
        """The reason that was given for the first of these that is in the draft."""
        found = (self.find(file, *subject) for subject in subjects)
        return next((edit.value["why"] for edit in found if edit and isinstance(edit.value["why"], str)), "")

    def put(self, edit: DraftEdit) -> "Edits":
        earlier = self.find(edit.file, *edit.subject)
        return Edits(edit if each is earlier else each for each in self) if earlier else self.plus([edit])

    def plus(self, more: Iterable[DraftEdit]) -> "Edits":
        return Edits((*self, *more))

    def without(self, unwanted: Callable[[DraftEdit], bool]) -> "Edits":
        return Edits(edit for edit in self if not unwanted(edit))

    def drop(self, file: str, *subject: str) -> "Edits":
        return self.without(lambda edit: edit.file == file and edit.subject == subject)

    def set_keys(self, file: str, kind: str, name: str, keys: Source, why: str) -> "Edits":
        """Changes a `row`, `card` or `step`. With no keys, it is as in the rules in use again."""
        change = {kind: name, "set": keys, "why": why}
        return self.put(DraftEdit(file, "changes", "", change)) if keys else self.drop(file, kind, name)


def changed_keys(before: Source, after: Source, by_id: Iterable[str] = ()) -> Source:
    """The `set` that makes one the other. Under the keys `by_id`, the overlay replaces only the ids that are named."""
    keys = {key: after.get(key) for key in {**before, **after} if before.get(key) != after.get(key)}
    return keys | {key: changed_keys(before.get(key, {}), after[key]) for key in by_id if keys.get(key)}


def with_keys(source: Source, **keys: object) -> Source:
    """A key whose value is empty is left out."""
    return {key: value for key, value in {**source, **keys}.items() if value or key not in keys}
