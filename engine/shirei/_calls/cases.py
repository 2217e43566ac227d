"""Answers a case (docs/pack-format.md) by taking it as a call, with the events that the screen would record."""

from collections.abc import Mapping
from typing import Any, Final

from shirei._calls import events
from shirei._calls.call import CallState, apply, begin, check_answer
from shirei._errors import InputError
from shirei._protocol.pack import NO_CARD, SPECIAL_CARDS, UNKNOWN, Pack, answer_ids
from shirei._protocol.patient import OLDEST, SEXES
from shirei._triage.result import add_up

Json = dict[str, Any]

_KEYS: Final = ("name", "pack", "age", "sex", "cards", "answers", "rest", "options", "steps", "lenient", "expect")
_STEP_KEYS: Final = (
    "collapse",
    "correct",
    "age",
    "sex",
    "pick",
    "at_index",
    "unpick",
    "script",
    "restart",
    "choose",
    "back",
    "close",
    "override",
    "answers",
    "rest",
)
_OVERRIDE_KEYS: Final = ("level", "add", "drop", "line", "card")
_EQUAL: Final = ("level", "cards", "next", "step")
_CONTAINED: Final = ("codes", "scripts", "unconfirmed", "asked")
_ABSENT: Final = {"not_asked": "asked", "not_scripts": "scripts", "not_codes": "codes"}


def answer_case(packs: Mapping[str, Pack], case: object) -> Json:
    """The line that `shirei run` prints. It has `error` if the case is invalid, `missed` if it fails."""
    try:
        return answer_call(take_case(packs, case), _check_keys(case, _KEYS, "a case"))
    except InputError as error:
        return {"name": case.get("name") if isinstance(case, dict) else None, "error": str(error)}


def answer_call(call: CallState, case: Json) -> Json:
    """The same line, for a call that `take_case` has already made."""
    answer = {"name": case.get("name"), **_outcome(call)}
    if missed := _unmet_expectations(call.rules.pack, _get(case, "expect", dict, {}), answer):
        answer["missed"] = missed
    return answer


def take_case(packs: Mapping[str, Pack], case: object) -> CallState:
    case = _check_keys(case, _KEYS, "a case")
    if not isinstance(case.get("pack"), str) or case["pack"] not in packs:
        raise InputError(f"there is no pack {case.get('pack')!r}; there are {', '.join(packs)}")
    pack = packs[case["pack"]]
    if not isinstance(case.get("lenient", False), bool):
        raise InputError(f"`lenient` must be true or false, not {case['lenient']!r}")
    if case.get("lenient"):
        steps = [_adapted(pack, _check_keys(step, _STEP_KEYS, "a step")) for step in _get(case, "steps", list, [])]
        case = _adapted(pack, case) | {"steps": steps}
    call = _note_patient(begin(pack, _get(case, "options", dict, {})), case)
    cards = [str(card) for card in _get(case, "cards", list, [])]
    overrides = [card for card in cards if card in pack["cards"] and pack["cards"][card]["override"]]
    for card in cards:
        if card not in overrides:
            call = _do(call, "picked", card=card)
    answers, normal = _answers(pack, case, "answers"), _rest_is_normal(case, default=False)
    call = _answer_questions(call, answers, normal=normal)
    for card in overrides:
        call = _answer_questions(_do(call, "overridden", card=card), answers, normal=normal)
    for step in _get(case, "steps", list, []):
        _check_keys(step, _STEP_KEYS, "a step")
        answers = ({} if step.get("collapse") else answers) | _answers(pack, step, "answers")
        call = _answer_questions(_apply_step(call, step), answers, normal=_rest_is_normal(step, default=normal))
    return call


def take_case_step(call: CallState, step: Json) -> CallState:
    """Applies one step of a case, using only the answers that the step itself gives."""
    return _answer_questions(_apply_step(call, step), _answers(call.rules.pack, step, "answers"), normal=False)


def _adapted(pack: Pack, part: Json) -> Json:
    """Adapts a case or step written for another version of the pack, by dropping what this version lacks."""
    cards, ids, adapted = pack["cards"], pack["question_ids"], dict(part)
    adapted["answers"] = {
        printed: given if given in answer_ids(pack["questions"][ids[printed]]) else UNKNOWN
        for printed, given in _get(part, "answers", dict, {}).items()
        if printed in ids
    }
    if "cards" in part:
        adapted["cards"] = [card if str(card) in cards else NO_CARD for card in _get(part, "cards", list, [])]
    overrides = [name for name, card in cards.items() if card["override"]]
    for key in part.keys() & {"pick", "at_index"}:
        adapted[key] = part[key] if str(part[key]) in cards and str(part[key]) not in overrides else NO_CARD
    override = _get(part, "override", dict, {})
    if "card" in override and str(override["card"]) not in overrides:
        del adapted["override"]
    return adapted


def _do(call: CallState, kind: str, /, **data: object) -> CallState:
    return apply(call, events.new_event(kind, data))


def _check_keys(value: object, keys: tuple[str, ...], what: str) -> Json:
    if not isinstance(value, dict):
        raise InputError(f"{what} must be a JSON object")
    if unknown := [key for key in value if key not in keys]:
        raise InputError(f"{what} has no key {unknown[0]!r}; its keys are {', '.join(keys)}")
    return value


def _get(case: Json, key: str, kind: type, default: object) -> Any:  # noqa: ANN401
    value = case.get(key)
    if value is not None and not isinstance(value, kind):
        raise InputError(f"`{key}` must be a JSON {'object' if kind is dict else 'list'}, not {value!r}")
    return default if value is None else value


def _rest_is_normal(case: Json, *, default: bool) -> bool:
    if case.get("rest") not in (None, "normal"):
        raise InputError(f'`rest` must be "normal" or absent, not {case["rest"]!r}')
    return case["rest"] == "normal" if "rest" in case else default


def _note_patient(call: CallState, case: Json) -> CallState:
    if "age" in case:
        age = case["age"]
        if age is not None and (isinstance(age, bool) or not isinstance(age, int | float) or not 0 <= age <= OLDEST):
            raise InputError(f"`age` must be a number of years from 0 to {OLDEST}, or null, not {age!r}")
        call = _do(call, "noted", field=events.AGE, text="" if age is None else f"{int(age * 1e6) / 1e6:f}")
    if "sex" in case:
        if case["sex"] not in (None, *SEXES):
            raise InputError(f'`sex` must be "male", "female" or null, not {case["sex"]!r}')
        call = _do(call, "noted", field=events.SEX, text=case["sex"] or "")
    return call


def _answers(pack: Pack, case: Json, key: str) -> dict[str, str]:
    answers: dict[str, str] = {}
    for printed, given in _get(case, key, dict, {}).items():
        question = pack["question_ids"].get(printed)
        if question and pack["questions"][question]["free_text"] and isinstance(given, str):
            answers[question] = given
            continue
        question, answer = check_answer(pack, printed, given)
        if answers.setdefault(question, answer) != answer:
            raise InputError(f"{printed} is the same question as another that is answered {answers[question]!r}")
    return answers


def _answer_questions(call: CallState, answers: Mapping[str, str], *, normal: bool) -> CallState:
    """Answers each question in turn, until one comes that the case has no answer to."""
    questions = call.rules.pack["questions"]
    while True:
        now = call.triage()
        before = call
        for offer in now.offers:
            question = offer.visit.row["question"]
            field = events.ANSWER_PREFIX + question
            if question in answers and not questions[question]["free_text"]:
                call = _do(call, "answered", question=question, answer=answers[question])
            elif question in answers and field not in call.fields:
                call = _do(call, "noted", field=field, text=answers[question])
        if call is before and now.row:
            question = now.row["question"]
            if answer := answers.get(question, questions[question]["normal"] if normal else None):
                call = _do(call, "answered", question=question, answer=answer)
        elif call is before and normal and now.phase == "index" and call.walk.cards:
            call = _do(call, "picked", card=NO_CARD)
        if call is before:
            return call


def _apply_step(call: CallState, step: Json) -> CallState:
    call = _note_patient(call, step)
    for key in ("collapse", "restart", "back", "close"):
        if not isinstance(step.get(key, False), bool):
            raise InputError(f"`{key}` must be true or false, not {step[key]!r}")
    if step.get("collapse"):
        call = _do(call, "collapsed")
    for question, answer in _answers(call.rules.pack, step, "correct").items():
        earlier = [p for p in call.triage().asked if p.visit.row["question"] == question]
        if not earlier:
            raise InputError(f"{question} cannot be corrected: it was not asked")
        call = _do(call, "corrected", question=question, answer=answer, assessment=earlier[-1].assessment)
    for key, kind in (("unpick", "unpicked"), ("pick", "picked")):
        if key in step:
            call = _do(call, kind, card=str(step[key]))
    if "script" in step:
        call = _do(call, "script_opened", script=str(step["script"]), restart=step.get("restart", False))
    if "at_index" in step and call.triage().phase == "index":
        call = _do(call, "picked", card=str(step["at_index"]))
    for choice in _get(step, "choose", list, []):
        shown = call.triage().shown
        if shown is None:
            raise InputError(f"cannot choose {choice!r}: no script is open")
        call = _do(call, "script_stepped", script=shown.at[0], step=shown.at[1], choice=choice)
    for key, kind in (("back", "script_back"), ("close", "script_closed")):
        if step.get(key):
            call = _do(call, kind)
    if "override" in step:
        override = _check_keys(step["override"], _OVERRIDE_KEYS, "an override")
        if len(override) != 1:
            raise InputError(f"an override has exactly one of {', '.join(_OVERRIDE_KEYS)}")
        call = _do(call, "overridden", **{key: str(value) for key, value in override.items()})
    return call


def _outcome(call: CallState) -> Json:
    now = call.triage()
    result = add_up(call.rules.pack, now.passed, call.overrides, final=True)
    typed = [p for p in now.offers if events.ANSWER_PREFIX + p.visit.row["question"] in call.fields]
    asked = {id(p) for p in (*now.asked, *typed)}
    return {
        "level": result.level,
        "actions": result.actions,
        "scripts": now.result.scripts,
        "cards": [card for card in call.walk.cards if card not in SPECIAL_CARDS],
        "codes": result.codes,
        "asked": list(dict.fromkeys(p.visit.row["ask"] for p in now.passed if id(p) in asked)),
        "unconfirmed": list(dict.fromkeys(p.visit.row["ask"] for p in now.unconfirmed)),
        "next": now.row["ask"] if now.row else None,
        "step": ".".join(now.shown.at) if now.shown else None,
    }


def _unmet_expectations(pack: Pack, expect: Json, answer: Json) -> list[str]:
    _check_keys(expect, (*_EQUAL, "actions", *_CONTAINED, *_ABSENT), "`expect`")
    missed = [f"{k} is {answer[k]!r}, not {expect[k]!r}" for k in _EQUAL if k in expect and expect[k] != answer[k]]
    lists = {key: [str(item) for item in _get(expect, key, list, [])] for key in expect if key not in _EQUAL}
    for printed in (*lists.get("asked", ()), *lists.get("not_asked", ()), *lists.get("unconfirmed", ())):
        if printed not in pack["question_ids"]:
            raise InputError(f"{pack['id']} has no question {printed!r}")
    for script in lists.get("not_scripts", ()):
        if script not in pack["scripts"]:
            raise InputError(f"there is no script {script!r}; there are {', '.join(pack['scripts'])}")
    if "actions" in lists and set(lists["actions"]) != set(answer["actions"]):
        missed.append(f"actions are {sorted(answer['actions'])}, not {sorted(lists['actions'])}")
    missed += [f"{key} lacks {item!r}" for key in _CONTAINED for item in lists.get(key, ()) if item not in answer[key]]
    missed += [
        f"{out} has {item!r}" for key, out in _ABSENT.items() for item in lists.get(key, ()) if item in answer[out]
    ]
    return missed
