"""Writes the files that are derived from the table of events in engine/shirei/_calls/event_types.py.

Run `.venv/bin/python tests/tools/write_event_types.py` after changing the table, and commit what it writes.
"""

import json
from pathlib import Path
from types import NoneType
from typing import Annotated, Any, get_args, get_origin

from shirei._calls.event_types import EVENT_TYPES, data_key_types, key_types, required_keys
from shirei._calls.events import SET_WHEN_SAVED, Envelope, Id, Timestamp
from shirei._records.reader import EXPORT_FORMAT, KIND, MOST_EVENTS

CHECKOUT = Path(__file__).parents[2]
COMMAND = ".venv/bin/python tests/tools/write_event_types.py"
NOTICE = "Written by tests/tools/write_event_types.py from engine/shirei/_calls/event_types.py. Do not edit."

JSON_TYPES = {str: "string", int: "integer", bool: "boolean", NoneType: "null"}
TYPESCRIPT_TYPES = JSON_TYPES | {int: "number", Any: "any"}
DESCRIPTIONS = {
    "id": "The same in every copy of the event.",
    "n": "Events are read in order of n, then recorded, then id.",
    "occurred": "Milliseconds since 1970, UTC.",
    "device": "Absent or empty if it was exported before it was saved.",
}


def schema_of(hint):
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        plain, allowed = arguments
        if isinstance(allowed, tuple):
            return {"enum": list(allowed)}
        if isinstance(allowed, range):
            return schema_of(plain) | {"minimum": allowed[0], "maximum": allowed[-1]}
        return schema_of(plain) | {"pattern": f"^{allowed}$"}
    if origin is list:
        return {"type": "array", "items": schema_of(arguments[0])}
    if origin is dict:
        return {"type": "object", "additionalProperties": schema_of(arguments[1])}
    return {"type": [JSON_TYPES[each] for each in arguments] if arguments else JSON_TYPES[hint]}


def typescript_of(hint):
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        plain, allowed = arguments
        return " | ".join(map(json.dumps, allowed)) if isinstance(allowed, tuple) else typescript_of(plain)
    if origin is list:
        return f"{typescript_of(arguments[0])}[]"
    if origin is dict:
        return f"Record<string, {typescript_of(arguments[1])}>"
    return " | ".join(TYPESCRIPT_TYPES[each] for each in arguments or [hint])


def python_of(hint):
    if get_origin(hint) is Annotated:
        return python_of(get_args(hint)[0])
    return str(hint) if get_args(hint) else hint.__name__


def event_schema():
    """A key of `data` is held to its type in every event, whatever the event's type."""
    data = {key: schema_of(hint) for key, hint in data_key_types().items() if hint is not Any}
    properties = {
        key: {"type": "object", "properties": data} if key == "data" else schema_of(hint)
        for key, hint in key_types(Envelope).items()
    }
    properties |= {key: {"description": words, **properties[key]} for key, words in DESCRIPTIONS.items()}
    return {
        "type": "object",
        "required": [key for key in properties if key not in SET_WHEN_SAVED],
        "additionalProperties": False,
        "properties": properties,
        "allOf": [
            {"if": {"properties": {"type": {"enum": [name]}}}, "then": {"properties": {"data": {"required": keys}}}}
            for name in EVENT_TYPES
            if (keys := required_keys(name))
        ],
    }


def records_schema():
    texts = {"type": "array", "items": {"type": "string"}}
    events = {"type": "array", "maxItems": MOST_EVENTS, "items": {"$ref": "#/$defs/event"}}
    desk = {"type": "array", "items": {"$ref": "#/$defs/event"}}
    call = {"id": schema_of(Id), "onBoard": {"type": "boolean"}, "events": events}
    call["desk"] = {"description": "The desk's events that put it on the board or took it off.", **desk}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Calls exported from shirei",
        "type": "object",
        "required": ["kind", "format", "exported", "personal", "problems", "damaged", "packs", "desk", "calls"],
        "properties": {
            "kind": {"enum": [KIND]},
            "format": {"enum": [EXPORT_FORMAT]},
            "exported": schema_of(Timestamp),
            "period": {
                "description": "Calls received from the first time up to the second. Null is no limit.",
                "type": ["array", "null"],
                "items": {"type": ["integer", "null"]},
            },
            "personal": {"description": "False if the text of personal fields was left out.", "type": "boolean"},
            "personalFields": texts,
            "problems": {"description": "Why the export is incomplete, if it is.", **texts},
            "damaged": {
                "description": "Records that the device had set aside.",
                "type": "array",
                "items": {"type": "object"},
            },
            "schema": {"description": "This schema.", "type": "object"},
            "packs": {"description": "Each compiled pack as JSON text, by its hash.", **schema_of(dict[str, str])},
            "desk": {"description": "The desk's other events.", **desk},
            "calls": {"type": "array", "items": {"type": "object", "required": ["id", "events"], "properties": call}},
        },
        "$defs": {"event": event_schema()},
    }


def json_text(value, indent=""):
    """Indented JSON in which a short value takes one line."""
    line, inner = json.dumps(value), indent + "  "
    if len(inner + line) <= 100 or not isinstance(value, dict | list):
        return line
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + json_text(each, inner) for each in value) + f"\n{indent}]"
    entries = (f"{inner}{json.dumps(key)}: {json_text(each, inner)}" for key, each in value.items())
    return "{\n" + ",\n".join(entries) + f"\n{indent}}}"


def typescript():
    lines = [f"// {NOTICE}", "// biome-ignore-all lint/suspicious/noExplicitAny: the table allows any value there.", ""]
    lines += ["/** The data of each type of event. */", "export interface EventData {"]
    for name, each in EVENT_TYPES.items():
        keys = [
            f"    {key}{'' if key in required_keys(name) else '?'}: {typescript_of(hint)};"
            for key, hint in key_types(each.data).items()
        ]
        lines += [f"  {name}: {{", *keys, "  };"] if keys else [f"  {name}: Record<string, never>;"]
    lines += ["}", "", "export type EventType = keyof EventData;", "", "interface Envelope {"]
    envelope = {key: typescript_of(hint) for key, hint in key_types(Envelope).items() if key not in ("type", "data")}
    envelope["stream"] += ' | "drill"'  # A drill is stored on the device, but never exported.
    lines += (f"  {key}{'?' if key in SET_WHEN_SAVED else ''}: {text};" for key, text in envelope.items())
    lines += [
        "}",
        "",
        "/** An event, as docs/records.md describes it. Testing its `type` narrows its `data`. */",
        "export type CallEvent<T extends EventType = EventType> = { [K in T]: Envelope & { type: K; data: EventData[K] } }[T];",  # noqa: E501
    ]
    return "\n".join(lines)


def python_stub():
    keys = (f'        "{key}": {python_of(hint)},' for key, hint in data_key_types().items())
    head = [f"# {NOTICE}", "", "from typing import Any, TypedDict", "", "EventData = TypedDict(", '    "EventData",']
    return "\n".join([*head, "    {", *keys, "    },", "    total=False,", ")"])


def derived_files():
    return {
        CHECKOUT / "protocols/schema/records.schema.json": json_text(records_schema()) + "\n",
        CHECKOUT / "site_src/shell/model/event.d.ts": typescript() + "\n",
        CHECKOUT / "engine/shirei/_calls/event_data.pyi": python_stub() + "\n",
    }


if __name__ == "__main__":
    for path, text in derived_files().items():
        path.write_text(text, "utf-8", newline="\n")
