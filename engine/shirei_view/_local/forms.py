"""The forms of the settings screen. Their fields are those that shirei._local.edits reads."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from shirei._local import HOSPITAL_KINDS, TARGETS, UNIT_KINDS
from shirei._local.data import MAX_UNITS_OF_A_KIND, LocalData
from shirei._local.edits import position_text
from shirei._protocol.pack import PlanRule
from shirei_view._words.translator import Translator


class Field(NamedTuple):
    name: str
    label: str
    value: str
    control: str = "text"
    """The kind of input: `text`, `tel`, `numeric`, `select`, `count` or `tick`."""
    hint: str = ""
    options: Sequence[tuple[str, str]] = ()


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
            box("station", "local_station"),
            box("own_kind", "local_own_kind", hint="local_own_kind_hint"),
        ]
    name, address = box("name", "local_name"), box("address", "local_address")
    if page == "contacts":
        return [name, box("phone", "local_phone", "tel")]
    if page == "landmarks":
        return [name, box("kana", "local_kana"), address, position]
    phone = box("phone", "local_phone", "tel", "local_direct_hint")
    return [name, phone, address, position, *_ticks(item.get("kinds", ()), translator)]


def rule_fields(rule: PlanRule, sends: bool, data: LocalData, translator: Translator) -> list[Field]:
    counts = [(str(count), str(count)) for count in range(MAX_UNITS_OF_A_KIND + 1)]
    units = [
        Field(f"unit:{kind}", translator.kind(kind), str(rule["units"].count(kind)), "count", options=counts)
        for kind in dict.fromkeys([*unit_kinds(data), *rule["units"]])
    ]
    return [*(units if sends else ()), *_ticks(rule["hospitals"], translator)]


def _ticks(kinds: Sequence[str], translator: Translator) -> list[Field]:
    return [
        Field(f"hospital:{kind}", translator.kind(kind), "yes" * (kind in kinds), "tick") for kind in HOSPITAL_KINDS
    ]
