"""Random small packs, and every call in one, taken through the engine with nothing merged or forgotten."""

from random import Random
from typing import NamedTuple

from shirei._analysis.explorer.moves import CallMove
from shirei._protocol.pack import answer_ids
from shirei._triage import step
from shirei._triage.result import total
from support.drafts import CPR, again, ask, card, rule, write


def random_pack(protocols, seed):
    random = Random(seed)
    names = ["a", "b", "c"]
    questions = {"opening": ["o.1"], "a": ["a.1", "a.2"], "b": ["b.1"], "c": ["c.1"]}
    every = [name for asked in questions.values() for name in asked]

    def condition():
        return random.choice(
            [
                {"age": random.choice(["..15", "16..", "40..", "16..64"])},
                {"sex": "female"},
                {"answer": {random.choice(every): random.choice(["yes", "no", ["yes", "unknown"]])}},
                {"not": {"answer": {random.choice(every): "yes"}}},
                {"sign": random.choice(["injured", "drowning"])},
                {"not": {"sign": "injured"}},
                {"count": {"signs": ["injured", "drowning"], "at_least": 2}},
                {"any": [{"age": "65.."}, {"sign": "drowning"}]},
                {"card": random.choice(names)},
            ]
        )

    def maybe(guarded=0.2):
        return ({"when": condition()} if random.random() < 0.3 else {}) | (
            {"safeguard": "guard"} if random.random() < guarded else {}
        )

    def outcome(*, jumps=True):
        effects = [
            *({"level": level} for level in ("rescue", "amber", "yellow", "green", "grey")),
            *({"sign": sign} for sign in ("injured", "injured", "drowning")),
            *({"actions": "police"}, {"actions": "doctor"}, {"floor": "yellow"}, CPR),
            {"carry": {random.choice(every): "yes"}},
        ]
        leaps = [{"go": random.choice(names)}, {"go": random.choice(names)}, {"go": "index"}, {"skip_to": "end"}]
        return [random.choice(effects + leaps * jumps) | maybe() for _ in range(random.choice([1, 1, 2]))]

    def rows(name):
        made = [ask(q, outcome(), "next", random.choice([None, outcome()]), **maybe(0.1)) for q in questions[name]]
        extra = [
            rule(f"{name}.rule", outcome(jumps=name != "opening"), **maybe()),
            again(random.choice(every), f"{name}.again", outcome(), **maybe()),
            ask(f"{name}.old", outcome(), computed={"age": "40.."}),
            ask(f"{name}.extra", outcome(jumps=False), optional=True),
        ]
        made.insert(random.randint(0, len(made)), random.choice(extra))
        return made

    cards = {name: card(*rows(name), default=random.choice(["green", "yellow", "amber"])) for name in names}
    cards["b"] |= random.choice([{}, {}, {"at_once": True}, {"ages": "16..", "otherwise": "c"}])
    aside = [rule("beside", {"actions": "police"}, when={"sign": "drowning"})] if random.random() < 0.3 else None
    return write(protocols, cards, opening=rows("opening"), aside=aside)


class Whole(NamedTuple):
    moves: tuple[CallMove, ...]
    effects: tuple[dict, ...]
    rows: frozenset[str]
    cpr: bool

    def result(self, pack):
        return total(pack, [pack["always"], *self.effects], final=True)


def every_call(rules, picks=2):
    """The calls that docs/check.md says are explored, up to sudden collapse."""
    pack = rules.pack
    index = [entry["card"] for group in pack["index"] for entry in group["cards"]]

    def go_on(taken, moves, visits):
        state, visits = taken.state, [*visits, *taken.visits]
        if moves[-1:] == [CallMove("pick", "no_card")]:
            default = pack["cards"]["no_card"]["rows"][-1]
            visits.append(step.Visit("no_card", default, None, False, (step.Finding(default["effects"][0]),)))
        picked = sum(move.kind == "pick" for move in moves)
        cards = [name for name in index if picked < picks and not {name, rules.twin(name)} & state.entered]
        if state.phase == "question":
            name = step.waiting_row(rules, state)["question"]
            question = pack["questions"][name]
            for answer in [*answer_ids(question), *[None] * question["optional"]]:
                yield from go_on(step.answer(rules, state, answer), [*moves, CallMove("answer", name, answer)], visits)
            at_once = state.card == "opening" and not question["optional"]
            cards = [name for name in cards if at_once and pack["cards"][name]["at_once"]]
        elif state.phase == "index":
            cards.append("no_card")
        else:
            beside = step.start_aside(rules, state.signs).visits if "aside" in pack["cards"] else []
            effects = tuple(finding.effect for visit in (*visits, *beside) for finding in visit.findings)
            rows = frozenset(visit.row["id"] for visit in (*visits, *beside))
            yield Whole((*moves, CallMove("finish")), effects, rows, state.ended and "cpr" in state.signs)
            cards = [] if picked or state.ended else cards
        for name in cards:
            yield from go_on(step.pick(rules, state, name), [*moves, CallMove("pick", name)], visits)

    return list(go_on(step.start(rules), [CallMove("start")], []))
