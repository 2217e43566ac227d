"""Reads a file of outcomes as Excel saves it. A value that is not understood is reported, never guessed."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from typing import Final

from shirei._errors import InputError
from shirei._messages import Message
from shirei._review.outcomes import OutcomeRow, PatientOutcome
from shirei_lists._csv_file import decode_text
from shirei_lists._xls_file import read_xls
from shirei_lists._xlsx_file import read_xlsx

LARGEST: Final = 100_000_000
_HEADER_WITHIN: Final = 50
_UNSEEN: Final = re.compile("[\u200b\u200e\u200f\ufeff\0]")

Lines = Iterable[tuple[int, Sequence[str]]]


def _key(text: str) -> str:
    return re.sub(r"[\s_\-・.()]", "", unicodedata.normalize("NFKC", _UNSEEN.sub("", text)).casefold())


def _spellings(**names: str) -> dict[str, str]:
    return {_key(spelling): name for name, spellings in names.items() for spelling in spellings.split("|")}


_HEADINGS: Final = _spellings(
    id="通報ID|記録ID|call id|id",
    label="受付番号|通報番号|call number|call|label",
    severity="傷病程度|初診時傷病程度|初診時程度|重症度|程度|severity|severity at hospital",
    arrest="心停止|心肺停止|心肺機能停止|心停止の有無|CPA|arrest|cardiac arrest",
    condition="疾病分類|疾病|疾病別|condition",
)
_UNKNOWN: Final = "|不明|未定|未確認|unknown|not known|n/a|na|?|ー|—|―|−"
_SEVERITIES: Final = _spellings(
    mild="軽症|軽傷|mild|minor",
    moderate="中等症|中等傷|moderate",
    severe="重症|重傷|重篤|severe|critical",
    dead="死亡|dead|death|died",
    arrest="CPA|心肺停止|心停止|arrest|cardiac arrest",
    other="その他|不搬送|other|not carried|not transported",
    unknown=_UNKNOWN,
)
_ARRESTS: Final = _spellings(
    yes="あり|有り|有|はい|該当|○|〇|◯|CPA|yes|y|true|1|1.0",
    no="なし|無し|無|いいえ|非該当|×|✕|no|n|false|0|0.0",
    unknown=_UNKNOWN,
)
_CONDITIONS: Final = _spellings(
    obstetric="産科・周産期|産科|周産期|obstetric|obstetric or perinatal",
    psychiatric="精神|psychiatric",
    stroke="脳卒中|stroke",
    infarction="心筋梗塞|infarction|myocardial infarction",
    high_energy="外傷（高エネルギー）|高エネルギー外傷|high-energy trauma",
    amputation="外傷（切断肢）|切断肢|amputation",
    burns="広範囲熱傷|burns|extensive burns",
    influenza="インフルエンザ|influenza",
    child="小児|child|paediatric|pediatric",
    other="その他|other",
    unknown=_UNKNOWN,
)


def read_outcomes(data: bytes) -> list[OutcomeRow]:
    """Raises InputError for a file that cannot be used at all."""
    if len(data) > LARGEST:
        raise InputError(Message("the file is over {megabytes} MB", "outcomes", megabytes=LARGEST // 10**6))
    for table in _tables(data):
        lines = iter(table)
        for _, cells in islice(lines, _HEADER_WITHIN):
            if places := _header(cells):
                return list(_rows(lines, places))
    message = Message(
        "no header row has both a call (`Call ID` or `Call number`) and an outcome (`Severity` or `Arrest`); "
        "start from the blank outcomes file that the report writes"
    )
    raise InputError(message)


def _tables(data: bytes) -> Iterator[Lines]:
    """Each sheet of a workbook, or the text split by each delimiter that gives a header row."""
    if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        yield from (sheet.rows for sheet in (read_xlsx if data.startswith(b"PK") else read_xls)(data))
        return
    text = decode_text(data)[1].lstrip("\ufeff").rstrip("\x1a\0")
    if not text.strip():
        raise InputError(Message("the file is empty"))
    early = text[:30_000].splitlines()
    yield from (_lines(text, each) for each in ",\t;|" if any(_is_header(line.split(each)) for line in early))


def _lines(text: str, delimiter: str) -> Lines:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True, skipinitialspace=True)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if any(map(str.strip, cells)):
                yield number, cells
    except csv.Error:
        message = Message('row {line} has a quotation mark (") out of place; correct it', line=number + 1)
        raise InputError(message) from None


def _field(heading: str) -> str | None:
    """A heading may list its values in brackets."""
    return _HEADINGS.get(_key(re.split(r"[(（\[]", heading)[0].replace('"', "")))


def _is_header(cells: Sequence[str]) -> bool:
    found = set(map(_field, cells))
    return bool(found & {"id", "label"} and found & {"severity", "arrest"})


def _header(cells: Sequence[str]) -> dict[str, int]:
    places: dict[str, int] = {}
    for place, field in enumerate(map(_field, cells) if _is_header(cells) else ()):
        if field and places.setdefault(field, place) != place:
            first, second = cells[places[field]][:40], cells[place][:40]
            message = Message(
                "the columns `{first}` and `{second}` mean the same; delete or rename one", first=first, second=second
            )
            raise InputError(message)
    return places


def _rows(lines: Lines, places: Mapping[str, int]) -> Iterator[OutcomeRow]:
    wanted = [places.get(field, -1) for field in ("id", "label", "severity", "arrest", "condition")]
    for number, cells in lines:
        width = len(cells)
        name, label, severity, arrest, condition = [cells[place] if 0 <= place < width else "" for place in wanted]
        outcome, fault = _outcome(severity, arrest)
        outcome, unread = _with_condition(outcome, condition)
        if (fault or unread) and _is_header(cells):
            continue
        yield OutcomeRow(number, _name(name), _name(label), outcome, fault, unread)


def _name(cell: str) -> str:
    """An id or call number, without the marks that keep Excel from reading it as a number."""
    if not cell.isascii():
        cell = re.sub("[‐‑–—―−ー]", "-", unicodedata.normalize("NFKC", _UNSEEN.sub("", cell)))
    return cell.replace("\0", "").strip().lstrip("'=").strip('"')


@lru_cache(maxsize=1024)
def _outcome(severity_cell: str, arrest_cell: str) -> tuple[PatientOutcome, str]:
    """The outcome, and the text of the cell that was not understood, if any."""
    read = [_SEVERITIES.get(_key(severity_cell)), _ARRESTS.get(_key(arrest_cell))]
    if None in read:
        return PatientOutcome(), _quoted(arrest_cell if read[0] else severity_cell)
    severity, arrest = (None if each == "unknown" else each for each in read)
    if severity == "arrest":
        if arrest == "no":
            return PatientOutcome(), f"{severity_cell.strip()} + {arrest_cell.strip()}"
        severity, arrest = None, "yes"
    return PatientOutcome(severity, None if arrest is None else arrest == "yes"), ""


@lru_cache(maxsize=1024)
def _with_condition(outcome: PatientOutcome, cell: str) -> tuple[PatientOutcome, str]:
    """The outcome with its condition, and the cell's text if it was not understood."""
    condition = _CONDITIONS.get(_key(cell))
    if condition is None:
        return outcome, _quoted(cell)
    return outcome._replace(condition=None if condition == "unknown" else condition), ""


def _quoted(cell: str) -> str:
    return cell.strip()[:20]
