"""The calls of a pack as a graph: merged states, joined by the engine's steps.

An edge holds the worlds in which it is taken, and what it finds. So a state carries neither the
patient, the options nor the findings, and a path is a real call in each world that all its edges hold.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Final, Literal, NamedTuple

from shirei._protocol.pack import Row
from shirei._triage.step import TriageState

Stage = Literal["call", "collapse", "override", "aside"]


class Move(NamedTuple):
    """What the dispatcher does. `finish` leaves the cards for the questions that stand beside them."""

    kind: Literal["start", "answer", "pick", "collapse", "override", "finish"]
    name: str = ""
    """The question or the card."""
    answer: str | None = None


START: Final = Move("start")
FINISH: Final = Move("finish")
SUDDEN_COLLAPSE: Final = Move("collapse")


class Jump(NamedTuple):
    """A jump that a row called for, whether or not its card had been entered."""

    source: str
    target: str
    forced: bool
    """No answer could have avoided it."""


class Outcome(NamedTuple):
    marks: int = 0
    by_card: tuple[tuple[str, int], ...] = ()
    """The marks, by the card that found them."""
    dispatches: bool = False
    """It sets a level, as a floor does not."""
    withdraws: bool = False
    entered: tuple[str, ...] = ()
    jumps: tuple[Jump, ...] = ()
    forgone: int = 0
    """Where it ends the questions: what the rows that it cut off could have found."""
    signs: frozenset[str] = frozenset()
    """What it reports of the patient's condition."""


class Position(NamedTuple):
    """All that decides how a call can go on."""

    state: TriageState
    stage: Stage = "call"
    picks: int = 0
    """How many more cards may be picked."""
    left_alone: frozenset[str] = frozenset()
    """Optional questions that were passed over, and that a later row asks again."""
    earlier_signs: frozenset[str] = frozenset()
    """From earlier assessments. The aside card reads them."""


@dataclass(slots=True, eq=False)
class Node:
    position: Position
    asks: frozenset[str] = frozenset()
    """The questions that may yet be asked."""
    row: Row | None = None
    """The row whose question is now asked."""
    worlds: int = 0
    """Those in which a call gets here."""
    moves: dict[Move, list["Edge"]] = field(default_factory=dict)
    """How the call goes on. There are none at its end."""
    breaks: dict[Move, list["Edge"]] = field(default_factory=dict)
    """Sudden collapse and the override cards, which begin a new assessment."""

    @property
    def card(self) -> str | None:
        return self.position.state.card

    @property
    def resumes(self) -> bool:
        """Sudden collapse has found nothing that ends the questions, so the call returns to where it was."""
        return self.position.stage == "collapse" and self.position.state.phase == "done"

    def edges(self, *, breaks: bool = False) -> Iterator["Edge"]:
        for edges in self.moves.values():
            yield from edges
        for edges in self.breaks.values() if breaks else ():
            yield from edges


@dataclass(slots=True, eq=False)
class Edge:
    source: Node
    move: Move
    to: Node
    worlds: int
    outcome: Outcome
    cost: int
    """Orders calls by their taps, and then by their answers that are not normal."""


class TooLargeError(Exception):
    def __init__(self, card: str | None, what: str) -> None:
        super().__init__(what)
        self.card = card


class EndlessError(Exception):
    def __init__(self, node: Node) -> None:
        self.node = node


def in_order(nodes: Iterable[Node]) -> list[Node]:
    """The nodes, each after all that it leads to. Raises EndlessError if one leads back to itself."""
    finished: dict[Node, bool] = {}
    order: list[Node] = []
    for start in nodes:
        trail = [] if start in finished else [(start, start.edges())]
        finished.setdefault(start, False)
        while trail:
            node, edges = trail[-1]
            for edge in edges:
                if edge.to not in finished:
                    finished[edge.to] = False
                    trail.append((edge.to, edge.to.edges()))
                    break
                if not finished[edge.to]:
                    raise EndlessError(edge.to)
            else:
                finished[node] = True
                order.append(trail.pop()[0])
    return order
