"""What a crew must hear first: the red flags found, and the signs that a pack marks `tell_crew`."""

from shirei._calls.call import CallState
from shirei._protocol.pack import Text, flag_question


def alerts(call: CallState) -> list[Text]:
    """The label of each alert. A pack stored by release 1 has no `signs` or `red_flags`."""
    signs, present = call.rules.pack.get("signs", {}), current_signs(call)
    return [*(sign["label"] for name, sign in signs.items() if sign["tell_crew"] and name in present), *_flags(call)]


def current_signs(call: CallState) -> frozenset[str]:
    now = call.triage()
    return now.shown.signs if now.shown else call.coaching.standing(now.signs)


def _flags(call: CallState) -> list[Text]:
    """A flag is found by its own question, by the age alone, or by an equivalent answer to another question."""
    given = {(item.visit.row.get("question"), item.visit.answer) for item in call.triage().passed}
    return [
        flag["label"]
        for name, flag in call.rules.pack.get("red_flags", {}).items()
        if call.rules.flag_is_on(name)
        if (flag_question(name), "yes") in given
        or any((question, answer) in given for question, answers in flag["answers"].items() for answer in answers)
    ]
