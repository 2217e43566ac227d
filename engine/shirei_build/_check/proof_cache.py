"""Stops a build whose packs fail, and remembers those that passed, with their warnings."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path
from typing import Final

from shirei._analysis.prove.report import Diagnostic, Example, ProofReport
from shirei._errors import ShireiError
from shirei_build._check.parallel import prove_all
from shirei_build._check.printing import failure_lines
from shirei_build._host import paths
from shirei_build._host.own_code import code_hash
from shirei_build._host.text_file import replace_text
from shirei_build._load.library import Library

_JAPANESE: Final = {
    "result": "区分が付かないまま終わる通報があります（上の call が例です）。",
    "unreachable": "どの通報でも使われないカード、項目、または手順があります。",
    "loop": "カードの移動が一巡して、終わりません。",
    "collapse": "急変しても、CPRの指導に進めない場面があります（上の call が例です）。",
    "arrest": "心停止を意味する回答なのに、心停止の対応かCPRの指導が出ません（上の call が例です）。",
    "safeguard": "安全策があると、かえって対応が軽くなる通報があります（上の call が例です）。",
    "age": "年齢に合わない口頭指導が表示される場面があります（上の call が例です）。",
    "compressions": "最新の聴取内容では不要な胸骨圧迫を指導する場面があります（上の call が例です）。",
    "cpr first": "反応がなく呼吸が普段と違うのに、すぐCPRの指導に進まない場面があります（上の call が例です）。",
    "first compression": "胸骨圧迫の開始時刻が記録されないか、変わってしまう場面があります（上の call が例です）。",
    "signs": "所見に対応する口頭指導が開かない場面があります（上の call が例です）。",
    "too large": "カードが大きすぎて、検査できません。カードを分けてください。",
}


class ProofError(ShireiError):
    """A pack is valid, but does not have the properties that every pack must."""


def require_proof(library: Library) -> dict[str, list[Diagnostic]]:
    """Each pack's warnings. Raises ProofError with the failures of every pack."""
    warnings = {name: kept for name in library.packs if (kept := _recalled(library, name)) is not None}
    unproved = {name: pack for name, pack in library.packs.items() if name not in warnings}
    lines = []
    for report in prove_all(library._replace(packs=unproved)):
        remember(library, report)
        warnings[report.pack] = report.warnings
        lines += failure_lines(report) if report.failures else []
        lines += dict.fromkeys(f"  {report.pack} 不合格：{_JAPANESE[each.kind]}" for each in report.failures)
    if lines:
        raise ProofError("\n".join(["a pack that fails `shirei check` cannot be built or approved", *lines]))
    return warnings


def remember(library: Library, report: ProofReport) -> None:
    """Keeps a pass, so that the same pack is not proved twice. Without a cache, every build explores."""
    if not report.failures:
        with suppress(OSError):
            file = _file(library, report.pack)
            file.parent.mkdir(exist_ok=True)
            replace_text(file, json.dumps(report.warnings))


def _recalled(library: Library, name: str) -> list[Diagnostic] | None:
    try:
        return [
            Diagnostic(kind, card, message, tuple(Example(*each) for each in examples), tuple(places), tuple(settings))
            for kind, card, message, examples, places, settings in json.loads(_file(library, name).read_bytes())
        ]
    except (OSError, ValueError, TypeError):
        return None


def _file(library: Library, name: str) -> Path:
    proved = [
        library.packs[name]["hash"],
        library.hq["options"].get(name, {}),
        code_hash("shirei._analysis.prove.proof"),
    ]
    return paths.cache() / "proofs" / f"{hashlib.sha256(json.dumps(proved, sort_keys=True).encode()).hexdigest()}.json"
