"""Lists what a compiled pack contains and what its conditions read, without running it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from shirei._protocol.pack import AgeRange, Condition, Pack, Route, Row, ScriptStep, Target, conditions_of, parts_of

StepId = tuple[str, str]
"""A script's id, and the id of one of its steps."""


def rows_of(pack: Pack) -> list[Row]:
    return [row for card in pack["cards"].values() for row in card["rows"]]


def steps_of(pack: Pack) -> list[ScriptStep]:
    return [step for script in pack["scripts"].values() for step in script["steps"].values()]


def step_id(target: Target) -> StepId:
    return target["script"], target["step"]


def routes_of(step: ScriptStep) -> list[Route]:
    """A step's own routes, followed by the one for a patient outside its ages."""
    if "otherwise" not in step:
        return step["route"]
    return [*step["route"], {"when": {"not": {"age": step["ages"]}}, "go": step["otherwise"]}]


def index_cards(*packs: Pack) -> list[str]:
    """The cards that any of these packs lists in its index, each once."""
    return list(dict.fromkeys(entry["card"] for pack in packs for group in pack["index"] for entry in group["cards"]))


def with_twin(pack: Pack, card: str) -> tuple[str, ...]:
    """The card, followed by its twin for other ages if it has one."""
    return (card, pack["cards"][card]["otherwise"]) if "otherwise" in pack["cards"].get(card, ()) else (card,)


def card_conditions(pack: Pack) -> list[Condition]:
    """The conditions of every row and every computed question, with all that are nested in them."""
    parts = [part for question in pack["questions"].values() for part in parts_of(question.get("computed", {}))]
    return parts + [part for row in rows_of(pack) for part in conditions_of(row)]


def route_conditions(steps: Iterable[ScriptStep]) -> list[Condition]:
    """The conditions on the routes of these steps, with all that are nested in them."""
    return [part for step in steps for route in step["route"] for part in parts_of(route.get("when", {}))]


def ages_read_by(conditions: Iterable[Condition]) -> list[AgeRange]:
    return [ages for condition in conditions for ages in condition.get("age", ())]


def card_ages(pack: Pack) -> list[AgeRange]:
    """Every range of ages that the cards read."""
    twins = [ages for card in pack["cards"].values() for ages in card.get("ages", ())]
    return twins + ages_read_by(card_conditions(pack))


def step_ages(steps: Sequence[ScriptStep]) -> list[AgeRange]:
    """Every range of ages that these steps read."""
    return [ages for step in steps for ages in step.get("ages", ())] + ages_read_by(route_conditions(steps))


def subsets(names: Sequence[str]) -> Iterator[tuple[str, ...]]:
    """Every subset, from the empty one to the whole."""
    return (some for count in range(len(names) + 1) for some in combinations(names, count))
