"""The fields that limit a row or an effect to some ages or one sex."""

import re
from typing import Any, Final

from shirei._errors import InputError
from shirei._protocol.patient import OLDEST, SEXES, parse_age
from shirei_build._rules.editor.edits import Source, listed, with_keys
from shirei_build._rules.editor.fields import Fields

_FROM: Final = re.compile(r"(?:以上|から|[~〜～+＋])$")
_UP_TO: Final = re.compile(r"(?:以下|まで)$")
_MOST_MONTHS: Final = 99


def patient_fields(fields: Fields, name: str, when: Source, *, hooks: bool = False) -> Source:
    """The condition with the ages and sex that were entered. Its other keys stay."""
    ui = fields.ui
    age = age_fields(fields, name, when.get("age"), hooks=hooks)
    sexes = [("", ui("edit_any_sex")), *((sex, ui(f"edit_only_{sex}")) for sex in SEXES)]
    return with_keys(when, age=age, sex=fields.choice(f"{name}.sex", ui("edit_sex"), sexes, when.get("sex", "")))


def age_fields(fields: Fields, name: str, source: Any, *, hooks: bool = False) -> Any:  # noqa: ANN401
    """A range such as `12..50`, a list of them, or None for any age."""
    before = {str(n): each for n, each in enumerate(listed(source) or [""])}
    keys, ranges = fields.items(f"{name}.ages", list(before)), []
    for key in keys:
        with fields.group("line"):
            ranges.append(age_range(fields, f"{name}.{key}", before.get(key, ""), hooks=hooks and key == keys[0]))
            if key != keys[0]:
                fields.button(f"drop {name}.ages {key}", fields.ui("edit_drop"))
            else:
                fields.button(f"add {name}.ages", fields.ui("edit_add_ages"))
    ranges = list(dict.fromkeys(filter(None, ranges)))
    return source if ranges == listed(source) else ranges[0] if len(ranges) == 1 else ranges


def age_range(fields: Fields, name: str, source: str, *, hooks: bool = False) -> str:
    """Empty for any age."""
    low, _, high = source.partition("..")
    initial = {"from": low, "to": fields.ui("age_months", n=high[:-1]) if high.endswith("m") else high}
    entered = {}
    for end, value in initial.items():
        attributes = {"data-edit": f"age-{end}"} if hooks else {}
        attributes |= {"placeholder": fields.ui("edit_no_limit")} | ({"inputmode": "numeric"} if end == "from" else {})
        entered[end] = fields.text(
            f"{name}.{end}", fields.ui(f"edit_age_{end}"), value, "number", attributes=attributes
        )
    if entered == initial:
        return source
    ends = {"from": _read(_FROM.sub("", entered["from"])), "to": _read(_UP_TO.sub("", entered["to"]))}
    for end, read in ends.items():
        if read is None:
            fields.fault(f"{name}.{end}", "edit_not_an_age", typed=entered[end], oldest=OLDEST)
    low, high = (ends["from"] or "").lstrip("0"), ends["to"] or ""
    if low.endswith("m") or (low and high.endswith("m")):
        fields.fault(f"{name}.from", "edit_months_only_to")
    elif low and high and int(low) > int(high):
        fields.fault(f"{name}.from", "edit_ages_reversed", low=low, high=high)
    return f"{low}..{high}" if low or high else ""


def _read(typed: str) -> str | None:
    """Whole years, or months followed by `m`. None for anything less exact, such as a decade."""
    try:
        age = parse_age(typed)
    except InputError:
        return None
    if age.years is None or age.decade or age.estimated or age.sex:
        return None if typed else ""
    if not age.tells_months:
        return str(round(age.years))
    months = age.years * 12
    exact = abs(months - round(months)) < 1e-6 and round(months) <= _MOST_MONTHS and not re.search("[.．]", typed)
    return f"{round(months)}m" if exact else None
