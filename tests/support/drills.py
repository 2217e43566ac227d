"""Takes a drill as a trainee would, with a second between taps."""

from shirei._calls.call import begin
from shirei._calls.events import CODE_PREFIX
from shirei._drill.debrief import debrief, result_of
from shirei._drill.intake import address_of
from shirei._drill.run import DrillRun, follow, reference_run


class Trainee:
    def __init__(self, pack, book, drill, options=None):
        self.pack, self.book, self.options, self.clock = pack, book, options or {}, 0
        self.drill = next(each for each in book["drills"] if each["id"] == drill) if isinstance(drill, str) else drill
        self.run, self.events = DrillRun(book, self.drill, begin(pack)), []
        self.do("opened", options=self.options, drill=self.drill)

    def do(self, kind, **data):
        self.events.append({"id": str(self.clock), "type": kind, "occurred": self.clock * 1000, "data": data})
        self.run = follow(self.run, self.events[-1:])
        self.clock += 1
        return self

    def answer(self, *said):
        """Each is QUESTION=ANSWER."""
        for question, answer in (each.split("=") for each in said):
            self.do("answered", question=question, answer=answer, assessment=self.run.call.assessment)
        return self

    def choose(self, *choices):
        for choice in choices:
            script, step = self.run.call.triage().shown.at
            self.do("script_stepped", script=script, step=step, choice=choice)
        return self

    def intake(self):
        age = None if "late_age" in self.drill else self.drill["age"]
        place = address_of(self.book, self.drill)["write"]["ja"]
        fields = {
            "place": place,
            "place_confirmed": "yes",
            "age": "" if age is None else str(age),
            "sex": self.drill["sex"] or "",
        }
        for field, text in fields.items():
            self.do("noted", field=field, text=text)
        return self

    def faultlessly(self):
        self.intake()
        for move in reference_run(self.pack, self.options, self.book, self.drill).moves:
            kind, data = move.event["type"], move.event["data"]
            self.do(kind, **data, **({"assessment": self.run.call.assessment} if kind == "answered" else {}))
        return self

    def send(self):
        result = result_of(self.run.call)
        for item in (*result.actions, *(CODE_PREFIX + code for code in result.codes)):
            self.do("ticked", item=item)
        return self

    def end(self, outcome="ambulance", unavailable=()):
        return debrief(self.do("closed", outcome=outcome).run, unavailable)
