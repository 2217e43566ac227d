import pytest

from shirei._places.geo import GeoPosition, distance_m


def test_a_degree_north_is_111_km_and_a_degree_east_less():
    assert distance_m(GeoPosition(35, 137), GeoPosition(36, 137)) == pytest.approx(111_195, abs=1)
    assert distance_m(GeoPosition(35, 137), GeoPosition(35, 138)) == pytest.approx(91_085, abs=2)
    assert distance_m(GeoPosition(35, 137), GeoPosition(35, 137)) == 0
