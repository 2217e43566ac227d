import pytest

from shirei._analysis.explorer.search import TooLargeError, closure, reachable, shortest_first

EDGES = {"a": [("b", 0b01, 1), ("c", 0b11, 5)], "b": [("c", 0b11, 1)], "c": [("d", 0b10, 1), ("a", 0b11, 1)], "d": []}
"""Each key's successors, with the bits that may go there and the cost."""


def onward(key, bits):
    return [(to, bits & allowed, key + to, cost) for to, allowed, cost in EDGES[key] if bits & allowed]


@pytest.mark.parametrize("depth_first", [False, True])
def test_a_key_is_reached_only_by_the_bits_that_a_whole_path_allows(depth_first):
    reached = {}
    list(reachable("a", 0b11, lambda key, _: [edge[:2] for edge in EDGES[key]], reached, depth_first=depth_first))
    assert reached == {"a": 0b11, "b": 0b01, "c": 0b11, "d": 0b10}


def test_a_closure_is_breadth_first_and_ends_on_a_cycle():
    assert closure("b", lambda key: [edge[0] for edge in EDGES[key]]) == ["b", "c", "d", "a"]


def test_each_bit_arrives_by_its_own_shortest_path():
    first, second = (each for each in shortest_first([("a", 0b11)], onward, str) if each.key == "c")
    assert (first.bits, first.path(0)) == (0b01, ["ab", "bc"])
    assert (second.bits, second.path(1)) == (0b10, ["ac"])


def test_a_search_that_grows_too_large_names_the_card_with_most_keys():
    with pytest.raises(TooLargeError, match="2 of the first 3 states") as raised:
        list(shortest_first([("a", 0b11)], onward, lambda key: "first" if key == "a" else "later", most=2))
    assert raised.value.card == "later"
