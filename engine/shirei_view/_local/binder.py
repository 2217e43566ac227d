"""Local pages for the binder, as tables."""

from collections.abc import Sequence
from typing import NamedTuple

from shirei._local import CONDITION_KINDS
from shirei._local.data import LocalData
from shirei._local.hospitals import known_hospitals
from shirei._local.lists import all_aeds
from shirei._local.plan import PlanOutline, rule_for
from shirei_view._local.rows import in_order, kinds_text
from shirei_view._words.rota import duty_days, duty_hours
from shirei_view._words.translator import Translator


class BinderTable(NamedTuple):
    name: str
    title: str
    headings: list[str]
    rows: list[list[str]]
    blanks: int = 0
    """How many empty rows follow, to write in."""


def local_pages(data: LocalData, packs: Sequence[PlanOutline], translator: Translator) -> list[BinderTable]:
    ui = translator.ui
    contacts = [[ui("local_interpreter"), data["interpreter"]], *([c["name"], c["phone"]] for c in data["contacts"])]
    units = [[unit["name"], translator.kind(unit["kind"]), unit["station"]] for unit in data["units"]]
    hospitals = [
        [each["name"], each["phone"], kinds_text(each["kinds"], translator), each["address"]]
        for each in (known.hospital for known in in_order(known_hospitals(data)) if not known.removed)
    ]

    def table(name: str, rows: list[list[str]], *headings: str) -> BinderTable:
        return BinderTable(name, ui(f"local_page_{name}"), [ui(f"local_{key}") for key in headings], rows, blanks=2)

    return [
        table("units", units, "call_sign", "kind", "station"),
        table("contacts", contacts, "name", "phone"),
        table("hospitals", hospitals, "name", "phone", "kind", "address"),
        *([_rota(data, translator)] if data["rota"] else []),
        _conditions(data, translator),
        *(_plan(pack, data, translator) for pack in packs),
    ]


def _rota(data: LocalData, translator: Translator) -> BinderTable:
    phones = {each.hospital["name"]: each.hospital["phone"] for each in known_hospitals(data)}
    rows = [
        [
            duty_days(duty, translator),
            duty_hours(duty, translator),
            kinds_text(duty["kinds"], translator),
            duty["hospital"],
            phones.get(duty["hospital"], ""),
        ]
        for duty in data["rota"]
    ]
    headings = [translator.ui(key) for key in ("rota_days", "rota_hours", "local_kind", "rota_hospital", "local_phone")]
    return BinderTable("rota", translator.ui("local_page_rota"), headings, rows, blanks=2)


def _conditions(data: LocalData, translator: Translator) -> BinderTable:
    rows = [
        [translator.ui(f"precontrol_{name}"), kinds_text(data["conditions"].get(name, default), translator)]
        for name, default in CONDITION_KINDS.items()
    ]
    headings = [translator.ui("condition"), translator.ui("local_hospital_kinds")]
    return BinderTable("conditions", translator.ui("local_page_conditions"), headings, rows)


def _plan(pack: PlanOutline, data: LocalData, translator: Translator) -> BinderTable:
    """A determinant is listed only where its rule differs from its level's."""
    plans = data["plan"].get(pack["id"], []), pack["plan"]
    calls_for = {}
    for item in pack["items"]:
        rule = rule_for(item, *plans)
        calls_for[item["code"]] = [kinds_text(rule["units"], translator), kinds_text(rule["hospitals"], translator)]
    rows = [
        [item["label"][translator.language], *calls_for[item["code"]]]
        for item in pack["items"]
        if item["level"] is None or calls_for[item["code"]] != calls_for[item["level"]]
    ]
    title = translator.ui("local_plan_of", pack=pack["title"][translator.language])
    headings = [translator.ui(key) for key in ("local_result", "units", "local_hospital_kinds")]
    return BinderTable("plan", title, headings, rows)


def aed_pages(data: LocalData, translator: Translator) -> list[BinderTable]:
    """In order of address, which is how a dispatcher will look for one."""
    rows = []
    for aed in all_aeds(data):
        hours = aed.get("hours", {}).get("words") or translator.ui("aed_unknown")
        rows.append([aed.get("address", ""), aed["name"], aed.get("spot", ""), hours])
    headings = [translator.ui(f"local_{key}") for key in ("address", "name", "spot", "hours")]
    return [BinderTable("aeds", translator.ui("local_list_aed"), headings, sorted(rows))]
