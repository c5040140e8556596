"""What a template sees. Everything is ready to print: in the report's units and language, with nothing to work out."""

from dataclasses import dataclass

from designcheck.rendering.worked import Line


@dataclass(frozen=True)
class Picture:
    title: str
    svg: str
    width: float  # in the SVG's own units, of which 860 fill a page


@dataclass(frozen=True)
class Verdict:
    """One check. `factor`, `required` and `margin` are text; the `_value` fields are the numbers, or None."""

    rule: str
    load_case: str
    point: str
    status: str
    label: str
    factor: str
    required: str
    margin: str
    factor_value: float | None
    required_value: float | None
    margin_value: float | None
    notes: list[str]


@dataclass(frozen=True)
class InputRow:
    name: str
    symbol: str
    typed: str
    value: str
    origin: str


@dataclass(frozen=True)
class InputGroup:
    title: str
    rows: list[InputRow]


@dataclass(frozen=True)
class Calculation:
    title: str
    source: str
    verdict: Verdict
    controls: bool
    reasons: list[str]
    inputs: list[tuple[str, str]]
    carried: list[tuple[str, str]]
    steps: list[Line]
    findings: list[tuple[str, str]]
    worst_points: list[tuple[str, str]]
    plots: list[Picture]


@dataclass(frozen=True)
class Signature:
    role: str
    state: str
    label: str
    signer: str
    time: str
    detail: str


@dataclass(frozen=True)
class Part:
    id: str
    anchor: str
    title: str
    description: str
    revision: str
    location: str
    fingerprint: str
    geometry: str
    material: str
    ductility: str
    status: str
    label: str
    controlling: Verdict
    checks: list[Verdict]
    sketch: Picture | None
    diagrams: list[Picture]
    inputs: list[InputGroup]
    rules: list[str]
    matrix: list[tuple[str, list[Verdict | None]]]
    calculations: list[Calculation]
    not_assessed: list[tuple[str, str]]
    signatures: list[Signature]
    closest: Verdict
    caveats: list[str]


@dataclass(frozen=True)
class OpenItem:
    kind: str
    label: str
    component: str
    anchor: str
    text: str


@dataclass(frozen=True)
class Report:
    project: str
    description: str
    document: str
    revision: str
    version: str
    commit: str
    dirty: bool
    status: str
    label: str
    counts: list[tuple[str, str, int]]
    language: str
    units: str
    paper: str
    margin_definition: str
    policies: list[str]
    open_items: list[OpenItem]
    signatures: list[Signature]
    components: list[Part]
    with_caveats: int  # of the components that pass or are waived
