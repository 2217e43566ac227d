"""Writes invented lists in each format."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape

import xlwt

from shirei_lists._columns import letter

HEADER = ["名称", "住所", "緯度", "経度", "設置位置"]
ROWS = [
    ["みどり会館", "若葉市本町1-2", "35.1012", "136.9013", "1階 受付"],
    ["髙台小学校", "若葉市高台3-4", "35.1123", "136.9124", "職員室"],
    ["港プール", "若葉市港5-6", "35.0934", "136.8935", "監視室"],
]


def as_csv(rows, encoding="utf-8", delimiter=",", newline="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=newline).writerows(rows)
    return text.getvalue().encode(encoding)


def sheet_xml(rows, after=""):
    """A cell that starts with < is taken as the XML of a shared string's number or the like."""

    def cell(value, reference):
        if isinstance(value, str):
            inner = value if value.startswith("<") else f"<is><t>{escape(value)}</t></is>"
            return f'<c r="{reference}" t="{"s" if value.startswith("<v>") else "inlineStr"}">{inner}</c>'
        return f'<c r="{reference}"><v>{value}</v></c>'

    lines = (
        f'<row r="{number}">{"".join(cell(v, f"{letter(at)}{number}") for at, v in enumerate(row) if v != "")}</row>'
        for number, row in enumerate(rows, 1)
    )
    return f"<worksheet><sheetData>{''.join(lines)}</sheetData>{after}</worksheet>"


def as_xlsx(sheets, strings="", hidden=(), compression=zipfile.ZIP_DEFLATED):
    """Each sheet is rows, or its XML."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", compression) as archive:
        names, links = "", '<Relationship Id="s" Type="x/sharedStrings" Target="/xl/strings.xml"/>'
        for number, (name, rows) in enumerate(sheets.items()):
            state = "hidden" if name in hidden else "visible"
            names += f'<sheet name="{name}" state="{state}" r:id="r{number}"/>'
            links += f'<Relationship Id="r{number}" Type="x/worksheet" Target="sheets/{number}.xml"/>'
            archive.writestr(f"xl/sheets/{number}.xml", rows if isinstance(rows, str) else sheet_xml(rows))
        archive.writestr("xl/workbook.xml", f'<workbook xmlns:r="r"><sheets>{names}</sheets></workbook>')
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        archive.writestr("xl/strings.xml", f"<sst>{strings}</sst>")
    return data.getvalue()


def as_xls(sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                sheet.write(number, column, value)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
