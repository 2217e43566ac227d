"""The errors that input can cause. Their messages are written for the person who must fix it."""

from collections.abc import Iterable

from shirei._messages import Catalog, with_translation


class ShireiError(Exception):
    """Something is wrong with the input or the machine, not with shirei."""

    def report(self, catalog: Catalog) -> str:
        """The error as a command prints it, with its Japanese if it has any."""
        return str(self)


class InputError(ShireiError):
    """An event, case or option does not fit its pack."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.message = message

    def report(self, catalog: Catalog) -> str:
        return with_translation(self.message, catalog)


def one_of(value: object, allowed: Iterable[str], what: str) -> str:
    choices = list(allowed)
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{value!r} is not {what}; use one of {', '.join(choices)}")
    return value
