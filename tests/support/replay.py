"""A replay that fails the test if the engine refuses any event."""

from shirei._calls.call import apply_all, begin


def replay(pack, events):
    call, refused = apply_all(begin(pack), events)
    if refused:
        raise refused[0]
    return call
