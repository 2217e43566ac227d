"""The days and hours of the duty rota, in words."""

from collections.abc import Sequence

from shirei._local import Duty
from shirei._local.rota import NAMED_DAYS, NTH, UNTIL
from shirei_view._words.translator import Translator


def duty_days(duty: Duty, translator: Translator) -> str:
    days, unless = (
        translator.listing([_day(it, translator) for it in each]) for each in (duty["days"], duty["unless"])
    )
    return translator.ui("rota_days_unless", days=days, unless=unless) if unless else days


def duty_hours(duty: Duty, translator: Translator) -> str:
    if not duty["hours"]:
        return translator.ui("rota_all_day")
    start, end = duty["hours"].split("-")
    return translator.ui("rota_span" if start < end else "rota_overnight", start=start, end=end)


def typed_days(days: Sequence[str], translator: Translator) -> str:
    """Days as a form shows them, in a spelling that `read_day` reads back."""
    return translator.listing([_day(day, translator) if translator.language == "ja" else day for day in days])


def _day(day: str, translator: Translator) -> str:
    name, _, nth = day.partition(NTH)
    if name not in NAMED_DAYS:
        return day.replace("-", "/").replace(UNTIL, translator.ui("rota_until"))
    words = translator.ui(f"day_{name}")
    return translator.ui("rota_nth", n=nth, day=words) if nth else words
