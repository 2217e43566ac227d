"""The first question by a second method: in a new browser context, until the page is parsed and its script has run."""

from collections import defaultdict

from bench.contenders import BARE, OLD, OURS
from bench.figures import table
from bench.peers import HEAD, in_turns, row
from shirei_build._host.browser import QUIET, find_chromium
from support.desk import TABLET

PARSED = "performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd"


def measure(chromium, contenders, rounds):
    """The contenders take turns. The first round is not counted, since it pays for the browser's own start."""
    times = defaultdict(list)
    with chromium.launch(executable_path=find_chromium(), args=QUIET) as browser:
        for name, contender in in_turns(contenders, [OURS, OLD, BARE], rounds + 1):
            with browser.new_context(**TABLET) as context:
                page = context.new_page()
                page.wait_for_timeout(300)
                page.goto(contender.address, wait_until="domcontentloaded")
                times[name, "parsed"].append(page.wait_for_function(f"() => {PARSED}").json_value())
    counted = {key: values[1:] for key, values in times.items()}
    table(HEAD, [row("first question, in a new context, until parsed", counted, "parsed", BARE, 2)])
