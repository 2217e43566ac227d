"""The section on telephone CPR."""

from collections.abc import Mapping

from shirei._review.stats import Proportion
from shirei._review.study import Study
from shirei._review.telephone_cpr import LIMITS, telephone_cpr
from shirei._review.timing import MEASURES, Times
from shirei_view._review.tables import ReportSection, ReportTable, Value, columns
from shirei_view._words.translator import Translator


def cpr_section(study: Study, times: Mapping[str, Times], translator: Translator) -> ReportSection:
    ui = translator.ui
    shares: dict[str, Proportion] = telephone_cpr(study.patients)
    rows: list[list[Value]] = [
        [ui(f"cpr_{name}", n=LIMITS.get(name)), ui(f"cpr_{name}_of"), share] for name, share in shares.items()
    ]
    heads = columns(translator, figure="text", among="text", patients="plot")
    medians: list[list[Value]] = [
        [ui(f"measure_{name}"), len(times[name].measured), times[name].seconds(50)] for name in MEASURES[1:]
    ]
    median_heads = columns(translator, measure="text", timed="number", median="number")
    notes = [] if study.known_arrest.part else [ui("cpr_no_outcomes")]
    tables = [
        ReportTable("telephone-cpr", ui("table_cpr"), heads, rows, notes),
        ReportTable("telephone-cpr-times", ui("table_cpr_times"), median_heads, medians),
    ]
    return ReportSection("cpr", [ui("about_cpr"), ui("about_cpr_limits"), ui("about_cpr_verdict")], tables)
