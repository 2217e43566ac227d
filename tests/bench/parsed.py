"""The first question by a second method: in a new browser context, until the page is parsed and its script has run."""

from collections import defaultdict

from bench.figures import against, table
from shirei_build._host.browser import QUIET, find_chromium
from support.desk import TABLET
from support.sites import Host

PARSED = "performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd"


def measure(chromium, pages, rounds):
    """The contenders take turns. The browser's first page is not counted, since it pays for the browser's own start."""
    times, hosts = defaultdict(list), {name: Host(pages[name][0]) for name in ("shirei", "bare")}
    with chromium.launch(executable_path=find_chromium(), args=QUIET) as browser:
        for number in range(rounds + 1):
            for name in sorted(hosts, reverse=number % 2 == 1):
                with browser.new_context(**TABLET) as context:
                    page = context.new_page()
                    page.wait_for_timeout(300)
                    page.goto(hosts[name].url + pages[name][1], wait_until="domcontentloaded")
                    times[name].append(page.wait_for_function(f"() => {PARSED}").json_value())
    for host in hosts.values():
        host.stop()
    row = against("in a new context, until parsed, against the bare page", times["shirei"][1:], times["bare"][1:], 2)
    table(["first question", "shirei, ms", "peer, ms", "ratio", "target", ""], [row])
