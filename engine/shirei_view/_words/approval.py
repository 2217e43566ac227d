"""Medical control's approval in words, the same on the screen, in the book, in the reference and in the dossier."""

from typing import NamedTuple

from shirei._approval import SHORT_HASH
from shirei._hq import Hq
from shirei_view._words.translator import Translator


class ApprovalWords(NamedTuple):
    state: str
    """`approved`, `changed` or `none`."""
    short: str
    long: str


def approval_words(hq: Hq, pack: str, translator: Translator) -> ApprovalWords:
    found = hq.get("standing", {}).get(pack)
    if found is None:
        return ApprovalWords("none", translator.ui("not_approved"), translator.ui("not_approved_long"))
    state, approval = found["state"], found["approval"]
    values = {"date": approval["at"][:10], "by": approval["by"], "hash": approval["hash"][:SHORT_HASH]}
    return ApprovalWords(
        state, translator.ui(f"approval_{state}", **values), translator.ui(f"approval_{state}_long", **values)
    )


def approval_templates(translator: Translator) -> dict[str, object]:
    """The same words with their placeholders, for site_src/shell/approval/main.js to fill."""
    keys = {"none": "not_approved"} | {state: f"approval_{state}" for state in ("approved", "changed", "waiting")}
    words = {key: text[translator.language] for key, text in translator.interface.items() if "approv" in key}
    return {state: [words[key], words[f"{key}_long"]] for state, key in keys.items()} | {
        name: words[f"approval_{name}"] for name in ("withdrawn", "signed")
    }
