"""The reader of a QR code's text gives a whole hand-over or nothing, whatever it is given."""

import json
import random
import subprocess

from shirei_build._host import node
from shirei_build._host.paths import SITE_SRC

WHOLE = "119 引継ぎ 1\n場所：栄3-1: 2階\n区分：C\n#shirei1 demo 90-C-2F,RESWA 90,91"
READ = f"""import {{ parseHandover }} from {json.dumps((SITE_SRC / "reference" / "handover.js").as_uri())};
import {{ readFileSync }} from "node:fs";
console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(parseHandover)));"""


def read(texts):
    command = [*node.command("node"), "--input-type=module", "--eval", READ]
    done = subprocess.run(command, input=json.dumps(texts).encode(), capture_output=True, check=True, timeout=120)
    return json.loads(done.stdout)


def test_a_hand_over_gives_its_lines_levels_and_cards():
    lines, levels = [["場所", "栄3-1: 2階"], ["区分", "C"]], ["90-C-2F", "C", "RESWA"]
    expected = {"title": "119 引継ぎ 1", "lines": lines, "pack": "demo", "levels": levels, "cards": ["90", "91"]}
    assert read([WHOLE, WHOLE.replace("\n", "\r\n") + "\n"]) == [expected, expected]


def test_text_that_is_cut_short_or_too_long_is_no_hand_over():
    cut = [WHOLE[:end] for end in range(WHOLE.rindex(" ") + 2)]
    assert read([*cut, "x" * 1_000_000 + WHOLE]) == [None] * (len(cut) + 1)


def test_damaged_text_never_loses_a_line_silently():
    chance, texts = random.Random(119), []
    for _ in range(3000):
        letters = list(WHOLE)
        for _ in range(chance.randint(1, 4)):
            letters[chance.randrange(len(letters))] = chance.choice(["", "\n", "：", "#", " ", "\0", "<b>", "\ud800"])
        texts.append("".join(letters))
    found = [(text, each) for text, each in zip(texts, read(texts), strict=True) if each]
    assert 100 < len(found) < len(texts)
    assert all(len(each["lines"]) == text.strip().count("\n") - 1 for text, each in found)
