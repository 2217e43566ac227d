"""Medical control's approval in words, the same on the screen, in the book, in the reference and in the dossier."""

from typing import NamedTuple

from shirei._approval import SHORT_HASH
from shirei._hq import Hq
from shirei_view._words.voice import Voice


class ApprovalWords(NamedTuple):
    state: str
    """`approved`, `changed` or `none`."""
    short: str
    long: str


def approval_words(hq: Hq, pack: str, voice: Voice) -> ApprovalWords:
    found = hq.get("standing", {}).get(pack)
    if found is None:
        return ApprovalWords("none", voice.ui("not_approved"), voice.ui("not_approved_long"))
    state, approval = found["state"], found["approval"]
    values = {"date": approval["at"][:10], "by": approval["by"], "hash": approval["hash"][:SHORT_HASH]}
    return ApprovalWords(state, voice.ui(f"approval_{state}", **values), voice.ui(f"approval_{state}_long", **values))


def approval_templates(voice: Voice) -> dict[str, object]:
    """The same words with their gaps, for site_src/shell/approval.js to fill."""
    keys = {"none": "not_approved", "approved": "approval_approved", "changed": "approval_changed"}
    words = {key: text[voice.language] for key, text in voice.interface.items() if "approv" in key}
    return {state: [words[key], words[f"{key}_long"]] for state, key in keys.items()} | {
        "withdrawn": words["approval_withdrawn"]
    }
