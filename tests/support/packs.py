"""Writes a small protocols folder, so that a test can change one thing in it and load it."""

from pathlib import Path
from textwrap import dedent

from shirei._protocol.pack import Pack
from shirei_build._load.compiler.source.problems import ProblemsError
from shirei_build._load.library import Library, load_library

WORDS = "{ja: 語, en: word}"
"""What `W` stands for in the files below, and in those that tests add."""

FILES = {
    "small/pack.yaml": """\
        id: small
        version: 1
        title: W
        publisher: W
        sources: {A: {title: A text}}
        levels:
          red: {label: W, tone: critical, ends_questions: true}
          amber: {label: W, tone: urgent}
          green: {label: W, tone: low}
        actions:
          helicopter: {label: W, kind: send, level: amber}
          police: {label: W, kind: notify}
        safeguards:
          finish_card: {label: W, about: W}
          unknown_age: {label: W, about: W}
        options:
          unknown_is_worse: {label: W, default: false}
          minutes: {label: W, default: 90}
        index: [{title: W, cards: [pain, fall]}]
        arrest: {then: {level: red}, means: [{answers: {breathing: no}}]}
        """,
    "small/opening.yaml": "id: opening\ntitle: W\nrows: [{use: breathing}]\n",
    "small/collapse.yaml": "id: collapse\ntitle: W\nrows: [{use: breathing}]\n",
    "small/no-card.yaml": "id: no_card\ntitle: W\nrows: []\ndefault: {level: amber}\n",
    "small/blocks/breathing.yaml": """\
        id: breathing
        rows:
          - ask: breathing
            source: A:1
            label: W
            say: W
            answers: {yes: W, no: W}
            normal: yes
            then: {yes: next, no: {level: red, script: cpr}}
        """,
    "small/cards/pain.yaml": """\
        id: pain
        title: W
        phrases: {ja: {痛い: いたい}, en: [it hurts]}
        default: {level: green}
        rows:
          - ask: pain.1
            source: A:2
            label: W
            say: W
            answers: {yes: W, no: W}
            normal: no
            then:
              yes: {go: fall}
              no: next
          - ask: pain.2
            source: A:3
            label: W
            say: W
            answers: {yes: W, no: W}
            normal: no
            then: {yes: {actions: helicopter}, no: next}
        """,
    "small/cards/fall.yaml": """\
        id: fall
        title: W
        phrases: {ja: {転んだ: ころんだ}, en: [fell]}
        default: {level: green}
        rows:
          - ask: fall.1
            source: A:4
            label: W
            say: W
            answers: {yes: W, no: W}
            normal: no
            then: {yes: {level: amber, actions: police}, no: next}
        """,
    "scripts/cpr.yaml": """\
        id: cpr
        title: W
        resuscitation: true
        steps:
          - {id: kneel, say: W, basis: procedure}
          - {id: push, say: W, basis: procedure, end: true}
        """,
    "scripts/safety.yaml": """\
        id: safety
        title: W
        steps:
          - {id: hazard_water, say: W, basis: procedure, choices: {safe: {label: W, forget: hazard_water}}}
        """,
    "first-aid-sources.yaml": "sources: {}\n",
    "phrases.yaml": "languages: {en: W}\nphrases: []\n",
}


class Protocols:
    """A folder that holds the pack `small`, and beside it a headquarters' folder, `hq`."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        for name, text in FILES.items():
            self.write(name, text)

    def write(self, name: str, text: str) -> None:
        file = self.folder / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(_spelt_out(dedent(text)), "utf-8")

    def edit(self, name: str, old: str, new: str) -> None:
        """Replaces the first `old`."""
        file = self.folder / name
        text = file.read_text("utf-8")
        assert _spelt_out(old) in text
        file.write_text(text.replace(_spelt_out(old), _spelt_out(new), 1), "utf-8")

    def card(self, name: str, *rows: str, default: str = "{level: green}", more: str = "") -> None:
        """Writes a complaint card afresh, from rows as `ask` and `rule` give them."""
        head = f"id: {name}\ntitle: W\nphrases: {{ja: {{}}, en: []}}\ndefault: {default}\n"
        self.write(f"small/cards/{name}.yaml", f"{head}rows: [{', '.join(rows)}]\n{more}")

    def load(self) -> Library:
        hq = self.folder / "hq"
        return load_library(hq if hq.exists() else None, protocols=self.folder)

    def pack(self, name: str = "small") -> Pack:
        return self.load().packs[name]

    def problems(self) -> list[str]:
        """Each problem as it is printed, with paths from this folder."""
        try:
            self.load()
        except ProblemsError as error:
            lines = (str(problem).replace("\\", "/") for problem in error.problems)
            return [line.replace(f"{self.folder.as_posix()}/", "") for line in lines]
        return []


def ask(name: str, yes: str = "next", *more: str) -> str:
    """A row that asks a question, to which `no` is the normal answer and finds nothing."""
    question = f'ask: {name}, source: "A:1", label: W, say: W, answers: {{yes: W, no: W}}, normal: no'
    return "{" + ", ".join([question, f"then: {{yes: {yes}, no: next}}", *more]) + "}"


def rule(name: str, then: str, *more: str) -> str:
    return "{" + ", ".join([f'rule: {name}, source: "A:1", label: W, then: {then}', *more]) + "}"


def _spelt_out(text: str) -> str:
    return text.replace(": W", f": {WORDS}")
