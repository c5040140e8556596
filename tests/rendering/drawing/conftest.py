import pytest

from designcheck.evaluation.engine import evaluate
from designcheck.loading.project import load_data
from designcheck.rendering.drawing import Drawings, Style
from designcheck.studies.curves.sweep import Curves


def _index_of(assessment, rule):
    return [check.rule for check in assessment.result.checks].index(rule)


@pytest.fixture
def assess():
    """The traceable assessment of one component, with other sections of a file beside it."""
    return lambda one, **sections: evaluate(load_data({"components": [one], **sections}), traceable=True).assessments[0]


@pytest.fixture
def origin():
    """The run of a rule's check, and its index there."""
    return lambda assessment, rule: assessment.origins[_index_of(assessment, rule)]


@pytest.fixture
def swept(origin):
    return lambda sweeper, assessment, rule, *more: Curves().of(sweeper, *origin(assessment, rule), *more)


@pytest.fixture
def plots():
    """The SVG of each plot of a rule's check, by title."""
    return lambda assessment, rule, **style: dict(
        Drawings(Style(**style)).of_check(assessment, _index_of(assessment, rule))
    )
