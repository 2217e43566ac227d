"""The outcomes file, as spreadsheets save it and people fill it in."""

import io

import pytest
import xlwt

from shirei._errors import InputError
from shirei._review.outcomes import PatientOutcome
from shirei_view._review.outcomes_file import read_outcomes

TEXT = "受付番号,傷病程度,心停止\r\n'0412-093001,重症,あり\r\n'0412-101500,軽症,\r\n"
READ = [("0412-093001", PatientOutcome("severe", True)), ("0412-101500", PatientOutcome("mild"))]


def workbook():
    book, file = xlwt.Workbook(), io.BytesIO()
    book.add_sheet("表紙").write(0, 0, "転帰調査")
    sheet = book.add_sheet("転帰")
    for row, line in enumerate(TEXT.splitlines()):
        for column, cell in enumerate(line.split(",")):
            sheet.write(row, column, cell)
    book.save(file)
    return file.getvalue()


FORMS = {
    "CSV UTF-8": TEXT.encode("utf-8-sig"),
    "CSV in Japanese Excel": TEXT.encode("cp932"),
    "Unicode text": TEXT.replace(",", "\t").encode("utf-16"),
    "semicolons": f"sep=;\r\n{TEXT.replace(',', ';')}".encode(),
    "a title and empty rows": f"転帰調査,,\n,,\n{TEXT},,\n".encode(),
    "typed by hand": "CPA,受付番号,重症度\n○,０４１２ー０９３００１,重篤　\n不明,0412-101500\0, 軽傷".encode(),
    "English": b"Call number,Severity (at hospital),Arrest\n0412-093001,Severe,TRUE\n0412-101500,minor,?",
    "a workbook": workbook(),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_alike(form):
    assert [(row.label, row.outcome) for row in read_outcomes(FORMS[form])] == READ


def test_a_value_is_never_guessed():
    rows = read_outcomes("通報ID,傷病程度,心停止\n\na,3,なし\nb,CPA,なし".encode())
    assert [(row.number, row.outcome, row.fault) for row in rows] == [
        (3, PatientOutcome(), "3"),
        (4, PatientOutcome(), "CPA + なし"),
    ]


def test_a_condition_that_is_not_understood_costs_only_its_cell():
    rows = read_outcomes("通報ID,CPA,疾病分類\na,あり,肺炎\n通報ID,CPA,疾病分類\nb,なし,脳卒中\nc,3,骨折".encode())
    assert [(row.id, row.outcome, row.fault, row.unread_condition) for row in rows] == [
        ("a", PatientOutcome(arrest=True), "", "肺炎"),
        ("b", PatientOutcome(arrest=False, condition="stroke"), "", ""),
        ("c", PatientOutcome(), "3", "骨折"),
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("名前,傷病程度\nx,軽症", "no header row"),
        ("通報ID,傷病程度,重症度\n", "mean the same"),
        ('通報ID,傷病程度\na,"軽症\nb,重症', "row 2 has a quotation mark"),
    ],
)
def test_a_file_that_cannot_be_used_says_why(text, words):
    with pytest.raises(InputError, match=words):
        read_outcomes(text.encode())
