"""What each page of the settings screen shows."""

from typing import Any, Final, TypedDict

from shirei._local.data import LIST_KINDS, LocalData
from shirei._local.file import LARGEST_FILE, SiteSettings
from shirei._local.parts import PARTS
from shirei._local.plan import PlanOutline
from shirei_lists._limits import MOST_BYTES
from shirei_view._local import forms
from shirei_view._local.forms import Form
from shirei_view._local.rows import SettingsRow, condition_rows, item_rows, plan_rows
from shirei_view._words.translator import Translator

PAGES: Final = (
    "general",
    "units",
    "stations",
    "contacts",
    "hospitals",
    "rota",
    "conditions",
    "plan",
    "landmarks",
    "lists",
    "file",
)
ROWS_AT_ONCE: Final = 40
_SEARCH_FROM: Final = 13


class BuildInfo(TypedDict):
    """What the build tells the settings screen."""

    site: SiteSettings
    outlines: list[PlanOutline]
    private: list[str]
    """The packs that an HQ file names but cannot hold."""


class SettingsViewState(TypedDict):
    """What the user has open. site_src/shell/local/state.js describes each key."""

    page: str
    pack: str
    query: str
    more: int
    editing: str | None
    drafts: list[str]
    own: list[str]
    builtIn: list[str]


def page_values(
    data: LocalData, built: BuildInfo, looking: SettingsViewState, translator: Translator
) -> tuple[str, dict[str, Any]]:
    """The name of the page's template, and the template's variables."""
    page = looking["page"]
    if page == "general":
        return page, {"form": forms.general(data, translator)}
    if page == "lists":
        lists = {
            kind: [
                (each["source"], len(each["entries"]), sum(bool(entry.get("lat")) for entry in each["entries"]))
                for each in data["lists"][kind]
            ]
            for kind in LIST_KINDS
        }
        return page, {"lists": lists, "largest": MOST_BYTES}
    if page == "file":
        return page, {"parts": PARTS, "private": built["private"], "largest": LARGEST_FILE}
    opened = {looking["editing"], *looking["drafts"]}
    if page == "plan":
        outlines = built["outlines"]
        pack = next((each for each in outlines if each["id"] == looking["pack"]), outlines[0])
        rows = list(plan_rows(pack, data, translator))
        return "rows", {**_shown(rows, opened, looking), "packs": outlines, "chosen": pack["id"], "new": []}
    if page == "conditions":
        return "rows", {**_shown(condition_rows(data, translator), opened, looking), "packs": [], "new": []}
    rows = item_rows(page, data, translator)
    # What was typed for an item that has since gone is offered as a new one.
    gone = sorted(set(looking["drafts"]) - {"", *(row.key for row in rows)})
    new = [Form(key, forms.item_fields(page, {}, data, translator)) for key in [""] * ("" in opened) + gone]
    return "rows", {**_shown(rows, opened, looking), "packs": [], "new": new}


def _shown(rows: list[SettingsRow], opened: set[str | None], looking: SettingsViewState) -> dict[str, Any]:
    """A row with unsaved typing is shown whatever is searched for."""
    query, most = looking["query"].strip(), ROWS_AT_ONCE * (1 + looking["more"])
    found = [row for row in rows if row.has(query)] if query else rows
    keys = {row.key for row in found[:most]} | opened
    return {
        "rows": [(row, row.form() if row.key in opened else None) for row in rows if row.key in keys],
        "total": len(rows),
        "found": len(found),
        "hidden": sum(row.key not in keys for row in found),
        "searches": len(rows) >= _SEARCH_FROM or bool(query),
        "ordered": looking["page"] in ("units", "contacts") and not query,
    }
