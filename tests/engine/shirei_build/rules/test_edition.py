"""The files that a device makes for its own rules. tests/browser/test_live_rules.py compares them with a build's."""

import json

from shirei_build._load.library import load_library
from shirei_build._rules.context import RulesContext
from shirei_build._rules.requests import edition

OWN_DRILL = """\
title: {ja: 題, en: Title}
age: 30
says: {ja: 胸が痛いそうです。, en: His chest hurts.}
facts: {chest_pain: ~}
packs:
  not-carried: {cards: [1], expect: {level: red}}
  aichi-2009: {cards: [11], expect: {level: code_blue}}
"""


def test_a_drill_that_the_rules_contradict_is_marked_and_does_not_keep_them_from_going_live(tmp_path, monkeypatch):
    (tmp_path / "hq.yaml").write_text("packs: [aichi-2009]", "utf-8")
    (tmp_path / "drills").mkdir()
    (tmp_path / "drills" / "ours.yaml").write_text(OWN_DRILL, "utf-8")
    library = load_library(tmp_path)
    monkeypatch.setattr(edition, "screen_files", lambda *_: {})
    request = {"draft": library.draft, "packs": ["aichi-2009"], "approvals": []}
    made = edition.run(RulesContext(library.inputs, library.draft), request)
    own = json.loads(made["whole"]["drills/aichi-2009.json"])["drills"][-1]
    assert (own["id"], own["altered"]) == ("own:ours", True)
