"""What a response plan can have a rule for, in a form small enough for the settings screen."""

from collections.abc import Sequence
from typing import TypedDict

from shirei._calls.dispatch_log import MEDICAL
from shirei._incident_types import INCIDENT_PLAN, IncidentGuides
from shirei._protocol.pack import Pack, PlanRule, Text
from shirei._triage.result import response_to


class PlanItem(TypedDict):
    code: str
    label: Text
    level: str | None
    """For a determinant, the level whose rule it follows unless it has its own."""
    sends: bool
    """False for a level that is derived from actions: units follow the actions."""


class PlanOutline(TypedDict):
    id: str
    title: Text
    items: list[PlanItem]
    plan: list[PlanRule]
    """The pack's own response plan."""


def outline(pack: Pack) -> PlanOutline:
    """Levels, then actions, then every determinant with and without each suffix."""
    sends = "derived_levels" not in pack
    items: dict[str, PlanItem] = {}
    for name, level in pack["levels"].items():
        items[name] = PlanItem(code=name, label=level["label"], level=None, sends=sends)
    for name, action in pack["actions"].items():
        items[name] = PlanItem(code=name, label=action["label"], level=None, sends=True)
    for card in pack["cards"].values():
        for determinant, words in card["determinants"].items():
            for suffix, more in {"": {}, **card["suffixes"]}.items():
                code = f"{card['id']}-{determinant}{suffix}"
                label = {language: f"{code} {words[language]} {more.get(language, '')}".strip() for language in words}
                items[code] = PlanItem(code=code, label=label, level=determinant.rsplit("-", 1)[0], sends=sends)
    return {"id": pack["id"], "title": pack["title"], "items": list(items.values()), "plan": pack["plan"]}


def incident_outline(guides: IncidentGuides, title: Text) -> PlanOutline:
    """The types of incident, as if they were a pack's actions. A medical call has its protocol's rules instead."""
    types = {name: guide for name, guide in guides["types"].items() if name != MEDICAL}
    items = [PlanItem(code=name, label=guide["label"], level=None, sends=True) for name, guide in types.items()]
    plan = [PlanRule(code=name, units=guide["units"], hospitals=[]) for name, guide in types.items()]
    return {"id": INCIDENT_PLAN, "title": title, "items": items, "plan": plan}


def rule_for(item: PlanItem, *plans: Sequence[PlanRule]) -> PlanRule:
    """The rule from the first of these plans that covers the item, chosen as it is on a call."""
    found = (response_to(rules, name) for rules in plans for name in (item["code"], item["level"]) if name)
    return next(filter(None, found), PlanRule(code=item["code"], units=[], hospitals=[]))
