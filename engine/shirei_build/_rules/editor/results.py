"""Arranges what the one button found: the desk's own pack first, and of each kind of failure its shortest call."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, Final, NamedTuple

from shirei._calls.cases import take_case
from shirei._errors import InputError
from shirei_build._rules.editor.change_list import ChangeEntry, option_value
from shirei_build._rules.editor.workspace import PackVersion, Workspace
from shirei_build._rules.findings import ProofFinding
from shirei_view._words.describe import setting_label

_MOST_SETTINGS: Final = 3


class ShownFinding(NamedTuple):
    number: int
    """Its place among the pack's failures or warnings, by which the page plays it."""
    found: ProofFinding
    settings: str
    """The settings that it needs, in words. Empty if it arises with the draft's own."""
    changes: Sequence[ChangeEntry] = ()
    """Those that its call passes through."""


class PackResult(NamedTuple):
    part: Mapping[str, Any]
    """A CheckedPack of site_src/shell/rules/messages.js."""
    leading: list[ShownFinding]
    other_failures: list[ShownFinding]
    warnings: list[ShownFinding]
    """Those that the draft adds."""
    downgrades: str
    """Their count in words, or empty."""


def pack_results(
    checked: Mapping[str, Any], changes: Sequence[ChangeEntry], space_of: Callable[[str], Workspace]
) -> list[PackResult]:
    """Of a draft that failed, only the packs that failed."""
    parts = [part for part in checked["changed"] if checked["proved"] or part["failures"]]
    parts.sort(key=lambda part: part["id"] != checked.get("desk"))
    return [_pack_result(part, changes, space_of(part["id"])) for part in parts]


def _pack_result(part: Mapping[str, Any], changes: Sequence[ChangeEntry], space: Workspace) -> PackResult:
    failures, warnings = (
        [ShownFinding(n, found, _settings(space.draft, found)) for n, found in enumerate(part[key])]
        for key in ("failures", "warnings")
    )
    shortest: dict[str, ShownFinding] = {}
    for each in sorted(failures, key=_plainest):
        shortest.setdefault(each.found["kind"], each)
    own = [change for change in changes if change.pack == space.name]
    leading = [each._replace(changes=_passed_changes(space, each.found, own)) for each in shortest.values()]
    others = [each for each in failures if each is not shortest[each.found["kind"]]]
    counts = {key: count for key, _, count in part["diff"]["summary"]} if part["diff"] else {}
    downgrades = counts.get("down", "")
    downgrades = "" if downgrades == space.translator.ui("diff_none") else downgrades
    fresh = [each for each in warnings if each.found["fresh"] and not failures]
    return PackResult(part, leading, others, fresh, downgrades)


def _plainest(each: ShownFinding) -> tuple[bool, bool, bool, int]:
    """A sort key: a missed arrest, then a call under the draft's own settings, then the fewest taps."""
    calls = each.found["calls"]
    return each.found["kind"] != "arrest", bool(each.settings), not calls, len(calls[0]["events"]) if calls else 0


def _settings(version: PackVersion, found: ProofFinding) -> str:
    if found["configured"]:
        return ""
    pack, translator = version.pack, version.translator
    options = found["calls"][0]["options"] if found["calls"] else {}
    differing = [name for name, value in options.items() if value != version.options.get(name)]
    if not differing:
        return translator.ui("edit_other_settings")
    named = []
    if len(differing) > _MOST_SETTINGS and not any(options[name] for name in pack["safeguards"]):
        named.append(translator.ui("edit_no_safeguards"))
        differing = [name for name in differing if name not in pack["safeguards"]]
    named += (
        translator.ui(
            "edit_setting_is", name=setting_label(pack, name, translator), value=option_value(version, name, options)
        )
        for name in differing
    )
    return translator.ui("edit_only_with", settings=translator.listing(named))


def _passed_changes(space: Workspace, found: ProofFinding, changes: Sequence[ChangeEntry]) -> list[ChangeEntry]:
    """The call is taken under the rules in use too, since it no longer passes a row that was removed or limited."""
    passed = {each for version in (space.draft, space.live) for each in _passed(version, found)}
    kinds = {"cards": "card", "options": "option", "add": "row", "move": "row", "remove": "row"}
    return [each for each in changes if (kinds.get(each.subject[0], each.subject[0]), each.subject[1]) in passed]


def _passed(version: PackVersion, found: ProofFinding) -> Iterator[tuple[str, str | None]]:
    """The cards, rows and options on a finding's way. One with no call has all of its card."""
    pack = version.pack
    if not found["calls"] and (card := pack["cards"].get(found["card"] or "")):
        yield "card", card["id"]
        yield from (("row", row["id"]) for row in card["rows"])
    for call in found["calls"]:
        with suppress(InputError):  # The rules in use may have no way to take it.
            case = {"options": version.options, **call["case"], "lenient": True}
            for item in take_case({pack["id"]: pack}, case).triage().passed:
                visit = item.visit
                yield from (("card", visit.card), ("row", visit.row["id"]))
                yield from (("option", name) for it in visit.findings for name in (it.safeguard, it.option))
