"""The call slip and the log sheets, as they are printed."""

import re
from itertools import pairwise

import pypdfium2 as pdfium
import pytest

from shirei._calls.inquiries import REFUSAL_REASONS
from shirei._calls.runs import TRIP_TIMES
from shirei._protocol.pack import LANGUAGES
from shirei_build._host.paths import SITE_SRC
from shirei_build._load.library import pack_folders
from shirei_build._render.book.binding import BookLayout, loose_sheets
from shirei_build._render.book.contents import A4
from shirei_build._render.book.edition import BookEdition
from shirei_build._render.book.header_footer import header_footer_of
from shirei_build._render.book.log_sheets import A4_ACROSS, log_sheets
from shirei_build._render.common.slip_parts import SLIP_PARTS
from shirei_build._render.site.screens import make_renderer
from support.book.calls import translator_of
from support.book.paper import squeezed
from support.book.reading import WORDS

pytestmark = pytest.mark.slow

MILLIMETRE = 72 / 25.4
every_slip = pytest.mark.parametrize(("name", "language"), [(p, each) for p in pack_folders() for each in LANGUAGES])

IN_PART = {
    "received": ("time_received", "slip_serial", "slip_taken_by"),
    "caller": ("place", "phone", "age", "sex", "complaint", "name"),
    "incident": ("incident_type", "situation", "casualties_counted", "category"),
    "triage": ("form_answers", "form_levels", "form_crew", "mark_dnar", "form_compressions", "form_override", "colour"),
    "units": ("form_unit", *(f"time_{step}" for step in TRIP_TIMES)),
    "hospitals": ("condition", "form_hospital", "reply_accepted", *(f"reason_{each}" for each in REFUSAL_REASONS)),
    "times": ("time_recognised", "time_ended", "time_called_back"),
    "log": ("form_outcome", "form_notes"),
}


class PrintedForm:
    """A page's words and rules. Lengths are in millimetres, from its lower left corner."""

    def __init__(self, page):
        self.text, self.sizes, self.across, self.down = page.get_textpage(), [], [], []
        for item in page.get_objects(textpage=self.text):
            left, bottom, right, top = (each / MILLIMETRE for each in item.get_bounds())
            if isinstance(item, pdfium.PdfTextObj):
                self.sizes.append((item.extract(), round(item.get_font_size(), 1), left, bottom))
            elif top - bottom < 1 and right - left > 10:
                self.across.append(((top + bottom) / 2, left, right))
            elif right - left < 1 and top - bottom > 3:
                self.down.append(((left + right) / 2, bottom, top))

    def words(self, top=300, bottom=0):
        return squeezed("".join(text for text, _, _, y in self.sizes if bottom < y < top).replace("\x02", "-"))

    def at(self, label):
        """Where the label first begins. The PDF may have it in several pieces."""
        pieces = [squeezed(text) for text, *_ in self.sizes]
        first = next(n for n, it in enumerate(pieces) if it and "".join(pieces[n:]).startswith(squeezed(label)))
        return self.sizes[first][2:]

    def box(self, x, y):
        """The width and height of the ruled box around a point."""
        rules = [each for each, left, right in self.across if left < x < right]
        sides = [each for each, bottom, top in self.down if bottom < y < top]
        width = min(each for each in sides if each > x) - max(each for each in sides if each < x)
        return width, min(each for each in rules if each > y) - max(each for each in rules if each < y)

    def parts(self):
        """The top and bottom of each part. Only the rules between parts cross the strip of numbers."""
        strip = min(x for x, _, _ in self.down) + 2
        edges = sorted((y for y, left, right in self.across if left < strip < right), reverse=True)
        return [(top, bottom) for top, bottom in pairwise(edges) if top - bottom > 3]


@pytest.fixture
def slip(printed, name, language):
    (page,) = pdfium.PdfDocument(printed(name, language, "-slip"))
    return PrintedForm(page)


@every_slip
def test_the_slip_records_the_whole_incident_in_numbered_parts(slip, language):
    *parts, _for_the_book = slip.parts()
    for number, (part, edges) in enumerate(zip(SLIP_PARTS, parts, strict=True), 1):
        words = slip.words(*edges)
        assert words.startswith(str(number))
        assert [key for key in IN_PART[part] if squeezed(WORDS[key][language]) not in words] == []
    assert len(REFUSAL_REASONS) == 7
    assert slip.words().count("1234567") == 4


@every_slip
def test_at_most_a_sixth_of_the_slip_serves_the_book(slip, language):
    """Every part is as wide as the form, so their areas are as their heights."""
    (top, _), *_, (book_top, bottom) = slip.parts()
    assert (book_top - bottom) / (top - bottom) <= 1 / 6
    for key in ("form_levels_how", "form_kept", "slip_return"):
        assert squeezed(WORDS[key][language]) in slip.words(book_top, bottom)
    assert not re.search("[⤴▶]|p\\.\\d", slip.words(top, book_top))


@every_slip
def test_the_slip_has_room_for_handwriting_and_its_note_is_at_10_points(slip, language):
    least = {"place": (170, 13.5), "name": (50, 9.5), "phone": (60, 9.5), "form_answers": (170, 11.5)}
    for key, (width, height) in least.items():
        x, y = slip.at(WORDS[key][language])
        wide, tall = slip.box(x + 1, y + 1)
        assert (wide >= width, tall >= height) == (True, True), (key, wide, tall)
    _, bottom = slip.parts()[SLIP_PARTS.index("units")]
    columns = sorted(x for x, low, high in slip.down if low < bottom + 3 < high)
    boxes = [slip.box(x + 1, bottom + 3) for x in sorted({round(x, 1) for x in columns})[1:-1]]
    assert len(boxes) == 1 + len(TRIP_TIMES)
    assert all(wide >= 11 and tall >= 6.9 for wide, tall in boxes), boxes
    note = squeezed(WORDS["form_levels_how"][language])
    assert note in squeezed("".join(text for text, size, _, _ in slip.sizes if size >= 10))


@every_slip
def test_the_slips_labels_are_10_points_or_9_where_a_packs_lists_are_long(slip, name, language):
    crowded = name == "seattle-2007" or (name, language) == ("aichi-2009", "en")
    _, bottom = slip.parts()[-1]
    assert min(size for _, size, _, y in slip.sizes if y > bottom) >= (9 if crowded else 10)


def test_the_screen_for_a_paper_call_has_the_slips_parts_and_fields_in_its_order(library):
    page = (SITE_SRC / "templates/screen/app.html").read_text("utf-8")
    renderer, pack = make_renderer(library), library.packs["aichi-2009"]
    translator = translator_of(pack, "en")
    buttons = renderer.part("screen/slip-parts", pack, translator, ui=translator.ui, slip_parts=SLIP_PARTS)
    assert re.findall(r'data-slip-part="(\w+)".*?<b>(\d)', buttons) == [(it, str(n)) for n, it in enumerate(IN_PART, 1)]
    intake = page.partition('class="intake')[2].partition("</section>")[0]
    fields = (each.removeprefix("paper_") for each in re.findall(r'data-(?:field|set)="(\w+)"', intake))
    assert tuple(each for each in dict.fromkeys(fields) if each in IN_PART["caller"]) == IN_PART["caller"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_slips_own_fields_are_in_that_order(printed, language):
    slip = PrintedForm(pdfium.PdfDocument(printed("aichi-2009", language, "-slip"))[0])
    places = [slip.at(WORDS[key][language]) for key in IN_PART["caller"]]
    for (x, y), (next_x, next_y) in pairwise(places):
        assert next_y < y - 3 or (abs(next_y - y) < 3 and next_x > x)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_log_has_an_incident_log_a_unit_sheet_and_running_notes(printed, language):
    document = pdfium.PdfDocument(printed("aichi-2009", language, "-log"))
    assert {tuple(round(side / MILLIMETRE) for side in page.get_size()) for page in document} == {(297, 210)}
    log, units, notes = map(PrintedForm, document)
    wanted = {
        log: ("incident_log_title", "slip_serial", "time_received", "place", "form_unit", "form_outcome"),
        units: ("unit_sheet_title", "slip_serial", *IN_PART["units"]),
        notes: ("timeline_title", "slip_serial"),
    }
    for sheet, keys in wanted.items():
        assert [key for key in keys if squeezed(WORDS[key][language]) not in sheet.words()] == []
        assert all(wide >= 11 and tall >= 8 for wide, tall in (sheet.box(x + 0.37, 60) for x in range(20, 280, 6)))


def test_the_unit_sheet_names_every_unit_whatever_its_name_and_leaves_room_for_one_more(library):
    pack = library.packs["determinant-demo"]
    edition = BookEdition(pack, library.hq, translator_of(pack, "ja"))
    names = [*(f"救急{n}号" for n in range(9)), "#panic() *a*", "𠮷田🚑", "W" * 300]
    units = [{"name": name, "kind": "ambulance", "station": "西"} for name in names]
    book = BookLayout(edition, A4, header_footer_of(edition), {}, [])
    pdf = loose_sheets(book, "log", log_sheets(edition, units), A4_ACROSS, banner=False)
    _, *sheets, _ = map(PrintedForm, pdfium.PdfDocument(pdf))
    assert [sheet.words().count("救急隊西") for sheet in sheets] == [6, 6, 0]
    assert all(name in sheets[0].words() + sheets[1].words() for name in (*names[:9], "#panic()*a*", "〓田〓"))
    first_column = min(x for x, _, _ in sheets[1].down if x > 15)
    text = sheets[1].text
    ends = [text.get_charbox(n)[2] for n in range(text.count_chars()) if text.get_text_range(n, 1) == "W"]
    assert max(ends) / MILLIMETRE < first_column
