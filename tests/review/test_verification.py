import json
import shutil
from pathlib import Path

import pytest

from designcheck.loading.project import Selection, load_project
from designcheck.review import ssh
from designcheck.review.fingerprint import evaluate_with_fingerprints
from designcheck.review.verification import signoff_states

VALID = (0, "valid", "valid", "valid")
STALE = (1, "stale", "stale", "stale")


def reissue(repository, role, by, change):
    """A record with a sound signature, as another machine or another release could have written it."""
    path = repository.record(role)
    statement = json.loads(path.read_text().partition("-----BEGIN")[0])
    text = json.dumps(statement | change(statement), indent=2).encode() + b"\n"
    path.write_bytes(text + ssh.sign([text], repository.keys[by])[0])


def reported(repository):
    return signoff_states(evaluate_with_fingerprints(load_project(Selection(here=repository.root))))["LINK"]


def test_every_role_must_be_signed(repository):
    assert repository.states() == (1, "unsigned", "unsigned", "unsigned")
    repository.sign("prepared")
    repository.sign("checked")
    assert repository.states() == (1, "valid", "valid", "unsigned")
    repository.append("designcheck.yaml", "  signoff: {roles: [prepared, checked]}")
    assert repository.states() == (0, "valid", "valid")
    assert "\nVERIFIED: 1 of 1 component" in repository.run("verify").out


def test_records_of_format_1_still_verify(cli):
    """Never sign this fixture again: if it fails, a release has voided its users' sign-offs."""
    done = cli("verify", Path(__file__).parent / "fixtures/format_1", "--as-of", "2030-01-01")
    assert done.code == 0 and "VERIFIED: 4 of 4" in done.out, done


@pytest.mark.parametrize(
    "edit",
    [
        lambda data: data.replace(b"20 mm", b"21 mm"),
        lambda data: data.replace(b"checker@", b"approver@"),
        lambda data: data + b"Also approved for twice the load\n",
        lambda data: data[:-60],
        lambda data: b"\xff\x00",
    ],
)
def test_an_edited_record_is_a_bad_signature(signed, edit):
    signed.record("checked").write_bytes(edit(signed.record("checked").read_bytes()))
    assert signed.states() == (1, "valid", "bad_signature", "valid")


def test_a_record_copied_to_another_role_does_not_count(signed):
    shutil.copy(signed.record("checked"), signed.record("approved"))
    assert signed.states() == (1, "valid", "valid", "bad_signature")


def test_a_record_copied_to_an_identical_component_does_not_count(signed):
    signed.copy_link("TWIN")
    signed.sign_all("--component", "TWIN")
    shutil.copy(signed.record("approved"), signed.record("approved", "twin"))
    assert signed.states("--component", "TWIN") == (1, "valid", "valid", "bad_signature")


def test_a_record_of_another_project_does_not_count(signed):
    signed.edit("designcheck.yaml", "crane", "winch")
    assert signed.states() == STALE


def test_a_signature_for_another_purpose_does_not_count(signed, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(ssh, "NAMESPACE", "git")
        reissue(signed, "approved", "approver", lambda _: {})
    assert signed.states() == (1, "valid", "valid", "bad_signature")


@pytest.mark.parametrize("by", ["stranger", "checker"])
def test_a_key_that_is_not_the_signer_s_is_untrusted(signed, by):
    reissue(signed, "approved", by, lambda _: {})
    assert signed.states() == (1, "valid", "valid", "untrusted")


def test_without_allowed_signers_nobody_is_trusted(signed):
    (signed.root / "allowed_signers").unlink()
    assert signed.states() == (1, "untrusted", "untrusted", "untrusted")


def test_a_changed_shared_material_is_stale_and_says_what_changed(signed):
    signed.edit("components/shared.yaml", "500 MPa", "510 MPa")
    assert signed.states() == STALE
    assert "material.yield_strength: 500 MPa -> 510 MPa" in signed.run("verify").out
    assert "material.yield_strength" in reported(signed)[0].detail
    signed.sign_all()
    assert signed.states() == VALID


def test_a_crlf_checkout_verifies(signed, tmp_path):
    signed.git("clone", "-q", "-c", "core.autocrlf=true", ".", str(tmp_path / "clone"))
    signed.root = tmp_path / "clone"
    assert b"\r\n" in signed.record("checked").read_bytes()
    assert signed.states() == signed.states("--signers-from", "origin/main") == VALID
    assert signed.diff()[1]["components"] == []


@pytest.mark.parametrize(("ratio", "state"), [(1 + 1e-12, "valid"), (1 + 1e-4, "stale"), (1 - 1e-4, "stale")])
def test_another_release_is_stale_only_where_a_factor_differs(signed, ratio, state):
    def change(statement):
        return {"version": "0.0.1", "factors": {path: ratio * value for path, value in statement["factors"].items()}}

    reissue(signed, "approved", "approver", change)
    assert signed.states() == (int(state != "valid"), "valid", "valid", state)


def test_a_waived_component_verifies_until_its_waiver_expires(repository):
    repository.waive("expires: 2030-06-30")
    repository.sign_all("--as-of", "2030-01-01")
    assert repository.states("--as-of", "2030-06-30") == VALID
    assert "Proof tested" in repository.run("verify", "--as-of", "2030-06-30").out
    assert repository.states("--as-of", "2030-07-01") == STALE
    assert "expired on 2030-06-30" in repository.run("verify", "--as-of", "2030-07-01").out
    repository.edit("components/waivers.yaml", "2030", "2031")
    assert repository.states("--as-of", "2030-07-01") == STALE


def test_a_failing_component_never_verifies_whatever_was_signed(signed):
    signed.edit("components/link.yaml", "10 mm", "1 mm")
    (now,) = signed.data("check")[1]["components"]
    factors = {f"lift.{check['rule']}": check["factor"] for check in now["checks"]}
    for role, by in [("prepared", "preparer"), ("checked", "checker"), ("approved", "approver")]:
        reissue(signed, role, by, lambda _: {"fingerprint": now["fingerprint"], "factors": factors})
    assert signed.states() == STALE


def test_a_project_with_no_component_is_an_error(signed):
    (signed.root / "components/link.yaml").unlink()
    assert "found no component" in signed.refusal("verify")


def test_one_person_cannot_prepare_and_check_but_a_second_checker_mends_it(repository):
    repository.sign("prepared")
    assert "same person" in repository.sign("checked", by="preparer").err
    repository.sign("approved")
    assert repository.states() == (1, "valid", "same_person", "valid")
    repository.sign("checked")
    assert repository.states() == VALID


@pytest.mark.parametrize(
    ("line", "by", "state"),
    [
        ("alias@example.com {preparer}", "preparer", "same_person"),
        ("other@example.com,alias@example.com {preparer}", "preparer", "same_person"),
        ("alias@example.com,preparer@example.com {stranger}", "stranger", "same_person"),
        ("alias@example.com {stranger}\nPreparer@Example.com {stranger}", "stranger", "same_person"),
        ("*@example.com {preparer}", "preparer", "untrusted"),
        ("*@example.com {stranger}", "stranger", "untrusted"),
        ("alias@example.com {stranger}", "stranger", "valid"),
    ],
)
def test_another_name_or_key_does_not_make_another_person(signed, line, by, state):
    signed.append("allowed_signers", line.format(**{name: signed.public(name) for name in signed.keys}))
    reissue(signed, "checked", by, lambda _: {"signer": "alias@example.com"})
    assert signed.states() == (int(state != "valid"), "valid", state, "valid")


@pytest.mark.parametrize(
    ("start", "state"),
    [
        ('# A comment\n\n"approver@example.com,chief@example.com"\tnamespaces="git,designcheck-signoff"', "valid"),
        ('approver@example.com valid-after="20200101",valid-before="20200701"', "valid"),
        ('approver@example.com valid-before="20200501"', "untrusted"),
        ('approver@example.com valid-after="20200701"', "untrusted"),
        ('approver@example.com namespaces="git"', "untrusted"),
        ("approver@example.com,!approver@*", "untrusted"),
        ("# approver@example.com", "untrusted"),
    ],
)
def test_the_options_of_allowed_signers_hold_at_the_time_of_signing(signed, start, state):
    reissue(signed, "approved", "approver", lambda _: {"time": "2020-06-01T12:00:00Z"})
    signed.edit("allowed_signers", "approver@example.com", start)
    assert signed.states()[-1] == state


def test_a_role_can_be_limited_to_named_people(signed):
    signed.append("designcheck.yaml", "  signoff: {people: {approved: [chief@example.com]}}")
    assert signed.states() == (1, "valid", "valid", "untrusted")


def test_a_branch_cannot_appoint_its_own_approver(signed):
    signed.record("approved").unlink()
    signed.append("allowed_signers", f"stranger@example.com {signed.public('stranger')}")
    signed.sign("approved", by="stranger")
    assert signed.states() == VALID
    assert signed.states("--signers-from", "main") == (1, "valid", "valid", "untrusted")


def test_a_branch_cannot_change_the_role_rules_or_shed_them(repository):
    repository.git("mv", "allowed_signers", "keys")
    repository.append("designcheck.yaml", "  signoff: {allowed_signers: keys, people: {approved: chief@example.com}}")
    repository.write("components/broken.yaml", "{{{")
    repository.commit()
    repository.git("rm", "-q", "components/broken.yaml")
    shutil.copy(repository.root / "keys", repository.root / "components/allowed_signers")
    repository.write("components/designcheck.yaml", "project: {id: crane, include: ., signoff: {roles: prepared}}")
    repository.sign_all("components")
    assert repository.states("components") == (0, "valid")
    assert repository.states("components", "--signers-from", "main") == (1, "valid", "valid", "untrusted")


def test_role_rules_that_do_not_load_are_not_replaced_by_the_defaults(signed):
    signed.append("designcheck.yaml", "  signoff: {peeple: {approved: chief@example.com}}")
    signed.commit()
    signed.write("designcheck.yaml", "project: {id: crane}")
    assert "main:designcheck.yaml:3" in signed.refusal("verify", "--signers-from", "main")


def test_without_ssh_keygen_the_commands_say_so_and_a_report_goes_on(signed, monkeypatch):
    signed.record("approved").unlink()
    monkeypatch.setenv("PATH", str(signed.root))
    assert "install OpenSSH" in signed.refusal("verify")
    assert "install OpenSSH" in signed.refusal("sign", "--role", "checked", "--key", signed.keys["checker"])
    states = reported(signed)
    assert [signoff.state for signoff in states] == ["unverifiable", "unverifiable", "unsigned"]
    assert "ssh-keygen" in states[0].detail
