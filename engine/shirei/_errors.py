"""The errors that input can cause. Their messages are written for the person who must fix it."""

from collections.abc import Iterable


class ShireiError(Exception):
    """Something is wrong with the input or the machine, not with shirei."""


class InputError(ShireiError):
    """An event, case or option does not fit its pack."""

    def __init__(self, message: str, japanese: str | None = None) -> None:
        super().__init__(message)
        self.japanese = japanese

    def words(self, language: str) -> str:
        return self.japanese if language == "ja" and self.japanese else str(self)


def one_of(value: object, allowed: Iterable[str], what: str) -> str:
    choices = list(allowed)
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{value!r} is not {what}; use one of {', '.join(choices)}")
    return value
