"""A damaged pack gets a clear error, or else it can be proved and shown. SHIREI_FUZZ multiplies the rounds."""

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
from support.fuzz import SCALE, damaged_yaml, seeded, yaml_words

TEMPLATES = environment(FileSystemLoader(SITE_SRC / "templates"))
interface = cache(lambda: load_words("interface"))
ROUNDS = 100 * SCALE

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
    words, chance, seen = yaml_words(texts.values()), seeded(), set()
    assert outcome(protocols, name) == "sound"
    for _ in range(ROUNDS if name == "small" else ROUNDS // 5):
        [file] = chance.choices(list(texts), [len(text) for text in texts.values()])
        file.write_text(damaged_yaml(texts[file], words, chance), "utf-8")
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
