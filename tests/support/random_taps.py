"""The taps that a dispatcher could make at random, on any pack."""

from shirei._protocol.pack import NO_CARD, SAFETY, SPECIAL_CARDS, answer_ids

AGES = ("", "0", "6m", "2", "3", "12", "15", "16", "39", "40", "50", "64", "65", "90")
ADDING = ("answer",) * 12 + ("offer", "pick", "pick", "collapse")
COACHING = ("open", "close_script", "choose", "choose", "choose", "choose")
ANY = (*ADDING, *COACHING, "correct", "correct", "age", "sex", "unpick", "back", "override", "clear", "tick", "reopen")


def pickable(pack):
    return [
        NO_CARD,
        *(name for name, card in pack["cards"].items() if name not in SPECIAL_CARDS and not card["override"]),
    ]


def any_answer(question, random):
    """Mostly the normal one, or few calls would get past the opening."""
    return question["normal"] if question["normal"] and random.random() < 0.6 else random.choice(answer_ids(question))


def taps(desk, kind, random):
    """The events of this kind that the screen now offers."""
    call, now, pack = desk.call, desk.now, desk.call.rules.pack
    questions, here = pack["questions"], {"assessment": call.assessment}
    match kind:
        case "answer" | "offer" if now.row or kind == "offer":
            rows = [now.row] if kind == "answer" else [p.visit.row for p in now.offers]
            asked = [row["question"] for row in rows if not questions[row["question"]]["free_text"]]
            return [("answered", {"question": q, "answer": any_answer(questions[q], random), **here}) for q in asked]
        case "answer" | "pick":
            return [("picked", {"card": card}) for card in pickable(pack)]
        case "collapse":
            return [("collapsed", here)]
        case "open":
            return [("script_opened", {"script": script}) for script in pack["scripts"] if script != SAFETY]
        case "close_script":
            return [("script_closed", {})]
        case "choose" | "back" if now.shown:
            at = {"script": now.shown.at[0], "step": now.shown.at[1], **here}
            choices = (now.shown.safety or now.shown.step)["choices"]
            return (
                [("script_back", at)] if kind == "back" else [("script_stepped", {**at, "choice": c}) for c in choices]
            )
        case "correct":
            return [
                ("corrected", {"question": p.visit.row["question"], "answer": answer, "assessment": p.assessment})
                for p in now.asked
                for answer in answer_ids(questions[p.visit.row["question"]])
            ]
        case "age" | "sex":
            return [
                ("noted", {"field": kind, "text": text}) for text in (AGES if kind == "age" else ("male", "female"))
            ]
        case "unpick":
            return [("unpicked", {"card": pick.card}) for pick in call.picks]
        case "override":
            cards = [name for name, card in pack["cards"].items() if card["override"]]
            kinds = {"level": pack["levels"], "add": pack["actions"], "drop": pack["actions"], "card": cards}
            return [("overridden", {key: random.choice(list(ids))}) for key, ids in kinds.items() if ids]
        case "clear":
            return [("override_cleared", {})]
        case "tick":
            return [("ticked", {"item": code}) for code in now.result.codes]
        case "reopen":
            return [("closed", {"outcome": "ambulance"})] if random.random() < 0.2 else []
    return []
