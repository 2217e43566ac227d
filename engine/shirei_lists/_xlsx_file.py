"""Rows from an xlsx workbook. It streams the XML, so that no library is needed and memory stays bounded."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from typing import Final
from xml.parsers import expat

from shirei._messages import Message
from shirei_lists._limits import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, MOST_SHEETS, MOST_UNZIPPED, too_big
from shirei_lists._reading import ListError, SheetRow, Worksheet

_DEEPEST: Final = 40
_REFERENCE: Final = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_DAMAGE: Final = (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, EOFError, RuntimeError)

Attributes = dict[str, str]


def read_xlsx(data: bytes) -> Iterator[Worksheet]:
    """The visible sheets, in order."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            yield from _Workbook(archive).sheets()
    except (*_DAMAGE, OSError, OverflowError):
        raise damaged() from None


def damaged() -> ListError:
    message = Message("the workbook is damaged, cut short or locked with a password; save it again as xlsx or CSV")
    return ListError(message)


def fill_merged(rows: dict[int, list[str]], merged: list[tuple[int, int, int]]) -> None:
    """A cell merged downward (top row, bottom row, column) belongs to each row that it spans."""
    budget = MOST_CELLS
    for top, bottom, column in merged:
        if column < len(rows.get(top, ())):
            bottom = min(bottom, top + MOST_ROWS)
            if (budget := budget - max(0, bottom - top)) < 0:
                raise too_big("cells")
            for number in range(top + 1, bottom + 1):
                if (cells := rows.get(number)) is not None:
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = rows[top][column]


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        if "xl/workbook.xml" not in archive.namelist():
            message = Message(
                "this is a zip archive or another kind of document, not an xlsx workbook; unzip it, or save it as xlsx"
            )
            raise ListError(message)
        if sum(part.file_size for part in archive.infolist() if part.filename.endswith(".xml")) > MOST_UNZIPPED:
            raise too_big("unzipped")
        self.bytes_left = MOST_UNZIPPED
        self.tags_left = MOST_CELLS
        self.cells_left = MOST_CELLS
        self.text: list[str] = []
        """Of the cell or shared string that is being read."""

    def sheets(self) -> Iterator[Worksheet]:
        links = self._tags("xl/_rels/workbook.xml.rels", "Relationship")
        parts = {link["Id"]: "xl/" + link["Target"].removeprefix("/").removeprefix("xl/") for link in links}
        strings: list[str] = []
        for link in links:
            if link["Type"].endswith("/sharedStrings"):
                self._parse(parts[link["Id"]], closed=lambda tag: strings.append(self._take()) if tag == "si" else None)
        for sheet in self._tags("xl/workbook.xml", "sheet"):
            if sheet.get("state", "visible") == "visible":
                link_id = [value for name, value in sheet.items() if name.endswith(":id")].pop()
                yield Worksheet(sheet["name"], self._rows(parts[link_id], strings))

    def _tags(self, part: str, wanted: str) -> list[Attributes]:
        found: list[Attributes] = []

        def opened(tag: str, attributes: Attributes) -> None:
            if tag == wanted:
                found.append(attributes)
                if len(found) > MOST_SHEETS * (1 if wanted == "sheet" else 3):
                    raise too_big("sheets")

        self._parse(part, opened)
        return found

    def _rows(self, part: str, strings: list[str]) -> list[SheetRow]:
        rows: dict[int, list[str]] = {}
        merged: list[tuple[int, int, int]] = []
        number, column, sort = 0, -1, ""

        def opened(tag: str, attributes: Attributes) -> None:
            nonlocal number, column, sort
            if tag == "c":
                column = _cell(attributes["r"])[1] if "r" in attributes else column + 1
                sort = attributes.get("t", "")
                self.text.clear()
            elif tag == "row":
                number, column = int(attributes.get("r", number + 1)), -1
            elif tag == "mergeCell" and ":" in attributes["ref"]:
                (top, left), (bottom, _) = map(_cell, attributes["ref"].split(":"))
                merged.append((top, bottom, left))

        def closed(tag: str) -> None:
            if tag != "c" or not (text := self._take()):
                return
            text = strings[int(text)] if sort == "s" else ("FALSE", "TRUE")[text == "1"] if sort == "b" else text
            if text and not text.isspace():
                if column >= MOST_COLUMNS:
                    raise too_big("columns")
                cells = rows.setdefault(number, [])
                self.cells_left -= max(0, column + 1 - len(cells))
                if len(rows) > MOST_ROWS or self.cells_left < 0:
                    raise too_big("cells" if self.cells_left < 0 else "rows")
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text

        self._parse(part, opened, closed)
        fill_merged(rows, merged)
        return [SheetRow(*pair) for pair in sorted(rows.items())]

    def _take(self) -> str:
        text = "".join(self.text)
        self.text.clear()
        return re.sub("_x([0-9A-F]{4})_", lambda code: chr(int(code[1], 16)), text) if "_x" in text else text

    def _parse(
        self,
        part: str,
        opened: Callable[[str, Attributes], None] = lambda tag, attributes: None,
        closed: Callable[[str], None] = lambda tag: None,
    ) -> None:
        info = self.archive.getinfo(part)
        self.bytes_left -= info.file_size
        if self.bytes_left < 0:
            raise too_big("unzipped")
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise damaged()
        path: list[str] = []

        def start(name: str, attributes: Attributes) -> None:
            path.append(name.rpartition(":")[2])
            self.tags_left -= 1
            if len(path) > _DEEPEST or self.tags_left < 0:
                raise too_big("cells") if self.tags_left < 0 else damaged()
            opened(path[-1], attributes)

        def characters(text: str) -> None:
            if path[-1] in ("t", "v") and "rPh" not in path:  # rPh holds the reading, which is not part of the text.
                self.text.append(text)

        def doctype(*_: object) -> None:
            raise damaged()  # No workbook has one, and its entities could expand without limit.

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = start
        parser.EndElementHandler = lambda name: closed(path.pop())
        parser.CharacterDataHandler = characters
        parser.StartDoctypeDeclHandler = doctype
        with self.archive.open(info) as stream:
            while chunk := stream.read(1 << 20):
                parser.Parse(chunk, False)
        parser.Parse(b"", True)


def _cell(reference: str) -> tuple[int, int]:
    """The row from 1 and the column from 0."""
    found = _REFERENCE.fullmatch(reference)
    if not found:
        raise damaged()
    column = 0
    for letter in found[1]:
        column = column * 26 + ord(letter) - 64
    return int(found[2]), column - 1
