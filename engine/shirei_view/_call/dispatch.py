"""The view model of a result: what to send, why, and what is unconfirmed."""

from typing import NamedTuple

from shirei._calls.call import Call
from shirei._calls.events import CODE_PREFIX
from shirei._hq import Hq, is_open
from shirei._triage.pack import ARREST, CPR, UNKNOWN, Level, Pack, parts_of
from shirei._triage.result import Override, response_to
from shirei._triage.step import Finding, Visit
from shirei._triage.triage import Triage
from shirei_view._call.questions import flags_on_offer
from shirei_view._words.describe import answer_label, card_name, dispatch_words, jump_words
from shirei_view._words.voice import Voice, options_in


class Item(NamedTuple):
    """Something to send or do, which the dispatcher ticks."""

    id: str
    label: str
    detail: str = ""
    mode: str | None = None
    unavailable: bool = False
    waits: bool = False
    """A red flag that is yet to be asked could withdraw it, as it could a transfer to the nurse line."""


class Reason(NamedTuple):
    card: str
    cause: str
    gives: str
    safeguards: list[str]
    options: list[str]
    own: bool = False


class Doubt(NamedTuple):
    id: str
    label: str
    could_give: str


class Dispatch(NamedTuple):
    level_id: str | None
    level: Level | None
    codes: list[Item]
    actions: list[Item]
    withdrawn: list[Item]
    """Sent, and no longer indicated."""
    scripts: list[str]
    reasons: list[Reason]
    doubts: list[Doubt]
    overrides: list[str]


def dispatch(call: Call, now: Triage, hq: Hq, clock: str | None, voice: Voice) -> Dispatch:
    """`clock` is the local time, or None where it is not known yet."""
    pack, result = call.rules.pack, now.result
    codes = [] if "derived_levels" in pack else [_code(pack, hq, code, voice) for code in result.codes]
    actions = [_action(pack, hq, action, clock, voice) for action in result.actions]
    if flags_on_offer(pack, now):
        actions = [a._replace(waits="up_to" in pack["actions"][a.id] and a.id not in call.ticks) for a in actions]
    standing = {item.id for item in (*codes, *actions)}
    withdrawn = [
        Item(name, voice.of(pack["actions"][name]["label"]) if name in pack["actions"] else name[len(CODE_PREFIX) :])
        for name in call.ticks
        if name not in standing
    ]
    # The script's own finding of an arrest is a reason only where no answer had opened CPR.
    passed = [item for item in now.passed if item.visit.card != ARREST or CPR not in call.walk.signs]
    reasons = [reason for item in passed for reason in _reasons(call, item.visit, result.level, voice)]
    entered = [card_name(pack["cards"][a.card], voice) for a in call.assessments if pack["cards"][a.card]["override"]]
    return Dispatch(
        result.level,
        pack["levels"][result.level] if result.level else None,
        codes,
        actions,
        withdrawn,
        result.scripts,
        [reason for position, reason in enumerate(reasons) if reason not in reasons[:position]],
        list({doubt.id: doubt for doubt in (_doubt(call, item.visit, voice) for item in now.unconfirmed)}.values()),
        [*entered, *(_override_words(pack, override, voice) for override in call.overrides)],
    )


def _code(pack: Pack, hq: Hq, code: str, voice: Voice) -> Item:
    response = response_to(hq["responses"].get(pack["id"], pack["responses"]), code)
    if response:
        return Item(CODE_PREFIX + code, code, voice.of(response["units"]), response.get("mode"))
    label = voice.of(pack["levels"][code]["label"]) if code in pack["levels"] else code
    return Item(CODE_PREFIX + code, code, label.removeprefix(code).strip())


def _action(pack: Pack, hq: Hq, action: str, clock: str | None, voice: Voice) -> Item:
    item = Item(action, voice.of(pack["actions"][action]["label"]))
    hours = hq["hours"].get(action)
    if hours is None or (clock and is_open(hours, clock)):
        return item
    key = "hours_closed" if clock else "hours"
    detail = voice.ui(key, opens=hours["opens"], closes=hours["closes"], otherwise=voice.of(hours["otherwise"]))
    return item._replace(detail=detail, unavailable=clock is not None)


def _reasons(call: Call, visit: Visit, level: str | None, voice: Voice) -> list[Reason]:
    """One reason for what the source gives at this row, and one for each safeguard or option."""
    pack = call.rules.pack
    gives: dict[tuple[str | None, tuple[str, ...]], list[str]] = {}
    for finding in visit.findings:
        effect = finding.effect.copy()
        if effect.get("floor") != level:  # A floor below the result has changed nothing.
            effect.pop("floor", None)
        words = dispatch_words(pack, effect, voice) + jump_words(pack, effect, voice)
        if words:
            gives.setdefault((finding.safeguard, _options_behind(call, visit, finding)), []).extend(words)
    return [
        Reason(
            pack["cards"][visit.card]["number"] if visit.card != ARREST else "",
            _cause(pack, visit, voice),
            voice.listing(words),
            [voice.of(pack["safeguards"][safeguard]["label"])] if safeguard else [],
            [voice.of(pack["options"][option]["label"]) for option in options],
            "own" in visit.row,
        )
        for (safeguard, options), words in gives.items()
    ]


def _options_behind(call: Call, visit: Visit, finding: Finding) -> tuple[str, ...]:
    """The options, changed from how they ship, on which this finding turns."""
    pack = call.rules.pack
    names = [finding.option] if finding.option else []
    for condition in (visit.row.get("when", {}), finding.effect.get("when", {})):
        names += (part["option"] for part in parts_of(condition) if "option" in part)
    if question := pack["questions"].get(visit.row.get("question", "")):
        names += options_in(question.get("say", {}))
    shipped = pack["options"]
    changed = (
        n for n in names if n in shipped and (call.rules.options[n] != shipped[n]["default"] or n == finding.option)
    )
    return tuple(dict.fromkeys(changed))


def _cause(pack: Pack, visit: Visit, voice: Voice) -> str:
    row = visit.row
    if visit.card == ARREST:
        return voice.ui("arrest_in_script")
    if row["kind"] == "default":
        card = pack["cards"][visit.card]
        return voice.ui("nothing_found", card=voice.of(card["title"])) if card["number"] else voice.of(card["title"])
    if visit.answer is None:
        return voice.of(row["label"])
    question = pack["questions"][row["question"]]
    return voice.ui("answer_is", label=voice.of(question["label"]), answer=answer_label(question, visit.answer, voice))


def _doubt(call: Call, visit: Visit, voice: Voice) -> Doubt:
    pack = call.rules.pack
    question = pack["questions"][visit.row["question"]]
    worst = visit.row["then"].get(question["worst"] or UNKNOWN, [])
    effects = [effect for effect in worst if "safeguard" not in effect or call.rules.on(effect["safeguard"])]
    words = [word for e in effects for word in (*dispatch_words(pack, e, voice), *jump_words(pack, e, voice))]
    return Doubt(visit.row["ask"], voice.of(question["label"]), voice.listing(list(dict.fromkeys(words))))


def _override_words(pack: Pack, override: Override, voice: Voice) -> str:
    if override.level:
        level = voice.of(pack["levels"][override.level]["label"])
        return f"{voice.of(pack['overrides'][override.line]['label'])} → {level}" if override.line else f"→ {level}"
    name = override.add or override.drop or ""
    label = voice.of((pack["actions"][name] if name in pack["actions"] else pack["levels"][name])["label"])
    return voice.ui("added" if override.add else "dropped", name=label)
