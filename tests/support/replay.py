"""A replay that fails the test if the engine refuses any event."""

from functools import reduce

from shirei._calls.call import apply, begin


def replay(pack, events):
    return reduce(apply, events, begin(pack))
