"""The dossier that the app makes of a draft is the one that a build would, and is made only of rules that pass."""

import re

import pytest

from shirei._errors import InputError
from shirei_build._render.dossier import dossier_files, dossier_path
from shirei_build._rules.context import RulesContext
from shirei_build._rules.requests import dossier

CARD = {"id": "heat", "title": {"ja": "熱中症", "en": "Heat"}, "default": {"level": "green"}, "why": "Summer"}
RULE = {
    "rule": "heat.1",
    "label": {"ja": "高齢", "en": "Very old"},
    "when": {"age": "90.."},
    "then": {"level": "amber"},
}


def asked(library, *changes, cards=(), options=None):
    context = RulesContext(library.inputs, library.draft)
    context.language = "en"
    draft = {
        "changes": {"small": {"changes": list(changes), "cards": list(cards)}},
        "options": {"small": options or {}},
    }
    return context, draft, dossier.run(context, {"draft": draft, "pack": "small", "live": False, "approvals": []})


def test_it_shows_a_new_card_a_moved_row_and_an_options_reason_as_a_build_would(protocols):
    library = protocols.load()
    safeguard = next(iter(library.packs["small"]["safeguards"]))
    moved = {"move": "pain.2", "before": "pain.1", "why": "Sooner"}
    options = {safeguard: {"value": False, "why": "<b>Not here</b>"}}
    context, draft, page = asked(library, moved, cards=[CARD | {"rows": [RULE]}], options=options)
    changes = page.partition('<h2 id="changes"')[2].partition("<h2")[0]
    assert [it for it in ("Very old", "First on", "&lt;b&gt;Not here") if it not in changes] == []

    new = context.compile(draft).library
    warnings = context.proofs.known(new.packs["small"], new.hq["options"]["small"]).warnings
    built = dossier_files(new.packs["small"], new, warnings)[dossier_path("small", "en")].decode()
    (origin,) = re.findall('<p class="standing" data-origin="draft">.*?</p>', page)
    unchanging = re.compile(r'<div id="unchanging">.*?\n</div>\n', re.DOTALL)
    assert unchanging.sub("", page).replace(origin, "") == unchanging.sub("", built)
    assert unchanging.search(built)[0].count("data-crew-phrase") == 6


def test_rules_that_fail_the_proof_have_none(protocols):
    library = protocols.load()
    first = library.packs["small"]["cards"]["opening"]["rows"][0]["id"]
    skip = {"rule": "skip", "label": RULE["label"], "then": {"go": "pain"}}
    with pytest.raises(InputError, match="do not pass the proof"):
        asked(library, {"before": first, "add": [skip], "why": "Quicker"})
