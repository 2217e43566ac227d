"""What the hub takes from its clients. It has no key, so it cannot tell a desk from a stranger."""

import re
from typing import Final

ROOM_NAME: Final = re.compile(r"shirei-[0-9a-f]{32}")

# These four are a desk's own (site_src/shell/replica/limits.js), so the hub takes all that a desk would.
MOST_MESSAGE_BYTES: Final = 64_000_000
MOST_DOCUMENT_BYTES: Final = 64_000_000
MESSAGE_RATE: Final = (20_000, 2_000)
"""At once, and then each second."""
BYTE_RATE: Final = (200_000_000, 2_000_000)

MOST_AWARENESS_BYTES: Final = 2_000_000
MOST_UNSENT_BYTES: Final = 2 * MOST_MESSAGE_BYTES
"""For a client that has stopped reading."""
MOST_CONNECTIONS: Final = 1_000
MOST_ROOMS: Final = 200
"""Open at one time. A team has five."""
MOST_STORED_BYTES: Final = 1_000_000_000
KEEP_SECONDS: Final = 3 * 86_400
"""A room that nobody has open is deleted this long after its last change. Desks use a day's room for two more days."""


class TokenBucket:
    def __init__(self, rate: tuple[int, int], now: float) -> None:
        self._burst, self._per_second = rate
        self._tokens, self._time = float(self._burst), now

    def allows(self, cost: int, now: float) -> bool:
        self._tokens = min(self._burst, self._tokens + (now - self._time) * self._per_second) - cost
        self._time = now
        return self._tokens >= 0
