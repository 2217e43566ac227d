"""A headquarters' approvals: reading and writing approvals.json, and the approval status of each pack."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Final

from shirei._approval import APPROVALS, Approval, standing
from shirei._errors import InputError
from shirei._hq import Hq
from shirei._shapes import FieldError
from shirei_build._host.text_file import decode, replace_text

FILE: Final = "approvals.json"


def read_approvals(folder: Path | None) -> list[Approval]:
    """A file that cannot be read stops everything, so that nothing is ever written over it."""
    if folder is None or not (file := folder / FILE).exists():
        return []
    try:
        approvals: list[Approval] = APPROVALS.read(json.loads(decode(file.read_bytes())))
    except FieldError as error:
        place = " ".join(f"approval {part + 1}" if isinstance(part, int) else f"`{part}`" for part in error.path)
        raise InputError(f"{file}: {place or 'the whole file'}: {error}") from None
    except (ValueError, RecursionError) as error:
        raise InputError(
            f"{file} is damaged ({error}); restore it from a copy, or move it away and approve again"
        ) from None
    return approvals


def write_approvals(folder: Path, approvals: list[Approval]) -> None:
    lines = ",\n".join(f" {json.dumps(approval, ensure_ascii=False)}" for approval in approvals)
    replace_text(folder / FILE, f"[\n{lines}\n]\n")


def add_standing(hq: Hq, approvals: list[Approval], clinical: Mapping[str, str]) -> None:
    """Records in `hq` whether each pack is approved, or has changed since it was."""
    if found := {name: it for name, content in clinical.items() if (it := standing(approvals, name, content))}:
        hq["standing"] = found
