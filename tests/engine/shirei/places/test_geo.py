import pytest

from shirei._places.geo import Position, distance_m


def test_a_degree_north_is_111_km_and_a_degree_east_less():
    assert distance_m(Position(35, 137), Position(36, 137)) == pytest.approx(111_195, abs=1)
    assert distance_m(Position(35, 137), Position(35, 138)) == pytest.approx(91_085, abs=2)
    assert distance_m(Position(35, 137), Position(35, 137)) == 0
