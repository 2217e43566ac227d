"""Lays a proof's report out as lines of text: words for the medical director first, and then their cases."""

import json
import textwrap
from collections.abc import Callable, Iterator
from string import ascii_lowercase
from typing import Final

from shirei._analysis.explorer.configurations import CONFIGURED, PUBLISHED
from shirei._analysis.prove.report import CountRange, Diagnostic, ProofReport

_WIDTH: Final = 118
_HEADINGS: Final[dict[tuple[str, ...], str]] = {
    (CONFIGURED, PUBLISHED): "As configured, and as published",
    (CONFIGURED,): "As configured",
    (PUBLISHED,): "Only as published: the safeguards or options in use close these",
    (): "In some setting",
}


InJapanese = Callable[[Diagnostic], list[str]]
"""Gives the lines that follow a failure's or a warning's English."""


def report_lines(report: ProofReport, japanese: InJapanese = lambda _: []) -> list[str]:
    lines = failure_lines(report, japanese) if report.failures else [f"{report.pack}: proved"]
    lines.append(
        f"  explored {report.states:,} states in {report.steps:,} steps, "
        f"for {_count(report.patients, 'kind')} of patient in {_count(len(report.settings), 'setting')}"
    )
    lines.append(f"  explored {report.script_states:,} states of first aid")
    if report.unopened:
        lines += _wrapped("  opened only by hand, or from another script: ", ", ".join(report.unopened))
    warnings = sorted(report.warnings, key=lambda warning: list(_HEADINGS).index(warning.settings))
    if warnings:
        lines += ["", f"{report.pack}: {_count(len(warnings), 'warning')} for the medical director"]
        lines += _warning_lines(warnings, japanese)
    if report.questions:
        lines += ["", f"{report.pack}: fewest and most questions before dispatch, the opening's included"]
        lines += _question_lines(report.questions[CONFIGURED], report.questions.get(PUBLISHED, {}))
    if cases := list(_case_lines(report.pack, warnings)):
        lines += ["", f"{report.pack}: the warnings' calls as cases for `shirei run`", *cases]
    return lines


def failure_lines(report: ProofReport, japanese: InJapanese = lambda _: []) -> list[str]:
    lines = [f"{report.pack}: {_count(len(report.failures), 'failure')}"]
    for failure in report.failures:
        settings = f" [{', '.join(failure.settings)}]" if failure.settings else ""
        lines.append(f"  FAILED, {failure.kind}: {failure.message}{settings}")
        for number, example in enumerate(failure.examples):
            lines.append(f"    {'against' if number else 'call'}: {example.words}")
            lines.append(f"      {json.dumps(example.case, ensure_ascii=False)}")
        lines += (f"    {line}" for line in japanese(failure))
    return lines


def summary_line(report: ProofReport) -> str:
    if report.failures:
        return f"{report.pack}: {_count(len(report.failures), 'failure')}"
    configured = sum(CONFIGURED in warning.settings for warning in report.warnings)
    unfinished = "; the list is incomplete" if any(w.kind == "incomplete" for w in report.warnings) else ""
    return f"{report.pack}: {_count(len(report.warnings), 'warning')}, {configured} {CONFIGURED}{unfinished}"


def _warning_lines(warnings: list[Diagnostic], japanese: InJapanese) -> Iterator[str]:
    heading = None
    for number, warning in enumerate(warnings, 1):
        if heading != _HEADINGS[warning.settings]:
            heading = _HEADINGS[warning.settings]
            yield from ("", f"  {heading}")
        yield from _wrapped(f"{number:>4}. ", warning.message)
        for letter, example in zip(ascii_lowercase, warning.examples, strict=False):
            # The heading has said which setting it is.
            words = example.words.removeprefix(f"{warning.settings[0]}, ") if warning.settings else example.words
            yield from _wrapped(f"        {letter}) ", words)
        yield from (" " * (8 if at else 6) + line for at, line in enumerate(japanese(warning)))


def _case_lines(pack: str, warnings: list[Diagnostic]) -> Iterator[str]:
    for number, warning in enumerate(warnings, 1):
        for letter, example in zip(ascii_lowercase, warning.examples, strict=False):
            yield json.dumps({"name": f"{pack} {number}{letter}", **example.case}, ensure_ascii=False)


def _question_lines(configured: dict[str, CountRange], published: dict[str, CountRange]) -> list[str]:
    """The cards that can take longest come last."""
    either = {**published, **configured}
    cards: dict[str, list[str]] = {}
    for card in sorted(either, key=lambda card: (either[card].most, either[card].fewest)):
        one, other = configured.get(card), published.get(card)
        cards.setdefault(_span(one) + (f" ({PUBLISHED}, {_span(other)})" if one != other else ""), []).append(card)
    return [line for span, names in cards.items() for line in _wrapped(f"  {span}: ", ", ".join(names))]


def _wrapped(lead: str, words: str) -> list[str]:
    return textwrap.wrap(words, _WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False)


def _span(span: CountRange | None) -> str:
    if span is None:
        return "never"
    return str(span.most) if span.fewest == span.most else f"{span.fewest} to {span.most}"


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
