"""Does what was asked on the settings screen, and draws its page. The shell stores what it returns."""

import json
from collections.abc import Iterable
from typing import Any

from shirei._errors import InputError
from shirei._incident_types import INCIDENT_PLAN
from shirei._local import edits
from shirei._local.data import LocalData
from shirei._local.file import HqFile, compact_json, read_file, write_file
from shirei._local.lists import as_imported, with_list, without_list
from shirei._local.parts import PARTS, changed_parts, from_sources, texts_of
from shirei._messages import Message
from shirei._shapes import FieldError, one_line
from shirei_lists._layouts import read_layouts, remember
from shirei_lists._read import read_list
from shirei_lists._reading import ColumnsError
from shirei_view._call.render import Renderer
from shirei_view._local import binder, previews
from shirei_view._local.pages import PAGES, BuildInfo, page_values
from shirei_view._words.translator import Translator


def run(renderer: Renderer, translator: Translator, request: dict[str, Any], contents: bytes) -> dict[str, Any]:
    """site_src/shell/local/state.js describes the request and the reply."""
    built: BuildInfo = json.loads(request["built"])
    looking, action = request["looking"], request["action"]
    data, damaged = from_sources(request["sources"])
    data["demonstration"] = request["demonstration"]
    data["interpreter"] = data["interpreter"] or one_line(request["interpreter"])[:100]
    layouts = read_layouts(request.get("layouts"))

    def render(name: str, **values: object) -> str:
        template = renderer.templates.get_template(f"local/{name}.html")
        return template.render(
            translator=translator, looking=looking, pages=PAGES, damaged=damaged, **{"fault": None, **values}
        ).strip()

    def printed(tables: list[binder.BinderTable]) -> dict[str, str]:
        return {"print": render("binder", tables=tables, data=data, today=request["today"])}

    def require_undamaged(parts: Iterable[str]) -> None:
        """Refuses to export, print or overwrite a part that is damaged, since it has been read as empty."""
        if names := [translator.ui(f"local_part_{part}") for part in parts if part in damaged]:
            raise InputError(translator.ui("local_damaged", parts=translator.listing(names)))

    match action["do"]:
        case "remake":
            require_undamaged([action["key"]])
            return {"write": texts_of(data, [action["key"]])}
        case "save-file":
            require_undamaged(PARTS)
            return {"file": write_file(data, built["site"], request.get("approvals", ()), request.get("ledger"))}
        case "print":
            require_undamaged(["local"])
            packs = [
                each for each in built["outlines"] if each["id"] in (request["pack"], INCIDENT_PLAN, *data["plan"])
            ]
            return printed(binder.local_pages(data, packs, translator))
        case "print-aeds":
            require_undamaged(["aed"])
            return printed(binder.aed_pages(data, translator))
        case "preview-list":
            try:
                reading = read_list(action["kind"], contents, action.get("choice"), layouts)
            except ColumnsError as refusal:
                values = previews.refused_preview(action["kind"], action["source"], refusal, translator)
                return {"html": render("list-refused", **values)}
            imported = as_imported(action["kind"], action["source"], reading["entries"])
            return {"html": render("list-preview", **previews.list_preview(data, reading, imported, translator))}
        case "preview-file":
            file, known = _file(data, contents), request.get("approvals", ())
            preview = previews.file_preview(data, file, built["site"], translator)
            if file.approvals:
                preview["lines"].append((translator.ui("approval_in_file"), len(known), len(file.approvals)))
            return {"html": render("file-preview", source=action["source"], **preview), "offered": file.offered()}
    fault, taken = None, _file(data, contents) if action["do"] == "take-file" else None
    remembered = {}
    try:
        if action["do"] in ("take-list", "add-list"):
            reading = read_list(action["kind"], contents, action.get("choice"), layouts)
            imported = as_imported(action["kind"], action["source"], reading["entries"])
            after = with_list(data, action["kind"], imported, beside=action["do"] == "add-list")
            if (kept := remember(layouts, reading["layout"])) != layouts:
                remembered["layouts"] = compact_json(kept)
        else:
            after = taken.data if taken else _changed(data, action)
    except FieldError as error:
        if action["do"] != "save":
            raise
        field = next((part for part in reversed(error.path) if isinstance(part, str)), "")
        after, fault = data, {"key": action["key"], "field": field, "words": translator.message(error.message)}
    if taken:
        parts, damaged = list(PARTS), []
    else:
        require_undamaged(parts := changed_parts(data, after))
    assert set(parts) <= request["sources"].keys(), "a part was changed without having been read"
    if action["do"] in ("save", "remove", "restore") and not fault and action["page"] == looking["page"]:
        # The form closes, unless it is the one for a new item, which stays open for the next.
        looking["drafts"] = [key for key in looking["drafts"] if key != action["key"]]
        looking["editing"] = None if looking["editing"] == action["key"] != "" else looking["editing"]
    looking["own"] = [*looking["own"], *parts]  # The page is shown once they have been written.
    name, values = page_values(after, built, looking, translator)
    reply = {"html": render(name, fault=fault, **values), "write": texts_of(after, parts) | remembered, "fault": fault}
    return reply | ({"offered": taken.offered()} if taken else {})


def _changed(data: LocalData, action: dict[str, Any]) -> LocalData:
    page, key = action.get("page", ""), action.get("key", "")
    match action["do"]:
        case "save":
            return edits.save(data, page, key, action["values"])
        case "remove":
            return edits.remove(data, page, key)
        case "restore":
            return edits.restore(data, page, key)
        case "up" | "down":
            return edits.move(data, page, key, -1 if action["do"] == "up" else 1)
        case "remove-list":
            return without_list(data, action["kind"], key)
    return data


def _file(data: LocalData, contents: bytes) -> HqFile:
    """Reads an HQ file. The demonstration marks all that it loads as invented, and a live desk refuses such data."""
    file = read_file(contents)
    if file.data["demonstration"] and not data["demonstration"]:
        raise InputError(
            Message("this HQ file is from a demonstration, and its data may be invented; a live desk does not load it")
        )
    file.data["demonstration"] = data["demonstration"]
    return file
