"""What a desk must download, and how many taps a call takes."""

import gzip
from statistics import median

from bench.figures import table, verdict
from shirei._calls.cases import take_case
from shirei._protocol.pack import SPECIAL_CARDS
from support.versions import manifest_of


def _megabytes(site):
    sizes = {name: len(gzip.compress((site / name).read_bytes())) / 1e6 for name in manifest_of(site)["files"]}
    books = sum(size for name, size in sizes.items() if name.startswith("print/"))
    return sum(sizes.values()) - books, books, (site / "shirei-offline.html").stat().st_size / 1e6


def download(site, old_site):
    targets = {"the app, all four packs": 8, "the books": None, "the single file": None}
    rows = [
        [label, f"{now:.2f}", f"{then:.2f}", *verdict(now, most)]
        for (label, most), now, then in zip(targets.items(), _megabytes(site), _megabytes(old_site), strict=True)
    ]
    table(["download, gzipped", "MB", "release 1", "target", ""], rows)


def taps(library):
    """Answers and card choices, for a woman of 50. Ticking what was sent and ending the call come on top."""

    def count(pack, **case):
        call = take_case(library.packs, {"pack": pack["id"], "age": 50, "sex": "female", **case})
        return len(call.triage().asked) + len(call.picks)

    rows = []
    for pack in (library.packs[name] for name in library.hq["packs"]):
        arrests = (means["answers"] for means in pack["arrest"]["means"] if not means["cards"])
        cards = [name for name, card in pack["cards"].items() if name not in SPECIAL_CARDS and not card["override"]]
        whole = [count(pack, cards=[card], rest="normal") for card in cards]
        fewest = count(pack, answers=next(arrests), rest="normal")
        rows.append(
            [
                pack["id"],
                fewest,
                count(pack, cards=["no_card"], rest="normal"),
                f"{median(whole):.0f} ({min(whole)}–{max(whole)})",
            ]
        )
    table(["taps", "arrest, to CPR", "no card fits", "a whole card, nothing found: median (range)"], rows)
