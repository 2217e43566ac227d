"""Whatever is in the address or among the stored settings, a call can be taken, saved and led to CPR."""

import json
from urllib.parse import urlencode

import pytest

from support.fuzz import ODD, SCALE, damaged_value, seeded
from support.record_screen import load
from support.tablets import kept

PARAMETERS = {"pack": "aichi-2009", "lang": "en", "row": "16.2", "card": "16", "v": "0"}
TYPED = {"call": "a", "field": "place", "key": "place", "text": "港町", "at": 1}
NOTES = {
    "approvals": [{"pack": "aichi-2009", "hash": "0", "by": "MC", "at": "2027-04-01"}],
    "snapshot /": {"key": "[]", "cache": "a", "checksum": "0", "pack": "0"},
    "ended": "a b",
    "unsaved": {"calls": [{"events": [{"stream": "call"}], "row": {}}], "current": "a", "desk": [{}]},
    **{name: {"a": [1], "id": "a"} for name in ("pack-known", "skews", "tally", "lang", "theme", "rules", "outdated")},
}
"""Each is in localStorage, after `shirei.`."""


def stored_settings(database):
    settings, ledger = database["stores"]["settings"], json.loads(kept("ledger-1"))["ledger"]
    versions = [{"draft": json.loads(ledger["revisions"][0]["draft"]), "base": None}]
    return dict(zip(settings["keys"], settings["values"], strict=True)) | {
        "rules:ledger": ledger | {"disowned": [], "used": [], "dropped": []},
        "rules:edition": {"build": "0", "signature": "a", "draft": "null", "packs": [], "files": {}},
        "editor-draft": {"versions": versions, "at": 0},
        "local:drafts": [{"page": "units", "key": "", "values": {"name": "救急9"}}],
        "drill:a": {"trainee": "", "pack": "aichi-2009", "drill": "a", "card": "8", "passed": True, "at": 1},
        **dict.fromkeys(("typing", "typing-box"), TYPED),
        **{name: {"a": 1} for name in ("loss", "team", "team_changed", "desk_name", "purge_days", "exported")},
    }


@pytest.mark.parametrize("round_", range(SCALE))
def test_a_desk_with_every_setting_damaged_takes_a_call(open_desk, host, round_):
    chance, database = seeded(round_), json.loads(kept("tablet-1"))

    def damaged(value):
        """Python's JSON cannot carry half a surrogate pair to the browser."""
        odd = damaged_value([value], chance) if chance.random() < 0.7 else [chance.choice(ODD)]
        return json.loads(json.dumps(next(iter(odd), None)).replace("\\ud800", "?"))

    settings = {name: damaged(value) for name, value in stored_settings(database).items()} | {"current": None}
    database["stores"]["settings"] |= {"keys": list(settings), "values": list(settings.values())}
    notes = {f"shirei.{name}": json.dumps(damaged(value)) for name, value in NOTES.items()}
    desk = open_desk("about:blank", ready=False)
    load(desk, host.url, database)
    desk.page.evaluate("notes => Object.assign(localStorage, notes)", notes)
    desk.open(f"{host.url}?{urlencode({name: str(damaged(it))[:200] for name, it in PARAMETERS.items()})}")
    desk.answer("responds=no", "breathing=no")
    desk.says("cpr.begin")
    assert {"question": "breathing", "answer": "no", "assessment": 0} in desk.events("answered")
    desk.tap("[data-close=ambulance]")
    desk.has(call="none", saved="yes")
