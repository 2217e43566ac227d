"""A protocol in the public interface: a pack with a headquarters' options."""

import json
from collections.abc import Iterable, Mapping

from shirei._api.call import MALFORMED, Call
from shirei._api.values import Event, Words
from shirei._calls import call as engine
from shirei._calls.events import EVENT_FORMAT
from shirei._errors import InputError
from shirei._protocol.pack import PACK_FORMAT, SAFETY, Pack
from shirei._protocol.rules import settle_options


class Protocol:
    """Made by `shirei_build.load_protocol`, or by `from_json`."""

    def __init__(self, pack: Pack, options: Mapping[str, object]) -> None:
        self._pack, self._options = pack, settle_options(pack, options)

    @classmethod
    def from_json(cls, text: str) -> "Protocol":
        """Reads what `to_json` wrote. It needs no library, and does not prove the pack again."""
        try:
            saved = json.loads(text)
            if saved["pack"]["format"] > PACK_FORMAT:
                raise InputError(f"this protocol has format {saved['pack']['format']}, from a newer version of shirei")
            protocol = cls(saved["pack"], saved["options"])
            protocol.begin(at=0)
        except (ValueError, RecursionError, *MALFORMED) as error:
            raise InputError(f"this is not a protocol that `Protocol.to_json` wrote: {error!r}") from None
        return protocol

    def to_json(self) -> str:
        return json.dumps({"pack": self._pack, "options": self._options}, ensure_ascii=False)

    @property
    def id(self) -> str:
        return self._pack["id"]

    @property
    def hash(self) -> str:
        return self._pack["hash"]

    @property
    def cards(self) -> dict[str, Words]:
        """The index: each card's title, by its id."""
        named = (entry["card"] for group in self._pack["index"] for entry in group["cards"])
        return {name: dict(self._pack["cards"][name]["title"]) for name in named}

    @property
    def levels(self) -> dict[str, Words]:
        """The most urgent first."""
        return {name: dict(level["label"]) for name, level in self._pack["levels"].items()}

    @property
    def actions(self) -> dict[str, Words]:
        return {name: dict(action["label"]) for name, action in self._pack["actions"].items()}

    @property
    def scripts(self) -> dict[str, Words]:
        return {name: dict(script["title"]) for name, script in self._pack["scripts"].items() if name != SAFETY}

    def begin(self, *, at: int) -> Call:
        data = {"pack": self.id, "hash": self.hash, "options": self._options}
        return self.resume([{"format": EVENT_FORMAT, "type": "opened", "occurred": at, "data": data}])

    def resume(self, events: Iterable[Event]) -> Call:
        """The call that these events record, under the options that it began with."""
        record = list(events)
        try:
            kind, began = record[0]["type"], record[0]["data"].get("hash")
        except MALFORMED:
            kind, began = "", None
        if kind != "opened":
            raise InputError("a call's first event must be `opened`")
        if began != self.hash:
            raise InputError(f"this call began under the pack {began}, and must be resumed under that one")
        return Call(engine.begin(self._pack), ()).apply(record)
