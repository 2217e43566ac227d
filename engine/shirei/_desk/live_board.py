"""One board that lasts as long as the engine does, with its indexes. It is told only what has changed."""

from collections.abc import Callable, Collection, Iterable, Iterator
from heapq import heappop, heappush
from typing import Final

from shirei._desk.board import Board
from shirei._desk.critical_news import CriticalNews
from shirei._desk.held_order import HeldOrder
from shirei._desk.listing import DAY, MINUTE, Listing
from shirei._desk.patient_index import CALL_BACK, BoardQuery, PatientIndex
from shirei._desk.recent_replies import RecentReplies
from shirei._desk.repeats import Repeat, RepeatIndex, matches, repeats
from shirei._local import empty_local

_MOST_FORGOTTEN: Final = 40
"""Incidents in one request, so that a desk that has been asleep does not keep a tap waiting."""


class LiveBoard:
    def __init__(self, type_words: Callable[[str], Iterable[str]]) -> None:
        self.board = Board({}, (), empty_local(), (), 0)
        self.index = PatientIndex(self.board, type_words)
        self._repeats, self._replies = RepeatIndex(), RecentReplies()
        self._order: tuple[int, HeldOrder] | None = None
        self._news: tuple[int, CriticalNews] | None = None
        self._touched: set[str] = set()
        """The calls that have changed since `take_settled`."""
        self._unannounced: set[str] = set()
        """Those that have changed since `take_incidents`."""
        self._expiries: list[tuple[int, str]] = []
        """A heap of when each incident that has left the board may be forgotten."""

    def change(self, rows: Collection[Listing], added: Collection[str], removed: Collection[str]) -> None:
        """Takes changed listings, and the calls that have become members of the board or ceased to be."""
        for row in rows:
            self._repeats.put(row)
            self._replies.put(row)
        self._follow(self.board.watch(added, removed) | self.board.update(rows))
        self._touched.update(name for name in added if name in self.board.listings)

    def order(self, query: BoardQuery, sorting: int) -> HeldOrder:
        """The same order until the query or the number of the sorting changes."""
        if self._order is None or (self._order[0], self._order[1].query) != (sorting, query):
            self._order = sorting, HeldOrder(self.index, query)
        elif query.group == CALL_BACK:
            self._order[1].add_due()
        return self._order[1]

    def news(self, reading: int) -> CriticalNews:
        """What has happened since the number of the reading last changed."""
        if self._news is None or self._news[0] != reading:
            self._news = reading, CriticalNews(self.index)
        return self._news[1]

    def release_order(self) -> None:
        self._order = self._news = None

    def repeats(self, call: Listing) -> list[Repeat]:
        return repeats(call, (self.board.listings[name] for name in self._repeats.similar(call)), self.board)

    def duplicates(self, call: Listing) -> list[Repeat]:
        """Its repeats among the incidents on the board. Desks that were apart can each have taken one unwarned."""
        return repeats(call, self._similar_on_board(call), self.board)

    def has_duplicate(self, call: Listing) -> bool:
        return any(matches(call, self._similar_on_board(call), self.board))

    def _similar_on_board(self, call: Listing) -> Iterator[Listing]:
        board = self.board
        names = self._repeats.similar(call) - {call["id"]} if board.is_listed(call["id"]) else ()
        return (board.listings[name] for name in names if board.is_listed(name))

    def inquirers(self) -> list[Listing]:
        """The calls that hold each hospital's latest reply."""
        return [self.board.listings[name] for name in sorted(self._replies.calls())]

    def take_settled(self) -> list[str]:
        """The members whose incidents have left the board. Ask only when every listing has been given."""
        board, touched, self._touched = self.board, self._touched, set()
        return sorted(name for name in touched & board.watched if name in board.listings and not board.is_listed(name))

    def take_incidents(self) -> tuple[list[str], list[str]]:
        """Of the calls changed since this was last asked, those that begin an incident on the board, and the rest."""
        board, changed, self._unannounced = self.board, self._unannounced, set()
        listed = {name for name in changed if board.is_listed(name) and board.incident(name).id == name}
        return sorted(listed), sorted(changed - listed)

    def forget_old(self, shown: Collection[str]) -> list[str]:
        """Drops the incidents that left the board a day ago, unless one of their calls is `shown`."""
        board, forgotten = self.board, []
        for _ in range(_MOST_FORGOTTEN):
            if not self._expiries or self._expiries[0][0] >= board.now:
                break
            name = heappop(self._expiries)[1]
            if name not in board.listings or board.is_listed(name) or self._expiry(name) >= board.now:
                continue
            calls = [call["id"] for call in board.incident(name).calls]
            if any(call in shown for call in calls):
                heappush(self._expiries, (board.now + MINUTE, name))
                continue
            for call in calls:
                self._repeats.drop(call)
                self._replies.drop(call)
            self._follow(board.forget(calls).union(calls))
            forgotten += calls
        return forgotten

    def _follow(self, calls: set[str]) -> None:
        board, before = self.board, self.index.refresh(calls)
        if self._order:
            self._order[1].follow(calls, before)
        if self._news:
            self._news[1].follow(calls, before)
        self._touched |= calls
        self._unannounced |= calls
        for name in calls:
            if name in board.listings and not board.is_listed(name) and board.incident(name).id == name:
                heappush(self._expiries, (self._expiry(name), name))

    def _expiry(self, call: str) -> int:
        return DAY + max(self.index.patients[patient.id].active_at for patient in self.board.incident(call).patients)
