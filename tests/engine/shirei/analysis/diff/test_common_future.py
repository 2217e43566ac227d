"""Leaving out the calls with a common future loses no change."""

import os
from contextlib import suppress
from copy import deepcopy
from random import Random

import pytest

from shirei._analysis.diff import product_graph
from shirei._analysis.diff.changes import compare
from shirei._analysis.diff.common_future import CommonFuture
from shirei._analysis.diff.product_graph import ProductGraph
from shirei._analysis.diff.versions import Version
from shirei_build._load.compiler.library import compile_sources
from shirei_build._load.compiler.source.problems import ProblemsError
from support.brute_force import random_pack
from support.random_edits import RandomEditor, draft_of
from support.version_pairs import version

PACK = os.environ.get("SHIREI_PACK", "aichi-2009")
SEED, ROUNDS = int(os.environ.get("SHIREI_SEED", "1")), int(os.environ.get("SHIREI_FUZZ", "1"))


class NoCommonFuture(CommonFuture):
    def __init__(self, *_):
        self.possible = self.everywhere = False


def versions(library, draft):
    changed = compile_sources(library.inputs, draft, [PACK]).library
    return Version(library.packs[PACK], library.hq), Version(changed.packs[PACK], changed.hq)


def compiling(library, drafts):
    for draft in drafts:
        with suppress(ProblemsError):
            return versions(library, draft)
    raise AssertionError("none of the drafts compiles")


def kinds(pair):
    return {change.kind: (change.direction, change.patients, change.cost) for change in compare(*pair).changes}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(SEED, SEED + ROUNDS))
def test_random_edits_give_the_changes_that_the_whole_graph_gives(library, monkeypatch, seed):
    editor = RandomEditor(compile_sources(library.inputs, library.draft, [PACK]), PACK, Random(seed))
    pair = compiling(
        library, (editor.draft("limit", "result", "new_row", "move", "new_card", "flag") for _ in range(9))
    )
    found = kinds(pair)
    monkeypatch.setattr(product_graph, "CommonFuture", NoCommonFuture)
    assert found == kinds(pair)
    assert found


@pytest.mark.parametrize("seed", range(SEED, SEED + 8 * ROUNDS))
def test_so_does_an_age_limit_on_any_row_of_a_random_pack(protocols, monkeypatch, seed):
    """These packs have jumps, signs and shared answers on every card, so a row's effect often shows far from it."""
    try:
        random, old = Random(seed), random_pack(protocols, seed)
    except ProblemsError:
        pytest.skip("this seed's pack does not compile")
    new = deepcopy(old) | {"hash": "new"}
    rows = [row for card in new["cards"].values() for row in card["rows"] if row["kind"] != "default"]
    random.choice(rows).setdefault("when", {})["age"] = [(40, None)]
    options = {name: random.random() < 0.5 for name in old["safeguards"]}
    pair = random.sample([version(old, **options), version(new, **options)], 2)
    found = kinds(pair)
    monkeypatch.setattr(product_graph, "CommonFuture", NoCommonFuture)
    assert found == kinds(pair)


def test_a_card_that_cannot_lead_to_the_change_is_not_explored_and_new_words_explore_nothing(library):
    def cards_explored(keys):
        graph = ProductGraph(*versions(library, draft_of(PACK, {"row": "16.2", "set": keys})), lambda _: None)
        return {node.card for node in graph.nodes.values() if node.edges}

    explored = cards_explored({"when": {"age": "40.."}})
    assert "16" in explored
    assert "4" not in explored
    assert cards_explored({"say": {"ja": "語", "en": "word"}}) == set()
