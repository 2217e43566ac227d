"""A damaged pack gets a clear error, or else it can be proved and shown. SHIREI_FUZZ multiplies the rounds."""

import os
import random
import re
import shutil
import subprocess
import sys
from functools import cache

import pytest
from jinja2 import FileSystemLoader

from shirei._analysis.prove.proof import prove
from shirei._calls.cases import take_case
from shirei._errors import ShireiError
from shirei_build._host.paths import PROTOCOLS, SITE_SRC
from shirei_build._render.common.catalog import load_words
from shirei_view._call.render import Renderer, environment

TEMPLATES = environment(FileSystemLoader(SITE_SRC / "templates"))
interface = cache(lambda: load_words("interface"))
ROUNDS = 100 * int(os.environ.get("SHIREI_FUZZ", "1"))
ODD = ("", "null", "true", "0", "-1", "1.5", "999999999", "[]", "{}", "[[]]", "[a, a]", "{a: b}", "..", "9..1", "語")
WORD = re.compile(r"[A-Za-z0-9_.]+")
SCALAR = re.compile(r"(?<=: )[A-Za-z0-9_.]+|\[[^][]*\]|\{[^{}]*\}")

CAPPED = """
import resource, sys
from pathlib import Path
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
resource.setrlimit(resource.RLIMIT_AS, (500 << 20, 500 << 20))
from shirei._errors import ShireiError
from shirei_build._load.library import load_library
try:
    load_library(protocols=Path(sys.argv[1]))
except ShireiError as error:
    print(error)
"""


def damaged(text, words, chance):
    """One slip of an author's: a line lost, doubled or moved, or a word or a value that belongs elsewhere."""
    lines = text.splitlines(keepends=True)
    at, to = chance.randrange(len(lines)), chance.randrange(len(lines))
    kind = chance.choice(["lose", "double", "move", "word", "word", "value", "value", "odd", "odd", "cut"])
    if kind in ("lose", "double", "move"):
        line = lines[at] if kind == "double" else lines.pop(at)
        return "".join(lines if kind == "lose" else [*lines[:to], line, *lines[to:]])
    if kind == "cut":
        return text[: chance.randrange(len(text))]
    old = chance.choice([*(WORD if kind == "word" else SCALAR).finditer(text), re.match("", text)])
    new = chance.choice(ODD if kind == "odd" else words[kind])
    return text[: old.start()] + new + text[old.end() :]


def outcome(protocols, name):
    try:
        library = protocols.load()
    except ShireiError as error:
        message = str(error)
    else:
        pack = library.packs[name]
        if prove(pack, {}, advise=False).failures:
            return "disproved"
        renderer = Renderer(TEMPLATES, interface(), library.hq)
        for card in (entry["card"] for group in pack["index"] for entry in group["cards"]):
            call = take_case(library.packs, {"pack": name, "cards": [card], "rest": "normal"})
            assert renderer.view(call, "ja")["parts"]["result"]
        return "sound"
    assert re.search(r"\.yaml:\d+: \S", message), message
    return "refused"


@pytest.mark.parametrize("name", ["small", "determinant-demo"])
def test_a_slip_anywhere_in_a_pack_is_refused_by_its_line_or_does_no_harm(protocols, name):
    if name != "small":
        shutil.rmtree(protocols.folder / "small")
        shutil.copytree(PROTOCOLS / name, protocols.folder / name)
        protocols.write(
            "scripts/burn.yaml", "{id: burn, title: W, steps: [{id: a, say: W, basis: procedure, end: true}]}"
        )
    texts = {file: file.read_text("utf-8") for file in sorted(protocols.folder.rglob("*.yaml"))}
    whole = "\n".join(texts.values())
    words = {"word": sorted(set(WORD.findall(whole))), "value": sorted(set(SCALAR.findall(whole)))}
    chance, seen = random.Random(119), set()
    assert outcome(protocols, name) == "sound"
    for _ in range(ROUNDS if name == "small" else ROUNDS // 5):
        [file] = chance.choices(list(texts), [len(text) for text in texts.values()])
        file.write_text(damaged(texts[file], words, chance), "utf-8")
        seen.add(outcome(protocols, name))
        file.write_text(texts[file], "utf-8")
    assert seen >= {"sound", "refused"}


def doubling_blocks(protocols):
    """Each block uses the next twice, so that forty small files stand for a million million empty ones."""
    for number in range(40):
        rows = [{"use": f"b{number + 1}"}] * 2 if number < 39 else []
        protocols.write(f"small/blocks/b{number}.yaml", f"id: b{number}\nrows: {rows}")
    protocols.edit("small/opening.yaml", "use: breathing", "use: b0")


def card(text):
    return lambda protocols: protocols.write("small/cards/pain.yaml", text)


LAUGHS = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(30))
OVERSIZED = {
    "YAML aliases are not allowed": card(f"a0: &a0 [x]\n{LAUGHS}"),
    "nested more than 40 deep": card("- " * 100_000),
    "over 1,000,000 bytes": card("# " + "x" * 5_000_000),
    "over 500 rows": doubling_blocks,
}


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
@pytest.mark.parametrize("cause", OVERSIZED)
def test_a_pack_past_a_limit_is_refused_under_a_cap_on_time_and_memory(protocols, cause):
    OVERSIZED[cause](protocols)
    done = subprocess.run([sys.executable, "-P", "-c", CAPPED, protocols.folder], capture_output=True, check=True)
    assert cause in done.stdout.decode()
