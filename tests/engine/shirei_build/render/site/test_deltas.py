"""The build writes each delta, and the shell's own code reads it."""

import json
import subprocess

from shirei_build._host import node
from shirei_build._host.paths import SITE_SRC
from shirei_build._render.common.embed import compact
from shirei_build._render.site.deltas import delta

LINES = [f'<p class="say">{number}番目の「言葉」です 𠮷\\</p>' for number in range(400)]
BASE = compact({"html": "\n".join(LINES), "numbers": [[n, n + 1] for n in range(99)]})
TARGETS = [
    BASE,
    compact({"new": "あ", "html": "\n".join([*LINES[300:], "𠮷野家", *LINES[:100], *LINES[50:60]])}),
    compact({"nothing": "in common"}),
    b"",
]


def applied(pairs):
    script = f"""import {{ readFileSync }} from "node:fs";
        import {{ applyDelta }} from "{(SITE_SRC / "shell/site/delta.js").as_uri()}";
        const apply = ([base, delta]) => applyDelta(Buffer.from(base), JSON.parse(delta));
        const text = (bytes) => bytes && new TextDecoder().decode(bytes);
        console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(apply).map(text)));"""
    given = json.dumps([[each.decode() for each in pair] for pair in pairs]).encode()
    command = [*node.command("node"), "--input-type=module", "--eval", script]
    return json.loads(subprocess.run(command, input=given, capture_output=True, check=True).stdout)


def test_the_shell_gets_each_file_back_whole():
    assert applied([(BASE, delta(BASE, target)) for target in TARGETS]) == [target.decode() for target in TARGETS]


def test_what_is_in_the_base_is_not_stored_again():
    assert len(delta(BASE, TARGETS[1])) < len(TARGETS[1]) / 20


def test_the_base_of_another_version_gives_no_text():
    others = [BASE.replace(b"310", b"301"), b" " + BASE, BASE[:500]]
    assert applied([(other, delta(BASE, TARGETS[1])) for other in others]) == [None] * 3
