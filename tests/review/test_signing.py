import json
import re
import subprocess
import tempfile

import pytest

from designcheck.review.records import safe_name

VALID = (0, "valid", "valid", "valid")


def trust(repository, key):
    repository.append("allowed_signers", f"second@example.com {key.with_suffix('.pub').read_text()}")


def test_a_record_is_a_readable_statement_that_ssh_keygen_alone_can_verify(repository):
    repository.sign("checked")
    text, marker, rest = repository.record("checked").read_text().partition("-----BEGIN")
    statement, (component,) = json.loads(text), repository.data("check")[1]["components"]
    expected = {"project": "crane", "component": "LINK", "role": "checked", "signer": "checker@example.com"}
    assert statement.items() >= (expected | {"verdict": "pass", "fingerprint": component["fingerprint"]}).items()
    assert statement["factors"]["lift.yield.von_mises"] == pytest.approx(5)
    repository.write("signature", marker + rest)
    command = "ssh-keygen -Y verify -f allowed_signers -I checker@example.com -n designcheck-signoff -s signature"
    subprocess.run(command.split(), input=text.encode(), cwd=repository.root, check=True, capture_output=True)


@pytest.mark.parametrize("added", ["required: 9", "temperature: 400 degC"])
def test_one_failing_or_incomplete_component_stops_all_signing(repository, added):
    repository.copy_link("BAD")
    repository.append("components/other.yaml", added)
    done = repository.run("sign", "--role", "prepared", "--key", repository.keys["preparer"])
    assert done.code == 1 and "Cannot sign BAD" in done.out
    assert not (repository.root / "signoffs").exists()
    repository.sign_all("--tag", "hook")
    assert repository.states("--component", "LINK") == VALID
    assert repository.run("verify").code == 1


def test_a_key_that_cannot_sign_is_refused_with_the_reason(repository):
    def said(key):
        return repository.refusal("sign", "--role", "approved", "--key", key)

    assert "is not in allowed_signers" in said(repository.keys["stranger"])
    assert "there is no key file" in said("nowhere")
    assert "is not an SSH key" in said("designcheck.yaml")
    repository.edit("allowed_signers", "approver@example.com", 'approver@example.com namespaces="git"')
    assert "namespaces include designcheck-signoff" in said(repository.keys["approver"])
    repository.edit("allowed_signers", "preparer@", "*@")
    assert "not a pattern" in said(repository.keys["preparer"])
    repository.append("designcheck.yaml", "  signoff: {people: {approved: approver@example.com}}")
    assert "checker@example.com may not sign as approved" in said(repository.keys["checker"])
    assert not (repository.root / "signoffs").exists()


def test_a_passphrase_is_asked_for_once(repository, new_key, write, monkeypatch):
    key = new_key("-N", "a passphrase", "-a", "1")
    trust(repository, key)
    key.with_suffix(".pub").unlink()
    repository.copy_link("OTHER")
    asker = write("asker", '#!/bin/sh\necho asked >> "$0.log"\necho "$ANSWER"\n')
    asker.chmod(0o700)
    for name, value in {"SSH_ASKPASS": asker, "SSH_ASKPASS_REQUIRE": "force", "ANSWER": "a passphrase"}.items():
        monkeypatch.setenv(name, str(value))
    assert "signed 2 components" in repository.run("sign", "--role", "checked", "--key", key).out
    assert asker.with_suffix(".log").read_text() == "asked\n"
    monkeypatch.setenv("ANSWER", "wrong")
    assert "could not sign" in repository.refusal("sign", "--role", "approved", "--key", key)
    assert repository.states() == (1, "unsigned", "valid", "unsigned")


@pytest.fixture
def agent(monkeypatch):
    with tempfile.TemporaryDirectory() as folder:  # the path of a socket must be short
        monkeypatch.setenv("SSH_AUTH_SOCK", f"{folder}/agent")
        with subprocess.Popen(["ssh-agent", "-D", "-a", f"{folder}/agent"], stdout=subprocess.PIPE) as process:
            process.stdout.readline()
            yield
            process.terminate()


def test_a_key_that_only_the_agent_holds_signs(repository, new_key, agent):
    key = new_key("-t", "ecdsa")
    trust(repository, key)
    subprocess.run(["ssh-add", "-q", key], check=True)
    key.unlink()
    assert repository.run("sign", "--role", "checked", "--key", key.with_suffix(".pub")).code == 0
    assert repository.states() == (1, "unsigned", "valid", "unsigned")


def test_a_certificate_signs_under_the_name_that_it_holds(repository, new_key):
    key = new_key()
    subprocess.run(
        ["ssh-keygen", "-q", "-s", repository.keys["stranger"], "-I", "one", "-n", "second@example.com", f"{key}.pub"],
        check=True,
    )
    repository.append("allowed_signers", f"*@example.com cert-authority {repository.public('stranger')}")
    for role in ("prepared", "checked"):
        assert "second@example.com signed" in repository.run("sign", "--role", role, "--key", f"{key}-cert.pub").out
    assert repository.states() == (1, "valid", "same_person", "unsigned")


def test_two_branches_of_signatures_merge(repository):
    repository.git("checkout", "-q", "-b", "other")
    repository.sign("checked")
    repository.sign("approved", by="checker")
    repository.commit()
    repository.git("checkout", "-q", "main")
    repository.sign("prepared")
    repository.sign("approved")
    repository.commit()
    repository.git("merge", "--no-edit", "other")
    assert repository.states() == VALID


def test_any_id_has_a_safe_folder_of_its_own(repository):
    names = ["link", "../../out", "a/b", "a.b", ".", "CON", "Øse", "軸", "x" * 400, "-rf"]
    for number, name in enumerate(names):
        repository.copy_link(name, f"components/{number}.yaml")
    repository.sign_all()
    folders = {path.name for path in (repository.root / "signoffs").iterdir()}
    assert folders == {safe_name(name) for name in ["LINK", *names]} and len(folders) == len(names) + 1
    assert all(re.fullmatch(r"[a-z0-9][a-z0-9-]{11,60}", name) for name in folders)
    assert repository.run("verify").code == 0


def test_records_are_not_written_through_a_link_out_of_the_project(repository, tmp_path):
    (tmp_path / "outside").mkdir()
    (repository.root / "signoffs").symlink_to(tmp_path / "outside")
    assert "outside the project" in repository.refusal("sign", "--role", "checked", "--key", repository.keys["checker"])
    assert not list((tmp_path / "outside").iterdir())
