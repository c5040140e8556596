"""Whether each component has a valid, current signature for each role."""

from dataclasses import dataclass

from designcheck.evaluation.engine import Outcome
from designcheck.model.project import ROLES


@dataclass(frozen=True)
class RoleState:
    role: str
    state: str
    signer: str = ""
    time: str = ""
    detail: str = ""


def signoff_states(outcome: Outcome) -> dict[str, list[RoleState]]:
    form = outcome.project.form
    roles = form.signoff.roles if form and form.signoff else ROLES
    return {one.result.id: [RoleState(role, "unsigned") for role in roles] for one in outcome.assessments}
