"""Leaving out the calls with a common future loses no change."""

import os
from random import Random

import pytest

from shirei._analysis.diff import product_graph
from shirei._analysis.diff.changes import compare
from shirei._analysis.diff.common_future import CommonFuture
from shirei._analysis.diff.product_graph import ProductGraph
from shirei._analysis.diff.versions import Version
from shirei_build._load.compiler.library import compile_sources
from support.random_edits import RandomEditor, draft_of

PACK = os.environ.get("SHIREI_PACK", "aichi-2009")
SEED, ROUNDS = int(os.environ.get("SHIREI_SEED", "1")), int(os.environ.get("SHIREI_FUZZ", "1"))


class NoCommonFuture(CommonFuture):
    def __init__(self, *_):
        self.possible = self.everywhere = False


def versions(library, draft):
    changed = compile_sources(library.inputs, draft, [PACK]).library
    return Version(library.packs[PACK], library.hq), Version(changed.packs[PACK], changed.hq)


def kinds(pair):
    return {change.kind: (change.direction, change.patients, change.cost) for change in compare(*pair).changes}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(SEED, SEED + ROUNDS))
def test_random_edits_give_the_changes_that_the_whole_graph_gives(library, monkeypatch, seed):
    editor = RandomEditor(compile_sources(library.inputs, library.draft, [PACK]), PACK, Random(seed))
    pair = versions(library, editor.draft("limit", "result", "new_row", "move", "new_card", "flag"))
    found = kinds(pair)
    monkeypatch.setattr(product_graph, "CommonFuture", NoCommonFuture)
    assert found == kinds(pair)
    assert found


def test_a_card_that_cannot_lead_to_the_change_is_not_explored_and_new_words_explore_nothing(library):
    def cards_explored(keys):
        graph = ProductGraph(*versions(library, draft_of(PACK, {"row": "16.2", "set": keys})), lambda _: None)
        return {node.card for node in graph.nodes.values() if node.edges}

    explored = cards_explored({"when": {"age": "40.."}})
    assert "16" in explored
    assert "4" not in explored
    assert cards_explored({"say": {"ja": "語", "en": "word"}}) == set()
