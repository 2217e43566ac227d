"""The result of a proof, as data."""

from typing import Any, Literal, NamedTuple

from shirei._calls.cases import Json

Property = Literal[
    "result",
    "unreachable",
    "loop",
    "collapse",
    "arrest",
    "safeguard",
    "age",
    "compressions",
    "cpr first",
    "first compression",
    "signs",
    "too large",
]
"""The kinds of failure. docs/check.md says what each requires."""
WarningKind = Literal["unknown", "worse answer", "greater age", "jump back", "arrest not asked", "incomplete"]


class Example(NamedTuple):
    """A call that shows a failure or a warning."""

    words: str
    case: Json
    """As `shirei run` accepts it."""


class Diagnostic(NamedTuple):
    """A failure or a warning."""

    kind: Property | WarningKind
    card: str | None
    message: str
    examples: tuple[Example, ...]
    """The shortest call that shows it. Where two calls are compared, the one that gets less is first."""
    places: tuple[str, ...] = ()
    """The rows, steps, answers or ages that it covers."""
    settings: tuple[str, ...] = ()
    """The names of the settings in which it was found."""


def diagnostic_from(stored: list[Any]) -> Diagnostic:
    """From what `json.dumps` made of one."""
    kind, card, message, examples, places, settings = stored
    return Diagnostic(kind, card, message, tuple(Example(*each) for each in examples), tuple(places), tuple(settings))


class CountRange(NamedTuple):
    fewest: int
    most: int


class ProofReport(NamedTuple):
    pack: str
    failures: list[Diagnostic]
    warnings: list[Diagnostic]
    questions: dict[str, dict[str, CountRange]]
    """The questions asked before dispatch, by setting and then by card."""
    states: int = 0
    steps: int = 0
    """How many times the engine's step function ran."""
    patients: int = 0
    settings: tuple[str, ...] = ()
    script_states: int = 0
    unopened: tuple[str, ...] = ()
    """The scripts that no finding opens."""
