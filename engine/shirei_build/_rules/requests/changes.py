"""Words what one set of rules changes against another, for whoever signs it or reads the history."""

from typing import Any

from shirei_build._rules.context import RulesContext
from shirei_build._rules.editor.change_list import listed_change
from shirei_build._rules.editor.edits import DraftEdit, Edits
from shirei_build._rules.editor.workspace import PackVersion, Workspace


def run(context: RulesContext, request: dict[str, Any]) -> list[dict[str, object]]:
    before, after = request["before"], request["after"]
    old, new = context.compile(before), context.compile(after)
    translator = context.translator("diff", "editor")
    offered = new.library.hq["packs"]
    added = Edits.of(after).beyond(before)
    # An option's new value takes the place of its old one, which is not listed as well.
    dropped = Edits.of(before).beyond(after).without(lambda it: bool(it.name and added.find(it.file, *it.subject)))

    def described(edit: DraftEdit, how: str = "") -> dict[str, object]:
        name = edit.file if edit.file in offered else offered[0]
        draft, live = (PackVersion(each, name, translator) for each in (new, old))
        entry = listed_change(Workspace(name, draft, live, added), edit)
        pack = f" · {translator.text(draft.pack['title'])}" if len(offered) > 1 and edit.file in offered else ""
        return {"title": entry.title + pack, "how": how or entry.how, "why": entry.why, "lines": entry.lines}

    return [*map(described, added), *(described(edit, "dropped") for edit in dropped)]
