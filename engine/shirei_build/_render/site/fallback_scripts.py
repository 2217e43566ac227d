"""The compiled scripts as the shell's fallback interprets them: options applied, and words as rendered HTML.

site_src/shell/fallback/tables.js describes the tables.
"""

from collections.abc import Callable, Mapping
from typing import Final

from shirei._calls import events
from shirei._protocol import pack, patient, reports
from shirei._protocol.pack import ASIDE, SAFETY, Choice, Condition, Effect, Row, Script, ScriptStep, Target, effects_of
from shirei._protocol.rules import ConditionContext, Rules
from shirei._triage import coaching
from shirei._triage.coaching import ShownStep

_CONSTANTS: Final = (
    (pack, ("ARREST", "COLLAPSE", "CPR", "HAZARD_PREFIX", "NO_CARD", "OPENING", "SAFETY", "UNKNOWN", "UNRESPONSIVE")),
    (reports, ("BORN", "BREATHES_ABNORMALLY", "BREATHES_NORMALLY", "NEWBORN_ARREST", "RESPONSIVE", "SEIZING")),
    (reports, ("CONDITION", "FROM_QUESTIONS", "IN_ARREST", "NEWBORN_CONDITION")),
    (coaching, ("SIZE_AGES", "YOUNGEST_MOTHER")),
    (patient, ("OLDEST", "SEXES")),
    (events, ("AGE", "AGE_UNIT", "SEX")),
)
_NEVER: Final[Condition] = {"any": []}

RenderStep = Callable[[ShownStep], int]
"""Renders a step, and gives the position of its HTML."""


def script_tables(rules: Rules, render: RenderStep) -> dict[str, object]:
    scripts = rules.pack["scripts"]
    constants = {name: getattr(module, name) for module, names in _CONSTANTS for name in names}
    return {
        "scripts": {name: _script(each, scripts[SAFETY], render) for name, each in scripts.items() if name != SAFETY},
        "steps": {
            f"{name}.{step['id']}": _step(rules, script, step, render)
            for name, script in scripts.items()
            for step in script["steps"].values()
        },
        "hazards": list(scripts[SAFETY]["steps"]),
        "aside": [_aside_row(rules, row) for row in aside_rows(rules)],
        "constants": {name: sorted(v) if isinstance(v, frozenset) else v for name, v in constants.items()},
    }


def aside_rows(rules: Rules) -> list[Row]:
    cards = rules.pack["cards"]
    return list(filter(rules.exists, cards[ASIDE]["rows"])) if ASIDE in cards else []


def _script(script: Script, safety: Script, render: RenderStep) -> dict[str, object]:
    first = script["steps"][script["start"]]
    hazards = {
        name: render(ShownStep(script, first, step, frozenset(), frozenset()))
        for name, step in safety["steps"].items()
        if name not in script["handles"]
    }
    return _non_empty(script, "start", "urgent", "resuscitation", "fallback", "handles") | {"safety": hazards}


def _step(rules: Rules, script: Script, step: ScriptStep, render: RenderStep) -> dict[str, object]:
    table = _non_empty(step, "sign", "ages", "beat", "end", "lasts", "newborn")
    if "say" in step and script["id"] != SAFETY:
        table["html"] = render(ShownStep(script, step, None, frozenset(), frozenset()))
    if step["route"]:
        table["route"] = [_when(rules, route.get("when")) | {"go": _step_id(route["go"])} for route in step["route"]]
    if step["choices"]:
        table["choices"] = {name: _choice(choice) for name, choice in step["choices"].items()}
    if "otherwise" in step:
        table["otherwise"] = _step_id(step["otherwise"])
    return table


def _choice(choice: Choice) -> dict[str, object]:
    more = {"go": "go" in choice and _step_id(choice["go"]), "declines": reports.DECLINES in choice.get("reports", ())}
    return _non_empty({**choice, **more}, "go", "sign", "forget", "began", "declines")


def _aside_row(rules: Rules, row: Row) -> dict[str, object]:
    def for_scripts(effects: list[Effect]) -> list[dict[str, object]]:
        read = (effect for effect in effects if rules.exists(effect) and _non_empty(effect, "sign", "script"))
        return [_when(rules, effect.get("when")) | _non_empty(effect, "sign", "script") for effect in read]

    outcomes = row.get("then", {"": row.get("effects", [])})
    gives = {answer: for_scripts(effects) for answer, effects in outcomes.items() if for_scripts(effects)}
    more = {"gives": gives, "tabled": "question" in row and bool(effects_of(row))}
    return _when(rules, row.get("when")) | _non_empty({**row, **more}, "question", "gives", "tabled")


def _when(rules: Rules, condition: Condition | None) -> dict[str, object]:
    return {"when": _partly_evaluated(rules, condition)} if condition else {}


def _partly_evaluated(rules: Rules, condition: Condition) -> Condition:
    """Evaluates all but the age, sex and signs. Inside a script, no question is answered and no card is open."""
    left, fixed = condition.copy(), Condition()
    if "option" in left:
        fixed["option"] = left.pop("option")
    if "answer" in left:
        fixed["answer"] = left.pop("answer")
    if "card" in left:
        fixed["card"] = left.pop("card")
    if not rules.holds(fixed, ConditionContext(frozenset(), {})):
        return _NEVER
    if "all" in left:
        left["all"] = [_partly_evaluated(rules, part) for part in left["all"]]
    if "any" in left:
        left["any"] = [_partly_evaluated(rules, part) for part in left["any"]]
    if "not" in left:
        left["not"] = _partly_evaluated(rules, left["not"])
    return left


def _step_id(target: Target) -> str:
    return f"{target['script']}.{target['step']}"


def _non_empty(table: Mapping[str, object], *keys: str) -> dict[str, object]:
    """The table with only these keys, and without those whose values are false or empty."""
    return {key: table[key] for key in keys if table.get(key)}
