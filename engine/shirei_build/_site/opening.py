"""Pre-renders the opening with the engine, so that nobody waits for Python.

The result is the tables that site_src/shell/opening.js follows: a node for each way of answering the
first questions, and every step of every script.
"""

from dataclasses import replace
from typing import Final

from shirei._calls.call import Call, apply, begin
from shirei._triage.pack import ARREST, COLLAPSE, NO_CARD, OPENING, SAFETY, Options, Pack, Row, answer_ids, effects_of
from shirei_build._site import script_table
from shirei_view._call.render import Renderer, View

MOST_NODES: Final = 60
"""Questions are added a whole depth at a time, while the opening stays within this."""
CORRECTED_DEPTH: Final = 2

Tap = tuple[str, dict[str, object]]


class Opening:
    def __init__(self, pack: Pack, options: Options) -> None:
        self.pack = pack
        self.calls: list[Call] = []
        self.taps: list[dict[str, int]] = []
        self._found: dict[object, int] = {}
        self._reached: dict[object, Call] = {}
        blank = begin(pack, options)
        self._grow(blank)
        self.collapse = len(self.calls)
        self._grow(_after(blank, ("collapsed", {})))
        self.arrivals = script_table.arrivals(pack)

    def _grow(self, root: Call) -> None:
        first = self._node(root)
        depths = [[first]]
        while taps := [(n, tap) for n in depths[-1] for tap in self._answers(self.calls[n])]:
            if len(self.calls) - first + len(taps) > MOST_NODES:
                break
            depths.append([self._link(number, tap) for number, tap in taps])
        for number in range(first, len(self.calls)):
            for tap in self._corrections(self.calls[number]):
                self._link(number, tap, create=any(number in depth for depth in depths[: CORRECTED_DEPTH + 1]))
        for number in range(first, len(self.calls)):
            for tap in (*self._answers(self.calls[number]), *self._corrections(self.calls[number])):
                self._link(number, tap, create=False)
        for number in (number for depth in depths for number in depth):
            now = self.calls[number].triage()
            for offer in now.offers if now.shown else ():
                for tap in self._taps_at(offer.visit.row) if effects_of(offer.visit.row) else ():
                    self._link(number, tap)
            if now.phase == "index":
                self._link(number, ("picked", {"card": NO_CARD}))

    def _answers(self, call: Call) -> list[Tap]:
        row = call.triage().row
        return self._taps_at(row) if row and call.walk.state.card in (OPENING, COLLAPSE) else []

    def _taps_at(self, row: Row) -> list[Tap]:
        answers = answer_ids(self.pack["questions"][row["question"]])
        return [("answered", {"question": row["ask"], "answer": answer}) for answer in answers]

    def _corrections(self, call: Call) -> list[Tap]:
        return [
            ("corrected", {"question": item.visit.row["ask"], "answer": answer, "assessment": item.assessment})
            for item in call.triage().asked
            for answer in answer_ids(self.pack["questions"][item.visit.row["question"]])
            if answer != item.visit.answer
        ]

    def _link(self, number: int, tap: Tap, *, create: bool = True) -> int:
        kind, data = tap
        name = f"picked {data['card']}" if kind == "picked" else f"{kind} {data['question']}={data['answer']}"
        if (step := (number, name, data.get("assessment"))) not in self._reached:
            self._reached[step] = _after(self.calls[number], tap)
        if not create and _key(self._reached[step]) not in self._found:
            return -1
        self.taps[number][name] = self._node(self._reached[step])
        return self.taps[number][name]

    def _node(self, call: Call) -> int:
        if _key(call) not in self._found:
            self._found[_key(call)] = len(self.calls)
            self.calls.append(call)
            self.taps.append({})
        return self._found[_key(call)]

    def rendered(self, renderer: Renderer, language: str) -> dict[str, object]:
        pool = _Pool()
        voice = renderer.voice(language, self.calls[0].rules.options)
        views = []
        for call in self.calls:
            view = renderer.view(call, language)
            found = call.coaching._replace(added=frozenset({ARREST}), found=frozenset({ARREST}))
            views.append(
                (view, view if view["phase"] == "ended" else renderer.view(replace(call, coaching=found), language))
            )
        scripts = {name: script for name, script in self.pack["scripts"].items() if name != SAFETY}
        return {
            "keys": [key for key in views[0][0] if key != "parts"],
            "parts": list(views[0][0]["parts"]),
            "nodes": [
                {"view": pool.view(view), "arrested": pool.view(arrested), "next": taps}
                for (view, arrested), taps in zip(views, self.taps, strict=True)
            ],
            "collapse": self.collapse,
            "steps": script_table.steps(self.pack, lambda shown: pool.html(renderer.script(self.pack, shown, voice))),
            "arrivals": self.arrivals,
            "scripts": {
                name: {"start": f"{name}.{s['start']}", "urgent": s["urgent"], "resuscitation": s["resuscitation"]}
                for name, s in scripts.items()
            },
            "hazards": list(self.pack["scripts"][SAFETY]["steps"]),
            "atOnce": [name for name, card in self.pack["cards"].items() if card["at_once"]],
            "pool": pool.values,
        }


class _Pool:
    """Keeps each value once. Views differ in little, so this takes the tables to a tenth of their size."""

    def __init__(self) -> None:
        self.values: list[object] = []
        self._positions: dict[str, int] = {}
        self._texts: dict[str, int] = {}

    def hold(self, value: object) -> int:
        position = self._positions.setdefault(repr(value), len(self.values))
        if position == len(self.values):
            self.values.append(value)
        return position

    def html(self, text: str) -> int:
        if text not in self._texts:
            self._texts[text] = self.hold([self.hold(line) for line in text.split("\n")])
        return self._texts[text]

    def view(self, view: View) -> int:
        values = [self.hold(value) for key, value in view.items() if key != "parts"]
        return self.hold([*values, *map(self.html, view["parts"].values())])


def _after(call: Call, tap: Tap) -> Call:
    return apply(call, {"type": tap[0], "occurred": 0, "data": tap[1]})


def _key(call: Call) -> object:
    answers = {**call.assessments[-1].answers, **call.aside}
    return call.assessment, len(call.picks), frozenset((question, given.answer) for question, given in answers.items())
