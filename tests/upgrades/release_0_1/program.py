"""A program against the Python API, as a user of release 0.1 wrote it. It takes the project's folder."""

import dataclasses
import math
import sys

import designcheck
from designcheck import Check, ComponentResult, Controlling, InputError, Note, Problem, Result

result = designcheck.check(sys.argv[1])
print(isinstance(result, Result), result.format, result.status, sorted(result.summary.items()))
for part in result.components:
    print(isinstance(part, ComponentResult), part.id, part.file, part.line, part.status, part.given, part.skipped)
    print(part.id, isinstance(part.controlling, Controlling), len(part.fingerprint))
    for check in part.checks:
        factor = f"{dataclasses.asdict(check)['factor'] or math.inf:.6g}"
        print(part.id, check.load_case, check.rule, factor, check.required, check.basis, check.required_by)
        print(isinstance(check, Check), all(isinstance(note, Note) and note.code for note in check.notes))

tie = {
    "id": "TIE",
    "material": {"id": "S355", "yield_strength": "345 MPa", "elongation": "22 %"},
    "geometry": {"type": "round_bar", "diameter": "20 mm"},
    "loads": [{"id": "lift", "force": "30 kN"}],
}
controlling = designcheck.check_data(tie).components[0].controlling
print(f"{controlling.load_case} {controlling.factor:.6g} {controlling.required} {controlling.margin:.6g}")

try:
    designcheck.check_data(tie | {"geometry": {"type": "round_bar", "diameter": "20 kN"}})
except InputError as error:
    print([(isinstance(problem, Problem), problem.file, "diameter" in problem.message) for problem in error.problems])
print(isinstance(designcheck.__version__, str))
