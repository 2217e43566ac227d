"""Calls for the review, taken by the engine, with the `shown` events that the screen would add."""

from shirei._calls.call import apply, begin
from shirei._calls.inquiries import REFUSAL_REASONS
from shirei._protocol.pack import SPECIAL_CARDS, UNKNOWN, answer_ids
from support.exports import START, Taken


class Live(Taken):
    def __init__(self, pack, name="a", time=START, **opened):
        self.call, self.shown, self.start = begin(pack), None, time
        super().__init__(pack, name, time)
        self.events[0]["data"] |= opened

    def at(self, seconds):
        """The next event comes so long after the call opened. Time stands still until this is called again."""
        self.time = self.start + round(seconds * 1000)
        return self

    def do(self, kind, /, **data):
        time = self.time
        super().do(kind, **data)
        self.time, self.call = time, apply(self.call, self.events[-1])
        now = self.call.triage()
        shown = {**now.result._asdict(), "unconfirmed": [each.visit.row["id"] for each in now.unconfirmed]}
        if shown != self.shown and self.call.closed is None:
            self.shown = shown
            self.do("shown", **shown)
        return self

    def answer(self, *said):
        for question, answer in (each.split("=") for each in said):
            self.do("answered", question=question, answer=answer, assessment=self.call.assessment)
        return self

    def step(self, *choices):
        for choice in choices:
            script, step = self.call.triage().shown.at
            self.do("script_stepped", script=script, step=step, choice=choice, assessment=self.call.assessment)
        return self

    def send(self, unit="救急1", items=("ambulance",)):
        return self.do("unit_sent", unit=unit, kind="ambulance", items=list(items))

    def ask(self, *replies):
        """Each is a reply, or the reason for a refusal."""
        for each in replies:
            after = len(self.call.dispatch_log.inquiries)
            reply = {"reply": "refused", "reason": each} if each in REFUSAL_REASONS else {"reply": each}
            self.do("inquired", hospital=f"見本第{after + 1}病院", after=after, **reply)
        return self


def random_call(pack, chance, trouble=0.03):
    """From its first word to the ambulance's return. `trouble` is the chance of each thing that is out of the way."""
    call = Live(pack, options=dict(begin(pack).rules.options))

    def after(low, high):
        call.time += round(chance.uniform(low, high) * 1000)
        return call

    for field, texts in (("place", ("見本市東区", "見本市東区本町二丁目")), ("phone", ("090-", "090-0000-"))):
        for text in texts:
            after(1, 4).note(**{field: text})
    after(1, 3).note(place_confirmed="yes")
    if chance.random() < 0.05:
        return after(5, 30).close(chance.choice(("fire", "other", "no_dispatch")))
    age = min(104, round(chance.triangular(0, 105, 84)))
    after(1, 4).note(age=str(age), sex=chance.choice(("male", "female")))
    after(2, 6).note(complaint="家族の具合が悪く、動けない")
    _triage(call, chance, after, trouble)
    if chance.random() < trouble:
        after(2, 9).do("overridden", level=chance.choice(list(pack["levels"])))
        if chance.random() < 0.8:
            after(3, 9).note(override_reason="通報者の様子から判断")
    result = call.call.triage().result
    items = [*([] if "derived_levels" in pack else (f"code:{code}" for code in result.codes)), *result.actions]
    after(1, 6).send(items=items[:1])
    for item in items[1:]:
        if chance.random() < 0.9:
            after(1, 9).do("ticked", item=item, done=True)
    after(5, 40).close()
    if chance.random() < 0.4:
        while chance.random() < 0.25:
            after(20, 70).ask(chance.choice((*REFUSAL_REASONS, "no_answer")))
        after(20, 70).ask("accepted")
    for status in ("on_scene", "transporting", "at_hospital", "free"):
        after(240, 900).do("unit_moved", unit="救急1", status=status)
    return call


def _triage(call, chance, after, trouble):
    pack = call.call.rules.pack
    cards = [name for name, card in pack["cards"].items() if name not in SPECIAL_CARDS and not card["override"]]
    for _ in range(60):
        now = call.call.triage()
        if now.shown and now.shown.script["resuscitation"] and not now.shown.step["end"]:
            after(3, 18).step(chance.choice(list((now.shown.safety or now.shown.step)["choices"])))
        elif now.row:
            question = pack["questions"][now.row["question"]]
            usual = question.get("normal") if chance.random() < 0.85 - trouble else None
            answers = [each for each in answer_ids(question) if each != UNKNOWN or chance.random() < 0.5]
            said = {"question": now.row["ask"], "assessment": call.call.assessment}
            after(2, 9).do("answered", answer=usual or chance.choice(answers), **said)
            if chance.random() < trouble / 3:
                after(1, 5).do("corrected", answer=chance.choice(answers), **said)
        elif now.phase == "index":
            after(2, 7).do("picked", card=chance.choice(cards))
        elif chance.random() < trouble / 3:
            after(5, 60).do("collapsed", assessment=call.call.assessment)
        else:
            return
