"""Parses YAML as written: `yes` and `29.10` stay text, no key is dropped, and every value keeps its line."""

import json
import re
import unicodedata
from collections.abc import Iterator
from typing import Final

import yaml

from shirei._messages import Message
from shirei_build._load.compiler.source.problems import Location, Problems
from shirei_build._load.compiler.source.tree import SourcePath, Unreadable
from shirei_build._load.compiler.source.yaml_node import YamlNode, YamlValue, as_node

MAX_DEPTH: Final = 40
MISSING: Final = Unreadable(Message("this file is missing; create it"))

_CONTROL: Final = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_SURROGATE: Final = re.compile(r"[\ud800-\udfff]")
_SPLIT_KANA: Final = re.compile(r"[\u3041-\u30ff][\u3099\u309a]")
"""Text pasted on a Mac can have a kana and its voicing mark apart."""
_ODD_COMMENT: Final = re.compile(r"#\d|[\u3000\u00a0]#")
"""Without one of these in a file, `_check_comments` would find nothing."""
_WHOLE_NUMBER: Final = re.compile(r"0|[1-9][0-9]{0,8}")
_LOST_NUMBER: Final = Message(
    "`#` starts a comment, so the number after it is lost; quote the words, or put a space after a comment's `#`"
)
"""Helplines are dialled as #7119 and #8000."""
_LOOK_ALIKES: Final = {
    r"^ *\t": Message("indent with spaces, not a tab"),
    r"(^ *|:)\u3000": Message("replace the full-width space with plain spaces"),
    r"(^ *|:)\u00a0": Message("replace the no-break space with a plain space"),
    r"^[ -]*[A-Za-z0-9_.]+：": Message("replace the full-width colon with `: `"),
    r"""^[^#]*\{[^#"']*: +#\d""": _LOST_NUMBER,
    r"^```": Message("remove the Markdown fence"),
}
_CONSTANTS: Final = {
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **dict.fromkeys(("null", "~", "")),
}


class CarriedYaml(str):
    """A file as the build carries it to the browser: the JSON of what it parsed to, having found it valid."""


def as_carried(name: str, text: str) -> str:
    return CarriedYaml(text) if name.endswith((".yaml", ".yml")) else text


def typed_node(value: object, place: Location, problems: Problems, depth: int = 0) -> YamlNode:
    """JSON that a person made, read as the same YAML would be: what YAML cannot hold is reported and left out."""
    plain: YamlValue = None
    if depth > MAX_DEPTH:
        problems.add(place, f"it is nested more than {MAX_DEPTH} deep; flatten it")
    elif isinstance(value, dict):
        plain = {key: typed_node(item, place, problems, depth + 1) for key, item in value.items()}
    elif isinstance(value, list):
        plain = [typed_node(item, place, problems, depth + 1) for item in value]
    elif isinstance(value, str):
        if odd := _CONTROL.search(value) or _SURROGATE.search(value):
            message = Message("these words hold the invisible character U+{code:04X}; remove it", code=ord(odd[0]))
            problems.add(place, message)
        plain = _joined_kana(_SURROGATE.sub("", value))
    elif value is not None:
        plain = value if isinstance(value, bool) else _plain_scalar(str(value))
    return YamlNode(plain, place.file, place.line)


class _TooDeepError(Exception):
    pass


class PythonParser(yaml.BaseLoader):
    """PyYAML's parser in Python, made to accept what libyaml does: a tab after a word, and `{en: Awake?}`.

    The scanner decides what a character means through `peek`, and copies values from the real text.
    """

    def __init__(self, text: str) -> None:
        super().__init__(text)
        text = re.sub(r"(?<=\S)[ \t]+", lambda gap: " " * len(gap[0]), text)
        self._masked = re.sub(r"(?<=[^\s\[{,\\]) *\?+", lambda found: found[0].replace("?", "x"), text) + "\0"

    def peek(self, index: int = 0) -> str:
        return self._masked[self.pointer + index]


PARSER: Final = getattr(yaml, "CBaseLoader", PythonParser)
"""libyaml is many times faster, and is used where PyYAML has it."""


def parse_yaml(
    text: str | Unreadable, file: SourcePath, problems: Problems, *, optional: bool = False
) -> YamlNode | None:
    """The file's one document, or None after reporting why it cannot be parsed.

    An `optional` file may be commented out, and is then None too.
    """
    if isinstance(text, CarriedYaml):
        return None if (value := json.loads(text)) is None else as_node(value, file)
    line = 1
    if isinstance(text, Unreadable):
        message, text = text
    elif control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        message = f"cannot read it: this line holds the invisible character U+{ord(control[0]):04X}; remove it"
    else:
        try:
            documents = _documents(text, file, problems)
        except yaml.MarkedYAMLError as error:
            line, message = _explain_syntax_error(error, text)
        except _TooDeepError:
            message = f"it is nested more than {MAX_DEPTH} deep; flatten it"
        except (ValueError, yaml.YAMLError) as error:
            message = f"cannot read it: {' '.join(str(error).split())}"
        else:
            if len(documents) == 1 or (optional and not documents and "#" in text):
                return next(iter(documents), None)
            message = "the file is empty; fill it in or remove it"
            if documents:
                line, message = documents[1].line, "a second document starts here; remove `---`"
    problems.add(Location(file, line), message)
    problems.unparsed[file] = text
    return None


def _documents(text: str, file: SourcePath, problems: Problems) -> list[YamlNode]:
    """Those that are not empty."""
    text = _joined_kana(text)
    events = yaml.parse(text, Loader=PARSER)
    if _ODD_COMMENT.search(text):
        events = _check_comments(events, text, file, problems)
    starts = (event for event in events if isinstance(event, yaml.DocumentStartEvent))
    return [node for _ in starts if (node := _node(next(events), events, file, problems, 0)).value is not None]


def _joined_kana(text: str) -> str:
    return _SPLIT_KANA.sub(lambda kana: unicodedata.normalize("NFC", kana[0]), text)


def _check_comments(
    events: Iterator[yaml.Event], text: str, file: SourcePath, problems: Problems
) -> Iterator[yaml.Event]:
    """Reports unquoted text that a `#` cuts short, and a comment that would be read as part of a value."""
    lines = re.split("\r\n|[\r\n\u2028\u2029]", text)
    for event in events:
        if isinstance(event, yaml.ScalarEvent) and not event.style and (end := event.end_mark):
            place = Location(file, end.line + 1)
            if end.line < len(lines) and re.match(r"[ \t]+#\d", lines[end.line][end.column :]):
                problems.add(place, _LOST_NUMBER)
            elif re.search(r"[\u3000\u00a0]#(?!\d)", event.value):
                message = Message("this comment would be read as part of the value; put a plain space before its `#`")
                problems.add(place, message)
        yield event


def _explain_syntax_error(error: yaml.MarkedYAMLError, text: str) -> tuple[int, Message]:
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    # The parser often fails some lines below the look-alike character that is the cause, so search upwards.
    for number, written in reversed(list(enumerate(text.splitlines()[:line], 1))):
        for pattern, advice in _LOOK_ALIKES.items():
            if re.search(pattern, written):
                return number, Message("not valid YAML; {advice}", advice=advice)
    began = f" ({error.context} at line {error.context_mark.line + 1})" if error.context_mark else ""
    return line, Message(
        "not valid YAML: {problem}{began}; check the indentation, and quote words that hold : , ? or brackets",
        problem=error.problem,
        began=began,
    )


def _node(
    event: yaml.Event, events: Iterator[yaml.Event], file: SourcePath, problems: Problems, depth: int
) -> YamlNode:
    if depth > MAX_DEPTH:
        raise _TooDeepError
    line = event.start_mark.line + 1 if event.start_mark else 1
    if isinstance(event, yaml.ScalarEvent):
        if event.style:
            return YamlNode(event.value, file, line)
        return YamlNode(_plain_scalar(event.value), file, line, not event.value)
    if isinstance(event, yaml.SequenceStartEvent):
        items = []
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            items.append(_node(item, events, file, problems, depth + 1))
        return YamlNode(items, file, line)
    if not isinstance(event, yaml.MappingStartEvent):
        problems.add(Location(file, line), "YAML aliases are not allowed; write it out, or share rows with a block")
        return YamlNode(None, file, line)
    values: dict[str, YamlNode] = {}
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        if not isinstance(key, yaml.ScalarEvent):
            place = _node(key, events, file, problems, depth + 1)
            problems.add(place, "a key must be a plain word; quote words that start with a bracket")
            _node(next(events), events, file, problems, depth + 1)
            continue
        value = _node(next(events), events, file, problems, depth + 1)
        value.line = key.start_mark.line + 1 if key.start_mark else 1
        if (first := values.setdefault(key.value, value)) is not value:
            message = Message(
                "the key `{value}` is repeated (first at line {first}); keep one", value=key.value, first=first.line
            )
            problems.add(value, message)
    return YamlNode(values, file, line)


def _plain_scalar(text: str) -> YamlValue:
    if text in _CONSTANTS:
        return _CONSTANTS[text]
    return int(text) if text.isdigit() and _WHOLE_NUMBER.fullmatch(text) else text
