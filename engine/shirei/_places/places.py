"""Finds towns and landmarks in what a dispatcher types. Suggestions are generous; a location is never a guess."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Final, Literal, NamedTuple

from shirei._places.geo import GeoPosition, distance_m
from shirei._places.place_index import Place, PlaceIndex, SearchKey
from shirei._places.spelling import TypedPlace, fold

_MOST_WORDS: Final = 8
_SAME_SITE_M: Final = 150
_SAME_TOWN_M: Final = 1500
_NEARBY: Final = re.compile(r"(?:の(?![ぁ-ん])|付近|近く|地内|地先|(?:前|内|構内|[東西南北]口)(?![一-鿿]))")
"""Words that can follow a name without making it another name."""
_CHOME: Final = re.compile(r"(?<![0-9])[0-9]+-$")
_HOUSE: Final = re.compile(r"(?<![0-9-])[0-9]")


class PlaceSuggestion(NamedTuple):
    label: str
    """With the municipality and ward, or a landmark's address, so that places of one name are told apart."""
    text: str
    """What the place box holds if it is tapped."""
    kind: Literal["town", "landmark"]


class LocatedPlace(NamedTuple):
    name: str
    position: GeoPosition | None
    """None when the list has the name but no position. A town's is never exact."""
    kind: Literal["town", "landmark"]


class _Match(NamedTuple):
    start: int
    end: int
    """The span of the typed key that it matches, area names included."""
    source: PlaceIndex
    key: SearchKey
    whole: bool = True
    """False for a 丁目 whose number was not typed: such a match makes others ambiguous, but is never chosen."""


class Places:
    def __init__(self, *texts: str) -> None:
        """From `pack_places` and `Aeds.landmarks`, in any number. An empty text is no list."""
        self._indexes = [PlaceIndex(text) for text in texts if text]

    def __len__(self) -> int:
        return sum(index.count() for index in self._indexes)

    def suggest(self, typed: str, most: int = 8) -> list[PlaceSuggestion]:
        """Places that match most of the typed text come first, and whole names before completions."""
        words = TypedPlace(typed)
        ranked: list[tuple[tuple[int, ...], _Match]] = []
        for order, index in enumerate(self._indexes):
            for start, at, areas in _name_starts(index, words):
                for grade, end, key in _candidates(index, words, at, areas, most):
                    if (stop := _with_chome(words, key, end)) is not None:
                        rank = (grade == 2, start - stop, grade, order, len(key.text))
                        ranked.append((rank, _Match(start, stop, index, key)))
        found: dict[str, PlaceSuggestion] = {}
        for _, match in sorted(ranked, key=lambda pair: pair[0]):
            if len(found) >= most:
                break
            suggestion = _suggestion(match.source.place(match.key), words.before(match.start), words.after(match.end))
            found.setdefault(suggestion.label, suggestion)
        return list(found.values())

    def locate(self, typed: str) -> LocatedPlace | None:
        """None when the text names no listed place, or could mean more than one."""
        words = TypedPlace(typed)
        matches = [match for index in self._indexes for match in _whole_name_matches(index, words)]
        spans = {(match.start, match.end) for match in matches if match.whole}
        named = [(m, m.source.place(m.key)) for m in matches if not _inside_longer_name(m, spans, matches, words)]
        towns = _distinct([pair for pair in named if pair[1].kind == "town"])
        sites = _distinct([pair for pair in named if pair[1].kind == "landmark"])
        if addressed := [pair for pair in sites if pair[1].address and fold(pair[1].address) in words.key]:
            chosen = addressed
        elif towns and sites:
            near = [pair for pair in sites if any(_near(pair[1], town, _SAME_TOWN_M) for _, town in towns)]
            namesakes = {match.end for match, _ in towns} & {match.end for match, _ in sites}
            chosen = towns + sites if namesakes else near if len(near) == 1 else towns
        else:
            chosen = towns or sites
        if len(chosen) != 1 or not chosen[0][0].whole:
            return None
        match, place = chosen[0]
        position = place.position
        if position and match.end < len(words.key):  # "200 m north of" the landmark is not the landmark.
            position = position._replace(exact=False)
        if not position and len(towns) == 1 and towns[0][0].whole and towns[0][1].position:
            place, position = towns[0][1], towns[0][1].position
        return LocatedPlace(place.name if place.kind == "landmark" else place.area + place.name, position, place.kind)


def _name_starts(index: PlaceIndex, words: TypedPlace) -> Iterator[tuple[int, int, frozenset[int]]]:
    """Where a name may start: its word's start, its own start after any area names, and the areas still possible."""
    spans = list(pairwise(words.breaks))[:_MOST_WORDS]
    area_ends = {start: index.areas.name_ends(words.key, start) for start, _ in spans}
    for start, end in spans[:-1]:  # 名古屋 栄3 leaves out the 市.
        for at, areas in index.areas.name_ends(f"{words.key[:end]}市{words.key[end:]}", start).items():
            if at > end and areas & index.areas.with_city(words.key[start:end] + "市"):
                area_ends[start].setdefault(at - 1, areas)
    areas_by_word: dict[int, frozenset[int]] = {}
    for start, end in spans:
        ends = [at for at in area_ends[start] if start < at <= end]
        if end in ends or (ends and not start and words.key[max(ends) - 1] in "市区"):
            areas_by_word[start] = area_ends[start][max(ends)]
    for start, _ in spans:
        others = index.areas.all.intersection(*(areas for word, areas in areas_by_word.items() if word != start))
        for at, areas in area_ends[start].items():
            if at < len(words.key) and areas & others:
                yield start, at, areas & others


def _candidates(
    index: PlaceIndex, words: TypedPlace, at: int, areas: frozenset[int], most: int
) -> list[tuple[int, int, SearchKey]]:
    """Keys typed whole (grade 0), begun (1) or typed in part (2), with where the typing of each ends."""
    rest = words.key[at:]
    found = [(0, at + len(key.text), key) for key in index.within(rest, areas)]
    found = [(0 if _ends_name(words, key, end) else 2, end, key) for _, end, key in found]
    house = _HOUSE.search(rest, 1)
    ends = sorted({end for end in words.breaks if end > at} | ({at + house.start()} if house else set()))
    for end in ends[:3]:
        stem = words.key[at:end]
        keys = index.starting(stem, areas)
        if not keys and (chome := re.fullmatch(r"(.+[0-9])(?:丁|チ|チヨ|チヨウ)", stem)):
            keys = index.starting(chome[1] + "-", areas)
        found += [(1, end, key) for key in keys if key.text != stem]
    if len(found) < most and at in words.breaks[:3] and ends[0] - at > 1 and not rest[0].isdigit():
        found += [(2, ends[0], key) for key in index.containing(words.key[at : ends[0]], areas)]
    return found


def _with_chome(words: TypedPlace, key: SearchKey, end: int) -> int | None:
    """A number typed after part of a name must be this place's 丁目, if it has one, and is then used up."""
    chome, number = _CHOME.search(key.text), re.match(r"[0-9]+-?", words.key[end:])
    if not chome or not number or words.key[:end].endswith(chome[0]):
        return end
    return end + number.end() if number[0].rstrip("-") == chome[0][:-1] else None


def _suggestion(place: Place, before: str, after: str) -> PlaceSuggestion:
    where = place.address or place.area
    if place.kind == "town":
        text = place.area + place.name
    else:
        text = f"{where} {place.name}".strip() if not before.strip() else place.name
        after = f" {after}" if after[:1].isdigit() else after
    return PlaceSuggestion(f"{place.name}（{where}）" if where else place.name, before + text + after, place.kind)


def _whole_name_matches(index: PlaceIndex, words: TypedPlace) -> Iterator[_Match]:
    for start, at, areas in _name_starts(index, words):
        rest = words.key[at:]
        for key in index.within(rest, areas):
            if _ends_name(words, key, at + len(key.text)):
                yield _Match(start, at + len(key.text), index, key)
        stem = re.match(r"[^0-9]+([0-9]+)?", rest)
        for end in {at + stem.end(), *(end for end in words.breaks if at < end <= at + stem.end())} if stem else ():
            name = words.key[at:end]
            if not name[-1].isdigit():
                yield from (_Match(start, end, index, key, False) for key in index.numbered(name, areas))
            elif end in words.breaks:  # 栄3, and nothing more.
                yield from (_Match(start, end, index, k) for k in index.within(name + "-", areas) if k.text[-1] == "-")


def _ends_name(words: TypedPlace, key: SearchKey, end: int) -> bool:
    if end in words.stops or key.text.endswith("-"):
        return True
    return (words.key[end].isdigit() and not key.text[-1].isdigit()) or bool(_NEARBY.match(words.after(end)))


def _inside_longer_name(match: _Match, spans: set[tuple[int, int]], matches: list[_Match], words: TypedPlace) -> bool:
    """Whether a longer name matches the same text. 栄3-1 is 栄三丁目, but may be house 3-1 in another 栄."""
    for start, end in spans - {(match.start, match.end)}:
        if start <= match.start and match.end <= end:
            if not re.fullmatch(r"[0-9]+-?", words.key[match.end : end]) or words.says_chome(end):
                return True
            if any((m.end, m.source, m.key.area) == (end, match.source, match.key.area) for m in matches):
                return True
    same = (match.end, match.source, match.key.area)
    return not match.whole and any(m.whole and (m.end, m.source, m.key.area) == same for m in matches)


def _distinct(named: list[tuple[_Match, Place]]) -> list[tuple[_Match, Place]]:
    """Drops repeats of one site, such as a building listed for each of two AEDs, so that it is not ambiguous."""
    kept: dict[object, tuple[_Match, Place]] = {}
    firsts: dict[str, Place] = {}
    for match, place in named:
        first = firsts.setdefault(match.key.text, place)
        if first is place or place.kind == "town" or not _near(place, first, _SAME_SITE_M):
            kept.setdefault(place, (match, place))
    return list(kept.values())


def _near(a: Place, b: Place, metres: int) -> bool:
    return bool(a.position and b.position and distance_m(a.position, b.position) <= metres)
