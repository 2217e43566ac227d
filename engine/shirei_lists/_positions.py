"""Compares each position with the others in its list, to find outliers and estimates.

Distance from the middle of a list proves nothing: outskirts and islands are real. A position is an outlier when
the entries that share its town or municipality are all somewhere else.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from math import cos, hypot, radians
from typing import Final, NamedTuple

from shirei._places.areas import split_address
from shirei._places.spelling import fold
from shirei_lists._reading import ListEntry

_SITE_KM: Final = 0.3
"""Nearer than this, another entry may be the same site with the same mistake, so it confirms nothing."""
_TOWN_KM: Final = 15
_AMONG_OTHERS_KM: Final = 10
_ALONE_KM: Final = 30
_REMOTE_KM: Final = 150
_LON_SCALE: Final = cos(radians(35))
_ISLAND: Final = re.compile(
    "(?<!広)(?<!福)(?<!徳)(?<!鹿児)島|大東村|小笠原|八丈|三宅村|与那国|竹富|対馬|壱岐|山頂|山荘|小屋"
)


class _FlatPoint(NamedTuple):
    x: float
    y: float
    """Kilometres on a flat map, which is near enough for thresholds."""
    area: str
    town: str


class _ProximityGrid:
    """Answers whether there is a point within some distance, without measuring to every one."""

    def __init__(self, spots: Iterable[_FlatPoint], km: float) -> None:
        self.km = km
        self.cells: dict[tuple[float, float], list[_FlatPoint]] = defaultdict(list)
        sites = {(spot.x // _SITE_KM, spot.y // _SITE_KM): spot for spot in spots}
        self.size = len(sites)
        for spot in sites.values():
            self.cells[spot.x // km, spot.y // km].append(spot)

    def around(self, spot: _FlatPoint) -> Iterator[_FlatPoint]:
        for east in (0, -1, 1):
            for north in (0, -1, 1):
                for other in self.cells.get((spot.x // self.km + east, spot.y // self.km + north), ()):
                    if 1.5 * _SITE_KM < hypot(other.x - spot.x, other.y - spot.y) <= self.km:
                        yield other

    def lacks(self, spot: _FlatPoint) -> bool:
        return next(self.around(spot), None) is None


def outliers(entries: list[ListEntry]) -> list[ListEntry]:
    placed = [(entry, spot) for entry in entries if (spot := _flat_point(entry))]
    areas: dict[str, list[_FlatPoint]] = defaultdict(list)
    towns: dict[tuple[str, str], list[_FlatPoint]] = defaultdict(list)
    for _, spot in placed:
        areas[spot.area].append(spot)
        towns[spot.area, spot.town].append(spot)
    spots = [spot for _, spot in placed]
    close, alone, remote = (_ProximityGrid(spots, km) for km in (2, _ALONE_KM, _REMOTE_KM))
    maps = {
        area: [_ProximityGrid(own, km) for km in (_AMONG_OTHERS_KM, _ALONE_KM, _REMOTE_KM)]
        for area, own in areas.items()
    }
    strays = {area: {spot for spot in own if maps[area][0].lacks(spot)} for area, own in areas.items()}
    found = []
    for entry, spot in placed:
        own = areas[spot.area]
        near, wide, widest = maps[spot.area]
        island = _ISLAND.search(spot.area + spot.town + entry["name"])
        if spot not in strays[spot.area]:
            wrong = _leaves_town(spot, towns[spot.area, spot.town], neighbours=3, km=_ALONE_KM)
        elif _leaves_town(spot, towns[spot.area, spot.town], neighbours=1, km=_TOWN_KM, strays=strays[spot.area]):
            wrong = True
        elif near.size >= 4 and len(strays[spot.area]) * 4 <= len(own):  # Its municipality is otherwise one cluster.
            among_others = spot.area and any(other.area not in ("", spot.area) for other in close.around(spot))
            wrong = bool(among_others) or (widest if island else wide).lacks(spot)
            wrong = wrong and not re.search("小笠原|十島村", spot.area)
        elif near.size >= 3 and not island and widest.lacks(spot):
            wrong = sum(not widest.lacks(other) for other in own[:20]) * 2 > len(own[:20])
        else:
            elsewhere = entry["prefecture"] and entry["prefecture"] != placed[len(placed) // 2][0]["prefecture"]
            wrong = not island and not elsewhere and remote.lacks(spot) and _is_clustered(spots, alone)
        if wrong:
            found.append(entry)
    return found


def _is_clustered(spots: list[_FlatPoint], alone: _ProximityGrid) -> bool:
    sample = spots[:: len(spots) // 20 + 1]
    return len(sample) >= 4 and sum(map(alone.lacks, sample)) * 4 <= len(sample)


def _leaves_town(
    spot: _FlatPoint, town: list[_FlatPoint], neighbours: int, km: float, strays: Iterable[_FlatPoint] = ()
) -> bool:
    """Whether the rest of its town lies together, far from it."""
    if not spot.town or len(town) <= neighbours:
        return False
    others = [other for other in town[:12] if hypot(other.x - spot.x, other.y - spot.y) > _SITE_KM]
    if len(others) < neighbours or (len(others) + 1) * 2 <= len(town[:12]) or others[0] in strays:
        return False
    together = all(hypot(other.x - others[0].x, other.y - others[0].y) < _AMONG_OTHERS_KM for other in others)
    return together and all(hypot(other.x - spot.x, other.y - spot.y) > km for other in others)


def _flat_point(entry: ListEntry) -> _FlatPoint | None:
    if entry["lat"] is None or entry["lon"] is None:
        return None
    street = entry["name"] if entry.get("kind") == "town" else split_address(entry["address"])[1]
    town = re.split("[0-9]", fold(street), maxsplit=1)[0]
    x = entry["lon"] * 111.2 * _LON_SCALE
    return _FlatPoint(x, entry["lat"] * 111.2, entry["municipality"], town)


def mark_estimates(entries: list[ListEntry]) -> None:
    """A point given to different sites is a district's centre. Several AEDs at one address are one site."""
    points: dict[tuple[float, float], list[ListEntry]] = defaultdict(list)
    for entry in entries:
        if entry["lat"] is not None and entry["lon"] is not None:
            points[round(entry["lat"], 5), round(entry["lon"], 5)].append(entry)
    for (lat, lon), sharing in points.items():
        if (round(lat, 2), round(lon, 2)) == (lat, lon) or (len(sharing) > 1 and _different_sites(sharing)):
            for entry in sharing:
                entry["exact"] = False


def _different_sites(sharing: list[ListEntry]) -> bool:
    streets = {fold(split_address(entry["address"])[1]) for entry in sharing}
    houses = {found[0].rstrip("-") for street in streets if (found := re.match("[^0-9]*[0-9][0-9-]*", street))}
    if len(houses) > 1 or (houses and all(re.search("[0-9]", street) for street in streets)):
        return len(houses) > 1
    return len({fold(entry["name"].partition(" ")[0].partition("（")[0]) for entry in sharing}) > 1
