"""Where a rule branches at zero, a value just above zero still counts. Expected values are closed forms."""

from math import pi

from pytest import approx

from parts import STEEL, TOUGH_STEEL, check_of, checked, codes
from rules.cyclic_parts import POINT, between, cycle, history
from rules.handbook_fatigue import Line, damage, spectrum_factor

LINE = {"Se": "200 MPa", "f": 0.8}  # with Sut = 700 MPa, the life at 560 MPa is 1000 cycles
CRACK = {"type": "generic_crack", "crack_size": "1 mm", "geometry_factor": 1}


def growing(coefficient):
    return TOUGH_STEEL | {"paris": {"C": f"{coefficient} m/cycle", "m": 4, "K_unit": "MPa*m^0.5"}}


def paris_life(coefficient, stress, peak):
    """At constant F and m = 4, N = (1/a - 1/a_f) / (C S^4 pi^2), in metres."""
    return (1000 - pi * (peak / 60) ** 2) / (coefficient * stress**4 * pi**2)


def test_a_small_stress_has_a_finite_factor_by_coulomb_mohr():
    material = STEEL | {"compressive_yield_strength": "600 MPa"}
    assert checked(POINT, {"sx": "1 MPa"}, material).controlling.factor == approx(500)


def test_a_small_share_of_a_cycle_in_each_pass_does_its_damage():
    result = checked(POINT, {"blocks": [{"cycles": 0.005, "sx": cycle(560)}], "repeats": 2e5}, given=LINE)
    assert check_of(result, "life.miner").factor == approx(1)
    assert check_of(result, "fatigue.goodman").factor == approx(1)


def test_small_shares_of_a_cycle_grow_a_crack_at_their_mean_rate():
    blocks = [{"cycles": 0.002, "stress": between(0, peak)} for peak in (100, 200)]
    check = check_of(checked(CRACK, {"blocks": blocks, "repeats": 1e6}, growing(1e-12)), "crack_growth.paris")
    assert check.values["N"] == approx(paris_life(1e-12, ((100**4 + 200**4) / 2) ** 0.25, 200), rel=1e-4)


def test_a_life_of_a_small_share_of_a_cycle_is_not_rounded_to_nothing():
    check = check_of(checked(CRACK, {"stress": between(0, 200), "cycles": 1}, growing(2e-5)), "crack_growth.paris")
    assert check.factor == approx(paris_life(2e-5, 200, 200), rel=1e-4)
    assert check.factor < 0.01


def test_a_flat_history_does_no_damage_however_often_it_repeats(write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    result = checked(POINT, history(write, [100, 100, 100]) | {"repeats": 1e6}, given=LINE)
    assert check_of(result, "fatigue.goodman").factor == approx(700 / 100)


def test_a_spectrum_that_just_reaches_its_damage_at_the_top_of_its_curve_is_no_lower_bound():
    curve = [{"cycles": 1e3, "amplitude": "400 MPa"}, {"cycles": 1e7, "amplitude": "100 MPa"}]
    marin = {"ka": 1, "kb": 1, "kc": 1}
    for cycles, bounded in ((1005, False), (995, True)):
        loads = {"blocks": [{"cycles": cycles, "sx": cycle(200)}]}
        check = check_of(checked(POINT, loads, STEEL | {"sn_curve": curve}, given=marin), "fatigue.goodman")
        assert ("lower_bound" in codes(check)) == bounded


def test_a_small_amplitude_is_not_raised_by_the_methods_that_were_not_chosen():
    for method in ("goodman", "gerber"):
        loads = {"sx": cycle(0.005), "cycles": 1}
        result = checked(POINT, loads, given={"Se": "0.002 MPa", "f": 0.8}, methods={"fatigue": method})
        assert check_of(result, "life.miner").values["N"] == approx(Line(700, 0.8, 0.002).life(0.005))


def test_a_small_share_of_a_cycle_and_a_small_stress_do_their_damage_under_the_limit():
    blocks = [{"cycles": 0.005, "sx": cycle(amplitude)} for amplitude in (0.006, 0.004)]
    result = checked(POINT, {"blocks": blocks, "repeats": 1e8}, given={"Se": "0.005 MPa", "f": 0.8})
    cycles = [(0.006, 0, 5e5), (0.004, 0, 5e5)]
    assert check_of(result, "life.miner").factor == approx(1 / damage(cycles, Line(700, 0.8, 0.005)))
    assert check_of(result, "fatigue.goodman").factor == approx(spectrum_factor(cycles, Line(700, 0.8, 0.005)))
