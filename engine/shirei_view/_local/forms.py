"""The forms of the settings screen. Their fields are those that shirei._local.edits reads."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from shirei._local import HOSPITAL_KINDS, TARGETS, UNIT_KINDS
from shirei._local.data import MAX_UNITS_OF_A_KIND, LocalData
from shirei._local.edits import position_text
from shirei._local.hospitals import known_hospitals
from shirei._local.rota import NAMED_DAYS
from shirei._protocol.pack import PlanRule
from shirei_view._words.contacts import purpose_options
from shirei_view._words.rota import typed_days
from shirei_view._words.translator import Translator


class Field(NamedTuple):
    name: str
    label: str
    value: str
    control: str = "text"
    """The kind of input: `text`, `tel`, `numeric`, `select`, `count`, `tick` (a kind) or `day`."""
    hint: str = ""
    options: Sequence[tuple[str, str]] = ()
    suggestions: Sequence[str] = ()
    """Offered while it is typed in."""


class Form(NamedTuple):
    key: str
    fields: list[Field]
    buttons: Sequence[tuple[str, str]] = ()
    """Its buttons besides Save and Cancel, each as an action and a label."""
    note: str = ""


def general(data: LocalData, translator: Translator) -> Form:
    ui = translator.ui
    minutes, days = str(data["callback_minutes"]), str(data["keep_days"] or "")
    fields = [
        Field("name", ui("local_hq_name"), data["name"], hint=ui("local_hq_name_hint")),
        Field("interpreter", ui("interpreter"), data["interpreter"], "tel", ui("local_interpreter_hint")),
        Field("callback_minutes", ui("local_callback"), minutes, "numeric", ui("local_callback_hint")),
        Field("keep_days", ui("local_keep"), days, "numeric", ui("local_keep_hint")),
    ]
    for name in TARGETS:
        hint = ui("local_targets_hint") if name in TARGETS[:1] else ""
        fields.append(Field(name, ui(f"local_target_{name}"), str(data["targets"].get(name, "")), "numeric", hint))
    return Form("", fields)


def unit_kinds(data: LocalData) -> list[str]:
    return list(dict.fromkeys([*UNIT_KINDS, *(unit["kind"] for unit in data["units"])]))


def station_names(data: LocalData) -> list[str]:
    """Those that are set up, then those that only a unit names."""
    names = [*(station["name"] for station in data["stations"]), *(unit["station"] for unit in data["units"])]
    return list(dict.fromkeys(filter(None, names)))


def item_fields(page: str, item: Mapping[str, Any], data: LocalData, translator: Translator) -> list[Field]:
    """`item` is empty for a new one."""

    def box(name: str, label: str, control: str = "text", hint: str = "") -> Field:
        return Field(name, translator.ui(label), item.get(name, ""), control, hint and translator.ui(hint))

    position = box("position", "local_position", hint="local_position_hint")._replace(value=position_text(item))
    if page == "units":
        kinds = [(kind, translator.kind(kind)) for kind in unit_kinds(data)]
        return [
            box("name", "local_call_sign", hint="local_call_sign_hint"),
            Field("kind", translator.ui("local_kind"), item.get("kind", UNIT_KINDS[0]), "select", options=kinds),
            box("station", "local_station")._replace(suggestions=station_names(data)),
            box("own_kind", "local_own_kind", hint="local_own_kind_hint"),
        ]
    if page == "rota":
        hospitals = [each.hospital["name"] for each in known_hospitals(data) if not each.removed]
        days = item.get("days", ())
        dates = typed_days([day for day in days if day not in NAMED_DAYS], translator)
        unless = typed_days(item.get("unless", ()), translator)
        return [
            box("hospital", "rota_hospital", hint="rota_hospital_hint")._replace(suggestions=hospitals),
            box("hours", "rota_hours", hint="rota_hours_hint"),
            box("days", "rota_dates", hint="rota_dates_hint")._replace(value=dates),
            box("unless", "rota_unless", hint="rota_unless_hint")._replace(value=unless),
            *(Field(f"day:{day}", translator.ui(f"day_{day}"), "yes" * (day in days), "day") for day in NAMED_DAYS),
            *kind_fields(item.get("kinds", ()), translator),
        ]
    name, address = box("name", "local_name"), box("address", "local_address")
    if page == "contacts":
        purpose = box("purpose", "contact_purpose", "select", "contact_purpose_hint")
        options = purpose_options(purpose.value, translator)
        return [name, box("phone", "local_phone", "tel"), purpose._replace(options=options)]
    if page == "stations":
        return [name, address, position]
    if page == "landmarks":
        return [name, box("kana", "local_kana"), address, position]
    phone = box("phone", "local_phone", "tel", "local_direct_hint")
    return [name, phone, address, position, *kind_fields(item.get("kinds", ()), translator)]


def rule_fields(rule: PlanRule, sends: bool, data: LocalData, translator: Translator) -> list[Field]:
    counts = [(str(count), str(count)) for count in range(MAX_UNITS_OF_A_KIND + 1)]
    units = [
        Field(f"unit:{kind}", translator.kind(kind), str(rule["units"].count(kind)), "count", options=counts)
        for kind in dict.fromkeys([*unit_kinds(data), *rule["units"]])
    ]
    return [*(units if sends else ()), *kind_fields(rule["hospitals"], translator)]


def kind_fields(kinds: Sequence[str], translator: Translator) -> list[Field]:
    return [
        Field(f"hospital:{kind}", translator.kind(kind), "yes" * (kind in kinds), "tick") for kind in HOSPITAL_KINDS
    ]
