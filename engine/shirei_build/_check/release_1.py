"""Release 1 did not prove first aid. So that its folders still open, a failure of that proof in one is a warning."""

from collections.abc import Iterable
from typing import Final

from shirei._analysis.prove.report import Diagnostic, ProofReport

_PROVED_SINCE: Final = ("age", "compressions", "cpr first", "first compression", "signs")


def of_first_aid(found: Iterable[Diagnostic]) -> list[Diagnostic]:
    return [each for each in found if each.kind in _PROVED_SINCE]


def excusing(report: ProofReport, excused: list[Diagnostic]) -> ProofReport:
    """The report with these as its first warnings, and not as failures."""
    alike = {(each.kind, each.card, frozenset(each.places)) for each in excused}
    failures = [each for each in report.failures if (each.kind, each.card, frozenset(each.places)) not in alike]
    return report._replace(failures=failures, warnings=[*excused, *report.warnings])
