"""Renders a call into the parts of the screen. The build and the browser's worker both run this."""

import json
from collections.abc import Mapping
from typing import Final, NotRequired, TypedDict

from jinja2 import BaseLoader, Environment, ModuleLoader, StrictUndefined

from shirei._calls.call import Call, override_lines
from shirei._desk.alerts import alerts
from shirei._hq import Hq
from shirei._triage.coaching import Shown
from shirei._triage.pack import LANGUAGES, SAFETY, Options, Pack, Text
from shirei._triage.triage import Triage, is_red_flag
from shirei_view._call import questions
from shirei_view._call.dispatch import dispatch
from shirei_view._call.fallback_state import coaching_state, findings
from shirei_view._words.describe import card_name
from shirei_view._words.parts import listed_parts, said_parts
from shirei_view._words.voice import Voice

_MOST_RECENT: Final = 64


class View(TypedDict):
    """What the shell paints. site_src/shell/types.js describes each key."""

    parts: dict[str, str]
    lead: str
    phase: str
    assessment: int
    card: str | None
    picked: list[str]
    wantsPatient: bool
    step: str | None
    coaching: dict[str, object]
    findings: dict[str, object]
    beat: bool
    since: int | None
    shown: dict[str, object]
    tone: str | None
    brief: Text
    overridden: bool
    summary: NotRequired[str]


def environment(loader: BaseLoader) -> Environment:
    made = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.filters["json"] = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
    made.globals |= {"said_parts": said_parts, "listed_parts": listed_parts}
    del made.filters["random"], made.globals["lipsum"]  # The browser's Python has no `random`.
    return made


class Renderer:
    def __init__(self, templates: Environment, interface: Mapping[str, Text], hq: Hq) -> None:
        self.templates, self.interface, self.hq = templates, interface, hq
        self._recent: dict[str, str] = {}

    def voice(self, language: str, options: Options) -> Voice:
        return Voice(language, self.interface, options)

    def part(self, name: str, pack: Pack, voice: Voice, **values: object) -> str:
        template = self.templates.get_template(f"{name}.html")
        return template.render(pack=pack, voice=voice, **values).strip()

    def script(self, pack: Pack, shown: Shown, voice: Voice) -> str:
        owner, step = (SAFETY, shown.safety) if shown.safety else (shown.script["id"], shown.step)
        key = (shown.script["id"], owner, step["id"])
        return self._again("call/script", key, pack, voice, script=shown.script, owner=owner, step=step)

    def view(self, call: Call, language: str, clock: str | None = None) -> View:
        pack, now = call.rules.pack, call.triage()
        voice = self.voice(language, call.rules.options)
        sent = dispatch(call, now, self.hq, clock, voice)
        answered = questions.trail(call, now, voice)
        shown, flags = now.shown, questions.red_flags(call, now, voice)
        view: View = {
            "parts": {
                "question": self._question(call, now, voice),
                "flags": self._flags(call, now, flags, voice) if flags else "",
                "script": self.script(pack, shown, voice) if shown else "",
                "beside": self.part("call/beside", pack, voice, beside=questions.beside(call, now, voice)),
                "trail": self.part("call/trail", pack, voice, trail=answered, call=call),
                "result": self.part("call/result", pack, voice, dispatch=sent),
                "override": self._override(call, now, voice),
                "age": questions.age_note(call, voice),
            },
            "lead": "script" if shown and _script_leads(call, now, shown, asks=bool(flags)) else "question",
            "phase": now.phase,
            "assessment": call.assessment,
            "card": call.walk.state.card if now.row else None,
            "picked": [*call.walk.cards, *call.walk.waiting],
            "wantsPatient": questions.wants_patient(call, now),
            "step": f"{shown.script['id']}.{shown.step['id']}" if shown else None,
            "coaching": coaching_state(call.coaching),
            "findings": findings(call),
            "beat": beats(call),
            "since": running_clock(call),
            "shown": {**now.result._asdict(), "unconfirmed": [doubt.id for doubt in sent.doubts]},
            "tone": sent.level["tone"] if sent.level else None,
            "brief": {each: brief(call, now, voice._replace(language=each)) for each in LANGUAGES},
            "overridden": call.overridden,
        }
        if call.closed is not None:
            told = {"dispatch": sent, "trail": answered, "age": view["parts"]["age"], "alerts": alerts(call)}
            view["summary"] = self.part("call/summary", pack, voice, call=call, now=now, flags=flags, **told)
        return view

    def _override(self, call: Call, now: Triage, voice: Voice) -> str:
        """It is a third of a view's work, and most answers leave it as it was."""
        pack, result, lines = call.rules.pack, now.result, override_lines(call)
        key = (result.level, result.codes, result.actions, lines)
        return self._again("call/override", key, pack, voice, result=result, lines=lines)

    def _again(self, name: str, key: object, pack: Pack, voice: Voice, **values: object) -> str:
        """A part that is the same whenever `key` is."""
        whole = repr((name, key, pack["hash"], voice.language, voice.options))
        if whole not in self._recent:
            if len(self._recent) >= _MOST_RECENT:
                self._recent.clear()
            self._recent[whole] = self.part(name, pack, voice, **values)
        return self._recent[whole]

    def _flags(self, call: Call, now: Triage, flags: list[questions.Asking], voice: Voice) -> str:
        rest = any(is_red_flag(call.rules.pack, item) and item.visit.answer == "yes" for item in now.asked)
        return self.part("call/flags", call.rules.pack, voice, flags=flags, rest=rest)

    def _question(self, call: Call, now: Triage, voice: Voice) -> str:
        if now.row is None:
            return self.part("call/no-question", call.rules.pack, voice, phase=now.phase, scripts=now.result.scripts)
        asking = questions.asking(call, now.row, voice, call.walk.state.places[-1].safeguard)
        return self.part("call/question", call.rules.pack, voice, asking=asking, card=questions.progress(call, voice))


def compiled_renderer(templates: str, desk: str) -> Renderer:
    """In the browser: `templates` is the path of the compiled ones, and `desk` has the interface's words and the HQ."""
    settings = json.loads(desk)
    return Renderer(environment(ModuleLoader(templates)), settings["interface"], settings["hq"])


def _script_leads(call: Call, now: Triage, shown: Shown, *, asks: bool) -> bool:
    """Whether the script stands above the question, not below it. `asks` says that red flags are in its place."""
    by_hand = call.coaching.opened_by is None
    resting = now.phase in ("done", "ended") and not asks
    return resting or by_hand or shown.script["urgent"] or shown.safety is not None


def compressing(call: Call) -> bool:
    return call.coaching.since is not None or call.coaching.newborn_since is not None


def running_clock(call: Call) -> int | None:
    """When compressions began on the patient whose step is shown, or else on the other."""
    shown, clocks = call.triage().shown, [call.coaching.since, call.coaching.newborn_since]
    if shown and "newborn" in shown.step:
        clocks.reverse()
    return next((since for since in clocks if since is not None), None)


def beats(call: Call) -> bool:
    shown = call.triage().shown
    return shown.step["beat"] and shown.safety is None if shown else compressing(call)


def brief(call: Call, now: Triage, voice: Voice) -> str:
    """The result in one line, for lists."""
    pack, result = call.rules.pack, now.result
    if "derived_levels" in pack:
        sent = [voice.of(pack["levels"][result.level]["label"])] if result.level else []
    else:
        sent = result.codes
    return voice.ui("slash").join([*sent, *(card_name(pack["cards"][card], voice) for card in call.walk.cards)])
