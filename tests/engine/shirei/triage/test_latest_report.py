"""The promises of coaching, over random orders of real events.

`shirei check` proves them for the scripts, and takes the engine's signs to be the latest reports. Here a listener
that knows nothing of signs notes what the caller said, from the ids of the answers and choices alone.
"""

from random import Random
from typing import NamedTuple

import pytest

from shirei._protocol.pack import answer_ids

CALLS, EVENTS = 150, 30
AGES = ("", "8か月", "5", "40")
CARDS = {
    "aichi": ["2", "12", "13", "14"],
    "fdma": ["seizure", "consciousness", "trauma"],
    "seattle": ["15", "27", "30"],
}
SCRIPTS = ("cpr", "cpr", "aed", "choking", "position", "seizure", "bleeding", "hanging", "no_cpr", "waiting")
INFANT_WORDS, ADULT_WORDS = ("baby's",), ("5 centimetres", "adult pads off", "belly thrusts", "your fist")

ANSWERS = {
    "responds": {"yes": "responds", "no": "no response", "unknown": "no response"},
    "awake": {"yes": "responds"},
    "speech": {"normal": "responds"},
    "27.5": {"yes": "no response"},
    "breathing": {"yes": "normal", "normal": "normal", "choking": "choking"}
    | dict.fromkeys(("no", "none", "agonal", "snoring", "labored", "unknown"), "abnormal"),
    "chest_moves": {"yes": "normal", "no": "abnormal", "unknown": "abnormal"},
    "13.3": {"no": "abnormal", "unknown": "abnormal"},
    "13.4": {"yes": "abnormal", "unknown": "abnormal"},
    "consciousness.1": {"slow": "abnormal"},
    "arrest_words": dict.fromkeys(("yes", "hanging", "bath", "submerged"), "abnormal"),
}


class Heard(NamedTuple):
    """What the caller last said."""

    responds: bool | None = None
    breathes: bool | None = None
    """Normally."""

    def told(self, *reports):
        for report in reports:
            self = self._replace(
                **{
                    "responds": {"responds": True},
                    "no response": {"responds": False},
                    "moves": {"responds": None, "breathes": None},
                    "normal": {"breathes": True},
                    "abnormal": {"breathes": False},
                }.get(report, {})
            )
        return self


def said_in_script(shown, choice):
    """By the words on the button."""
    step = shown.safety or shown.step
    label = step["choices"][choice].get("label", {}).get("en", "").lower()
    if "newborn" in step:
        return []
    if "pushes away" in label:
        return ["moves"]
    if step["choices"][choice]["began"]:
        return ["no response", "abnormal"]
    found = ["no response"] if "no response" in label or "unresponsive" in label else []
    found += ["responds"] if label.startswith(("responds", "moves or")) else []
    found += ["abnormal"] if "not normal" in label or "abnormal" in label or "or normal breathing" in label else []
    found += ["abnormal"] if shown.script["id"] == "choking" and found else []
    return [*found, *(["normal"] if "breathing normally" in label else [])]


def act(call, random):
    """Does one thing that the screen offers, and gives what the caller reported in it."""
    now, pack = call.now, call.call.rules.pack
    kind = random.choices(
        ["answer", "choose", "open", "collapse", "age", "close", "pick", "correct", "back"],
        [9 if now.row else 0, 9 if now.shown else 0, 2, 1, 1, 0.5, 1, 1.5 if now.asked else 0, 1],
    )[0]
    if kind in ("answer", "correct"):
        row = now.row if kind == "answer" else random.choice(now.asked).visit.row
        answer = random.choice(answer_ids(pack["questions"][row["question"]]))
        before = call.call
        call.answer(answer) if kind == "answer" else call.correct(row["ask"], answer)
        return kind, [ANSWERS.get(row["question"], {}).get(answer)] if call.call is not before else []
    if kind == "choose":
        choice = random.choice(list((now.shown.safety or now.shown.step)["choices"]))
        call.choose(choice)
        return kind, said_in_script(now.shown, choice)
    {
        "open": lambda: call.do("script_opened", script=random.choice(SCRIPTS), restart=random.random() < 0.3),
        "collapse": call.collapse,
        "age": lambda: call.age(random.choice(AGES)),
        "close": lambda: call.do("script_closed"),
        "pick": lambda: call.pick(random.choice(CARDS[pack["id"].partition("-")[0]])),
        "back": lambda: call.do("script_back"),
    }[kind]()
    return kind, []


def in_cpr(shown):
    return shown is not None and shown.script["resuscitation"] and "arrest" in shown.signs


@pytest.mark.parametrize("pack", ["aichi-2009", "fdma-v3", "fdma-2014", "seattle-2007"])
def test_the_words_follow_the_latest_reports_and_the_age_and_the_clock_is_kept(desk, pack):
    random, entries = Random(119), 0
    for _ in range(CALLS):
        call, heard, earlier = desk(pack), Heard(), []
        for _ in range(EVENTS):
            before = call.call
            kind, reports = act(call, random)
            shown, coaching = call.now.shown, call.call.coaching
            story = "\n".join(f"{event['type']} {event['data']}" for event in call.record)
            if kind == "back" and call.call is not before:
                heard = earlier.pop()
            earlier += [heard] * (kind == "choose")
            if kind == "collapse" and not in_cpr(shown):
                heard = Heard()
            if kind == "correct":  # It may uncover an earlier answer, or a later one, so the listener starts afresh.
                heard = Heard()
            heard = heard.told(*reports)

            assert before.coaching.began in (None, coaching.began), story
            if shown and (age := call.call.rules.patient.age) is not None:
                wrong = ADULT_WORDS if age < 1 else INFANT_WORDS
                assert not any(words in shown.step["say"]["en"] for words in wrong), story
            if in_cpr(shown) and not in_cpr(before.triage().shown) and coaching.since is None:
                entries += 1
                assert heard.responds is not True, story
                corrected = any(event["type"] == "corrected" for event in call.record)
                by_the_card = "no response" in reports and kind == "answer"  # The limit that docs/check.md names.
                assert heard.breathes is not True or "choked" in shown.signs or corrected or by_the_card, story
            checking = call.asking in ("chest_moves", "speech", "responds")
            if kind != "correct" and "abnormal" in reports and heard.responds is False and not checking:
                assert in_cpr(shown) or (shown and "before_cpr" in shown.step), story
    assert entries > CALLS / 2
