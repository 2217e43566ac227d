"""Renders the first questions with the engine, as tables for the shell's fallback, so that nobody waits for Python.

site_src/shell/fallback/tables.js describes the tables. They are trees: one for the opening questions, and some for
those of sudden collapse. A node is one sequence of answers. It has a view for each variant, which is a combination
of what the scripts have found and what has been answered beside the call.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Final, cast

from shirei._calls.call import CallState, apply, begin
from shirei._calls.events import new_event
from shirei._protocol.pack import (
    ARREST,
    COLLAPSE,
    CPR,
    NO_CARD,
    OPENING,
    SAFETY,
    Options,
    Pack,
    Row,
    answer_ids,
    conditions_of,
    effects_of,
    read_by,
)
from shirei._protocol.reports import IN_ARREST, NEWBORN_ARREST, reported_by
from shirei._triage.coaching import Coaching
from shirei._triage.triage import hazards_of
from shirei_build._render.site.fallback_scripts import aside_rows, script_tables
from shirei_build._render.site.value_pool import ValuePool
from shirei_view._call.fallback_state import findings
from shirei_view._call.render import CallView, Renderer

MOST_NODES: Final = 40
"""A tree grows a whole level at a time up to this size. Beyond it, only the paths that can reach an arrest grow."""
_KEYS: Final = ("phase", "card", "picked", "wantsPatient", "shown", "tone", "brief")
"""The keys of a view that the fallback looks up. It computes the others."""
_AGE_WORDS: Final = (
    "age_years",
    "age_months",
    "age_unreadable",
    *(f"age_{part}_decade" for part in ("whole", "early", "mid", "late")),
)


@dataclass
class TableNode:
    call: CallState
    within_limit: bool
    """It was added before its tree reached MOST_NODES."""
    next: dict[str, int] = field(default_factory=dict)


class FallbackTables:
    def __init__(self, pack: Pack, options: Options) -> None:
        self.pack, self.blank = pack, begin(pack, options)
        self.rules = self.blank.rules
        self.nodes: list[TableNode] = []
        self._add_tree(self.blank, OPENING)
        self.collapses = [
            {"signs": signs, "node": self._add_tree(_collapsed_with(signs, pack, options), COLLAPSE)}
            for signs in _subsets(self._read_by_collapse())
        ]
        self.raising = self._raising_signs()
        self.variants = [dict(self._variants(node)) for node in self.nodes]

    def _add_tree(self, root: CallState, card: str) -> int:
        """Adds the nodes for the questions of this card, breadth first. Returns the position of the root."""
        first = self._add_node(root, within_limit=True)
        depth, within_limit = [self.nodes[first]], True
        while depth:
            asking = [node for node in depth if node.call.walk.row and node.call.walk.state.card == card]
            answers = sum(len(self._answers(cast("Row", node.call.walk.row))) for node in asking)
            within_limit = within_limit and len(self.nodes) - first + answers <= MOST_NODES
            known = len(self.nodes)
            for node in depth:
                call, row = node.call, node.call.walk.row
                if row and ((within_limit and node in asking) or self._can_reach_arrest(call, card)):
                    for answer in self._answers(row):
                        answered = _applied(call, "answered", question=row["ask"], answer=answer)
                        node.next[answer] = self._add_node(answered, within_limit=within_limit)
                elif call.walk.state.phase == "index":
                    node.next[NO_CARD] = self._add_node(_applied(call, "picked", card=NO_CARD), within_limit=False)
            depth = self.nodes[known:]
        return first

    def _add_node(self, call: CallState, *, within_limit: bool) -> int:
        self.nodes.append(TableNode(call, within_limit))
        return len(self.nodes) - 1

    def _answers(self, row: Row) -> list[str]:
        return answer_ids(self.pack["questions"][row["question"]])

    def _can_reach_arrest(self, call: CallState, root: str) -> bool:
        """Whether the questions left on the open card can complete an arrest that the pack declares."""
        if call.picks or (root == COLLAPSE and call.walk.state.card == OPENING):
            return False  # Where the opening goes on after a collapse depends on all that came before it.
        given = {question: each.answer for question, each in call.assessments[-1].answers.items()}
        place = call.walk.state.places[-1]
        left = {row.get("question") for row in self.pack["cards"][place.card]["rows"][place.row :]}
        return any(
            all(given[q] == a if q in given else q in left for q, a in means["answers"].items())
            for means in self.pack["arrest"]["means"]
            if not means["cards"] and (root == COLLAPSE or "after_collapse" not in means)
        ) or (place.card == COLLAPSE and CPR in _scripts_of(self.pack["cards"][COLLAPSE]["rows"][place.row :]))

    def _read_by_collapse(self) -> list[str]:
        """The signs that are kept through a sudden collapse and that its questions read."""
        rows = self.pack["cards"][COLLAPSE]["rows"]
        return sorted(_signs_read(rows).difference(self.pack["reassess"]["signs"]))

    def _raising_signs(self) -> list[str]:
        """The signs by which a script raises the result, other than an arrest."""
        steps = [step for script in self.pack["scripts"].values() for step in script["steps"].values()]
        can_set = {sign for step in steps for sign in step["sign"]}
        can_set |= {sign for step in steps for choice in step["choices"].values() for sign in choice["sign"]}
        read = can_set & _signs_read(aside_rows(self.rules)) - {ARREST}
        plain = self.blank.triage().result
        return sorted(sign for sign in read if self._with_script_signs(self.blank, {sign}).triage().result != plain)

    def _variants(self, node: TableNode) -> Iterator[tuple[str, CallState]]:
        in_arrest = CPR in node.call.walk.state.signs
        for arrest in [[]] if in_arrest else [[], [ARREST], [NEWBORN_ARREST]]:
            for raising in [[]] if in_arrest else _subsets(self.raising):
                signs = [*arrest, *raising]
                name, call = " ".join(signs), self._with_script_signs(node.call, set(signs))
                yield f"{name}|", call
                if signs and not (node.within_limit and signs == [ARREST]):
                    continue
                offered = [item.visit.row for item in call.triage().offers]
                for row in aside_rows(self.rules):
                    coaches = any("sign" in effect for effect in effects_of(row))
                    if row in offered and effects_of(row) and (coaches or (node.within_limit and not signs)):
                        for answer in self._answers(row):
                            answered = _applied(call, "answered", question=row["ask"], answer=answer)
                            yield f"{name}|{row['question']}={answer}", replace(answered, coaching=call.coaching)

    def _with_script_signs(self, call: CallState, signs: set[str]) -> CallState:
        """The call once scripts have found these signs, with no script open and no hazard shown."""
        found = frozenset(signs | IN_ARREST if ARREST in signs else signs)
        hazards = frozenset(self.pack["scripts"][SAFETY]["steps"])
        return replace(call, coaching=Coaching(added=found, found=found, forgotten=hazards))

    def rendered(self, renderer: Renderer, language: str) -> dict[str, object]:
        pool, pack = ValuePool(), self.pack
        translator = renderer.translator(language, self.rules.options)
        # Pooled first, the scripts have the same positions in every pack, and `deltas` stores them once.
        scripts = script_tables(self.rules, lambda shown: pool.html(renderer.script(pack, shown, translator)))
        blank = renderer.view(self.blank, language)
        variants = {name: at for at, name in enumerate(dict.fromkeys(n for each in self.variants for n in each))}
        asked = self._asked_questions()
        nodes = []
        for node, calls in zip(self.nodes, self.variants, strict=True):
            views = {variants[name]: _pooled_view(pool, renderer.view(call, language)) for name, call in calls.items()}
            below = sorted(_questions_below(node.call) & asked.keys())
            more = {"next": node.next, "below": below and pool.add(below)}
            own = {"findings": pool.add(findings(node.call)), "views": views}
            nodes.append(own | {key: value for key, value in more.items() if value})
        hazard_notices = {}
        for hazard in pack["scripts"][SAFETY]["steps"]:
            view = renderer.view(replace(self.blank, coaching=Coaching(added=frozenset({hazard}))), language)
            hazard_notices[hazard] = pool.html(view["parts"]["beside"].removesuffix(blank["parts"]["beside"]).strip())
        answers = {f"{q}={answer}": (q, answer) for q, row in asked.items() for answer in self._answers(row)}
        hazards = {name: hazards_of(self.rules, pack["cards"].values(), *given) for name, given in answers.items()}
        reports = {name: reported_by(pack, *given) for name, given in answers.items()}
        return {
            "keys": _KEYS,
            "parts": list(blank["parts"]),
            "nodes": nodes,
            "collapses": self.collapses,
            "variants": list(variants),
            "raising": self.raising,
            "questionIds": {name: q for name, q in pack["question_ids"].items() if q in asked and q != name},
            "hazardsOf": {name: sorted(signs) for name, signs in hazards.items() if signs},
            "reportedBy": {name: sorted(signs) for name, signs in reports.items() if signs},
            "towardsCpr": next((means["answers"] for means in pack["arrest"]["means"] if not means["cards"]), {}),
            "reassessed": pack["reassess"]["signs"],
            "atOnce": [name for name, card in pack["cards"].items() if card["at_once"]],
            "levels": sorted(pack["levels"], key=lambda level: pack["levels"][level]["rank"]),
            "dangers": hazard_notices,
            "words": {key: renderer.interface[key][language] for key in _AGE_WORDS},
            **scripts,
            "pool": pool.values,
        }

    def _asked_questions(self) -> dict[str, Row]:
        """The questions that the tables ask, on a card or beside it."""
        rows = [*(node.call.walk.row for node in self.nodes), *aside_rows(self.rules)]
        return {row["question"]: row for row in rows if row and "question" in row}


def _pooled_view(pool: ValuePool, view: CallView) -> int:
    values = pool.add([pool.add(dict(view)[key]) for key in _KEYS])
    return pool.add([values, *map(pool.html, view["parts"].values())])


def _applied(call: CallState, kind: str, **data: object) -> CallState:
    return apply(call, new_event(kind, data))


def _collapsed_with(signs: list[str], pack: Pack, options: Options) -> CallState:
    """A sudden collapse with these signs already found, simulated by having its first question set them."""
    card = pack["cards"][COLLAPSE]
    rows = list(card["rows"])
    at = next(at for at, row in enumerate(rows) if row["kind"] == "ask")
    row = rows[at] = rows[at].copy()
    answers = answer_ids(pack["questions"][row["question"]])
    row["then"] = {answer: [{"sign": signs}, *row["then"].get(answer, ())] for answer in answers}
    copy: Pack = {**pack, "cards": {**pack["cards"], COLLAPSE: {**card, "rows": rows}}}
    return _applied(begin(copy if signs else pack, options), "collapsed")


def _questions_below(call: CallState) -> set[str]:
    """The questions that the call may still reach on the cards that it has begun."""
    cards = call.rules.pack["cards"]
    places = () if call.walk.state.ended else (place for place in call.walk.state.places if place.card in cards)
    return {row["question"] for place in places for row in cards[place.card]["rows"][place.row :] if "question" in row}


def _scripts_of(rows: list[Row]) -> set[str]:
    return {effect["script"] for row in rows for effect in effects_of(row) if "script" in effect}


def _signs_read(rows: list[Row]) -> frozenset[str]:
    return read_by([part for row in rows for part in conditions_of(row)])[1]


def _subsets(signs: list[str]) -> list[list[str]]:
    """The smallest first."""
    return [list(subset) for size in range(len(signs) + 1) for subset in combinations(signs, size)]
