"""Keeps track of which calls hold the hospitals' latest replies, so that a list of hospitals need not read them all."""

from shirei._calls.inquiries import NO_ANSWER
from shirei._desk.listing import Listing

_Source = tuple[str, bool]
"""A hospital, and whether it answered. A reply still shows after a later call that was not answered."""


class RecentReplies:
    def __init__(self) -> None:
        self._times: dict[_Source, dict[str, int]] = {}
        """When each call last heard from it."""
        self._sources: dict[str, list[_Source]] = {}
        self._latest: dict[_Source, str] = {}

    def put(self, call: Listing) -> None:
        inquiries = sorted(call["summary"]["inquiries"], key=lambda inquiry: inquiry["at"])
        heard = {(each["hospital"], each["reply"] != NO_ANSWER): each["at"] for each in inquiries}
        self.drop(call["id"])
        if heard:
            self._sources[call["id"]] = list(heard)
        for source, time in heard.items():
            times = self._times.setdefault(source, {})
            times[call["id"]] = time
            if time >= times[self._latest.setdefault(source, call["id"])]:
                self._latest[source] = call["id"]

    def drop(self, call: str) -> None:
        for source in self._sources.pop(call, ()):
            times = self._times[source]
            del times[call]
            if not times:
                del self._times[source], self._latest[source]
            elif self._latest[source] == call:
                self._latest[source] = max(times, key=times.__getitem__)

    def calls(self) -> set[str]:
        """At most two for each hospital."""
        return set(self._latest.values())
