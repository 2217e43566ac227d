"""Reads JSON a value at a time, so that a year of calls need not be in memory at once."""

import json
import math
import re
from collections.abc import Iterable, Iterator
from typing import Final

from shirei._errors import InputError
from shirei._messages import Message
from shirei._nesting import too_deep

LONGEST_VALUE: Final = 8_000_000
"""In characters, for one call or one pack."""

DEEPEST_FILE: Final = 100

_AHEAD: Final = 1 << 16
_SPACE: Final = re.compile(r"[ \t\r\n]*")


def _finite(text: str) -> float:
    number = float(text)
    if not math.isfinite(number):
        raise ValueError(text)
    return number


DECODER: Final = json.JSONDecoder(parse_float=_finite, parse_constant=_finite)


class Scanner:
    def __init__(self, pieces: Iterable[str]) -> None:
        self._pieces = iter(pieces)
        self._text = ""
        self._at = 0
        self._lines_dropped = 0
        self._read(1)
        self._text = self._text.removeprefix("\ufeff")

    def peek(self) -> str:
        """The next character that is not white space, or nothing at the end."""
        while True:
            space = _SPACE.match(self._text, self._at)
            self._at = space.end() if space else self._at
            if self._at < len(self._text) or not self._read(_AHEAD):
                return self._text[self._at : self._at + 1]

    def value(self) -> object:
        self.peek()
        while True:
            held = len(self._text) - self._at
            try:
                value, end = DECODER.raw_decode(self._text, self._at)
            except json.JSONDecodeError as error:
                if held <= LONGEST_VALUE and self._read(max(held, _AHEAD)):
                    continue  # The value may continue in the next piece.
                cut = error.msg.startswith("Unterminated") or error.pos >= len(self._text) - len("\\u0000")
                raise self._too_long() if cut and held > LONGEST_VALUE else self._broken(error.pos, cut=cut) from None
            except ValueError:
                raise self._error(self._at, Message("the file has a number that is out of range")) from None
            if end - self._at > LONGEST_VALUE:
                raise self._too_long()
            if len(self._text) - end > len("e+") or not self._read(_AHEAD):  # A number may go on in the next piece.
                self._at = end
                return value

    def keys(self) -> Iterator[str]:
        """The keys of an object. The caller reads the value of each before asking for the next."""
        for _ in self._parts("{", "}"):
            if self.peek() != '"':
                raise self._unexpected()
            key = str(self.value())
            self._take(":")
            yield key

    def items(self) -> Iterator[object]:
        for _ in self._parts("[", "]"):
            yield self.value()

    def end(self) -> None:
        if self.peek():
            raise self._error(self._at, Message("the file goes on after the end of the export"))

    def _parts(self, opening: str, closing: str) -> Iterator[None]:
        self._take(opening)
        if self.peek() != closing:
            yield
            while self.peek() == ",":
                self._at += 1
                yield
        self._take(closing)

    def _take(self, character: str) -> None:
        if self.peek() != character:
            raise self._unexpected()
        self._at += 1

    def _read(self, wanted: int) -> bool:
        """Adds at least `wanted` characters, or all that are left, and drops those already read."""
        more: list[str] = []
        for piece in self._pieces:
            more.append(piece)
            wanted -= len(piece)
            if wanted <= 0:
                break
        if not any(more):
            return False
        self._lines_dropped += self._text.count("\n", 0, self._at)
        self._text, self._at = self._text[self._at :] + "".join(more), 0
        if too_deep(self._text, DEEPEST_FILE):
            raise InputError(Message("the file is nested too deeply: over {most} levels", most=DEEPEST_FILE))
        return True

    def _unexpected(self) -> InputError:
        return self._broken(self._at, cut=not self.peek())

    def _broken(self, at: int, *, cut: bool) -> InputError:
        if cut:
            return self._error(at, Message("the file ends too soon; copy or export it again"))
        return self._error(at, Message("the file is not JSON as shirei writes it"))

    def _too_long(self) -> InputError:
        return self._error(self._at, Message("the file has an entry of over {most:,} characters", most=LONGEST_VALUE))

    def _error(self, at: int, problem: Message) -> InputError:
        line = self._lines_dropped + self._text.count("\n", 0, at) + 1
        return InputError(Message("line {line}: {problem}", line=line, problem=problem))
