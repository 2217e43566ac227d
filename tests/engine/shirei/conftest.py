import pytest

from shirei._calls.call import apply, begin


class Desk:
    """Takes one call, with the events that the screen would record."""

    def __init__(self, pack, options):
        self.record = []
        self.call = begin(pack)
        self.do("opened", options=options)

    def do(self, kind, /, **data):
        self.record.append({"type": kind, "occurred": 1000 * len(self.record), "data": data})
        self.call = apply(self.call, self.record[-1])
        return self

    def ignores(self, kind, /, **data):
        before = self.call
        return self.do(kind, **data).call is before

    def answer(self, *answers):
        """Answers the questions as they are asked."""
        for answer in answers:
            self.do("answered", question=self.asking, answer=answer, assessment=self.call.assessment)
        return self

    def normally(self, until=None):
        while self.asking not in (None, until):
            self.answer(self.call.rules.pack["questions"][self.now.row["question"]]["normal"])
        assert self.asking == until
        return self

    def pick(self, card):
        return self.do("picked", card=card)

    def correct(self, question, answer, **more):
        return self.do("corrected", question=question, answer=answer, **more)

    def age(self, years):
        return self.do("noted", field="age", text=str(years))

    def collapse(self):
        return self.do("collapsed", assessment=self.call.assessment)

    def open(self, script):
        return self.do("script_opened", script=script)

    def choose(self, *choices):
        for choice in choices:
            script, step = self.now.shown.at
            self.do("script_stepped", script=script, step=step, choice=choice)
        return self

    @property
    def now(self):
        return self.call.triage()

    @property
    def asking(self):
        return self.now.row["ask"] if self.now.row else None

    @property
    def asked(self):
        return [p.visit.row["ask"] for p in self.now.asked]

    @property
    def rows(self):
        return [p.visit.row["id"] for p in self.now.passed]

    @property
    def level(self):
        return self.now.result.level

    @property
    def actions(self):
        return set(self.now.result.actions)

    @property
    def step(self):
        return ".".join(self.now.shown.at) if self.now.shown else None


@pytest.fixture(scope="session")
def desk(library):
    """Opens a call under a shipped pack, given by id, or under a compiled one."""
    return lambda pack, **options: Desk(library.packs[pack] if isinstance(pack, str) else pack, options)


@pytest.fixture
def aichi(desk):
    return desk("aichi-2009")


@pytest.fixture
def fdma(desk):
    return desk("fdma-v3")


@pytest.fixture
def seattle(desk):
    return desk("seattle-2007")


@pytest.fixture
def pushing(aichi):
    """An adult in arrest, with compressions under way."""
    return aichi.age(60).answer("no", "no").choose("trained", "started", "pushing", "seen")


@pytest.fixture
def small(desk, protocols):
    """Opens a call under the small pack as the test has left it, and passes the opening."""
    return lambda **options: desk(protocols.pack(), **options).answer("yes")
