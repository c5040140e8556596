import pytest

from designcheck.cli.main import run
from rendering.showcase import write_showcase


@pytest.fixture(scope="session")
def showcase(tmp_path_factory):
    """Writes a report of the showcase, once for each name and options, and gives its path."""
    path = write_showcase(tmp_path_factory.mktemp("showcase"))
    reports = tmp_path_factory.mktemp("reports")

    def showcase(name, *options):
        if not (reports / name).exists():
            assert run(["report", str(path), "-o", str(reports / name), *options]) == 1
        return reports / name

    showcase.input = path
    return showcase
