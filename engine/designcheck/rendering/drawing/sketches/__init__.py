"""A dimensioned sketch of each built-in geometry, with its loads."""

from collections.abc import Callable

from designcheck.model.component import Component
from designcheck.rendering.drawing.loading import Loading
from designcheck.rendering.drawing.sketches import bars, element, plates, specimens, vessels
from designcheck.rendering.drawing.sketches import member as shaft
from designcheck.rendering.drawing.sketches.sheet import Sheet
from designcheck.rendering.drawing.style import Figure, Style

_SKETCHES: dict[str, Callable[[Sheet], None]] = {
    "center_cracked_plate": plates.centre_crack,
    "double_edge_cracked_plate": plates.double_edge_crack,
    "edge_cracked_plate": plates.edge_crack,
    "cracked_hole": plates.cracked_hole,
    "generic_crack": plates.generic_crack,
    "surface_cracked_plate": plates.surface_crack,
    "corner_cracked_plate": plates.corner_crack,
    "embedded_cracked_plate": plates.embedded_crack,
    "three_point_bend": specimens.three_point_bend,
    "compact_specimen": specimens.compact,
    "wedge_loaded_crack": specimens.wedge,
    "round_bar": bars.round_bar,
    "cracked_round_bar": bars.cracked_round_bar,
    "rectangular_bar": bars.rectangular_bar,
    "i_beam": bars.i_beam,
    "pin": bars.pin,
    "cylinder": vessels.cylinder,
    "sphere": vessels.sphere,
    "cracked_cylinder": vessels.cracked_cylinder,
    "stress_state": element.stress_element,
    "stress_field": element.stress_element,
    "shaft": shaft.shaft,
}


def sketch(style: Style, component: Component, loading: Loading) -> Figure | None:
    """A project's geometry never takes the id of a built-in one, so it gets no sketch."""
    if not (component.kind.geometry.builtin and (draw := _SKETCHES.get(component.kind.geometry.id))):
        return None
    sheet = Sheet(style, component, loading)
    draw(sheet)
    return sheet.finished()
