"""What every page of a printed document has above and below its rows."""

from shirei._protocol.pack import COLLAPSE, CPR
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.model import ROW_RULE, THIN_RULE, Cell, GridRow, TextSpan, bold, page_of, para
from shirei_build._render.book.pages import HeaderFooter
from shirei_build._render.book.routes import script_section
from shirei_build._render.common.aid.plans import CHOKING


def header_footer_of(edition: BookEdition) -> HeaderFooter:
    pack, ui = edition.pack, edition.ui
    names = [edition.text(edition.hq["name"])] if "name" in edition.hq else []
    version = ui("footer_version", version=pack["version"], hash=pack["hash"][:12])
    approval = edition.approval.short + (f" · {ui('own_pack')}" if "changes" in pack else "")
    status = [approval, *([ui("demonstration")] if pack["demonstration"] or "demonstration" in edition.hq else [])]
    about = [para("footer", *names, edition.text(pack["title"])), para("footer", version, *map(bold, status))]

    def footer(number: str) -> GridRow:
        folio = Cell([para("heading", number)], top=THIN_RULE, align="right")
        return GridRow([3, 1], [Cell(about, top=THIN_RULE), folio], room=-0.3)

    return HeaderFooter(_banner(edition), footer, ui("continued"), ui("continues"))


def _banner(edition: BookEdition) -> GridRow:
    """Leads from any page to sudden collapse, to CPR for each age, and to choking. All are at the front."""
    ui = edition.ui
    collapse = para("plain", bold(ui("banner_collapse")), page_of(COLLAPSE))
    exits = [Cell([collapse], look="alarm", align="beside")]
    if not edition.brief:
        ages: list[str | TextSpan] = []
        for page in (page for page in edition.aid.of_script(CPR) if page.plan.ages):
            age = edition.aid.wording.ui(f"aid_for_{page.plan.id}")
            ages += age, page_of(script_section(page.key))._replace(widest=8)
        lists = [[bold(ui("banner_cpr")), *(ages or [page_of(script_section(CPR))])]]
        if CHOKING in edition.pack["scripts"]:
            lists.append([bold(ui("banner_choking")), page_of(script_section(CHOKING))._replace(widest=8)])
        exits += (Cell([para("plain", *spans)], top=ROW_RULE, left=THIN_RULE, align="middle") for spans in lists)
    return GridRow([56, 82, 34][: len(exits)], exits, room=0.2)
