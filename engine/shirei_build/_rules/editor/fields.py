"""A form is a function that asks for its fields in order. One run of it both reads what was entered and lays it out.

A field that was left alone gives back its source exactly, so a form changes only what the director changed.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Final

from shirei._protocol.pack import LANGUAGES, PLACEHOLDER, Pack
from shirei._shapes import one_line
from shirei_build._rules.editor.edits import Source
from shirei_view._words.translator import Translator

LONGEST: Final = 500
_BOTH: Final = "both"

Choices = Sequence[tuple[str, str]]
"""Each value with its words."""


@dataclass
class Widget:
    """site_src/editor/parts.html draws each kind."""

    kind: str
    name: str = ""
    label: str = ""
    value: str = ""
    hint: str = ""
    choices: Choices = ()
    attributes: dict[str, str] = field(default_factory=dict)
    inside: list["Widget"] = field(default_factory=list)


class Fields:
    def __init__(self, typed: Mapping[str, str], how: str, pack: Pack, translator: Translator) -> None:
        """`how` is the button that was pressed to add an item to a list of the form, or to take one out."""
        self.typed, self.how, self.translator, self.ui = typed, how, translator, translator.ui
        self.widgets: list[Widget] = []
        self.values: dict[str, str] = {}
        self.faults: dict[str, str] = {}
        """By field. They are shown once the form is saved."""
        self._options = {name: translator.text(option["label"]) for name, option in pack["options"].items()}

    def add(self, kind: str, name: str, label: str, initial: str, **more: Any) -> str:  # noqa: ANN401
        value = self.values[name] = self.typed.get(name, initial)
        self.widgets.append(Widget(kind, name, label, value, **more))
        return value

    def fault(self, name: str, key: str, /, **values: object) -> None:
        self.faults.setdefault(name, self.ui(key, **values))

    def note(self, words: str, kind: str = "note") -> None:
        self.widgets.append(Widget(kind, label=words))

    def button(self, how: str, label: str, kind: str = "button") -> None:
        self.widgets.append(Widget(kind, label=label, value=how))

    def link(self, label: str, **place: str) -> None:
        self.widgets.append(Widget("link", label=label, attributes=place))

    @contextmanager
    def group(self, kind: str, label: str = "", hint: str = "") -> Iterator[Widget]:
        outer, group = self.widgets, Widget(kind, label=label, hint=hint)
        outer.append(group)
        self.widgets = group.inside
        yield group
        self.widgets = outer

    def text(self, name: str, label: str, initial: str, kind: str = "box", **more: Any) -> str:  # noqa: ANN401
        typed = self.add(kind, name, label, initial, **more)
        line = unicodedata.normalize("NFC", one_line(typed))
        if len(line) > max(LONGEST, len(initial)):
            self.fault(name, "edit_too_long", most=LONGEST)
        return initial if typed == initial else line

    def choice(self, name: str, label: str, choices: Choices, initial: str, *, redraw: bool = False) -> str:
        attributes = {"data-redraw": ""} if redraw else {}
        value = self.add("select", name, label, initial, choices=choices, attributes=attributes)
        if value not in dict(choices):
            value = self.values[name] = self.widgets[-1].value = initial
        return value

    def tick(self, name: str, label: str, *, initial: bool, hint: str = "") -> bool:
        return bool(self.add("tick", name, label, "yes" if initial else "", hint=hint))

    def hidden(self, name: str, value: str) -> None:
        self.values[name] = value
        self.widgets.append(Widget("hidden", name, value=value))

    def items(self, name: str, initial: Sequence[str], stem: str = "new") -> list[str]:
        """The keys of a list that the buttons `add NAME` and `drop NAME KEY` change."""
        keys = self.typed[name].split() if name in self.typed else list(initial)
        if self.how == f"add {name}":
            keys.append(next(key for n in count(1) if (key := f"{stem}{n}") not in (*keys, *initial)))
        keys = [key for key in keys if self.how != f"drop {name} {key}"]
        self.hidden(name, " ".join(keys))
        return keys

    def languages(self) -> None:
        """Offers the other language's boxes."""
        both = self.typed.get(_BOTH)
        self.tick(_BOTH, self.ui("edit_both"), initial=False, hint=self.ui("edit_both_on" if both else "edit_both_off"))

    def words(
        self, name: str, label: str, source: Source | None, *, needed: bool = False, kind: str = "box"
    ) -> Source | None:
        """Words changed in one language alone go to the other too, so the two screens never ask different things."""
        shown, both = self.translator.language, bool(self.typed.get(_BOTH))
        initial = {each: self._with_names(str(source[each])) if source else "" for each in LANGUAGES}
        entered = {}
        with self.group("words"):
            for each in sorted(LANGUAGES, key=lambda language: language != shown):
                own_label = label if each == shown else self.ui("edit_other_language", label=label)
                control = kind if each == shown or both else "hidden"
                entered[each] = self.text(
                    f"{name}.{each}", own_label, initial[each], control, attributes={"lang": each}
                )
        changed = [each for each in LANGUAGES if entered[each] != initial[each]]
        if len(changed) == 1 and not both:
            entered = dict.fromkeys(LANGUAGES, entered[changed[0]])
        either = next(filter(None, entered.values()), "")
        if needed and not either:
            self.fault(f"{name}.{shown}", "edit_needed")
        if not changed:
            return source
        words = {each: self._with_ids(entered[each] or either) for each in LANGUAGES}
        if unknown := [key for text in words.values() for key in PLACEHOLDER.findall(text) if key not in self._options]:
            self.fault(f"{name}.{shown}", "edit_no_such_option", name=unknown[0])
        return words if either else None

    def words_list(self, name: str, label: str, source: Sequence[Source]) -> list[Source]:
        """`edit_add_NAME` is the label of the button that adds one."""
        before, found = {str(n): each for n, each in enumerate(source)}, []
        for n, key in enumerate(self.items(name, list(before)), 1):
            with self.group("line"):
                found.append(self.words(f"{name}.{key}", f"{label} {n}", before.get(key)))
                self.button(f"drop {name} {key}", self.ui("edit_drop"))
        self.button(f"add {name}", self.ui(f"edit_add_{name}"))
        return [each for each in found if each]

    def why(self, initial: str) -> str:
        hint, hook = self.ui("edit_why_hint"), {"data-edit": "why"}
        return self.text("why", self.ui("edit_why"), initial, "area", hint=hint, attributes=hook)

    def _with_names(self, text: str) -> str:
        """Where an option's value goes, the director sees that option's name."""
        return PLACEHOLDER.sub(lambda found: f"{{{self._options.get(found[1], found[1])}}}", text)

    def _with_ids(self, text: str) -> str:
        ids = {label: name for name, label in self._options.items()}
        return re.sub(r"\{([^{}]+)\}", lambda found: f"{{{ids.get(found[1], found[1])}}}", text)
