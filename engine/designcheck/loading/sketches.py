"""A project's own sketches, checked when it loads, so that a mistake does not wait for the first report."""

from designcheck.problems import InputError, Problems
from designcheck.rulebook.binding import Kind
from designcheck.rulebook.catalogue import Catalogue, Geometry
from designcheck.rulebook.precedence import is_builtin
from designcheck.rulebook.written import PartForm


def check_sketch(catalogue: Catalogue, geometry: Geometry, problems: Problems) -> None:
    """Report what is wrong with the sketch of a project's geometry, with one type of notch or none."""
    forms = geometry.scope.forms
    sketched = [form for form in forms if isinstance(form, PartForm) and form.sketch is not None]
    project_forms = [form for form in sketched if not is_builtin(form)]
    if not project_forms:
        return
    place = project_forms[-1].place("sketch")
    if geometry.has_stations:
        problems.error(place, f"{geometry.id} is drawn by its layout, so it takes no sketch")
        return
    # Imported here to keep start-up quick for a project that has no sketch.
    from designcheck.rulebook.bound_sketch import bind_sketch

    try:
        if bind_sketch(catalogue, Kind(geometry)) is None:
            problems.error(place, 'a sketch needs "views", with something to draw in them')
    except InputError as error:
        problems.errors += error.problems
