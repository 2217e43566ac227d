"""Works the editor's Python as its page does: it knows only the fields and buttons that were rendered."""

import json
import re
from html.parser import HTMLParser

from shirei_build._rules.requests import editor


class _Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.values, self.buttons, self.choices, self.words, self._select = {}, [], {}, "", None
        self.typed_words = []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        if "name" in found:
            assert found["name"] not in self.values, found
            self.values[found["name"]] = found["data-value"] or ""
        if tag in ("input", "textarea") and "type" not in found:
            self.typed_words.append(found["data-value"] or "")
        if tag == "select":
            self._select = self.choices.setdefault(found.get("name"), [])
        elif tag == "option":
            self._select.append(found["value"] or "")
        elif "data-editor" in found:
            self.buttons.append({key.removeprefix("data-"): value for key, value in found.items()})

    def handle_data(self, data):
        self.words += data


class Editor:
    def __init__(self, context, pack="aichi-2009", live=None):
        self.context = context
        place = {"pack": pack, "page": "cards", "item": "", "form": ""}
        self.state = {"draft": None, "base": live, "live": live, "place": place, "typed": None, "checked": None}

    def do(self, name, **more):
        request = json.loads(json.dumps({**self.state, "action": {"do": name, **more}}))
        self.reply = editor.run(self.context, request)
        self.state |= {key: self.reply[key] for key in ("draft", "base", "place", "typed")}
        self.page = _Page(self.reply["html"])
        return self

    def go(self, **place):
        return self.do("save", to={**self.state["place"], "form": "", **place})

    def find(self, row=None, option=None):
        return self.do(
            "find", to={**self.state["place"], "page": "cards", "item": "", "form": ""}, row=row, option=option
        )

    def fill(self, values):
        assert values.keys() <= self.page.values.keys(), sorted(self.page.values)
        assert all(value in self.page.choices.get(name, [value]) for name, value in values.items()), self.page.choices
        self.state["typed"] = self.page.values = {**self.page.values, **values}
        return self

    def cancel(self):
        self.state["typed"] = None
        return self.go()

    def press(self, how):
        assert how in (button.get("how") for button in self.page.buttons)
        return self.do("adjust", how=how)

    def save(self, values=None, why="理由"):
        self.fill({**(values or {}), "why": why}).go()
        assert not self.reply["fault"], self.faults or self.page.words
        return self

    def mistake(self, values, why="理由"):
        """What the form says of it. The draft must be as it was."""
        before = self.state["draft"]
        self.fill({**values, "why": why}).go()
        assert (self.reply["fault"], self.state["draft"]) == (True, before)
        return self.faults

    def remove(self, row, why="理由"):
        return self.find(row).fill({"why": why}).do("remove")

    def take_back(self, position):
        keys = [button["key"] for button in self.go(page="changes").page.buttons if "key" in button]
        return self.do("take-back", key=keys[position])

    @property
    def faults(self):
        return dict(re.findall(r'id="fault-([^"]*)" role="alert">([^<]*)', self.reply["html"]))

    @property
    def changes(self):
        return self.state["draft"]["changes"][self.state["place"]["pack"]]["changes"]

    @property
    def library(self):
        return self.context.compile(self.state["draft"]).library

    @property
    def pack(self):
        return self.library.packs[self.state["place"]["pack"]]

    def rows(self, card):
        return {row["id"]: row for row in self.pack["cards"][card]["rows"] if "flag." not in row["id"]}
