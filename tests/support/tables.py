"""Gives the small pack a red flag, signs, a floor and a script to wait with."""

from support.packs import Protocols

FILES = {
    "signs.yaml": """\
        signs:
          burn: {label: W, say: W, script: burn}
          stroke: {label: W}
        """,
    "red-flags.yaml": """\
        flags:
          faint:
            label: W
            say: W
            about: W
            tier: emergency
            basis: m1
        """,
    "first-aid-sources.yaml": "sources: {m1: {title: A text}}\n",
    "scripts/burn.yaml": "id: burn\ntitle: W\nsteps: [{id: cool, say: W, basis: procedure, end: true}]\n",
    "scripts/waiting.yaml": """\
        id: waiting
        title: W
        fallback: true
        steps: [{id: stay, say: W, basis: procedure, end: true}]
        """,
}
KEYS = """\
tiers: {emergency: {level: amber}, urgent: {actions: helicopter}}
red_flags: {faint: {cards: pain, answers: {fall.1: yes}}}
signs: {burn: {cards: pain}, stroke: {answers: {pain.2: yes}}}
waiting: {unless: police}
floors: {cards: {fall: green}}
"""


def add_tables(protocols: Protocols) -> None:
    for name, text in FILES.items():
        protocols.write(name, text)
    safeguards = "".join(f"  {name}: {{label: W, about: W}}\n" for name in ("red_flags", "first_aid", "floors"))
    protocols.edit("small/pack.yaml", "safeguards:\n", f"{KEYS}safeguards:\n{safeguards}")
