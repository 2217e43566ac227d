"""Takes out of a condition what is decided before any call: the options, and the card that it stands on."""

from shirei._protocol.pack import Condition, Options


def simplified(condition: Condition, options: Options, card: str | None = None) -> Condition | None:
    """What is left to check during a call: `{}` if the condition always holds, and None if it never does.

    An option that `options` does not have stays in the condition.
    """
    rest = condition.copy()
    if "card" in rest and card not in rest.pop("card"):
        return None
    if rest.get("option") in options and not options[rest.pop("option")]:
        return None
    required = [simplified(part, options, card) for part in rest.pop("all", ())]
    if None in required:
        return None
    if any(required):
        rest["all"] = [part for part in required if part]
    if "any" in rest:
        possible = [left for part in rest.pop("any") if (left := simplified(part, options, card)) is not None]
        if not possible:
            return None
        if all(possible):
            rest["any"] = possible
    if "not" in rest:
        excluded = simplified(rest.pop("not"), options, card)
        if excluded == {}:
            return None
        if excluded:
            rest["not"] = excluded
    return rest
