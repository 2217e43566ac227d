"""Every type of event, with its meaning and the keys of its data. docs/architecture.md says how to add one.

This table is the only statement of them. The reader's checks are derived from it when they are imported, and
tests/tools/write_event_types.py writes the JSON Schema, the JavaScript types and event_data.pyi from it.

A key has the same type in every event that has it. A stored event without a required key is damaged. An event from
the Python interface has not been through the reader, so a handler still checks each value that it relies on.

`assessment` is the assessment that was on the screen at the tap, and `after` is how many inquiries existed then. With
them, a late or doubled tap has no effect. `merged` marks an event that an import added for the page, which reads a
call's events in one line; the engine ignores it. `covers` names the calls that were served (_desk/need.py).
"""

from collections.abc import Callable
from enum import Enum, auto
from typing import Annotated, Any, Final, NamedTuple, NotRequired, Required, TypedDict, TypeVar, get_args, get_origin

from shirei._calls.events import OUTCOMES, Count, Timestamp

_State = TypeVar("_State")
_Data = TypeVar("_Data")


class EventScope(Enum):
    """What an event can change. Only those of TRIAGE are ignored in a closed call."""

    TRIAGE = auto()
    NOTES = auto()
    """Typed fields, ticks and the hand-over."""
    DISPATCH_LOG = auto()
    HISTORY = auto()
    """Nothing: it is only kept in the record, and has no handler."""
    DESK = auto()
    """The desk, and no call. It belongs to the stream `desk`, which the shell reads."""


class EventType(NamedTuple):
    data: Any
    """Its TypedDict."""
    scope: EventScope
    latest_assessment_only: bool
    """It is stale if its `assessment` is not the call's latest."""


EVENT_TYPES: Final[dict[str, EventType]] = {}


def _event(name: str, scope: EventScope, *, latest_assessment_only: bool = False) -> Callable[[_Data], _Data]:
    def register(data: _Data) -> _Data:
        EVENT_TYPES[name] = EventType(data, scope, latest_assessment_only)
        return data

    return register


class Handlers(dict[str, Callable[[_State, Any, int], _State]]):
    """Functions from a state, an event's data and its time to the next state, by type of event."""

    def add(self, handler: Callable[[_State, _Data, int], _State]) -> Callable[[_State, _Data, int], _State]:
        """A decorator. The function is named after its type of event, and must take that type's data."""
        name, data = handler.__name__.removeprefix("_"), list(handler.__annotations__.values())[1]
        if name not in EVENT_TYPES:
            raise TypeError(f"there is no type of event `{name}`; name the handler after its `@_event`")
        if data is not EVENT_TYPES[name].data:
            raise TypeError(f"the handler of `{name}` must take {EVENT_TYPES[name].data.__name__}")
        self[name] = handler
        return handler


def types_in(scope: EventScope) -> frozenset[str]:
    return frozenset(name for name, each in EVENT_TYPES.items() if each.scope is scope)


def key_types(typed_dict: type) -> dict[str, Any]:
    """The annotation of each key, without `Required` or `NotRequired`."""
    hints, wrappers = typed_dict.__annotations__.items(), set[object]((Required, NotRequired))
    return {key: get_args(hint)[0] if get_origin(hint) in wrappers else hint for key, hint in hints}


def data_key_types() -> dict[str, Any]:
    """The annotation of each key that any type of event has."""
    found: dict[str, Any] = {}
    for name, each in EVENT_TYPES.items():
        for key, hint in key_types(each.data).items():
            if found.setdefault(key, hint) != hint:
                raise TypeError(f"`{key}` is {hint} in `{name}`, but {found[key]} in another type of event")
    return found


def required_keys(name: str) -> list[str]:
    data = EVENT_TYPES[name].data
    return [key for key in data.__annotations__ if key in data.__required_keys__]


@_event("opened", EventScope.TRIAGE)
class OpenedData(TypedDict, total=False):
    """Begins the call, under the pack with this `hash`. `label` is its number, and `operator` took it."""

    pack: Required[str]
    hash: Required[Annotated[str, "[0-9a-f]{64}"]]
    options: dict[str, bool | int]
    label: Required[str]
    language: str
    utcOffset: Annotated[int, range(-1439, 1440)]
    approval: str
    clinical: str
    paper: bool
    demonstration: bool
    drill: Any
    operator: str


@_event("answered", EventScope.TRIAGE)
@_event("corrected", EventScope.TRIAGE)
class AnswerData(TypedDict, total=False):
    """A first answer, or a change to one.

    A correction's `event` is the answer's id; without it, `assessment` says which.
    """

    question: str
    answer: str
    assessment: Count
    event: str


@_event("settled", EventScope.NOTES)
class SettledData(TypedDict, total=False):
    """A person settles a disagreement between two desks.

    An answer is settled by `corrected`, and a field by `noted`.
    """

    kind: str
    level: str | None


@_event("caught_up", EventScope.HISTORY)
class CaughtUpData(TypedDict, total=False):
    """Before a desk goes on with another's call: the last `n` that it has of each device.

    With no `positions`, it has all that is before this event.
    """

    positions: dict[str, int]


@_event("picked", EventScope.TRIAGE)
@_event("unpicked", EventScope.TRIAGE)
class CardData(TypedDict, total=False):
    """A card is chosen, or taken back."""

    card: str


@_event("collapsed", EventScope.TRIAGE, latest_assessment_only=True)
class CollapsedData(TypedDict, total=False):
    """Sudden collapse, which starts a new assessment."""

    assessment: Count


@_event("overridden", EventScope.TRIAGE)
class OverriddenData(TypedDict, total=False):
    """An override, which has one of these keys. `add` and `drop` name an action, and `line` a printed override line."""

    level: str | None
    add: str
    drop: str
    line: str
    card: str


@_event("script_opened", EventScope.TRIAGE)
class ScriptOpenedData(TypedDict, total=False):
    """A first-aid script is opened by hand."""

    script: str
    restart: bool


@_event("script_stepped", EventScope.TRIAGE, latest_assessment_only=True)
class ScriptSteppedData(TypedDict, total=False):
    """A choice at a step."""

    script: str
    step: str
    choice: str
    assessment: Count


@_event("script_back", EventScope.TRIAGE, latest_assessment_only=True)
class ScriptBackData(TypedDict, total=False):
    """Goes back one step."""

    script: str
    step: str
    assessment: Count


@_event("began_corrected", EventScope.TRIAGE)
class BeganCorrectedData(TypedDict, total=False):
    """Withdraws a mistaken start of compressions from the CPR clock. `since` is its `occurred`."""

    since: Timestamp


@_event("noted", EventScope.NOTES)
class NotedData(TypedDict):
    """A typed field. A typed answer's is `answer:QUESTION`. `redacted` is set once the text has been removed."""

    field: str
    text: str
    source: NotRequired[str]  # The joined call that the text was copied from.
    redacted: NotRequired[bool]
    merged: NotRequired[Any]


@_event("ticked", EventScope.NOTES)
class TickedData(TypedDict, total=False):
    """A code or action is ticked or unticked. `by_eye` says that it was on a card read without the engine.

    `sends` is false on a linked desk that lists units, where a tick by hand sends no help.
    """

    item: str
    done: bool
    by_eye: bool
    sends: bool


@_event("handed_over", EventScope.NOTES)
class HandedOverData(TypedDict, total=False):
    """The crew has been told. `calls` are all those about the patient, if there are several.

    `hospital` is empty if none was settled, and `follows` names the hand-overs that this replaces.
    """

    calls: list[str]
    hospital: str
    follows: list[str]


@_event("closed", EventScope.TRIAGE)
class ClosedData(TypedDict):
    """Ends the call. The outcome stays as it is if the incident's type is corrected afterwards."""

    outcome: Annotated[str, OUTCOMES]
    merged: NotRequired[Any]


@_event("reopened", EventScope.TRIAGE)
class ReopenedData(TypedDict, total=False):
    """Takes up a call that had ended."""

    merged: Any  # Always true when shirei writes it, but format 1 allows any value.


@_event("unit_sent", EventScope.DISPATCH_LOG)
class UnitSentData(TypedDict, total=False):
    """A unit is sent, which ticks the codes and actions in `items`.

    `aid` is mutual aid. `diverts` is the id of the `unit_sent` whose trip it was taken from, and `follows` has those of
    its trips just before.
    """

    unit: str
    kind: str
    aid: bool
    items: list[str]
    diverts: str
    follows: list[str]


@_event("unit_moved", EventScope.DISPATCH_LOG)
class UnitMovedData(TypedDict, total=False):
    """A unit reaches a status.

    `run` is the id of its `unit_sent`, and `to` the call that it is diverted to. `mistaken` ends a trip that a conflict
    showed it never made.
    """

    unit: str
    status: str
    run: str
    to: str
    mistaken: bool
    covers: dict[str, str]


@_event("unit_undone", EventScope.DISPATCH_LOG)
class UnitStatusData(TypedDict, total=False):
    """Format 1 only: takes a unit's last status back."""

    unit: str
    status: str


@_event("inquired", EventScope.DISPATCH_LOG)
class InquiredData(TypedDict, total=False):
    """A hospital is asked for a bed. `reason` is that of a refusal, and `arrest` says that it was asked to take one.

    `follows` names the patient's inquiries that the desk had seen.
    """

    hospital: str
    reply: str
    reason: str | None
    after: Count
    arrest: bool
    follows: list[str]


@_event("refusal_explained", EventScope.DISPATCH_LOG)
class RefusalExplainedData(TypedDict, total=False):
    """The refusal with this id gets its reason."""

    event: str
    hospital: str
    reason: str | None


@_event("bed_released", EventScope.DISPATCH_LOG)
class BedReleasedData(TypedDict, total=False):
    """The acceptance with this id is given up, since another hospital was chosen."""

    event: str
    hospital: str


@_event("inquiry_undone", EventScope.DISPATCH_LOG)
class InquiryUndoneData(TypedDict, total=False):
    """Format 1 only: takes back the last inquiry."""

    after: Count


@_event("joined", EventScope.DISPATCH_LOG)
class JoinedData(TypedDict, total=False):
    """The call is part of another call's incident.

    `distinguished`, below, says that a like call is another incident.
    """

    into: str
    how: str


DistinguishedData = TypedDict("DistinguishedData", {"from": str}, total=False)  # A class cannot have this key.
_event("distinguished", EventScope.DISPATCH_LOG)(DistinguishedData)


@_event("finished", EventScope.DISPATCH_LOG)
class FinishedData(TypedDict, total=False):
    """A person takes it off the board, or with `proposed` asks the desk on the call to.

    `part` is `patient` or `scene`, if the other still needs a unit.
    """

    why: str
    part: str
    covers: dict[str, str]
    after: Count
    proposed: bool


@_event("called_back", EventScope.DISPATCH_LOG)
class CalledBackData(TypedDict, total=False):
    """The caller was rung back. `reply` is `answered` or `no_answer`."""

    reply: str


@_event("undone", EventScope.DISPATCH_LOG)
class UndoneData(TypedDict, total=False):
    """Takes back the event with this id, if it is one of the dispatch log."""

    event: str


@_event("retimed", EventScope.DISPATCH_LOG)
class RetimedData(TypedDict, total=False):
    """Corrects when the event with this id happened."""

    event: str
    time: Timestamp


@_event("classified", EventScope.DISPATCH_LOG)
class ClassifiedData(TypedDict, total=False):
    """The incident's type, or its accident category (事故種別)."""

    incident: str
    category: str


@_event("detailed", EventScope.DISPATCH_LOG)
class DetailedData(TypedDict, total=False):
    """A choice that identifies nobody.

    An empty value clears it. Names include `incident.TYPE.QUESTION`, `line` (`silent` or `dropped`), `caller` (`away`),
    `casualties` (`many`), `onset`, `condition` and `condition_in_arrest`.
    """

    name: str
    value: str


@_event("counted", EventScope.DISPATCH_LOG)
class CountedData(TypedDict, total=False):
    """How many casualties have this colour."""

    colour: str
    count: Count


@_event("coloured", EventScope.DISPATCH_LOG)
class ColouredData(TypedDict, total=False):
    """The colour in a disaster.

    `severity` is how bad things were on the screen at the tap, and `replaces` names the earlier choices.
    """

    colour: str
    severity: dict[str, int]
    replaces: list[str]


@_event("notified", EventScope.DISPATCH_LOG)
class NotifiedData(TypedDict, total=False):
    """Another service was told."""

    who: str


@_event("crew_reported", EventScope.DISPATCH_LOG)
class CrewReportedData(TypedDict, total=False):
    """A crew's whole job, at one revision (crew_reports.py).

    With no `run`, it adds a trip of that `kind`. The mappings are by item: a step, `inquiryN` or `outcome`. `shifts`
    are the corrections that the times include. `held` items are not applied, and those `elsewhere` are inquiries that
    another call about the patient has.
    """

    job: str
    revision: Count
    unit: str
    run: str
    kind: str
    times: dict[str, int]
    shifts: dict[str, int]
    hospitals: dict[str, str]
    replies: dict[str, str]
    for_arrest: list[str]
    why: str
    part: str
    covers: dict[str, str]
    held: list[str]
    elsewhere: list[str]


@_event("crew_declined", EventScope.DISPATCH_LOG)
class CrewDeclinedData(TypedDict, total=False):
    """A person keeps the record against this value of an item of a crew's report."""

    event: str
    value: str


@_event("service_changed", EventScope.DESK)
class ServiceChangedData(TypedDict):
    """A unit goes out of service, or comes back. `seen` has the ids of the statements that this withdraws."""

    unit: str
    off: bool
    seen: NotRequired[list[str]]


@_event("board_added", EventScope.DESK)
class BoardAddedData(TypedDict):
    """This call is on the board."""

    about: str


@_event("board_removed", EventScope.DESK)
class BoardRemovedData(TypedDict):
    """This call has left the board. `seen` has the ids of the `board_added` events that this ends."""

    about: str
    seen: list[str]


@_event("disaster_declared", EventScope.DESK)
@_event("disaster_ended", EventScope.DESK)
@_event("signed_in", EventScope.DESK)
class OperatorData(TypedDict, total=False):
    """Disaster mode begins or ends, or a dispatcher takes the desk. An empty `operator` signs out."""

    operator: str
    seen: list[str]


@_event("shown", EventScope.HISTORY)
class ShownData(TypedDict, total=False):
    """The result that was on the screen.

    `offered` has any suggestions: `card:ID`, `script:ID`, `type:ID` and `arrest`.
    """

    level: str | None
    codes: list[str]
    actions: list[str]
    scripts: list[str]
    unconfirmed: list[str]
    offered: list[str]


@_event("override_cleared", EventScope.TRIAGE)
@_event("script_closed", EventScope.TRIAGE)
@_event("no_unit", EventScope.DISPATCH_LOG)
@_event("recognised", EventScope.DISPATCH_LOG)
@_event("separated", EventScope.DISPATCH_LOG)
@_event("unfinished", EventScope.DISPATCH_LOG)
@_event("held", EventScope.HISTORY)
@_event("resumed", EventScope.HISTORY)
class NoData(TypedDict):
    """Events with no data.

    `override_cleared` undoes every override, and `separated` undoes `joined`. `no_unit` says that none was free, and
    `recognised` is 覚知. `held` and `resumed` take the call off the screen and bring it back. `unfinished`, of format 1
    only, puts it back on the board.
    """
