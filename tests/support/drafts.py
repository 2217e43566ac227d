"""Small packs written as dicts, and what the tests ask of a report."""

import json

from shirei._analysis.prove.proof import prove
from shirei._calls.cases import answer_case

W = {"ja": "語", "en": "word"}
CPR = {"level": "red", "script": "cpr"}


def ask(name, yes="next", no="next", unknown=None, **more):
    then = {"yes": yes, "no": no} | ({"unknown": unknown} if unknown else {})
    worded = {"label": W, "answers": {"yes": W, "no": W}} | ({} if "computed" in more else {"say": W, "normal": "no"})
    return {"ask": name, "source": "A:1", **worded, "then": then, **more}


def again(name, row, yes="next", no="next", **more):
    """Another row that asks a question."""
    return {"ask": name, "id": row, "source": "A:1", "then": {"yes": yes, "no": no}, **more}


def rule(name, then, **more):
    return {"rule": name, "source": "A:1", "label": W, "then": then, **more}


def card(*rows, default="green", **more):
    phrases = {"ja": {"語": "ご"}, "en": ["word"]}
    return {"rows": list(rows), "default": {"level": default}, "phrases": phrases, **more}


def write(protocols, cards, *, opening=(), collapse=None, aside=None, index=None, means=None, **head):
    """Replaces the pack `small`. Its opening and its collapse card ask `stopped`, which means arrest."""

    def put(name, content):
        protocols.write(f"small/{name}.yaml", json.dumps(content, ensure_ascii=False))

    for file in (protocols.folder / "small").glob("*/*.yaml"):
        file.unlink()
    for name, content in cards.items():
        put(f"cards/{name}", {"id": name, "title": W, "source": "A:1", **content})
    put("blocks/first", {"id": "first", "rows": [ask("stopped", CPR)]})
    put("opening", {"id": "opening", "title": W, "rows": [{"use": "first"}, *opening]})
    put("collapse", {"id": "collapse", "title": W, "rows": [{"use": "first"}] if collapse is None else collapse})
    if aside:
        put("aside", {"id": "aside", "title": W, "rows": aside})
    listed = index or [name for name, content in cards.items() if not content.get("override")]
    switch = {"label": W, "default": False}
    put(
        "pack",
        {
            **{"id": "small", "version": "1", "title": W, "publisher": W, "sources": {"A": {"title": "A text"}}},
            "levels": {
                "red": {"label": W, "tone": "critical", "ends_questions": True},
                "rescue": {"label": W, "tone": "urgent", "beside": True},
                "amber": {"label": W, "tone": "urgent"},
                "yellow": {"label": W, "tone": "routine"},
                "green": {"label": W, "tone": "low"},
                "grey": {"label": W, "tone": "low", "own_card_only": True},
            },
            "actions": {
                "police": {"label": W, "kind": "notify"},
                "doctor": {"label": W, "kind": "send"},
                "nurse_line": {"label": W, "kind": "notify", "up_to": "green"},
            },
            "safeguards": {name: {"label": W, "about": W} for name in ("finish_card", "unknown_age", "guard")},
            "options": {"unknown_is_worse": switch, "night": switch, "rural": switch},
            "index": [{"title": W, "cards": listed}],
            "arrest": {"then": {"level": "red"}, "means": means or [{"answers": {"stopped": "yes"}}]},
            **head,
        },
    )
    return protocols.pack()


def failures(pack, **options):
    return prove(pack, options, advise=False).failures


def the_failure(pack, kind, **options):
    """The pack's one failure, and what `shirei run` makes of each of its cases."""
    [failure] = failures(pack, **options)
    assert failure.kind == kind
    return failure, *results(pack, failure)


def results(pack, diagnostic):
    answers = [answer_case({pack["id"]: pack}, json.loads(json.dumps(example.case))) for example in diagnostic.examples]
    assert answers
    assert not any("error" in answer for answer in answers)
    return answers


def gives_less(pack, one, other):
    """Whether the first result has a lower level than the second, or lacks one of its actions or CPR."""
    order = [*pack["levels"], None]
    lasting = {action for action in other["actions"] if "up_to" not in pack["actions"][action]}
    return (
        order.index(one["level"]) > order.index(other["level"])
        or not lasting <= set(one["actions"])
        or "cpr" in set(other["scripts"]) - set(one["scripts"])
    )
