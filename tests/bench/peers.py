"""Start, tap and freezes, against release 1, a bare page, SurveyJS and stock Pyodide. They take turns."""

from collections import defaultdict
from statistics import median

from bench.browsing import first_visit, load, longest_task, read, take_call
from bench.contenders import BARE, OLD, OURS, PLAIN, STOCK, SURVEY
from bench.figures import percentile_95, spread, table, verdict

FIRST, NEW_TAB, RELOAD = "first visit", "from cache, in a new tab", "from cache, on a reload"
STROKE = [
    '[data-question="responds"] [data-answer="yes"]',
    '[data-phase=index] [data-card="8"]',
    '[data-question="8.2"] [data-answer="yes"]',
    '[data-question="8.3"] [data-answer="yes"]',
]
DISPATCH = "[data-action=tertiary]"
HUMAN_MS = 1000
"""From a button's being painted to its tap."""
HEAD = ["measure", "shirei, ms", "release 1, ms", "peer, ms", "ratio", "release 1's", "target", ""]


def in_turns(contenders, names, rounds):
    for number in range(rounds):
        at = number % len(names)
        yield from ((name, contenders[name]) for name in names[at:] + names[:at])


def row(label, times, measure, peer, most=None, *, ours=OURS, summary=median):
    sets = [times[name, measure] for name in (ours, OLD, peer)]
    shown = [spread(values) if summary is median else f"{summary(values):,.0f}" for values in sets]
    now, then = (summary(values) / summary(sets[2]) for values in sets[:2])
    return [f"{label}, against {peer}", *shown, f"{now:.2f}", f"{then:.2f}", *verdict(now, most)]


def _visit(times, name, contender, desk, url, visit):
    usable, ready = load(desk, url, engine=contender.engine)
    times[name, visit].append(usable)
    times[name, (visit, "engine")].append(ready)


def _from_cache(context, contenders, rounds, visits):
    times = defaultdict(list)
    for name, contender in in_turns(contenders, list(contenders), rounds):
        with contender.installed(context) as (desk, url):
            for visit in visits:
                _visit(times, name, contender, desk, url, visit)
                contender.check_start(desk)
            if name in (OURS, OLD, SURVEY):
                times[name, "tap"] += take_call(desk, survey=name == SURVEY)
    return times


def _engine_and_taps(times, visits, *, targets):
    for visit in visits:
        most = 0.2 if targets and visit != FIRST else None
        yield row(f"engine ready, {visit}", times, (visit, "engine"), STOCK, most)
    yield row("the same in a new tab, with no snapshot", times, (NEW_TAB, "engine"), STOCK, ours=PLAIN)
    yield row("tap to next question", times, "tap", SURVEY, 0.7 if targets else None)
    yield row("the same, 95th percentile", times, "tap", SURVEY, summary=percentile_95)


def compare(context, contenders, rounds):
    times = _from_cache(context, contenders, rounds, (NEW_TAB, RELOAD))
    for name, contender in in_turns(contenders, [OURS, OLD, BARE, SURVEY, STOCK], rounds):
        with first_visit(context, contender.folder, contender.page) as (desk, url):
            _visit(times, name, contender, desk, url, FIRST)
    visits = (FIRST, NEW_TAB, RELOAD)
    rows = [row(f"first question, {visit}", times, visit, BARE, 1.5) for visit in visits]
    rows += [row(f"first question, {visit}", times, visit, SURVEY) for visit in visits]
    table(HEAD, [*rows, *_engine_and_taps(times, visits, targets=True)])


def compare_slowly(context, contenders, rounds):
    times = _from_cache(context, contenders, rounds, (NEW_TAB,))
    rows = [row(f"first question, {NEW_TAB}", times, NEW_TAB, peer) for peer in (BARE, SURVEY)]
    table(HEAD, [*rows, *_engine_and_taps(times, (NEW_TAB,), targets=False)])
    taps = [times[name, "tap"] for name in (OURS, OLD)]
    table(["", *HEAD[1:3], *HEAD[-2:]], [["tap to next question", *map(spread, taps), *verdict(median(taps[0]), 50)]])


def dispatch(context, contenders, rounds):
    """From the launch to a stroke call's last action on the screen. The call begins as soon as it can."""
    times = defaultdict(list)
    for name, contender in in_turns(contenders, [OURS, PLAIN, OLD], rounds):
        with contender.installed(context) as (desk, url):
            desk.page.add_init_script(f"window.plan = {{ taps: {STROKE}, end: {DISPATCH!r}, pace: {HUMAN_MS} }}")
            desk.page.goto(url, wait_until="commit")
            desk.page.wait_for_timeout(len(STROKE) * HUMAN_MS)
            times[name].append(read(desk, "dispatched"))
            contender.check_start(desk)
            desk("[data-close=ambulance]").dispatch_event("click")
            desk.has(call="none", saved="yes")
    waiting = {name: [each - len(STROKE) * HUMAN_MS for each in values] for name, values in times.items()}
    rows = [[name, spread(times[name]), spread(waiting[name])] for name in times]
    table(["launch to a stroke call's dispatch", "ms", "of which waiting for the app"], rows)


def freezes(context, contenders, rounds, *, cached):
    """Apart from the rest, since tracing slows a page."""
    longest = defaultdict(list)
    for name, contender in in_turns(contenders, [OURS, OLD] if cached else [OURS, OLD, BARE, SURVEY, STOCK], rounds):
        visit = contender.installed(context) if cached else first_visit(context, contender.folder, contender.page)
        with visit as (desk, url):

            def work(desk=desk, name=name, url=url, engine=contender.engine):
                load(desk, url, engine=engine)
                if name in (OURS, OLD, SURVEY):
                    take_call(desk, survey=name == SURVEY)

            longest[name].append(longest_task(context.browser, desk, work))
    rows = []
    for name, values in longest.items():
        clock, processor = zip(*values, strict=True)
        rows.append([name, spread(clock), spread(processor), *verdict(median(clock), 50 if name == OURS else None)])
    label = f"longest main-thread task to the end of a call, {NEW_TAB if cached else FIRST}"
    table([label, "on the clock, ms", "processor time, ms", "target", ""], rows)
