import pytest


def status(repository, *arguments):
    code, output = repository.data("check", *arguments)
    return code, output["status"]


@pytest.mark.parametrize("form", ["text", "json", "csv", "junit", "sarif", "github"])
def test_a_waived_failure_shows_its_reason_in_every_format(repository, form):
    repository.waive()
    done = repository.run("check", "--format", form)
    assert done.code == 0 and "Proof tested" in done.out


def test_a_waiver_holds_through_its_last_day(repository):
    repository.waive("expires: 2030-06-30")
    assert status(repository, "--as-of", "2030-06-30") == (0, "waived")
    assert status(repository, "--as-of", "2030-07-01") == (1, "fail")


@pytest.mark.parametrize(("least", "expected"), [(1.24, (0, "waived")), (1.26, (1, "fail"))])
def test_a_waiver_holds_down_to_its_min_factor(repository, least, expected):
    repository.waive(f"min_factor: {least}")
    assert status(repository) == expected


def test_a_waiver_that_matches_nothing_is_reported(repository):
    repository.waive("load_case: other")
    done = repository.run("check")
    assert done.code == 1 and "matches no failing check" in done.err


def test_a_waiver_does_not_cover_an_incomplete_check(repository):
    repository.waive()
    repository.append("components/link.yaml", "temperature: 400 degC")
    assert status(repository) == (1, "incomplete")


def test_a_waiver_of_one_point_does_not_hide_another_that_has_no_answer(repository):
    repository.waive()
    repository.write(
        "rules/two.yaml",
        """geometries:
  - id: rectangular_pair
    dimensions: {width: {symbol: w, kind: length}, thickness: {symbol: t, kind: length}}
    loads: {force: {symbol: P, kind: force}}
    points: {near: {k: 1}, far: {k: 3}}
    valid: [k < 2]
    let: {sx: k * P / (w * t)}""",
    )
    repository.edit("components/link.yaml", "rectangular_bar", "rectangular_pair")
    done = repository.run("check")
    assert done.code == 1 and "Another point has no answer" in done.out
