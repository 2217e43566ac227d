"""Test calls with the results that the build got. A device runs them again in the readiness check."""

from shirei._calls.cases import answer_case
from shirei._protocol.pack import SPECIAL_CARDS, Options, Pack, answer_ids, effects_of, is_flag_question


def self_test_cases(pack: Pack, options: Options) -> list[dict[str, object]]:
    """Each way into an arrest, and each card with nothing found, with its own findings, and with its red flags."""
    cases: list[dict[str, object]] = [
        {"name": f"arrest {number}", "cards": means["cards"], "answers": means["answers"]}
        for number, means in enumerate(pack["arrest"]["means"], 1)
    ]
    for name, card in pack["cards"].items():
        if name not in SPECIAL_CARDS:
            asked = (row["question"] for row in card["rows"] if "question" in row and effects_of(row))
            found = {each: "yes" for each in asked if "yes" in answer_ids(pack["questions"][each])}
            flags = {each: found.pop(each) for each in list(found) if is_flag_question(pack["questions"][each])}
            answered = [{}, found, *([flags] if flags else [])]
            cases += [{"name": f"card {name}", "cards": [name], "answers": answers} for answers in answered]
    whole = [{**case, "pack": pack["id"], "options": options, "age": 50, "rest": "normal"} for case in cases]
    return [{"case": case, "answer": answer_case({pack["id"]: pack}, case)} for case in whole]
