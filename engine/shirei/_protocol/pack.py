"""The shape of a compiled pack: plain JSON, never changed once built.

Packs are stored beside the calls that used them, so this shape is a stored format. It follows the
YAML (docs/pack-format.md), with blocks expanded, shorthands spelt out and references resolved.
"""

import re
from collections.abc import Sequence
from typing import Final, Literal, NotRequired, TypedDict

PACK_FORMAT: Final = 1
LANGUAGES: Final = ("ja", "en")
TONES: Final = ("critical", "urgent", "prompt", "routine", "low")
"""How a level can be shown, the most urgent first."""

OPENING: Final = "opening"
COLLAPSE: Final = "collapse"
NO_CARD: Final = "no_card"
ASIDE: Final = "aside"
INDEX: Final = "index"
SPECIAL_CARDS: Final = (OPENING, COLLAPSE, NO_CARD, ASIDE)

UNKNOWN: Final = "unknown"
REPLIES: Final = ("yes", UNKNOWN, "no")
"""What a caller can say to one part of a question."""
CPR: Final = "cpr"
"""The id of the CPR script, and the sign that is set when a finding opens it. Opening it ends the questions."""
SAFETY: Final = "safety"
ARREST: Final = "arrest"
UNRESPONSIVE: Final = "unresponsive"
RED_FLAGS: Final = "red_flags"
FIRST_AID: Final = "first_aid"
HAZARD_PREFIX: Final = "hazard_"
OWN_BASIS: Final = "hq"
"""The `basis` of a step whose words a headquarters wrote."""

PLACEHOLDER: Final = re.compile(r"\{(\w+)\}")
"""Marks where an option's value goes in a text, as in `{minutes}`."""

Text = dict[str, str]
"""Words by language."""
Options = dict[str, bool | int]
AgeRange = tuple[float, float | None]
"""Years, from the first up to but not including the second."""


class Count(TypedDict):
    signs: list[str]
    at_least: int


Condition = TypedDict(
    "Condition",
    {
        "age": list[AgeRange],
        "sex": str,
        "answer": dict[str, list[str]],
        "sign": list[str],
        "count": Count,
        "option": str,
        "card": list[str],
        "all": list["Condition"],
        "any": list["Condition"],
        "not": "Condition",
    },
    total=False,
)


class Provenance(TypedDict, total=False):
    source: list[str]
    reading: Text
    safeguard: str


class Effect(Provenance, total=False):
    when: Condition
    level: str
    floor: str
    actions: list[str]
    script: str
    sign: list[str]
    instruct: Text
    note: Text
    skip_to: int
    """A position in the card's rows."""
    go: str
    carry: dict[str, str]
    determinant: str
    suffix: str
    withdraw: bool


class Row(Provenance):
    id: str
    kind: Literal["patient", "ask", "rule", "default"]
    when: NotRequired[Condition]
    label: NotRequired[Text]
    ask: NotRequired[str]
    """The question's id as the source prints it on this row."""
    question: NotRequired[str]
    """The id that the answer is stored under. Rows that ask the same question share it."""
    then: NotRequired[dict[str, list[Effect]]]
    effects: NotRequired[list[Effect]]
    floors: NotRequired[list[Effect]]
    """On a default: the lowest levels that it gives when its card found nothing and another card set the level."""
    own: NotRequired[bool]
    """A headquarters added or changed it."""


class QuestionPart(TypedDict):
    """One of the short questions that a long question is split into."""

    say: Text
    leads: dict[str, int | str]
    """For each of `REPLIES`, a later part's position or an answer's id."""


class PackQuestion(TypedDict):
    label: Text
    say: NotRequired[Text]
    points: list[Text]
    parts: NotRequired[list[QuestionPart]]
    """Said instead of `say` and `points`. They only help to choose an answer, so triage never reads them."""
    note: NotRequired[Text]
    answers: dict[str, Text]
    unknown_label: NotRequired[Text]
    normal: str | None
    worst: str | None
    unknown_defined: bool
    """The source says what "unknown" gives, so `unknown_is_worse` leaves it alone."""
    remembered: bool
    """Another row or a condition reads the answer, so the state must keep it."""
    computed: NotRequired[Condition]
    red_flag: NotRequired[bool]
    """It asks a red flag, and is offered only while "yes" would add to the result."""
    age_decides: NotRequired[bool]
    """It is not asked when the age is known: an age within the row's condition answers "yes"."""
    optional: bool
    free_text: bool
    after_dispatch: bool
    observe: bool
    timer: bool


class Phrases(TypedDict):
    ja: dict[str, str]
    en: list[str]


class Card(Provenance):
    id: str
    number: str
    title: Text
    rows: list[Row]
    """The default, if there is one, is the last."""
    phrases: Phrases
    notes: list[Text]
    at_once: bool
    override: bool
    ages: NotRequired[list[AgeRange]]
    otherwise: NotRequired[str]
    determinants: dict[str, Text]
    suffixes: dict[str, Text]


class Described(TypedDict):
    label: Text
    about: NotRequired[Text]


class Level(Described):
    rank: int
    """0 is the most urgent."""
    tone: str
    ends_questions: bool
    beside: bool
    own_card_only: bool
    opening_only: bool


class Action(Described):
    kind: str
    level: NotRequired[str]
    up_to: NotRequired[str]


class Option(Described):
    default: bool | int


class IndexEntry(TypedDict):
    card: str
    title: Text


class IndexGroup(TypedDict):
    title: Text
    cards: list[IndexEntry]


class ArrestAnswers(TypedDict):
    answers: dict[str, str]
    cards: list[str]
    safeguard: NotRequired[str]
    after_collapse: NotRequired[bool]
    """These answers mean an arrest only when they are given after a sudden collapse."""


class Arrest(TypedDict):
    row: Row
    means: list[ArrestAnswers]


class OverrideLine(Described):
    level: str
    raise_only: bool
    cards: NotRequired[list[str]]
    except_cards: NotRequired[list[str]]


class Response(TypedDict):
    code: str
    units: Text
    mode: NotRequired[str]


class PlanRule(TypedDict):
    """What a code, level or action calls for."""

    code: str
    """Exact, or a pattern such as `MED*`."""
    units: list[str]
    """The kinds of unit to send. A kind is repeated when more than one is needed."""
    hospitals: list[str]
    """Kinds of hospital, any of which fits."""


class Term(TypedDict):
    term: Text
    meaning: Text


class Source(TypedDict):
    title: str
    file: NotRequired[str]
    url: NotRequired[str]


class Reassess(TypedDict):
    """What sudden collapse forgets, so that it is asked afresh."""

    cards: list[str]
    questions: list[str]
    signs: list[str]


class Target(TypedDict):
    script: str
    step: str


class Route(TypedDict):
    when: NotRequired[Condition]
    go: Target


class Choice(TypedDict):
    label: NotRequired[Text]
    """Absent on the plain "next"."""
    go: NotRequired[Target]
    sign: list[str]
    forget: list[str]
    began: bool
    reports: NotRequired[list[str]]
    """What the caller has said of the patient's condition. `sign` and `forget` already hold what follows from it."""
    minor: NotRequired[bool]
    """A rarely used choice, shown smaller."""


class ScriptStep(TypedDict):
    id: str
    say: NotRequired[Text]
    note: NotRequired[Text]
    route: list[Route]
    choices: dict[str, Choice]
    sign: list[str]
    end: bool
    beat: bool
    timer: bool
    basis: list[str]
    unconfirmed: NotRequired[Text]
    ages: NotRequired[list[AgeRange]]
    """The ages that its words are right for."""
    otherwise: NotRequired[Target]
    """Where a patient known to be of another age goes."""
    lasts: NotRequired[bool]
    """The caller keeps doing what this step says. If the age later proves unsuitable, coaching follows `otherwise`."""
    before_cpr: NotRequired[str]
    """The reason why this step may come before CPR in an arrest."""
    newborn: NotRequired[bool]
    """It is about the baby just born, not the call's patient."""
    again: NotRequired[int]
    """It is asked again after this many seconds."""
    own: NotRequired[bool]


class Script(TypedDict):
    id: str
    title: Text
    urgent: bool
    resuscitation: bool
    fallback: NotRequired[bool]
    """Any other script replaces it."""
    options: NotRequired[dict[str, Option]]
    handles: list[str]
    start: str
    steps: dict[str, ScriptStep]


class Sign(TypedDict):
    """A sign from the table that all packs share, with the cards and answers that set it in this pack."""

    label: Text
    script: NotRequired[str]
    tell_crew: bool
    cards: list[str]
    answers: dict[str, list[str]]


class RedFlag(Described):
    """A red flag that this pack asks. `flag_question` and `flag_option` name its question and its option."""

    tier: str
    cards: list[str]
    answers: dict[str, list[str]]
    """The answers to other questions that already meet this flag."""
    basis: list[str]


class Waiting(TypedDict):
    """The script that ends a call which has opened no other."""

    script: str
    safeguard: str
    unless: list[str]
    """It is not opened with these actions, which pass the call on, or for these levels, which send no crew."""


class Change(TypedDict):
    """A change that a headquarters has made to the shipped pack."""

    kind: Literal["row", "card", "action", "step", "script"]
    id: str
    how: Literal["added", "changed", "moved", "removed"]
    why: Text
    label: Text


class LimitScope(TypedDict):
    """The rules that a known limit describes."""

    rows: list[str]
    cards: list[str]
    scripts: list[str]
    options: list[str]
    missing: list[str]
    """Words for what it says that nothing covers. An added row or card that has one of them may close it."""
    changed: list[int]
    """The positions in `changes` of those that bear on it."""


class Pack(TypedDict):
    format: int
    id: str
    version: str
    hash: str
    title: Text
    publisher: Text
    demonstration: bool
    sources: dict[str, Source]
    levels: dict[str, Level]
    derived_levels: NotRequired[Text]
    actions: dict[str, Action]
    always: Effect
    safeguards: dict[str, Described]
    options: dict[str, Option]
    index: list[IndexGroup]
    cards: dict[str, Card]
    questions: dict[str, PackQuestion]
    question_ids: dict[str, str]
    """Maps each id that the source prints to the id that its answer is stored under."""
    reassess: Reassess
    arrest: Arrest
    overrides: dict[str, OverrideLine]
    responses: list[Response]
    plan: list[PlanRule]
    terms: list[Term]
    readings: list[Text]
    limits: list[Text]
    limit_scopes: NotRequired[list[LimitScope]]
    """One for each limit. Absent in a pack stored by release 1."""
    scripts: dict[str, Script]
    signs: NotRequired[dict[str, Sign]]
    """Absent in a pack stored by release 1, whose scripts do not follow the latest report."""
    red_flags: NotRequired[dict[str, RedFlag]]
    waiting: NotRequired[Waiting]
    changes: NotRequired[list[Change]]


def fill_options(words: str, options: Options) -> str:
    return PLACEHOLDER.sub(lambda match: str(options.get(match[1], match[0])), words) if "{" in words else words


def effects_of(row: Row) -> list[Effect]:
    """Every effect that a row can have, whatever is answered."""
    return [*row.get("effects", ()), *(e for outcome in row.get("then", {}).values() for e in outcome)]


def only_sets_signs(effect: Effect) -> bool:
    """Whether it has no condition, and does nothing but set signs for later conditions to read."""
    return effect.keys() <= {"sign", *Provenance.__optional_keys__}


def ends_questions(levels: dict[str, Level], effect: Effect) -> bool:
    """Whether nothing more is asked once this effect is found: it opens CPR, or its level says so."""
    return effect.get("script") == CPR or ("level" in effect and levels[effect["level"]]["ends_questions"])


def level_of(pack: Pack, code: str) -> str:
    """A code is a level, or a determinant such as `90-C-2`, which is its card, its level and a number."""
    return code if code in pack["levels"] else code.rsplit("-", 2)[1]


def suffixed_codes(pack: Pack, code: str) -> list[str]:
    """A determinant with each of its card's suffixes. A level takes none."""
    return [] if code in pack["levels"] else [code + each for each in pack["cards"][code.rsplit("-", 2)[0]]["suffixes"]]


def flag_question(name: str) -> str:
    """The id of the question, and of the row, that asks this red flag."""
    return f"flag.{name}"


def flag_name(question_id: str) -> str:
    """The red flag that this question asks."""
    return question_id.removeprefix(flag_question(""))


def flag_option(name: str) -> str:
    """The option that turns this red flag on or off."""
    return f"flag_{name}"


def is_flag_question(question: PackQuestion) -> bool:
    return "red_flag" in question


def is_flag(pack: Pack, row: Row) -> bool:
    """Whether the row asks a red flag."""
    return "question" in row and is_flag_question(pack["questions"][row["question"]])


def answer_ids(question: PackQuestion) -> list[str]:
    return [*question["answers"], UNKNOWN]


def parts_of(condition: Condition) -> list[Condition]:
    """A condition, and every condition inside it."""
    inner = [*condition.get("all", ()), *condition.get("any", ()), *([condition["not"]] if "not" in condition else ())]
    return [condition, *(part for each in inner for part in parts_of(each))]


def conditions_of(row: Row) -> list[Condition]:
    """Every condition on a row or its effects, and every part of one."""
    return [part for item in (row, *effects_of(row)) if "when" in item for part in parts_of(item["when"])]


def read_by(conditions: Sequence[Condition]) -> tuple[frozenset[str], frozenset[str]]:
    """The questions and the signs that these conditions read. It does not look into the conditions inside them."""
    signs = [sign for part in conditions for sign in part.get("sign", ())]
    signs += [sign for part in conditions if "count" in part for sign in part["count"]["signs"]]
    return frozenset(question for part in conditions for question in part.get("answer", ())), frozenset(signs)
