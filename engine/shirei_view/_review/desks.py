"""What a call's replay says when several desks recorded it."""

from collections.abc import Iterator, Mapping, Sequence

from shirei._calls.events import PLACE, Event
from shirei._calls.state import CallState
from shirei_view._call.disputes import dispute_views
from shirei_view._words.translator import Translator


def desk_numbers(events: Sequence[Event]) -> dict[str, int]:
    """A number for each device, in order of its first event. Empty if there is only one."""
    devices = dict.fromkeys(device for event in events if (device := event.get("device")))
    return {device: number for number, device in enumerate(devices, 1)} if len(devices) > 1 else {}


def step_name(event: Event, desks: Mapping[str, int], translator: Translator) -> str:
    what, number = translator.ui(f"step_{event['type']}"), desks.get(event.get("device", ""))
    return translator.ui("step_at_desk", what=what, n=number) if number else what


def dispute_lines(call: CallState, translator: Translator, *, personal: bool) -> Iterator[str]:
    ui = translator.ui
    for view in dispute_views(call, translator):
        labels = list(view.labels.values())
        if view.about.name == PLACE and not personal:
            labels = [ui("text_withheld")]
        elif labels:
            labels[0] += ui("then_bracket", words=ui("dispute_stands"))
        yield ui("answer_is", label=view.title, answer=ui("slash").join(labels)) if labels else view.title
