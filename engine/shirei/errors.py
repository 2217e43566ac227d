"""The errors that input can cause. Their messages are written for the person who must fix it."""


class ShireiError(Exception):
    """Something is wrong with the input or the machine, not with shirei."""


class InputError(ShireiError):
    """An event, case or option does not fit its pack."""
