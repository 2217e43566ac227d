"""Compares a finished drill with the reference run: the two paths side by side, the times, and what was missed.

The promise of the marking: a call that would have sent the wrong help, to the wrong place or for the wrong patient
never passes, and a right one passes however it is written.
"""

from collections.abc import Collection, Iterator, Sequence
from typing import Final, NamedTuple

from shirei._calls.call import CallState, apply
from shirei._calls.dispatch_log import MEDICAL
from shirei._calls.events import AGE, CODE_PREFIX, PLACE, PLACE_CONFIRMED
from shirei._drill.catalog import ACCIDENT_TYPES
from shirei._drill.intake import address_of, is_right_place, is_unreadable_age, place_words
from shirei._drill.playback import shown_items
from shirei._drill.run import DrillMove, DrillRun, reference_run
from shirei._incident_types import INCIDENT_PREFIX
from shirei._protocol.pack import CPR, NO_CARD, SAFETY, Pack, is_flag_question
from shirei._triage.result import TriageResult, add_up, rank

ADVICE: Final = ("age", "sex", "corrected", "waiting")
"""The kinds of miss that do not fail a drill."""
_TEAMS: Final = ("helicopter", "doctor_car")
"""The contacts that come out when they are rung, even under a pack that has no action for them."""


class Miss(NamedTuple):
    kind: str
    about: str = ""
    """The id of a card, action, code, script, type or red flag's question, or what was typed."""
    move: DrillMove | None = None


class Debrief(NamedTuple):
    reference: DrillRun
    rows: list[tuple[DrillMove | None, DrillMove | None]]
    """Each move of the trainee, beside the matching move of the reference run."""
    misses: list[Miss]
    """The most serious first."""
    times: dict[str, int | None]
    """Whole seconds, or None for what never happened."""
    from_collapse: bool
    """Whether the arrest's times count from the collapse rather than from the start of the call."""

    @property
    def passed(self) -> bool:
        return all(miss.kind in ADVICE for miss in self.misses)


def result_of(call: CallState) -> TriageResult:
    now = call.triage()
    return add_up(call.rules.pack, now.passed, call.overrides, final=True)._replace(scripts=now.result.scripts)


def is_misread(pack: Pack, move: DrillMove) -> bool:
    data = move.event["data"]
    if move.reply is None:
        return False
    if _flag(pack, move):  # A flag is ticked or it is not: what the caller cannot tell is left unticked.
        return (move.reply.answer == "yes") is not (data["answer"] == "yes")
    return move.reply.answer != data.get("answer", data.get("choice"))


def _flag(pack: Pack, move: DrillMove) -> str | None:
    """The red flag's question that a move answers, if it does."""
    name = pack["question_ids"].get(move.event["data"].get("question", ""))
    return name if name and is_flag_question(pack["questions"][name]) else None


def is_waiting(pack: Pack, script: str | None) -> bool:
    """Whether this script is the general advice on waiting for the crew. Missing it never fails a drill."""
    return script is not None and "fallback" in pack["scripts"][script]


def debrief(taken: DrillRun, unavailable: Collection[str] = ()) -> Debrief:
    """`unavailable` is the actions that were outside their hours, and so could not be sent."""
    rules, drill = taken.call.rules, taken.drill
    chosen = next(([card] for card in taken.call.walk.cards[:1] if card in drill["also"]), None)
    reference = reference_run(rules.pack, rules.options, taken.catalog, drill, chosen)
    # The questions are marked for the patient as typed. One that a wrong age kept off the screen is no miss.
    as_typed, (age, sex) = reference, rules.patient
    if (age, sex) != (drill["age"], drill["sex"]) and "late_age" not in drill:
        as_typed = reference_run(rules.pack, rules.options, taken.catalog, drill | {"age": age, "sex": sex}, chosen)
    misses = [
        *_arrest(taken, reference),
        *_patient(taken, reference, matters=result_of(as_typed.call)[:3] != result_of(reference.call)[:3]),
        *_result(taken, reference),
        *_red_flags(taken, as_typed),
        *_path(taken, as_typed),
        *_first_aid(taken, reference),
        *_incident(taken),
        *_sending(taken, reference, unavailable),
        *_place(taken),
    ]
    rows = [row for row in _side_by_side(taken.moves, reference.moves) if _is_worth_a_row(rules.pack, *row)]
    from_collapse = taken.collapsed is not None and reference.call.coaching.newborn_began is None
    return Debrief(reference, rows, misses, _times(taken, reference, from_collapse=from_collapse), from_collapse)


def _arrest(taken: DrillRun, reference: DrillRun) -> Iterator[Miss]:
    if taken.collapse_pending or any(move.ignores_collapse for move in taken.moves):
        yield Miss("collapse")
    got, wanted = taken.call.coaching, reference.call.coaching
    for kind, began, due in (
        ("no_compressions", got.began, wanted.began),
        ("no_newborn_compressions", got.newborn_began, wanted.newborn_began),
    ):
        if (began is None) != (due is None):
            yield Miss(kind if began is None else "needless_compressions")


def _patient(taken: DrillRun, reference: DrillRun, *, matters: bool) -> Iterator[Miss]:
    """`matters` is whether the age and sex as typed lead to another result than the true ones."""
    drill, fields, (age, sex) = taken.drill, taken.call.fields, taken.call.rules.patient
    typed, guess = fields.get(AGE, "").strip(), drill.get("late_age")
    on_a_card = any(card != NO_CARD for card in reference.call.walk.cards)
    unreadable = is_unreadable_age(fields)
    if guess and not unreadable and (age is None or (age % 1 == 0 and abs(age - guess["seems"]) <= 1)):  # Only a guess.
        yield from [Miss("late_age")] if taken.age_pending else []
    elif not taken.age_is_right and (unreadable or age is not None):
        yield Miss("age_unreadable" if unreadable else "age_wrong", typed)
    elif matters and age != drill["age"] and (not taken.age_is_right or sex == drill["sex"]):
        yield Miss("age_needed")
    elif on_a_card and not taken.age_is_right:
        yield Miss("age")
    if sex and drill["sex"] not in (None, sex):
        yield Miss("sex_wrong", sex)
    elif drill["sex"] and not sex and (matters or on_a_card):
        yield Miss("sex_needed" if matters and taken.age_is_right else "sex")


def _result(taken: DrillRun, reference: DrillRun) -> Iterator[Miss]:
    pack, got, wanted = taken.call.rules.pack, result_of(taken.call), result_of(reference.call)
    if wanted.level and (got.level is None or rank(pack, got.level) > rank(pack, wanted.level)):
        yield Miss("under")
    elif got.level != wanted.level:
        yield Miss("over")
    elif got.codes != wanted.codes:
        yield Miss("codes")
    yield from (Miss("action_lacking", action) for action in wanted.actions if action not in got.actions)
    yield from (Miss("action_needless", action) for action in got.actions if action not in wanted.actions)


def _red_flags(taken: DrillRun, reference: DrillRun) -> Iterator[Miss]:
    """The red flags that were true but not ticked, except those that would have added nothing to the result."""
    pack, now = taken.call.rules.pack, taken.call.triage()
    settled = now.idle_flags | {p.visit.row.get("question") for p in now.passed if p.visit.answer == "yes"}
    for move in reference.moves:
        if (flag := _flag(pack, move)) and flag not in settled:
            yield Miss("red_flag", flag, move)


def _path(taken: DrillRun, reference: DrillRun) -> Iterator[Miss]:
    pack, uncorrected = taken.call.rules.pack, _uncorrected(taken.moves)
    for move in taken.moves:
        if not is_misread(pack, move) or is_waiting(pack, move.event["data"].get("script")):
            continue
        if not any(move is each for each in uncorrected):
            yield Miss("corrected", move=move)
        elif not _flag(pack, move) or move.event["data"]["answer"] == "yes":
            yield Miss("misread", move=move)
    now, cards = taken.call.triage(), reference.call.walk.cards
    same = result_of(taken.call)[:3] == result_of(reference.call)[:3]
    # An arrest that was found is not marked by the card on which it was found.
    by_any_card = same and reference.collapsed is None and reference.recognised is not None
    picked = [move.event["data"]["card"] for move in reference.moves if "card" in move.event["data"]]
    if picked and cards and not by_any_card and not {*cards} & {*taken.call.walk.cards}:
        yield Miss("card", cards[0])
    elif not same or now.phase in ("question", "index"):
        asked = {_key(move) for move in taken.moves}
        unasked = [move for move in reference.moves if move.event["type"] == "answered" and _key(move) not in asked]
        yield from (Miss("unasked", move=move) for move in unasked if not _flag(pack, move))


def _first_aid(taken: DrillRun, reference: DrillRun) -> Iterator[Miss]:
    pack, given, shown = taken.call.rules.pack, taken.call.coaching.given, taken.call.triage().shown
    due = [script for script in reference.call.coaching.given if not is_waiting(pack, script)]
    lacking = [script for script in due if script not in given and script != CPR]
    yield from (Miss("safety" if script == SAFETY else "script", script) for script in lacking)
    if not lacking and shown and shown.script["id"] in due and not shown.step["end"]:
        stopped_early = shown.script["id"] != CPR or taken.call.coaching.first_compression is not None
        yield from [Miss("script_unfinished", shown.script["id"])] if stopped_early else []
    if reference.call.coaching.given and not due and not given:
        yield Miss("waiting", reference.call.coaching.given[0])


def _incident(taken: DrillRun) -> Iterator[Miss]:
    call, fitting = taken.call, (None, MEDICAL, *taken.drill.get("types", ACCIDENT_TYPES))
    if call.outcome == "no_dispatch":
        yield Miss("no_dispatch")
    elif call.dispatch_log.incident not in fitting:
        yield Miss("type", call.dispatch_log.incident or "")
    elif call.outcome not in ("ambulance", *fitting) or (call.outcome == "other" != call.dispatch_log.incident):
        yield Miss("enquiry") if call.outcome == "other" else Miss("type", call.outcome or "")


def _sending(taken: DrillRun, reference: DrillRun, unavailable: Collection[str]) -> Iterator[Miss]:
    call, got, wanted = taken.call, result_of(taken.call), result_of(reference.call)
    if "derived_levels" not in call.rules.pack:
        due = [code for code in got.codes if code in wanted.codes]
        yield from (Miss("code_unsent", code) for code in due if CODE_PREFIX + code not in call.ticks)
    due = [action for action in got.actions if action in wanted.actions and action not in unavailable]
    yield from (Miss("action_unsent", action) for action in due if action not in call.ticks)
    asked_for = [*call.ticks, *(notice["who"] for notice in call.dispatch_log.notices)]
    for item in dict.fromkeys(asked_for):
        # An action that the result wrongly has is named with the result.
        if item not in got.actions and _is_more_help(taken, item, got.level) and item not in _ever_shown(reference):
            yield Miss("sent_needlessly", item)


def _ever_shown(reference: DrillRun) -> Iterator[str]:
    """What is rightly sent, although a later answer may withdraw it."""
    applied = reference.call.applied
    call = applied.start if applied else reference.call
    for event in applied.in_order() if applied else ():
        call = apply(call, event)
        yield from shown_items(call)


def _is_more_help(taken: DrillRun, item: str, level: str | None) -> bool:
    """Whether this tick or notice brings more than the call's level and type do."""
    pack, name = taken.call.rules.pack, item.removeprefix(CODE_PREFIX)
    if item.startswith(INCIDENT_PREFIX):
        fitting = (taken.call.dispatch_log.incident, *taken.drill.get("types", ACCIDENT_TYPES))
        return item.removeprefix(INCIDENT_PREFIX) not in fitting
    if name != item:
        return name in pack["levels"] and level is not None and rank(pack, name) < rank(pack, level)
    return item in pack["actions"] or item in _TEAMS


def _place(taken: DrillRun) -> Iterator[Miss]:
    typed, scenario = taken.call.fields.get(PLACE, "").strip(), (taken.catalog, taken.drill)
    if not typed:
        yield Miss("place_empty")
    elif not is_right_place(typed, place_words(*scenario), address_of(*scenario)):
        yield Miss("place_wrong", typed)
    elif not taken.call.fields.get(PLACE_CONFIRMED):
        yield Miss("place")


def _uncorrected(moves: Sequence[DrillMove]) -> list[DrillMove]:
    """The answers that were not corrected afterwards, and the steps that were not gone back on."""
    answers: dict[tuple[object, ...], DrillMove] = {}
    steps: list[DrillMove] = []
    for move in moves:
        kind, data = move.event["type"], move.event["data"]
        if kind in ("answered", "corrected"):
            answers[data["question"], data.get("assessment")] = move
        elif kind == "script_stepped":
            steps.append(move)
        elif kind == "script_back":
            del steps[-1:]
    return [*answers.values(), *steps]


def _key(move: DrillMove) -> tuple[object, ...]:
    """Identifies the question or step of a move, whatever answer was given."""
    data = move.event["data"]
    return (move.stage, move.event["type"], data.get("question"), data.get("script"), data.get("step"))


def _side_by_side(
    taken: Sequence[DrillMove], reference: Sequence[DrillMove]
) -> list[tuple[DrillMove | None, DrillMove | None]]:
    """Aligns the two paths by their longest common subsequence."""
    ours, theirs = [_key(move) for move in taken], [_key(move) for move in reference]
    common = [[0] * (len(reference) + 1) for _ in range(len(taken) + 1)]
    for i in reversed(range(len(taken))):
        for j in reversed(range(len(reference))):
            common[i][j] = common[i + 1][j + 1] + 1 if ours[i] == theirs[j] else max(common[i + 1][j], common[i][j + 1])
    rows: list[tuple[DrillMove | None, DrillMove | None]] = []
    i = j = 0
    while i < len(taken) and j < len(reference):
        if ours[i] == theirs[j]:
            rows.append((taken[i], reference[j]))
            i, j = i + 1, j + 1
        elif common[i + 1][j] >= common[i][j + 1]:
            rows.append((taken[i], None))
            i += 1
        else:
            rows.append((None, reference[j]))
            j += 1
    return [*rows, *((move, None) for move in taken[i:]), *((None, move) for move in reference[j:])]


def _is_worth_a_row(pack: Pack, ours: DrillMove | None, theirs: DrillMove | None) -> bool:
    """False for a flag that was rightly left unticked, and for advice on waiting that the trainee did not reach."""
    if ours is None:
        return theirs is not None and not is_waiting(pack, theirs.event["data"].get("script"))
    return (
        theirs is not None or not _flag(pack, ours) or ours.event["data"]["answer"] == "yes" or is_misread(pack, ours)
    )


def _times(taken: DrillRun, reference: DrillRun, *, from_collapse: bool) -> dict[str, int | None]:
    call = taken.call

    def seconds(time: int | None, since: int | None) -> int | None:
        return None if time is None or since is None else max(0, time - since) // 1000

    times = {"dispatch": seconds(min(call.ticks.values(), default=None), call.opened)}
    if reference.call.coaching.first_compression is not None:
        since, began = taken.collapsed if from_collapse else call.opened, call.coaching.first_compression
        times |= {"recognised": seconds(taken.recognised, since), "compressions": seconds(began, since)}
    return times | {"whole": seconds(call.closed, call.opened)}
