"""The surge drill on the screen: the real board's markup for its simulated calls, its model run and its debrief."""

from functools import reduce
from typing import Any, TypedDict

from shirei._desk.listing import Listing
from shirei._drill.catalog import DrillCatalog
from shirei._drill.surge import SURGE, SurgeMove, SurgeRun, SurgeSetting, begin_surge, take
from shirei._drill.surge_marking import model_moves, surge_misses
from shirei._protocol.pack import Pack
from shirei_view._call.render import Renderer, brief
from shirei_view._call.replay_cache import CallRecord, ReplayCache
from shirei_view._desk.desk import Desk
from shirei_view._desk.page import DeskRequest
from shirei_view._words.translator import Translator


class SurgeRequest(TypedDict):
    began: int
    utcOffset: int
    language: str
    """The one that it began in, since its moves name units."""
    moves: list[SurgeMove]
    patient: str
    """A call of the patient whose details are open, or empty."""
    units: str
    """The call whose sheet of units is open, or empty."""


class SurgeSession:
    def __init__(self, renderer: Renderer) -> None:
        self.renderer = renderer
        self._last: tuple[SurgeSetting, list[SurgeMove], SurgeRun] | None = None

    def run(self, asked: SurgeRequest, pack: Pack, catalog: DrillCatalog, translator: Translator) -> SurgeRun:
        setting = SurgeSetting(pack, translator.options, catalog, self.renderer.hq, asked["language"], asked["began"])
        last = self._last
        known = last is not None and last[0] == setting and last[1] == asked["moves"][: len(last[1])]
        done, run = last[1:] if last and known else ([], begin_surge(setting))
        self._last = setting, asked["moves"], reduce(take, asked["moves"][len(done) :], run)
        return self._last[2]

    def view(self, run: SurgeRun, asked: SurgeRequest, translator: Translator) -> dict[str, Any]:
        """It has a Desk of its own, so the live board never hears of these calls."""
        pack, replays = run.setting.pack, ReplayCache()
        replays.packs = {pack["hash"]: pack}
        rows: list[Listing] = [call.listing | {"brief": brief(call.state, translator)} for call in run.calls.values()]
        units = asked["units"] if asked["units"] in run.calls else ""
        subject = units and CallRecord(call=units, hash=pack["hash"], events=run.calls[units].events, clock="")
        request: DeskRequest = {
            "rows": rows,
            "added": [*run.calls],
            "removed": [],
            "loading": False,
            "off": [],
            "disaster": None,
            "operator": "",
            # Colleagues took these calls, and only a team's board offers to join two of them.
            "desks": {SURGE: {"name": "", "own": True, "present": True, "ringing": None}},
            "board": {
                "search": "",
                "group": "",
                "level": "",
                "type": "",
                "sorting": 0,
                "first": 0,
                "count": len(rows),
                "in_view": [0, len(rows)],
                "reading": 0,
                "patient": asked["patient"],
            },
            "now": run.now,
            "utcOffset": asked["utcOffset"],
            "language": translator.language,
            "current": None,
            "subject": subject or None,
            "related": [],
            "sheet": "units" if units else "board",
            "shows": {},
        }
        parts = Desk(self.renderer, replays).view(request, run.setting.local)["parts"]
        rounds = len(run.setting.surge["rounds"])
        task = "surge_over" if run.over else "surge_last" if run.round + 1 == rounds else "surge_task"
        return {
            "html": self.renderer.part("drill/surge", pack, translator, parts=parts),
            "says": "" if run.over else _news(run, translator),
            "does": translator.ui(task),
            "next": translator.ui("drill_debrief" if run.over else "play_next"),
            "count": f"{run.round + 1} / {rounds}",
            "over": run.over,
            "undoable": run.undoable,
        }

    def frames(self, run: SurgeRun, translator: Translator) -> dict[str, Any]:
        """The model run. Each frame shows the board, or the sheet, on which its move is made."""
        frames = []
        for before, model in model_moves(run):
            name = _call_words(before, model.call, translator) if model.call else ""
            lesson = before.script["lesson"][translator.language]
            frames.append(
                {
                    "events": [],
                    "move": model.move,
                    "patient": model.call if model.kind in ("join", "call_back") else "",
                    "units": model.call if model.kind == "divert" else "",
                    "says": _news(before, translator) if before.now == before.round_began else "",
                    "does": translator.ui(f"surge_do_{model.kind}", name=name, unit=model.unit),
                    "why": lesson if model.kind == "next" else translator.ui(f"surge_why_{model.kind}"),
                }
            )
        frames[-1]["does"] = translator.ui("surge_done")
        return {"frames": frames, "options": translator.options}

    def debrief(self, run: SurgeRun, trainee: str, date: str, translator: Translator) -> dict[str, Any]:
        rounds = []
        for left, misses in zip(run.earlier, surge_misses(run), strict=True):
            named = [(miss.kind, *(_call_words(left, call, translator) for call in miss[1:])) for miss in misses]
            worded = [
                (kind, translator.ui(f"surge_miss_{kind}", name=name, other=other)) for kind, name, other in named
            ]
            rounds.append((left.script, worded))
        passed = not any(misses for _, misses in rounds)
        shown = {"rounds": rounds, "passed": passed, "trainee": trainee, "date": date}
        html = self.renderer.part("drill/surge-debrief", run.setting.pack, translator, **shown)
        return {"html": html, "drill": SURGE, "card": SURGE, "passed": passed}


def _news(run: SurgeRun, translator: Translator) -> str:
    radio = (translator.ui(f"surge_{what}", unit=unit) for unit, what in run.radio)
    return " ".join([*radio, run.script["news"][translator.language]])


def _call_words(run: SurgeRun, name: str, translator: Translator) -> str:
    if not name:
        return ""
    call = run.calls[name]
    result = brief(call.state, translator)[translator.language]
    return call.listing["place"] + (translator.ui("then_bracket", words=result) if result else "")
