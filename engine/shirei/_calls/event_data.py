"""The data of an event of any type. Type checkers read event_data.pyi instead, which lists every key."""

from typing import Any

EventData = dict[str, Any]
