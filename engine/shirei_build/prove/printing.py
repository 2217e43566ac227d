"""A report as lines of text."""

import json
import textwrap

from shirei_build.prove.report import Remark, Report, Span
from shirei_build.prove.worlds import CONFIGURED, PUBLISHED


def report_lines(report: Report) -> list[str]:
    lines = failure_lines(report) if report.failures else [f"{report.pack}: proved"]
    lines.append(
        f"  explored {report.states:,} states in {report.steps:,} steps, "
        f"for {_count(report.patients, 'kind')} of patient in {_count(len(report.settings), 'setting')}"
    )
    if report.warnings:
        lines += ["", f"{report.pack}: {_count(len(report.warnings), 'warning')} for the medical director"]
        lines += [line for remark in report.warnings for line in _remark_lines("warning", remark)]
    if report.questions:
        lines += ["", f"{report.pack}: fewest and most questions before dispatch, the opening's included"]
        lines += _question_lines(report.questions[CONFIGURED], report.questions.get(PUBLISHED, {}))
    return lines


def failure_lines(report: Report) -> list[str]:
    heading = f"{report.pack}: {_count(len(report.failures), 'failure')}"
    return [heading, *(line for remark in report.failures for line in _remark_lines("FAILED", remark))]


def _remark_lines(word: str, remark: Remark) -> list[str]:
    settings = f" [{', '.join(remark.settings)}]" if remark.settings else ""
    lines = [f"  {word}, {remark.kind}: {remark.message}{settings}"]
    for number, example in enumerate(remark.examples):
        lines.append(f"    {'against' if number else 'call'}: {example.words}")
        lines.append(f"      {json.dumps(example.case, ensure_ascii=False)}")
    return lines


def _question_lines(configured: dict[str, Span], published: dict[str, Span]) -> list[str]:
    cards: dict[str, list[str]] = {}
    for card in {**configured, **published}:
        one, other = configured.get(card), published.get(card)
        cards.setdefault(_span(one) + (f" ({PUBLISHED}, {_span(other)})" if one != other else ""), []).append(card)
    return [
        line
        for span, names in cards.items()
        for line in textwrap.wrap(f"{span}: {', '.join(names)}", 118, initial_indent="  ", subsequent_indent="    ")
    ]


def _span(span: Span | None) -> str:
    if span is None:
        return "never"
    return str(span.most) if span.fewest == span.most else f"{span.fewest} to {span.most}"


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
