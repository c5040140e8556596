"""Reliability against Shigley's equations 5-40 to 5-45, scipy's quadrature and plain Monte Carlo."""

import itertools
import json
import math

import numpy as np
import pytest
import yaml
from pytest import approx
from scipy import integrate, optimize, special, stats

from parts import codes, component, refusal
from rules import handbook_fatigue as book
from rules.cyclic_parts import (
    MACHINED,
    POINT,
    SHAFT,
    TURNING,
    bar,
    between,
    checks,
    cycle,
    history,
    random,
    sized,
    steel,
)

RULE = "reliability.interference"
Phi, FAMILIES = stats.norm.cdf, ("normal", "lognormal", "weibull")
Z = math.pi * 30**3 / 32
SE = book.surface_factor("machined", 700) * book.size_factor(30) * 350


def frozen(mean, sd, family="normal"):
    spread = 1 + (sd / mean) ** 2
    if family == "weibull":
        shape = optimize.brentq(lambda k: special.gamma(1 + 2 / k) / special.gamma(1 + 1 / k) ** 2 - spread, 0.5, 500)
        return stats.weibull_min(shape, scale=mean / special.gamma(1 + 1 / shape))
    lognormal = stats.lognorm(math.sqrt(math.log(spread)), scale=mean / math.sqrt(spread))
    return lognormal if family == "lognormal" else stats.norm(mean, sd)


def expected(function, distribution):
    """The mean of a function of one variable, integrated over its normal variate so that the tails are kept."""
    u = np.linspace(-16, 16, 3201)
    values = np.where(u < 0, distribution.ppf(Phi(u)), distribution.isf(Phi(-u)))
    return integrate.simpson(function(values) * stats.norm.pdf(u), x=u)


def part(geometry, load, material, R=0.999, **more):
    return component(geometry, load, material, required={"reliability": R, "yield": 1, "limit_load": 1}, **more)


def ductile(Sy):
    return {"yield_strength": Sy, "behaviour": "ductile"}


def pair(strength, stress, R=0.999):
    """Each is a mean, a deviation and a family."""
    Sy, sx = (random(mean, sd, "MPa", family) for mean, sd, family in (strength, stress))
    return part(POINT, {"sx": sx}, ductile(Sy), R)


def reliability_of(component):
    return checks(RULE, [component])[0]


def test_two_normal_inputs_follow_equation_5_40_on_either_side_of_the_requirement():
    means = (490, 400, 346, 345, 200)
    for mean, check in zip(
        means, checks(RULE, [pair((500, 40, "normal"), (s, 30, "normal")) for s in means]), strict=True
    ):
        z, values = -(500 - mean) / 50, check.values
        assert (values["z"], values["pf"], values["R"]) == approx((z, Phi(z), Phi(-z)), rel=1e-6)
        assert (check.factor, check.required) == approx((z / stats.norm.ppf(0.001), 1), rel=1e-7)
        assert (check.status, check.point) == ("pass" if mean <= 345 else "fail", "yield.von_mises")
        assert (values["share_yield_strength"], values["share_sx"]) == approx((0.64, 0.36), rel=1e-5)


def test_two_lognormal_inputs_follow_equation_5_43():
    means = (600, 300, 180)
    reliabilities = checks(RULE, [pair((500, 40, "lognormal"), (s, 0.15 * s, "lognormal")) for s in means])
    S, s = 1 + 0.08**2, 1 + 0.15**2
    closed = [-math.log(500 / mean * math.sqrt(s / S)) / math.sqrt(math.log(S * s)) for mean in means]
    assert [check.values["z"] for check in reliabilities] == approx(closed, rel=1e-7)


def test_the_design_factor_follows_equation_5_42_and_the_exact_form_of_5_45():
    normal, lognormal = checks(RULE, [pair((500, 40, family), (300, 30, family), "99.99 %") for family in FAMILIES[:2]])
    z, S, s = stats.norm.ppf(1e-4), 0.08**2, 0.1**2
    by_5_42 = (1 + math.sqrt(1 - (1 - z**2 * S) * (1 - z**2 * s))) / (1 - z**2 * S)
    by_5_43 = math.exp(-z * math.sqrt(math.log((1 + S) * (1 + s)))) * math.sqrt((1 + S) / (1 + s))
    assert (normal.values["design_factor"], lognormal.values["design_factor"]) == approx((by_5_42, by_5_43), rel=1e-5)


def test_every_pair_of_families_matches_quadrature_from_failing_means_to_under_1e_9():
    grid = [
        ((500, 25, S), (mean, 0.08 * mean, s)) for S, s in itertools.product(FAMILIES, repeat=2) for mean in (560, 190)
    ]
    exact = [expected(frozen(*strength).cdf, frozen(*stress)) for strength, stress in grid]
    grid += [((500, 25, "weibull"), (mean, 0.2 * mean, "lognormal")) for mean in (300, 135)]
    exact += [expected(frozen(*strength).cdf, frozen(*stress)) for strength, stress in grid[-2:]]
    assert exact[-1] < 1e-9 < 0.5 < exact[0]
    assert [check.values["pf"] for check in checks(RULE, [pair(*row) for row in grid])] == approx(
        exact, rel=1e-4, abs=0
    )


def test_a_load_that_can_reverse_fails_both_ways():
    means = (0, 15, -40)
    reliabilities = checks(RULE, [pair((500, 30, "normal"), (mean, 140, "normal")) for mean in means])
    sd = math.hypot(30, 140)
    assert [check.values["pf"] for check in reliabilities] == approx(
        [Phi((m - 500) / sd) + Phi((-m - 500) / sd) for m in means], rel=1e-5
    )


def test_the_far_end_of_a_cycle_counts_although_the_near_one_governs_the_means():
    load = {"sx": {"min": random(0, 130), "max": "400 MPa"}}
    skip = {"fatigue": "Few cycles", "first_cycle": "As yield"}
    check = reliability_of(part(POINT, load, ductile(random(500, 5)), skip=skip))
    assert check.values["pf"] == approx(2 * Phi(-500 / math.hypot(130, 5)), rel=1e-5)


def test_a_load_that_two_combined_cases_share_is_one_variable():
    cases = [{"id": "live", "sx": random(100, 20)}, {"id": "twice", "combine": {"live": 2}}]
    cases += [{"id": "thrice", "combine": {"live": 1, "twice": 1}}]
    check = checks(f"thrice/{RULE}", [part(POINT, cases, ductile("500 MPa"))])[0]
    assert check.values["z"] == approx(-200 / 60, rel=1e-7)


@pytest.mark.parametrize("force", [230, 150])
def test_three_inputs_with_a_random_diameter_match_nested_quadrature_within_the_stated_error(force):
    geometry = {"type": "round_bar", "diameter": random(30, 0.6, "mm")}
    load = {"force": random(force, force / 10, "kN", "lognormal")}
    values = reliability_of(part(geometry, load, ductile(random(500, 25, "MPa", "weibull")))).values
    strength, forces = frozen(500, 25, "weibull"), frozen(force * 1e3, force * 100, "lognormal")
    variates, weights = np.polynomial.hermite_e.hermegauss(16)
    areas = math.pi * (30 + 0.6 * variates) ** 2 / 4
    exact = weights @ [expected(lambda P, A=A: strength.cdf(P / A), forces) for A in areas] / weights.sum()
    assert abs(values["pf"] - exact) < 4 * values["pf_error"] < 0.04 * exact
    assert sum(value for name, value in values.items() if name.startswith("share_")) == approx(1)


def test_a_sampled_verdict_within_its_own_error_says_so():
    geometry = {"type": "round_bar", "diameter": random(30, 0.6, "mm")}
    inputs = geometry, {"force": random(250, 25, "kN")}, ductile(random(500, 25))
    clear = reliability_of(part(*inputs, 0.9))
    assert "within_sampling_error" not in codes(clear)
    assert "within_sampling_error" in codes(reliability_of(part(*inputs, clear.values["R"] - clear.values["pf_error"])))


def test_five_random_fatigue_inputs_match_plain_monte_carlo():
    inputs = {"Se": (250, 25, "weibull"), "Sut": (700, 40, "normal"), "Kf": (1.5, 0.1, "lognormal")}
    inputs |= {"sa": (90, 12, "lognormal"), "sm": (100, 25, "normal")}
    typed = {
        name: random(mean, sd, "" if name == "Kf" else "MPa", family) for name, (mean, sd, family) in inputs.items()
    }
    load, material = {"sx": {"mean": typed["sm"], "amplitude": typed["sa"]}}, steel(ultimate_strength=typed["Sut"])
    check = reliability_of(part(POINT, load, material, given={"Se": typed["Se"], "Kf": typed["Kf"]}))
    rng = np.random.default_rng(11)
    Se, Sut, Kf, sa, sm = (frozen(*row).rvs(1_000_000, random_state=rng) for row in inputs.values())
    counted = np.mean(Kf * (sa / Se + np.maximum(sm, 0) / Sut) > 1)
    assert check.point == "fatigue.goodman"
    assert check.values["pf"] == approx(counted, abs=4 * math.hypot(check.values["pf_error"], math.sqrt(counted / 1e6)))


def test_a_rotating_moment_tires_the_bar_even_where_its_mean_is_zero():
    reliabilities = checks(
        RULE, [part(bar(), {"moment": random(M, 200, "N*m")}, steel(), fatigue=TURNING) for M in (0, 100)]
    )
    limit = SE * Z / 1e3
    exact = [Phi((M - limit) / 200) + Phi((-M - limit) / 200) for M in (0, 100)]
    assert [check.values["pf"] for check in reliabilities] == approx(exact, rel=1e-6)


def test_a_rotating_moment_whose_either_end_could_be_the_larger_is_refused():
    for moment in (
        {"min": random(-190, 40, "N*m"), "max": "200 N*m"},
        {"min": random(150, 40, "N*m"), "max": "200 N*m"},
    ):
        assert "either end" in refusal(part(bar(), {"moment": moment}, steel(), fatigue=TURNING))


def test_a_shaft_fails_at_its_weakest_station():
    load = {"forces": [{"at": "200 mm", "y": random(9, 1, "kN")}]}
    check = reliability_of(part(SHAFT, load, steel(), fatigue=TURNING, given={"Kf": 1}))
    assert check.values["z"] == approx(9 - SE * Z / 50e3, rel=1e-6)


def test_a_spectrum_fails_where_its_damage_reaches_one(write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    series = [-200, 100, -300, 350, -100, 300]
    cycles = [((high - low) / 2, (high + low) / 2, 3e4 * n) for (high, low), n in book.rainflow(series, True).items()]
    least = optimize.brentq(lambda Se: book.damage(cycles, book.Line(1000, 0.8, Se)) - 1, 50, 300)
    given = {"Se": random(300, 25), "f": 0.8}
    check = reliability_of(part(POINT, history(write, series) | {"repeats": 3e4}, steel(1000), given=given))
    assert check.values["z"] == approx((least - 300) / 25, rel=1e-6)


def test_blocks_whose_damage_jumps_at_a_random_limit_match_quadrature():
    rows = [(200, 0, 2e6), (330, 100, 2e4)]
    load = {"blocks": [{"cycles": n, "sx": cycle(sa, sm)} for sa, sm, n in rows]}
    check = reliability_of(
        part(POINT, load, steel(1000, ultimate_strength=random(1000, 60)), given={"Se": random(260, 20), "f": 0.8})
    )

    def least(Sut):
        return optimize.brentq(lambda Se: book.damage(rows, book.Line(Sut, 0.8, Se)) - 1, 50, 450)

    exact = stats.norm(1000, 60).expect(lambda Sut: Phi((least(Sut) - 260) / 20), lb=600, ub=1400)
    assert check.values["pf"] == approx(exact, rel=1e-4)


def test_a_random_steady_torque_acts_beside_a_shafts_history(write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    torques = [{"from": "0 mm", "to": "400 mm", "torque": random(400, 100, "N*m")}]
    load = history(write, [-4.5, 4.5], "forces.1.y", "kN") | {
        "forces": [{"at": "200 mm", "y": "0 kN"}],
        "torques": torques,
    }
    settings = {"fatigue": {"rotating": False}, "given": {"Kf": 1, "Kfs": 1, "Se": "250 MPa"}}
    plain = SHAFT | {"segments": [{"length": "400 mm", "diameter": "30 mm"}]}
    check = reliability_of(part(plain, load | {"repeats": 1e7}, steel(), **settings))
    torque = (1 - 450e3 / Z / 250) * 700 / math.sqrt(3) * 2 * Z / 1e3
    assert (check.point, check.values["z"]) == ("fatigue.goodman", approx((400 - torque) / 100, rel=1e-6))


def test_a_history_too_long_to_sample_is_incomplete(write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    load = history(write, np.random.default_rng(0).normal(0, 30, 900))
    check = reliability_of(part(POINT, load, steel(), given={"Se": random(300, 25)}))
    assert (check.status, codes(check)) == ("incomplete", ["out_of_range"])


def test_a_sample_beyond_a_formulas_range_counts_as_a_failure():
    geometry = sized("surface_cracked_plate", width=200, thickness=20, crack_length=40)
    material = steel(fracture_toughness=random(60, 3, "MPa*m^0.5"))
    check = reliability_of(part(geometry | {"crack_depth": random(12, 1.3, "mm")}, {"stress": random(50, 5)}, material))
    assert check.values["pf"] == approx(Phi(-4 / 1.3), rel=0.01)


def test_buckling_counts_only_for_samples_in_compression():
    euler = math.pi**3 * 200e3 * 10**4 / 64 / 2000**2
    rod, material = bar(10) | {"length": "2 m"}, steel(elastic_modulus="200 GPa")
    check = reliability_of(part(rod, {"force": random(-10, 100, "N")}, material))
    assert (check.point, check.values["z"]) == ("buckling.column", approx((10 - euler) / 100, rel=1e-6))


def test_a_tie_that_likely_samples_would_buckle_does_not_pass():
    rod, material, load = bar(10) | {"length": "2 m"}, steel(elastic_modulus="200 GPa"), {"force": random(3, 3, "kN")}
    slender, unknown, guided, taut = checks(
        RULE,
        [
            part(rod, load, material),
            part(bar(10), load, material),
            part(rod, load, material, skip={"buckling": "It goes slack"}),
            part(rod, {"force": random(3, 0.5, "kN")}, material),
        ],
    )
    assert [check.status for check in (slender, unknown, guided, taut)] == ["incomplete", "pass", "pass", "pass"]
    assert ["applies_to_samples" in codes(check) for check in (slender, unknown, guided, taut)] == [1, 1, 0, 0]


def test_it_is_incomplete_with_no_random_input_that_matters_or_with_an_incomplete_check():
    parts = [
        part(bar(), {"force": "10 kN"}, steel()),
        part(bar(), {"force": "10 kN"}, steel(elastic_modulus=random(200, 10, "GPa"))),
        part(POINT, {"sx": random(400, 100)}, steel(), given={"svm": "400 MPa"}),
        part(bar(), {"force": between(0, 10, "kN")}, steel(yield_strength=random(500, 20))),
    ]
    assert {check.status for check in checks(RULE, parts)} == {"incomplete"}


def test_a_check_with_nothing_random_that_fails_leaves_no_reliability():
    material = steel(yield_strength=random(500, 5))
    check = reliability_of(part(bar(), {"moment": "800 N*m"}, material, fatigue=MACHINED | {"rotating": True}))
    assert (check.status, check.values["pf"], check.point) == ("fail", 1, "fatigue.goodman")


def test_a_required_reliability_lies_above_a_half_and_below_one():
    for R in (0.5, 1, "100 %"):
        refusal(pair((500, 40, "normal"), (300, 30, "normal"), R))


def test_solve_sizes_a_rod_for_a_failure_probability_of_1e_9(cli, write):
    rod = part(bar(), {"force": random(50, 4, "kN", "lognormal")}, ductile(random(500, 25, "MPa", "weibull")), 1 - 1e-9)
    write("rod.yaml", yaml.safe_dump(rod))
    solution = json.loads(cli("solve", "rod.yaml", "--component", "C", "--for", "diameter", "--format", "json").out)
    A, strength = math.pi * solution["value"] ** 2 / 4, frozen(500, 25, "weibull")
    assert expected(lambda P: strength.cdf(P / A), frozen(50e3, 4e3, "lognormal")) == approx(1e-9, rel=1e-4, abs=0)
