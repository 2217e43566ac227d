"""Does one thing that the director asked for, and renders the page that follows. It keeps nothing between requests.

An edit that does not compile is refused, so a draft can break only when the rules under it change.
site_src/shell/rules/messages.js describes the request and the reply.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from shirei._draft import Draft
from shirei._protocol.pack import Card, flag_name, flag_option, is_flag
from shirei._shapes import one_line
from shirei_build._load.compiler.changes.editor import row_id
from shirei_build._load.compiler.hq_overlay.draft import entry_at
from shirei_build._load.compiler.library import Compilation
from shirei_build._load.compiler.source.problems import ProblemsError, SourceProblem
from shirei_build._rules.context import RulesContext
from shirei_build._rules.editor.change_list import ChangeEntry, listed_change, option_page
from shirei_build._rules.editor.edits import DraftEdit, Edits, checksum
from shirei_build._rules.editor.forms import FilledForm, fill_form
from shirei_build._rules.editor.pages import render_page
from shirei_build._rules.editor.results import pack_results
from shirei_build._rules.editor.row_forms import removed
from shirei_build._rules.editor.workspace import PackVersion, Workspace
from shirei_build._rules.problems import draft_problems


class EditorSession:
    def __init__(self, context: RulesContext, request: Mapping[str, Any]) -> None:
        self.context, self.checked = context, request["checked"]
        self.place: dict[str, str] = dict(request["place"])
        self.typed: dict[str, str] | None = request["typed"]
        self.translator = context.translator("diff", "editor")
        self.live = context.compile(request["live"])
        self.base: Draft | None = request["live"]
        self.rules: Draft = request["live"] or context.built_in
        self.draft: Draft | None = request["draft"]
        self.edits = Edits.of(self.draft).beyond(request["base"] or context.built_in) if self.draft else Edits()
        if request["base"] != self.base:  # Other rules have gone live, and may have some of these edits in them.
            self.edits = self.edits.beyond(self.rules)
            self.draft = self.edits.after(self.rules, self.rules.get("locks", {})) if self.edits else None
        self.edited, self.how, self.focus = False, "", ""
        self.faults: dict[str, str] = {}
        self.refusal: list[str] = []
        """Why what was asked for was not done."""
        self.problems: list[str] = []
        """Why the draft no longer compiles."""
        try:
            self.compiled = context.compile(self.draft) if self.draft else self.live
        except ProblemsError as error:
            self.compiled = self.live
            self.problems = list(dict.fromkeys(self._in_words(error.problems)))

    def perform(self, action: Mapping[str, Any]) -> None:
        match action["do"]:
            case "draw":
                self.focus = action.get("focus") or ""
            case "adjust":
                self.how = action["how"]
            case "save":
                self._go(action["to"])
            case "find":
                self._find(action["to"], action.get("row"), action.get("option"))
            case "remove":
                self._remove()
            case "take-back":
                self._take_back(action["key"])

    def reply(self) -> dict[str, object]:
        if self.problems:
            self.place |= {"page": "changes", "item": "", "form": ""}
        form = self._form()
        if form is None or form.is_stale:
            self.refusal += [self.translator.ui("edit_stale")] if self.typed else []
            self.place["form"], self.typed = form.key if form else "", None
        elif self.typed or self.how:
            self.typed = form.fields.values
        if self.faults or self.refusal:
            self.focus = "[aria-invalid]" if self.faults else "[data-refusal]"
        on_changes = self.place["page"] == "changes"
        changes = [self._listed(edit) for edit in self.edits] if on_changes else []
        checked = self.checked if on_changes and not self.edited else None
        html = render_page(
            self._space(),
            self.place,
            form=form,
            faults=self.faults,
            refusal=self.refusal,
            problems=self.problems,
            checked=checked,
            results=pack_results(checked, changes, self._space) if checked else [],
            changes=changes,
            notices=self._notices() if on_changes else [],
        )
        state = {"draft": self.draft, "base": self.base, "place": self.place, "typed": self.typed}
        fault = bool(self.faults or self.refusal)
        return state | {
            "html": html,
            "edited": self.edited,
            "count": len(self.edits),
            "fault": fault,
            "focus": self.focus,
        }

    def _space(self, name: str = "") -> Workspace:
        name = name if name in self.live.library.hq["packs"] else self.place["pack"]
        draft, live = (PackVersion(each, name, self.translator) for each in (self.compiled, self.live))
        return Workspace(name, draft, live, self.edits)

    def _form(self) -> FilledForm | None:
        key = "" if self.problems else self.place["form"]
        return fill_form(self._space(), self.place["item"], key, self.typed or {}, self.how) if key else None

    def _listed(self, edit: DraftEdit) -> ChangeEntry:
        return listed_change(self._space(edit.file), edit)

    def _notices(self) -> list[str]:
        found = draft_problems(self.draft, self.compiled.library.warnings) if self.draft and not self.problems else []
        return [each["words"][self.translator.language] for each in found if each["entry"]]

    def _go(self, to: Mapping[str, str]) -> bool:
        """What has been typed is saved first. A form with a mistake stays open."""
        form, before = self._form() if self.typed else None, self.edits
        if form and form.is_stale:
            return False
        if form:
            self.faults = form.fields.faults
            if self.faults or not self._keep(form.edits):
                return False
        left, self.typed = self.place, None
        self.place = dict(to)
        stays = {**left, "form": ""} == self.place
        new = [edit.subject for edit in self.edits if not before.find(edit.file, *edit.subject)]
        if stays and left["form"] == "new-card" and new:
            self.place["item"] = new[0][1]
        elif stays and left["form"]:
            key = f"row {new[0][1]}" if left["form"].startswith("new-row") and new else left["form"]
            self.focus = f'[data-form="{key}"]'
        elif self.place["form"]:
            self.focus = "form"
        return True

    def _find(self, to: Mapping[str, str], row: str | None, option: str | None) -> None:
        """Opens a row or an option that a link names by its id."""
        version, place = self._space(to["pack"]).draft, dict(to)
        found = list(version.places(row or ""))
        found = [each for each in found if each[0]["id"] == to["item"]] or found
        if found and is_flag(version.pack, found[0][1]):
            option = flag_option(flag_name(found[0][1]["id"]))
        if option in version.options:
            place |= {"page": option_page(version, option), "item": "", "form": f"option {option}"}
        elif found:
            place |= {"item": found[0][0]["id"], "form": f"row {row}"}
        if place == self.place and place["form"]:
            self.focus = "form"
        elif self._go(place) and not place["form"] and (row or option or to["item"] not in version.pack["cards"]):
            self.refusal = [self.translator.ui("edit_not_found", name=row or option or to["item"])]

    def _remove(self) -> None:
        if not ((form := self._form()) and form.removable):
            return
        edits = removed(self._space(), form.key.removeprefix("row "), one_line(form.fields.values["why"]))
        if not all(edit.value["why"] for edit in edits):
            self.faults = {"why": self.translator.ui("edit_why_needed_to_remove")}
        elif self._keep(edits):
            self.place["form"], self.typed, self.focus = "", None, "[data-removed]"

    def _take_back(self, key: str) -> None:
        """A new card takes its rows with it, and a new row its moves."""
        if (edit := next((each for each in self.edits if checksum(each) == key), None)) is None:
            return
        kind, name = edit.subject
        card = self._space(edit.file).draft.pack["cards"].get(name) if kind == "cards" else None
        rows = {row["id"] for row in card["rows"]} if card else {name} if kind == "add" else set()
        edits = self.edits.without(
            lambda each: (
                each is edit
                or (
                    each.file == edit.file
                    and each.part == "changes"
                    and (each.subject[1] in rows or _is_in(each, card))
                )
            )
        )
        self._keep(edits, even_if_broken=bool(self.problems))

    def _keep(self, edits: Edits, *, even_if_broken: bool = False) -> bool:
        if edits == self.edits:
            return True
        draft = edits.after(self.rules, (self.draft or self.rules).get("locks", {})) if edits else None
        try:
            self.compiled = self.context.compile(draft) if draft else self.live
            draft, self.problems = draft and self.compiled.library.draft, []
        except ProblemsError as error:
            words = list(dict.fromkeys(self._in_words(error.problems, draft)))
            if not even_if_broken:
                self.refusal = [self.translator.ui("edit_refused"), *words]
                return False
            self.problems = words
        self.draft, self.edits, self.edited = draft, edits, True
        return True

    def _in_words(self, problems: list[SourceProblem], refused: Draft | None = None) -> Iterator[str]:
        """A problem in a row that was not touched means that this row needs what was changed, so it is named."""
        for problem in problems:
            if refused and (label := self._untouched(problem, refused)):
                yield self.translator.ui("edit_needed_by", row=label)
            elif refused and not problem.file.is_draft:
                yield self.translator.ui("edit_needed_by_pack")
            else:
                yield self.translator.message(problem.message)

    def _untouched(self, problem: SourceProblem, refused: Draft) -> str:
        """The name of the row, or the earlier edit, that the problem shows in. Empty if it is in neither."""
        if entry := entry_at(refused, problem):
            in_part = (edit for edit in Edits.of(refused) if (edit.file, edit.part) == entry[:2])
            edit = next(edit for at, edit in enumerate(in_part) if entry.key in (at, edit.name))
            return self._listed(edit).title if edit in (*self.edits, *Edits.of(self.rules)) else ""
        row = _row_at(self.compiled, problem)
        return self._space(row[0]).draft.full_label(row[1]) if row else ""


def _is_in(edit: DraftEdit, card: Card | None) -> bool:
    return card is not None and edit.subject[1].startswith(f"{card['id']}.")


def _row_at(compilation: Compilation, problem: SourceProblem) -> tuple[str, str] | None:
    """The pack and the row that are written at the problem's line."""
    rows = (
        (row.line, name, row_id(row))
        for name, source in compilation.sources.items()
        for row in source.rows()
        if row.file == problem.file and row.line <= problem.line and not row.file.is_draft
    )
    return next((found[1:] for found in sorted(rows, reverse=True)), None)
