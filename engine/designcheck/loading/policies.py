"""Policies and waivers: what a project requires of every component, and the failures that it accepts."""

from designcheck.formats.forms import validated
from designcheck.loading.documents import Entry
from designcheck.loading.settings import read_settings
from designcheck.model.project import Policy, PolicyForm, ProjectForm, Waiver, WaiverForm
from designcheck.problems import suggestion
from designcheck.rulebook.catalogue import Catalogue
from designcheck.rulebook.precedence import first_release, giving_way
from designcheck.values.reader import ValueReader


def policies_in_force(
    entries: list[Entry], project: ProjectForm | None, *, reader: ValueReader, catalogue: Catalogue
) -> list[Policy]:
    """The policy that the project chooses, if any, and then `general`. Those it does not choose are checked too."""
    by_id = _policies_by_id(entries, reader, catalogue)
    chosen = project.policy if project else None
    if chosen is not None and chosen not in by_id:
        reader.problems.error(chosen.place, f'there is no policy "{chosen}"{suggestion(chosen, by_id)}')
    names = dict.fromkeys([chosen or "general", "general"])
    return [by_id[name] for name in names if name in by_id]


def _policies_by_id(entries: list[Entry], reader: ValueReader, catalogue: Catalogue) -> dict[str, Policy]:
    by_id: dict[str, Policy] = {}
    for value, place in entries:
        form = validated(PolicyForm, value, place, reader.problems)
        if form is None:
            continue
        if form.id in by_id:
            other_place = by_id[form.id].form.id.place
            if other_place.source.builtin and form.id not in first_release().policies:
                reader.problems.warn(form.id.place, giving_way("policy", form.id))
                del by_id[form.id]
            else:
                reader.problems.error(form.id.place, f'the policy "{form.id}" is also at {other_place}')
        by_id.setdefault(form.id, Policy(form, read_settings(form.node, reader, catalogue)))
    return by_id


def read_waivers(entries: list[Entry], reader: ValueReader) -> list[Waiver]:
    forms = [validated(WaiverForm, value, place, reader.problems) for value, place in entries]
    return [Waiver(form, _min_factor(form, reader)) for form in forms if form]


def _min_factor(form: WaiverForm, reader: ValueReader) -> float | None:
    if form.min_factor is None:
        return None
    return reader.bounded(form.node, "min_factor", reader.number(form.node, "min_factor"), least=0)
