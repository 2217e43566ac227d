"""Joins two desks' states of one call, given the last state that both had (docs/team.md).

Invariants:
- The result has at least the level of each, and every action of each that its level allows.
- Resuscitation that either was coaching goes on, at that desk's step and with the earliest clock.
- Every answer, card, override and typed field in it is one that a desk had.
- What one desk recorded and the result sets aside is a Disagreement.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Final

from shirei._calls import events
from shirei._calls.state import PATIENT_FIELDS, CallState, Disagreement, rewalk, with_fields
from shirei._protocol.pack import ARREST, COLLAPSE, CPR
from shirei._protocol.reports import BORN, BREATHES_NORMALLY, IN_ARREST, NEWBORN_CONDITION, RESPONSIVE
from shirei._triage.coaching import Coaching, hazards
from shirei._triage.following import priority
from shirei._triage.result import Override
from shirei._triage.urgency import answer_urgency, at_least, level_urgency
from shirei._triage.walk import GivenAnswer, walk

_ALIVE: Final = frozenset({RESPONSIVE, BREATHES_NORMALLY})


def join(base: CallState, one: CallState, other: CallState) -> CallState:
    """The desk that leads gives the assessments and the script. The other's findings are added to those."""
    if one is other:
        return one
    lead, rest = sorted((one, other), key=lambda call: _precedence(base, call), reverse=True)
    call = _with_answers(base, _with_notes(base, lead, rest), rest)
    call = replace(call, kept=_kept(call, lead, rest), accepted_level=lead.accepted_level or rest.accepted_level)
    call = _with_closing(base, call, lead, rest)
    found = [*_carried_over(base, lead, rest), *_differences(base, lead, rest)]
    if _is_set_aside(base, call, lead, rest) and not any(each.kind == "answer" for each in found):
        found.append(Disagreement("course"))
    order = max(lead.order + rest.order - base.order, lead.order, rest.order) + 1
    return replace(call, disagreements=_gathered(call, found), order=order)


def _is_resuscitating(call: CallState) -> bool:
    now = call.own_triage
    return _is_pushing(call) or now.arrested or (now.shown is not None and now.shown.script["resuscitation"])


def _is_pushing(call: CallState) -> bool:
    return (call.coaching.since, call.coaching.newborn_since) != (None, None) and not call.own_triage.withdrawn


def _precedence(base: CallState, call: CallState) -> tuple[int, ...]:
    now, steps, before = call.own_triage, 0, call.coaching.before
    while before:
        steps, before = steps + 1, before.before
    return (
        _is_pushing(call),
        now.arrested,
        _is_resuscitating(call),
        sum(assessment.card == COLLAPSE for assessment in call.assessments),
        priority(now.shown.script) if now.shown else -1,
        not _is_resuscitating(call) and level_urgency(call.rules.pack, now.result.level),
        call.coaching != base.coaching,
        steps,
        call.order,
    )


def _with_notes(base: CallState, lead: CallState, rest: CallState) -> CallState:
    """The last text typed in each field. But of two ages or sexes, the lead's stands: its script was chosen by them."""
    source = {name: max(lead, rest, key=lambda c: c.noted_at.get(name, -1)) for name in (*lead.fields, *rest.fields)}
    for names, known in zip(PATIENT_FIELDS, lead.rules.patient, strict=True):
        stands = not _has_typed(base, rest, *names) or (known is not None and _has_typed(base, lead, *names))
        source |= dict.fromkeys(names, lead if stands else rest)
    if _text(lead, events.PLACE) != _text(rest, events.PLACE):  # Only the place that was read back is confirmed.
        source[events.PLACE_CONFIRMED] = source[events.PLACE]
    fields = {name: call.fields[name] for name, call in source.items() if name in call.fields}
    noted_at = {name: source[name].noted_at.get(name, -1) for name in fields}
    return replace(with_fields(replace(lead, kept=()), fields), noted_at=noted_at)


def _text(call: CallState, name: str) -> str:
    return call.fields.get(name, "")


def _has_typed(base: CallState, call: CallState, *names: str) -> bool:
    return any(call.noted_at.get(name) != base.noted_at.get(name) for name in names)


def _shared_assessments(one: CallState, other: CallState) -> int:
    """How many are the same round of questions. A collapse tapped on both desks is one collapse."""
    pairs = list(zip(one.assessments, other.assessments, strict=False))
    return next((number for number, (ours, theirs) in enumerate(pairs) if ours.card != theirs.card), len(pairs))


def _with_answers(base: CallState, lead: CallState, rest: CallState) -> CallState:
    """Adds the other desk's answers, cards and overrides, as if they had been given after the lead's."""
    shared = _shared_assessments(lead, rest)

    def placed(order: int, number: int) -> int:
        later = order if order < base.order else order + lead.order - base.order
        return min([later, *(assessment.order - 1 for assessment in lead.assessments[number + 1 :])])

    def merged(ours: Mapping[str, GivenAnswer], theirs: Mapping[str, GivenAnswer], at: int) -> dict[str, GivenAnswer]:
        answers = dict(ours)
        for question, given in theirs.items():
            if question not in ours:
                answers[question] = given._replace(order=placed(given.order, at))
            elif given.answer != ours[question].answer:
                urgent = max(given, ours[question], key=lambda each: answer_urgency(lead.rules, question, each.answer))
                answers[question] = urgent._replace(order=ours[question].order)
        return answers

    assessments = [
        each._replace(answers=merged(each.answers, rest.assessments[number].answers, number))
        for number, each in enumerate(lead.assessments[:shared])
    ]
    picks = list(lead.picks)
    for pick in rest.picks:
        number = sum(each.order <= pick.order for each in rest.assessments[1:shared])
        if all(pick.card != ours.card for ours in lead.picks):
            picks.append(pick._replace(order=placed(pick.order, number)))
    lead = replace(lead, overrides=_overrides(lead.overrides, rest.overrides), coaching=_coaching(lead.coaching, rest))
    call = replace(
        lead,
        assessments=(*assessments, *lead.assessments[shared:]),
        aside=merged(lead.aside, rest.aside, lead.assessment),
        picks=tuple(picks),
    )
    if not _is_resuscitating(lead):
        return rewalk(lead, call)
    # What the other desk heard is not a later report, so it must not stop or move resuscitation.
    call = replace(call, walk=walk(call.rules, call.assessments, call.picks))
    return call if _resuscitation(call) == _resuscitation(lead) else lead


def _resuscitation(call: CallState) -> tuple[object, ...]:
    now = call.own_triage
    step = now.shown and (now.shown.script["id"], now.shown.step["id"])
    return (step, now.arrested, call.coaching.opened_by in now.scripts_now)


def _overrides(ours: tuple[Override, ...], theirs: tuple[Override, ...]) -> tuple[Override, ...]:
    made = {_choice(override) for override in ours}
    return (*ours, *(override for override in theirs if _choice(override) not in made))


def _choice(override: Override) -> Override:
    return override._replace(covers=frozenset())


def _coaching(lead: Coaching, rest: CallState) -> Coaching:
    """The lead's place in its script, with what the other desk's scripts found, its hazards and its clocks."""
    other, pushing = rest.coaching, _is_pushing(rest)
    signs = hazards(other.added) - lead.forgotten
    if pushing and lead.since is None and other.since is not None:
        signs |= other.added & {*IN_ARREST, ARREST}
    if pushing and lead.newborn_since is None and other.newborn_since is not None:
        signs |= other.added & {*NEWBORN_CONDITION, BORN}
    joined = lead._replace(
        added=lead.added | signs,
        found=lead.found | other.found,
        found_before=lead.found_before | (other.found_before if other.opened_by else other.found),
        given=tuple(dict.fromkeys((*lead.given, *other.given))),
        began=_earliest(lead.began, other.began),
        since=_earliest(lead.since, other.since if pushing else None),
        newborn_began=_earliest(lead.newborn_began, other.newborn_began),
        newborn_since=_earliest(lead.newborn_since, other.newborn_since if pushing else None),
    )
    # Back would return to a state that lacks the other desk's signs.
    return joined if (joined.added, joined.found) == (lead.added, lead.found) else joined._replace(before=None)


def _earliest(*times: int | None) -> int | None:
    return min((time for time in times if time is not None), default=None)


def _kept(call: CallState, *desks: CallState) -> tuple[CallState, ...]:
    """Each desk's own state, if it calls for something that the joined one does not."""
    pack, result = call.rules.pack, call.own_triage.result
    states = [state for desk in desks for state in (replace(desk, kept=()) if desk.kept else desk, *desk.kept)]
    kept: list[CallState] = []
    for state in states:
        raised = at_least(pack, result, state.own_triage.result)
        if raised != result:
            result = raised
            kept.append(state)
    return tuple(kept)


def _with_closing(base: CallState, call: CallState, lead: CallState, rest: CallState) -> CallState:
    """A call stays open while a desk is still working on it. Of two outcomes, the one that sends more stands."""
    closed = [desk for desk in (lead, rest) if desk.closed is not None]
    working = any(desk.closed is None and (base.closed is not None or desk != base) for desk in (lead, rest))
    if working or not closed:
        return replace(call, closed=None, outcome=None)
    first = min(closed, key=lambda desk: (events.OUTCOMES.index(desk.outcome), desk.closed))
    return replace(call, closed=first.closed, outcome=first.outcome)


def _carried_over(base: CallState, *desks: CallState) -> Iterator[Disagreement]:
    """Those from earlier merges that neither desk has settled."""
    for desk in desks:
        for each in desk.disagreements:
            if each not in base.disagreements or all(each in other.disagreements for other in desks):
                yield each


def _differences(base: CallState, lead: CallState, rest: CallState) -> Iterator[Disagreement]:
    """Where the desks differ, unless one only made more urgent what both had."""
    rounds = [(0, lead.aside, rest.aside, base.aside)]
    for number in range(_shared_assessments(lead, rest)):
        had = base.assessments[number].answers if number < len(base.assessments) else {}
        rounds.append((number, lead.assessments[number].answers, rest.assessments[number].answers, had))
    for number, ours, theirs, had in rounds:
        for question in sorted(ours.keys() & theirs.keys()):
            if ours[question].answer != theirs[question].answer:
                values = (ours[question].answer, theirs[question].answer)
                milder = min(values, key=lambda answer: answer_urgency(lead.rules, question, answer))
                if question not in had or had[question].answer != milder:
                    yield Disagreement("answer", question, number, values)
    if lead.outcome and rest.outcome and lead.outcome != rest.outcome:
        outcomes = (lead.outcome, rest.outcome)
        if max(outcomes, key=events.OUTCOMES.index) != base.outcome:
            yield Disagreement("outcome", values=outcomes)
    ages, sexes = zip(lead.rules.patient, rest.rules.patient, strict=True)
    places = [_text(desk, events.PLACE).strip() or None for desk in (lead, rest)]
    for names, known in zip((*PATIENT_FIELDS, (events.PLACE,)), (ages, sexes, places), strict=True):
        typed = _has_typed(base, lead, *names) and _has_typed(base, rest, *names)
        # A place that was cleared can be the last typed, and then stands. An age or a sex that is known always does.
        if typed and known[0] != known[1] and (None not in known or events.PLACE in names):
            texts = (field_value(desk, names[0]) for desk in (lead, rest))
            yield Disagreement("field", names[0], values=tuple(filter(None, texts)))


def field_value(call: CallState, name: str) -> str:
    """A field's text. An age is given its unit, so that it means the same whichever unit the call has."""
    text = _text(call, name)
    if name != events.AGE or not text.strip().replace(".", "", 1).isdecimal():
        return text
    return text.strip() + ("m" if _text(call, events.AGE_UNIT) == "months" else "y")


def _is_set_aside(base: CallState, call: CallState, lead: CallState, rest: CallState) -> bool:
    """Whether a desk began new questions, dropped an action or heard of a recovery, and the joined call has not."""
    if _shared_assessments(lead, rest) < len(rest.assessments):
        return True
    result = call.triage().result
    for desk in (lead, rest):
        dropped = {override.drop for override in desk.overrides if override not in base.overrides}
        if dropped & ({*result.actions, *result.codes} - {*desk.triage().result.actions, *desk.triage().result.codes}):
            return True
    if not (lead.own_triage.arrested or _is_pushing(lead)):
        return False
    if _is_pushing(base) and not _is_pushing(rest):
        return True
    said = rest.coaching.standing(rest.own_triage.signs) - base.coaching.standing(base.own_triage.signs)
    disagrees = base.own_triage.arrested or (bool(said & _ALIVE) and lead.assessment == rest.assessment)
    return disagrees and not rest.own_triage.arrested and CPR not in said


def _gathered(call: CallState, found: Iterable[Disagreement]) -> tuple[Disagreement, ...]:
    """One for each subject, with the value that stands first."""
    values: dict[Disagreement, set[str]] = {}
    for each in found:
        values.setdefault(each._replace(values=()), set()).update(each.values)
    gathered = []
    for each in sorted(values):
        standing = _standing(call, each)
        if standing is not None or each.kind == "course":
            others = sorted(values[each] - {standing})
            gathered.append(each._replace(values=(standing, *others) if standing is not None else ()))
    return tuple(gathered)


def _standing(call: CallState, about: Disagreement) -> str | None:
    if about.kind == "field":
        return field_value(call, about.name)
    if about.kind == "answer":
        own = call.assessments[about.assessment].answers if about.assessment <= call.assessment else {}
        given = call.aside.get(about.name) or own.get(about.name)
        return given.answer if given else None
    return call.outcome if about.kind == "outcome" else None
