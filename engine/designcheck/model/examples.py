"""A worked example: a component, and what a book or a hand calculation says must come of it."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from designcheck.formats.forms import Form, Keyword, Written
from designcheck.model.project import Project


class ExampleForm(Form):
    """A worked example, run by `validate`."""

    noun = "an example"

    name: str
    source: str = ""
    origin: Annotated[Literal["published", "derived"], Keyword] = "derived"
    misprint: str = Field("", description="What the source prints, where the expected value corrects it, and why")
    component: Any
    solve: Written | None = Field(None, description="Solve for this, and expect `solve: {value: ...}`")
    expect: dict[str, Annotated[dict[str, Written], Field(min_length=1)]] = Field(
        min_length=1, description="By rule, or load case/rule: factor, status or any value, in the JSON's units"
    )
    tolerance: float = Field(0.002, gt=0, le=0.1, description="Relative")


@dataclass(frozen=True)
class Example:
    form: ExampleForm
    project: Project  # with the example's component as its only one
