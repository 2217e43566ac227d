"""Positions on the ground, and the distance between them."""

from math import asin, cos, radians, sin, sqrt
from typing import Final, NamedTuple

_EARTH_RADIUS_M: Final = 6_371_008.8
JAPAN_BOUNDS: Final = {"lat": (20, 46), "lon": (122, 154)}


class GeoPosition(NamedTuple):
    lat: float
    lon: float
    exact: bool = False
    """False for a town's centre or any other estimate."""


def is_in_japan(lat: float, lon: float) -> bool:
    (south, north), (west, east) = JAPAN_BOUNDS["lat"], JAPAN_BOUNDS["lon"]
    return south <= lat <= north and west <= lon <= east


def distance_m(a: GeoPosition, b: GeoPosition) -> float:
    """Metres in a straight line, on a sphere. The way by road is longer."""
    north = sin(radians(b.lat - a.lat) / 2)
    east = sin(radians(b.lon - a.lon) / 2)
    haversine = north * north + cos(radians(a.lat)) * cos(radians(b.lat)) * east * east
    return 2 * _EARTH_RADIUS_M * asin(min(1.0, sqrt(haversine)))
