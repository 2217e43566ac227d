"""Refuses packs that fail the proof, and caches each pass with its warnings.

The cache key is the pack, its options, and the source of the prover and the engine.
"""

import hashlib
import json
import sys
from contextlib import suppress
from pathlib import Path
from typing import Final

from shirei._analysis.prove.report import Diagnostic, ProofReport, diagnostic_from
from shirei._errors import ShireiError
from shirei._messages import Message
from shirei_build._check.parallel import prove_all
from shirei_build._check.printing import failure_lines
from shirei_build._check.release_1 import of_first_aid
from shirei_build._host import paths
from shirei_build._host.messages import bilingual, in_japanese
from shirei_build._host.source_hash import code_hash
from shirei_build._host.text_file import replace_text
from shirei_build._load.library import Library

_EXPLANATIONS: Final = {
    "result": Message("a call ends with no level"),
    "unreachable": Message("no call uses a card, row or step"),
    "loop": Message("the cards jump in a circle"),
    "collapse": Message("a sudden collapse does not lead to CPR"),
    "arrest": Message("an answer that means arrest does not give its response or CPR"),
    "safeguard": Message("a safeguard gives a call less"),
    "age": Message("first aid for another age is shown"),
    "compressions": Message("compressions are coached that the latest answers do not call for"),
    "cpr first": Message("no response with abnormal breathing does not lead straight to CPR"),
    "first compression": Message("the time of the first compression is not recorded, or changes"),
    "signs": Message("a finding does not open its first aid"),
    "too large": Message("a card is too large to check"),
}
"""Printed in Japanese only, below the prover's English message for each failure."""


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
        for why in dict.fromkeys(_EXPLANATIONS[each.kind] for each in report.failures):
            lines.append("  " + in_japanese(Message("{pack} fails: {why}", pack=report.pack, why=why)))
    if lines:
        raise ProofError("\n".join(["a pack that fails `shirei check` cannot be built or approved", *lines]))
    for name, found in warnings.items():
        warn_of_first_aid(name, found)
    return warnings


def warn_of_first_aid(pack: str, warnings: list[Diagnostic]) -> None:
    """Says which failures have passed only because the folder is from release 1."""
    if kinds := ", ".join(dict.fromkeys(each.kind for each in of_first_aid(warnings))):
        message = Message(
            "warning: the first aid of {pack} fails the proof ({kinds}), and is allowed only while the folder's "
            "changes are all from release 1; `shirei check` and the dossier list the steps among their warnings",
            pack=pack,
            kinds=kinds,
        )
        print(bilingual(message), file=sys.stderr)


def remember(library: Library, report: ProofReport) -> None:
    """Caches a pass. If the cache cannot be written, the pack is simply proved again next time."""
    if not report.failures:
        with suppress(OSError, ShireiError):
            file = _file(library, report.pack)
            file.parent.mkdir(exist_ok=True)
            replace_text(file, json.dumps(report.warnings))


def _recalled(library: Library, name: str) -> list[Diagnostic] | None:
    try:
        return [*map(diagnostic_from, json.loads(_file(library, name).read_bytes()))]
    except (OSError, ValueError, TypeError):
        return None


def _file(library: Library, name: str) -> Path:
    proved = [
        library.packs[name]["hash"],
        library.hq["options"].get(name, {}),
        library.from_release_1,
        code_hash("shirei._analysis.prove.proof"),
    ]
    return paths.cache() / "proofs" / f"{hashlib.sha256(json.dumps(proved, sort_keys=True).encode()).hexdigest()}.json"
