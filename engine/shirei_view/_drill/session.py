"""What the page asks of the engine while somebody trains. Each request is as quick to answer as a tap."""

from functools import partial
from typing import Any, TypedDict

from shirei._calls.call import begin
from shirei._calls.events import Event
from shirei._drill.catalog import Drill, DrillCatalog
from shirei._drill.debrief import ADVICE, debrief, is_misread
from shirei._drill.intake import place_words
from shirei._drill.playback import case_call, model_call
from shirei._drill.progress import Attempt, mastery_of, next_drill
from shirei._drill.run import DrillRun, follow
from shirei._hq import is_open
from shirei._protocol.pack import ASIDE, NO_CARD, Options, Pack, is_flag
from shirei_view._call.render import Renderer
from shirei_view._drill import words
from shirei_view._drill.playback import frames
from shirei_view._drill.surge import SurgeRequest, SurgeSession
from shirei_view._words.describe import answer_label, card_name
from shirei_view._words.translator import Translator


class DrillRequest(TypedDict, total=False):
    action: str
    hash: str
    language: str
    book: DrillCatalog
    """The pack's drills. The page sends them again whenever the engine answers that it has none."""
    events: list[Event]
    options: Options
    """Those of the pack. A drill under way has its own, in its first event."""
    draft: bool
    """The pack is not one that the site offers, and nothing is counted."""
    playing: str
    """`model`, `case`, `surge` or `surge-model`. Empty for a call that the trainee takes."""
    watching: bool
    """A tap in the menu plays the model call."""
    drill: Drill
    case: dict[str, Any]
    surge: SurgeRequest
    clock: str
    trainee: str
    date: str
    """When the drill was taken, as its debrief shows it."""
    attempts: list[Attempt]
    """Every trainee's attempts, on every pack."""
    packs: list[dict[str, str]]


class DrillSession:
    def __init__(self, renderer: Renderer, packs: dict[str, Pack]) -> None:
        self.renderer, self.packs = renderer, packs
        self.catalogs: dict[str, DrillCatalog] = {}
        self._surge = SurgeSession(renderer)
        self._followed: tuple[list[str | None], DrillRun] | None = None

    def answer(self, request: DrillRequest) -> dict[str, Any] | None:
        if "book" in request:
            self.catalogs[request["hash"]] = request["book"]
        if request["hash"] not in self.catalogs:
            return None
        pack = self.packs[request["hash"]]
        translator = self.renderer.translator(request["language"], request["options"])
        if "surge" in request:
            return self._of_the_surge(request, pack, translator)
        act = {"menu": self._menu, "next": self._next, "bar": self._bar, "say": self._say, "debrief": self._debrief}
        return {**act, "play": self._play}[request["action"]](request, pack, translator)

    def _of_the_surge(self, request: DrillRequest, pack: Pack, translator: Translator) -> dict[str, Any]:
        run = self._surge.run(request["surge"], pack, self.catalogs[pack["hash"]], translator)
        if request["action"] == "play":
            return self._surge.frames(run, translator)
        if request["action"] == "debrief":
            return self._surge.debrief(run, request["trainee"], request["date"], translator)
        return self._surge.view(run, request["surge"], translator)

    def _closed(self, request: DrillRequest) -> list[str]:
        """The actions that are outside their hours."""
        return [name for name, hours in self.renderer.hq["hours"].items() if not is_open(hours, request["clock"])]

    def _play(self, request: DrillRequest, pack: Pack, translator: Translator) -> dict[str, Any]:
        drill, options = request.get("drill"), request["options"]
        if drill:
            catalog = self.catalogs[pack["hash"]]
            steps = model_call(pack, options, catalog, drill, translator.language, self._closed(request))
        else:
            options = request["case"].get("options", options)
            steps = case_call(pack, options, request["case"])
        last = steps[-1].after if steps else begin(pack, options)
        translator = translator._replace(options=last.rules.options)
        return {"frames": frames(steps, last, drill, self.renderer.hq, translator), "options": last.rules.options}

    def _run(self, request: DrillRequest, pack: Pack) -> DrillRun:
        events = request["events"]
        ids = [event.get("id") for event in events]
        known, run = self._followed or ([], None)
        if run is None or known != ids[: len(known)]:
            known, run = [], DrillRun(self.catalogs[pack["hash"]], events[0]["data"]["drill"], begin(pack))
        self._followed = (ids, follow(run, events[len(known) :]))
        return self._followed[1]

    def _bar(self, request: DrillRequest, pack: Pack, translator: Translator) -> dict[str, Any]:
        html = self.renderer.part("drill/bar", pack, translator, draft=request["draft"], playing=request["playing"])
        return {"html": html, "label": translator.ui("drill_label")}

    def _say(self, request: DrillRequest, pack: Pack, translator: Translator) -> dict[str, Any]:
        run = self._run(request, pack)
        drill, lines, caller, now = run.drill, run.catalog["lines"], run.caller, run.call.triage()
        quoted = partial(words.said, translator)

        def reply_to(name: str) -> str:
            question, reply = pack["questions"][name], caller.asked(name)
            if question["observe"] and reply.answer == question["normal"] and drill["origin"] != "generated":
                return quoted(drill["stages"][0]["says"])  # Nothing is asked, and there is nothing more to hear.
            label = answer_label(question, reply.answer, translator) if reply.answer else ""
            return words.spoken(reply, label, translator)

        story = quoted(drill.get("story", drill["stages"][0]["says"]))
        question = reply_to(now.row["question"]) if now.row else story if now.phase == "index" else ""
        flags = [offer.visit.row["question"] for offer in now.offers if is_flag(pack, offer.visit.row)]
        if flags and now.phase == "done":
            question = quoted(*caller.asked_together(flags))
        script = ""
        if now.shown:
            step = now.shown.safety or now.shown.step
            told = caller.told(now.shown.at)
            script = words.spoken(told, words.choice_label(step, told.answer, translator), translator)
        if run.age_pending:
            script = quoted(drill["late_age"]["says"]) + script
        if run.collapse_pending:
            question = script = quoted(caller.stage["says"])
        return {
            "opening": quoted(drill["stages"][0]["says"]),
            "question": question or quoted(lines["waiting"]),
            "script": script,
            "offers": {offer.visit.row["ask"]: reply_to(offer.visit.row["question"]) for offer in now.offers},
            "fields": {
                "place": quoted(place_words(run.catalog, drill)),
                "phone": quoted(lines["phone"]),
                "age": words.age_reply(drill, translator, guessing=caller.guess is not None),
                "complaint": story,
            },
        }

    def _debrief(self, request: DrillRequest, pack: Pack, translator: Translator) -> dict[str, Any]:
        taken = self._run(request, pack)
        found, hq = debrief(taken, self._closed(request)), self.renderer.hq
        misses = [(miss.kind, words.miss_words(miss, taken, found.reference, hq, translator)) for miss in found.misses]
        html = self.renderer.part(
            "drill/debrief",
            pack,
            translator,
            taken=taken,
            found=found,
            words=words,
            is_misread=is_misread,
            faults=[miss for miss in misses if miss[0] not in ADVICE],
            advice=[miss for miss in misses if miss[0] in ADVICE],
            date=request["date"],
            trainee=request["trainee"],
            draft=request["draft"],
        )
        return {"html": html, "drill": taken.drill["id"], "card": taken.drill["card"], "passed": found.passed}

    def _next(self, request: DrillRequest, pack: Pack, _translator: Translator) -> dict[str, Any]:
        chosen = next_drill(_cards(pack), self._written(pack), _own_attempts(request, pack))
        return {"card": chosen} if isinstance(chosen, str) else {"drill": chosen}

    def _menu(self, request: DrillRequest, pack: Pack, translator: Translator) -> dict[str, Any]:
        own = _own_attempts(request, pack)
        by_card = mastery_of(own)
        trainees: dict[str, list[bool]] = {}
        for attempt in request["attempts"]:
            if attempt["pack"] == pack["id"]:
                trainees.setdefault(attempt["trainee"], []).append(attempt["passed"])
        cards = [(card, card_name(pack["cards"][card], translator), by_card.get(card)) for card in _cards(pack)]
        html = self.renderer.part(
            "drill/menu",
            pack,
            translator,
            offered=request["packs"],
            draft=request["draft"],
            watching=request["watching"],
            trainee=request["trainee"],
            trainees=sorted(trainees.items()),
            written=self._written(pack),
            by_drill=mastery_of(own, by_drill=True),
            cards=cards,
            surge="surge" in self.catalogs[pack["hash"]] and not request["draft"],
            weak=[name for _, name, mastery in cards if mastery and mastery.weak],
        )
        return {"html": html}

    def _written(self, pack: Pack) -> list[Drill]:
        """Less those that need a card or a script which a draft has removed."""
        cards, scripts = {NO_CARD, *pack["cards"]}, {None, *pack["scripts"]}
        drills = self.catalogs[pack["hash"]]["drills"]
        return [drill for drill in drills if cards.issuperset(drill["picks"]) and drill.get("opens") in scripts]


def _cards(pack: Pack) -> list[str]:
    """The cards that have a row to practise, with the optional questions last."""
    return sorted((name for name, card in pack["cards"].items() if card["rows"]), key=lambda name: name == ASIDE)


def _own_attempts(request: DrillRequest, pack: Pack) -> list[Attempt]:
    own = (each for each in request["attempts"] if (each["trainee"], each["pack"]) == (request["trainee"], pack["id"]))
    return sorted(own, key=lambda attempt: attempt["at"])
