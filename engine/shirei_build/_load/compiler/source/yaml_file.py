"""Reads YAML as written: `yes` and `29.10` stay text, no key is dropped, and every value keeps its line."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Final

import yaml

from shirei._messages import Message
from shirei._protocol.pack import LANGUAGES, Text
from shirei_build._host.text_file import decode
from shirei_build._load.compiler.source.problems import Problems, SourceProblem

LARGEST: Final = 1_000_000
DEEPEST: Final = 40

_PARSER: Final = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL: Final = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_VOICED: Final = re.compile(r"[\u3041-\u30ff][\u3099\u309a]")
"""Text pasted on a Mac can have a kana and its voicing mark apart."""
_ODD_COMMENT: Final = re.compile(r"#\d|[\u3000\u00a0]#")
"""Without one of these in a file, `_watch_comments` would find nothing."""
_WHOLE_NUMBER: Final = re.compile(r"0|[1-9][0-9]{0,8}")
_DIAL: Final = Message(
    "`#` starts a comment, so the number after it is lost; quote the words, or put a space after a comment's `#`"
)
"""Helplines are dialled as #7119 and #8000."""
_LOOK_ALIKES: Final = {
    r"^ *\t": Message("indent with spaces, not a tab"),
    r"(^ *|:)\u3000": Message("replace the full-width space with plain spaces"),
    r"(^ *|:)\u00a0": Message("replace the no-break space with a plain space"),
    r"^[ -]*[A-Za-z0-9_.]+：": Message("replace the full-width colon with `: `"),
    r"""^[^#]*\{[^#"']*: +#\d""": _DIAL,
    r"^```": Message("remove the Markdown fence"),
}
_CONSTANTS: Final = {"true": True, "false": False, "null": None, "~": None, "": None}


@dataclass
class YamlNode:
    """A value and where it was written.

    Its accessors give an empty value where the type is wrong. The schema reports that, and the
    compiler goes on to find the other problems.
    """

    value: "dict[str, YamlNode] | list[YamlNode] | str | int | bool | None"
    file: Path
    line: int
    blank: bool = False
    """Nothing was written, as against `null`."""

    def __getitem__(self, key: str) -> "YamlNode":
        return self.mapping().get(key) or YamlNode(None, self.file, self.line)

    def __contains__(self, key: str) -> bool:
        return self.mapping().get(key) is not None and self[key].value is not None

    def mapping(self) -> "dict[str, YamlNode]":
        return self.value if isinstance(self.value, dict) else {}

    def each(self) -> "list[YamlNode]":
        """The items of a list, or a lone value as a list of one."""
        if isinstance(self.value, list):
            return self.value
        return [] if self.value is None else [self]

    def string(self) -> str:
        return str(self.value) if isinstance(self.value, str | int) else ""

    def flag(self) -> bool:
        return self.value is True

    def words(self) -> Text:
        return {language: self[language].string() for language in LANGUAGES}

    def plain(self) -> object:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        return [node.plain() for node in self.value] if isinstance(self.value, list) else self.value


class _TooDeepError(Exception):
    pass


def read_yaml(file: Path, problems: Problems, *, optional: bool = False) -> YamlNode | None:
    """The file's one document, or None after reporting why it cannot be read.

    An `optional` file may be commented out, and is then None too.
    """
    line, data = 1, b""
    try:
        with file.open("rb") as stream:
            data = stream.read(LARGEST + 1)
        if len(data) > LARGEST:
            raise ValueError(f"it is over {LARGEST:,} bytes; split it")
        text = _VOICED.sub(lambda kana: unicodedata.normalize("NFC", kana[0]), decode(data))
        if control := _CONTROL.search(text):
            line = text.count("\n", 0, control.start()) + 1
            raise ValueError(f"this line holds the invisible character U+{ord(control[0]):04X}; remove it")
        events = yaml.parse(text, Loader=_PARSER)
        if _ODD_COMMENT.search(text):
            events = _watch_comments(events, text, file, problems)
        documents = [
            _node(next(events), events, file, problems, 0) for e in events if isinstance(e, yaml.DocumentStartEvent)
        ]
        documents = [document for document in documents if document.value is not None]
        if len(documents) == 1:
            return documents[0]
        if optional and not documents and "#" in text:
            return None
        line, message = (
            (documents[1].line, "a second document starts here; remove `---`")
            if documents
            else (1, "the file is empty; fill it in or remove it")
        )
    except FileNotFoundError:
        message = Message("this file is missing; create it")
    except yaml.MarkedYAMLError as error:
        line, message = _syntax(error, decode(data))
    except _TooDeepError:
        message = f"it is nested more than {DEEPEST} deep; flatten it"
    except (OSError, ValueError, yaml.YAMLError) as error:
        message = f"cannot read it: {' '.join(str(error).split())}"
    problems.add(SourceProblem(file, line, ""), message)
    problems.unparsed[file] = data.replace(b"\0", b"").decode("ascii", "replace")  # Ids are ASCII, in any encoding.
    return None


def _watch_comments(events: Iterator[yaml.Event], text: str, file: Path, problems: Problems) -> Iterator[yaml.Event]:
    """Reports unquoted words that a `#` cuts short, and a comment that is read as words."""
    lines = re.split("\r\n|[\r\n\u2028\u2029]", text)
    for event in events:
        if isinstance(event, yaml.ScalarEvent) and not event.style and (end := event.end_mark):
            place = SourceProblem(file, end.line + 1, "")
            if end.line < len(lines) and re.match(r"[ \t]+#\d", lines[end.line][end.column :]):
                problems.add(place, _DIAL)
            elif re.search(r"[\u3000\u00a0]#(?!\d)", event.value):
                message = Message("this comment would be read as part of the value; put a plain space before its `#`")
                problems.add(place, message)
        yield event


def _syntax(error: yaml.MarkedYAMLError, text: str) -> tuple[int, Message]:
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    # The parser stumbles some way below a character that only looks right, so find the last one above.
    for number, written in reversed(list(enumerate(text.splitlines()[:line], 1))):
        for pattern, cure in _LOOK_ALIKES.items():
            if re.search(pattern, written):
                return number, Message("not valid YAML; {advice}", advice=cure)
    began = f" ({error.context} at line {error.context_mark.line + 1})" if error.context_mark else ""
    return line, Message(
        "not valid YAML: {problem}{began}; check the indentation, and quote words that hold : , ? or brackets",
        problem=error.problem,
        began=began,
    )


def _node(event: yaml.Event, events: Iterator[yaml.Event], file: Path, problems: Problems, depth: int) -> YamlNode:
    if depth > DEEPEST:
        raise _TooDeepError
    node = YamlNode(None, file, event.start_mark.line + 1 if event.start_mark else 1)
    if isinstance(event, yaml.ScalarEvent):
        node.value = event.value if event.style else _plain_scalar(event.value)
        node.blank = node.value is None and not event.value
    elif isinstance(event, yaml.SequenceStartEvent):
        node.value = []
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            node.value.append(_node(item, events, file, problems, depth + 1))
    elif isinstance(event, yaml.MappingStartEvent):
        node.value = {}
        while not isinstance(item := next(events), yaml.MappingEndEvent):
            key = _node(item, events, file, problems, depth + 1)
            value = _node(next(events), events, file, problems, depth + 1)
            value.line = key.line
            if not isinstance(item, yaml.ScalarEvent):
                problems.add(key, "a key must be a plain word; quote words that start with a bracket")
            elif item.value in node.value:
                first = node.value[item.value].line
                message = Message(
                    "the key `{value}` is repeated (first at line {first}); keep one", value=item.value, first=first
                )
                problems.add(key, message)
            else:
                node.value[item.value] = value
    else:
        problems.add(node, "YAML aliases are not allowed; write it out, or share rows with a block")
    return node


def _plain_scalar(text: str) -> str | int | bool | None:
    if text in ("True", "False", "TRUE", "FALSE"):
        text = text.lower()
    if text in _CONSTANTS:
        return _CONSTANTS[text]
    return int(text) if _WHOLE_NUMBER.fullmatch(text) else text
