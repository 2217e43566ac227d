from shirei._analysis.diff.changes import compare
from support.drafts import ask, card, write
from support.version_pairs import version


def test_a_version_that_jumps_to_a_card_while_its_pick_waits_is_still_compared(protocols):
    """The old version enters the card as it is picked. The new one goes on with the opening, which jumps there."""
    old, new = (
        write(protocols, {"a": card(ask("a.1"), at_once=at_once)}, opening=[ask("o.1", then)])
        for at_once, then in ((True, {"go": "a"}), (False, [{"actions": "police"}, {"go": "a"}]))
    )
    changes = compare(version(old), version(new)).changes
    [change] = [each for each in changes if each.kind.aspect.name == "police" and each.kind.card == "a"]
    assert change.case == {"cards": ["a"], "answers": {"o.1": "yes"}, "rest": "normal"}
