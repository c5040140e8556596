"""What the terminal and the reports both say about a check, as sentences that can be translated."""

from designcheck.model.project import Project
from designcheck.model.results import Check, Message

MARGIN = (
    "Margin = factor / required − 1. A check passes where its factor is at least the required one. "
    "Factors and margins are rounded down."
)


def requirement_origin(check: Check, project: Project) -> str:
    for policy in project.policies:
        if check.required_by == f"policy {policy.form.id}":
            text = "The requirement comes from the policy {policy}. {source}"
            return Message(text, policy=policy.form.id, source=policy.form.source)
    return Message("The requirement comes from the {level}.", level=check.required_by)
