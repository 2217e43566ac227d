"""The two ends of a crew's job as text: the line that a hand-over gives the phone, and the code that comes back.

site_src/reference/handover.js reads the first, and job/code.js beside it writes the second.

The first is the hand-over's last line but one: `#job` and a JSON object. Release 1's phone shows it as one more line.
- `call`, `at`, `n`: the patient's first call, when it was received in seconds, and how many events their calls have.
- `seen`: how urgent each of those calls was. `units`: each unit that is out, with its trip. Both use `short_id`.
- `to`: the hospital's name and number. `arrest`, `practice`: the patient is in arrest; the call is not real.
- `asked`: the last answers of up to four hospitals, as `[name, accepted, seconds after at, for an arrest]`.

The second is `$%SHIREIJOB1X` and then unpadded base 32 of this array, gzipped so that a checksum catches a misread.
`now` is the phone's clock in seconds, and an age is the seconds before it.

    [job, revision, call, label, practice, unit, trip, seen, now, [age of each of the nine times, or null],
     [[number, hospital, reply or reason, age, arrest], ...], [outcome, age] or null]
"""

import json
import re
import unicodedata
import zlib
from base64 import b32decode
from collections.abc import Sequence
from typing import Any, Final, NamedTuple

from shirei._calls.crew_reports import CREW_REPLIES, CREW_STEPS, OUTCOME
from shirei._calls.dispatch_log import REASONS_TO_FINISH
from shirei._calls.inquiries import ACCEPTED, NO_ANSWER, Inquiry, in_order
from shirei._calls.runs import is_out
from shirei._desk.beds import bed_of
from shirei._desk.listing import Listing
from shirei._desk.need import stamps
from shirei._desk.roster import Trip
from shirei._errors import InputError

MOST_CREW_INQUIRIES: Final = 50
LONGEST_NAME: Final = 60

_JOB_MARK: Final = "#job"
_MOST_NAMED: Final = 6
"""Of a patient's calls, and of an incident's units, in a hand-over."""
_MOST_ANSWERS: Final = 4
_CODE: Final = re.compile(r".*SHIREIJOB([0-9]+)X(.*)", re.DOTALL)
_LONGEST_CODE: Final = 20_000
_LATEST_SECOND: Final = 2**33


class CrewCodeError(InputError):
    """`fault` is `not_ours`, `hand_over`, `newer` or `damaged`."""

    def __init__(self, fault: str) -> None:
        super().__init__(fault)
        self.fault = fault


class CrewCode(NamedTuple):
    job: str
    revision: int
    call: str
    """Empty if the hand-over was release 1's, which has only the label."""
    label: str
    practice: bool
    unit: str
    run: str
    """The `short_id` of its trip, if the hand-over named it."""
    seen: dict[str, str]
    """By `short_id`, the patient's calls as the crew's hand-over had them. need.py makes these stamps."""
    drawn: int
    """The phone's clock when it drew the code."""
    times: dict[str, int]
    """By item, on the phone's clock."""
    hospitals: dict[str, str]
    replies: dict[str, str]
    for_arrest: list[str]
    why: str | None


def short_id(name: str) -> str:
    """Enough to tell apart the calls, or the trips, of one incident."""
    return name[-6:]


def job_line(
    patient: Sequence[Listing], trips: Sequence[Trip], hospital: tuple[str, str] | None, *, arrest: bool, practice: bool
) -> str:
    """`hospital` is a name and a telephone number. `trips` begin with the patient's own."""
    first = patient[0]
    telling = sorted(patient, key=lambda call: (call is not first, not call["tone"], -call["opened"]))
    out = [run for _, run in trips if is_out(run) and len(run["unit"]) <= LONGEST_NAME]
    asked = in_order(each for call in patient for each in call["summary"]["inquiries"])
    facts = {
        "call": first["id"],
        "at": first["opened"] // 1000,
        "n": sum(call["summary"]["events"] for call in patient),
        "seen": {short_id(name): stamp for name, stamp in stamps(telling[:_MOST_NAMED]).items()},
        "units": {run["unit"]: short_id(run["id"]) for run in out[:_MOST_NAMED]},
        "to": hospital and [each[:LONGEST_NAME] for each in hospital],
        "asked": _answers(asked, first["opened"] // 1000, arrest=arrest),
        "arrest": arrest,
        "practice": practice,
    }
    said = {key: value for key, value in facts.items() if value}
    return f"{_JOB_MARK} {json.dumps(said, ensure_ascii=False, separators=(',', ':'))}"


def _answers(asked: Sequence[Inquiry], opened: int, *, arrest: bool) -> list[tuple[str, int, int, int]]:
    """The last answers of the latest hospitals to give one, and always of the one that stands."""
    last: dict[str, Inquiry] = {}
    for each in (each for each in asked if each["reply"] != NO_ANSWER and "released" not in each):
        before = last.get(each["hospital"], each)
        # A crew that had not heard of the arrest may log an acceptance after the desk got one for it.
        if not (before["reply"] == each["reply"] == ACCEPTED and before.get("arrest") and not each.get("arrest")):
            last[each["hospital"]] = each
    latest = [each for each in asked if last.get(each["hospital"]) is each]
    standing = bed_of(asked, arrest=arrest)
    if standing.rivals:  # The phone would take the later one for the destination.
        latest = [each for each in latest if each["reply"] != ACCEPTED]
    kept = sorted(latest, key=lambda each: each["hospital"] in standing)[-_MOST_ANSWERS:]
    return [
        (
            each["hospital"][:LONGEST_NAME],
            int(each["reply"] == ACCEPTED),
            each["at"] // 1000 - opened,
            int(each.get("arrest", False)),
        )
        for each in latest
        if each in kept
    ]


def read_code(text: str) -> CrewCode:
    """A barcode reader may change the case or the width, and add to either end. Raises CrewCodeError."""
    plain = "".join(unicodedata.normalize("NFKC", text[-_LONGEST_CODE:]).split())
    found = _CODE.match(plain.upper())
    if not found:
        raise CrewCodeError("hand_over" if "#shirei1" in plain else "not_ours")
    if found[1] != "1":
        raise CrewCodeError("newer")
    try:
        return _code_of(json.loads(_unpacked(found[2])))
    except (ValueError, TypeError, zlib.error, RecursionError) as error:
        raise CrewCodeError("damaged") from error


def _unpacked(letters: str) -> bytes:
    """Base 32 of gzip, whose checksum finds any misread letter."""
    inflater = zlib.decompressobj(wbits=31)
    letters = re.split("[^A-Z2-7]", letters, maxsplit=1)[0]
    data = inflater.decompress(b32decode(letters + "A" * (-len(letters) % 8)), _LONGEST_CODE)
    _require(inflater.eof)
    return data


def _code_of(fields: Any) -> CrewCode:  # noqa: ANN401
    job, revision, call, label, practice, unit, run, seen, drawn, steps, inquiries, outcome = fields
    _require(re.fullmatch("[0-9a-z]{6,24}", job) and re.fullmatch("[0-9A-Za-z_-]{0,64}", call))
    _require(isinstance(seen, dict) and len(seen) <= _MOST_NAMED and _name(unit))
    _require(isinstance(inquiries, list) and len(inquiries) <= MOST_CREW_INQUIRIES)
    ages = {step: age for step, age in zip(CREW_STEPS, steps, strict=True) if age is not None}
    hospitals, replies, for_arrest, why = {}, {}, [], None
    for number, hospital, reply, age, arrest in inquiries:
        item = f"inquiry{_whole(number)}"
        _require(item not in ages and reply in CREW_REPLIES and _name(hospital))
        ages[item], hospitals[item], replies[item] = age, _name(hospital), reply
        for_arrest += [item] if arrest else []
    if outcome is not None:
        why, ages[OUTCOME] = outcome
        _require(why in REASONS_TO_FINISH)
    return CrewCode(
        job=job,
        revision=_whole(revision),
        call=call,
        label=_name(label),
        practice=bool(practice),
        unit=_name(unit),
        run=_name(run),
        seen={_name(name): _name(stamp) for name, stamp in seen.items()},
        drawn=_whole(drawn) * 1000,
        times={item: _whole(drawn - _whole(age, -_LATEST_SECOND)) * 1000 for item, age in ages.items()},
        hospitals=hospitals,
        replies=replies,
        for_arrest=for_arrest,
        why=why,
    )


def _require(holds: object) -> None:
    if not holds:
        raise ValueError("not a crew's code")


def _whole(value: int, least: int = 0) -> int:
    _require(type(value) is int and least <= value <= _LATEST_SECOND)
    return value


def _name(value: str) -> str:
    _require(isinstance(value, str) and len(value) <= LONGEST_NAME)
    return value.encode(errors="replace").decode().strip()
