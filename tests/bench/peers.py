"""Start and tap, against a bare page, SurveyJS and stock Pyodide. The contenders take turns in every round."""

from collections import defaultdict

from bench.browsing import first_visit, load, longest_task, opened_again, take_call
from bench.figures import against, percentile_95, spread, table

VISITS = ("first visit", "from cache, in a new tab", "from cache, on a reload")


def compare(context, pages, rounds):
    times = defaultdict(list)
    for number in range(rounds):
        names = list(pages)
        for name in names[number % len(names) :] + names[: number % len(names)]:
            with first_visit(context, *pages[name]) as (desk, url):
                for visit in VISITS:
                    if visit == VISITS[1]:
                        desk = opened_again(desk)
                    usable, ready = load(desk, url, engine=name in ("shirei", "stock"))
                    times[name, visit].append(usable)
                    times[name, visit, "engine"].append(ready)
                    if name == "shirei":
                        desk.page.wait_for_selector("html[data-offline=ready]")
                for _ in range(2 if name in ("shirei", "survey") else 0):
                    if name == "survey":
                        desk.page.evaluate("survey.clear()")
                    times[name, "tap"] += take_call(desk, survey=name == "survey")
    rows = []
    for visit in VISITS:
        ours = times["shirei", visit]
        rows.append(against(f"first question, {visit}, against the bare page", ours, times["bare", visit], 1.5))
        rows.append(against(f"first question, {visit}, against SurveyJS", ours, times["survey", visit], 1 / 3))
    for visit in VISITS:
        pair = (times[name, visit, "engine"] for name in ("shirei", "stock"))
        rows.append(against(f"engine ready, {visit}, against stock Pyodide", *pair, 0.5))
    taps = times["shirei", "tap"], times["survey", "tap"]
    rows.append(against("tap to next question, against SurveyJS", *taps, 0.7))
    rows.append(against("the same, 95th percentile", *taps, 1, percentile_95))
    table(["measure", "shirei, ms", "peer, ms", "ratio", "target", ""], rows)


def freezes(context, pages, rounds):
    """Apart from the rest, since tracing slows a page."""
    longest = defaultdict(list)
    for _ in range(rounds):
        for name, page in pages.items():
            with first_visit(context, *page) as (desk, url):

                def work(desk=desk, name=name, url=url):
                    load(desk, url, engine=name in ("shirei", "stock"))
                    if name in ("shirei", "survey"):
                        take_call(desk, survey=name == "survey")

                longest[name].append(longest_task(context.browser, desk, work))
    rows = [[name, *map(spread, zip(*values, strict=True))] for name, values in longest.items()]
    table(["longest main-thread task, start to end of call", "on the clock, ms", "processor time, ms"], rows)
