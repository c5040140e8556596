"""Lines of allowed_signers and certificates, with ssh-keygen as the judge."""

import subprocess

import pytest

EXPIRED = 'valid-before="20200101"'


@pytest.fixture
def certify(repository, tmp_path):
    """Makes a key with a certificate from the stranger's key, which the repository trusts as an authority."""
    repository.append("allowed_signers", f"* cert-authority {repository.public('stranger')}")

    def certify(role, key_id, names):
        key = tmp_path / role
        subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", key], check=True)
        issue = ["-s", repository.keys["stranger"], "-I", key_id, "-n", names.replace("@", "@example.com")]
        subprocess.run(["ssh-keygen", "-q", *issue, f"{key}.pub"], check=True)
        repository.keys = repository.keys | {role: tmp_path / f"{role}-cert.pub"}
        return role

    return certify


@pytest.mark.parametrize("first_name", ["former", "checker"])
@pytest.mark.parametrize("options", [EXPIRED, 'valid-after="29990101"', 'namespaces="git"', "valid-before=2020"])
def test_a_key_on_two_lines_signs_under_the_one_that_holds(repository, first_name, options):
    first_line = f"{first_name}@example.com {options} {repository.public('checker')}\n"
    repository.write("allowed_signers", first_line + repository.read("allowed_signers"))
    assert "checker@example.com signed" in repository.sign("checked").out
    assert repository.states() == (1, "unsigned", "valid", "unsigned")


def test_a_key_whose_lines_have_all_expired_is_refused_at_each(repository):
    repository.edit("allowed_signers", "checker@example.com", f"checker@example.com {EXPIRED}")
    repository.append("allowed_signers", f"former@example.com {EXPIRED} {repository.public('checker')}")
    said = repository.refusal("sign", "--role", "checked", "--key", repository.keys["checker"])
    assert all(f"allowed_signers:{line}: this key expired at 2020-01-01" in said for line in (2, 4))


@pytest.mark.parametrize(
    ("preparer", "checker", "state"),
    [
        (("1", "designer@,d.engineer@"), ("2", "d.engineer@,designer@"), "same_person"),
        (("1", "designer@"), ("2", "d.engineer@,designer@"), "same_person"),
        (("1", "designer@,drafting@"), ("2", "designer@,stress@"), "same_person"),
        (("designer-laptop", "drafting@,designer@"), ("designer-desk", "stress@,designer@"), "same_person"),
        (("badge 7", "drafting@,designer@"), ("badge 7", "stress@,designer@"), "same_person"),
        (("1", "engineers"), ("2", "engineers,analyst@"), "same_person"),
        (("1", "engineers,designer@"), ("2", "engineers,analyst@"), "valid"),
        (("1", "designer@,engineers@"), ("2", "analyst@,engineers@"), "valid"),
        (("designer", "engineers,designer"), ("analyst", "engineers,analyst"), "valid"),
        (("designer@example.com", "engineers@,designer@"), ("analyst-laptop", "engineers@,analyst@"), "valid"),
    ],
)
def test_two_certificates_are_one_person_s_unless_they_share_only_a_group(
    repository, certify, preparer, checker, state
):
    repository.sign("prepared", by=certify("prepared", *preparer))
    repository.sign("checked", by=certify("checked", *checker))
    assert repository.states() == (1, "valid", state, "unsigned")


def test_a_group_that_the_authority_s_line_rules_out_is_nobody_s_name(repository, certify):
    repository.edit("allowed_signers", "* cert", "*,!engineers@example.com cert")
    assert (
        "designer@example.com signed" in repository.sign("prepared", by=certify("a", "1", "engineers@,designer@")).out
    )
    repository.sign("checked", by=certify("b", "2", "engineers@,analyst@"))
    assert repository.states() == (1, "valid", "valid", "unsigned")


def test_signing_under_a_group_s_name_neither_joins_two_people_nor_parts_one(repository, certify):
    repository.append("designcheck.yaml", "  signoff: {people: {prepared: engineers, checked: [engineers, stress]}}")
    repository.sign("prepared", by=certify("a", "1", "engineers,designer@"))
    repository.sign("checked", by=certify("b", "2", "stress,designer@"))
    assert repository.states() == (1, "valid", "same_person", "unsigned")
    assert "engineers signed" in repository.sign("checked", by=certify("c", "3", "engineers,analyst@")).out
    assert repository.states() == (1, "valid", "valid", "unsigned")


def test_a_certificate_and_a_plain_key_may_be_one_person_s(repository, certify):
    repository.sign("prepared")
    repository.sign("checked", by=certify("a", "1", "designer@,preparer@"))
    assert repository.states() == (1, "valid", "same_person", "unsigned")


@pytest.mark.parametrize(("shared", "state"), [("engineers", "valid"), ("preparer", "same_person")])
def test_plain_keys_may_share_a_group_s_name_but_not_a_person_s(repository, shared, state):
    for name in ("preparer", "checker"):
        repository.edit("allowed_signers", f"{name}@", f"{shared},{name}@")
    repository.sign("prepared")
    assert "checker@example.com signed" in repository.sign("checked").out
    assert repository.states() == (1, "valid", state, "unsigned")


@pytest.mark.parametrize(
    ("options", "fault"),
    [
        ("valid-before=29990101", "the value of valid-before needs double quotes"),
        ('valid-before="29990101', "the value of valid-before needs double quotes"),
        ("namespaces=designcheck-signoff", "the value of namespaces needs double quotes"),
        ('valid-before="2999-01-01"', "write the date of valid-before as year, month and day"),
        ('valid-befor="29990101"', 'there is no option "valid-befor"; did you mean "valid-before"?'),
        ('valid-after="20200101" valid-before="29990101"', "separate the names, and likewise the options, by commas"),
        ('namespaces="*",namespaces="*"', "the option namespaces is there twice"),
        ('valid-after="29990101",valid-before="20200101"', "valid-before must be later than valid-after"),
    ],
)
def test_a_malformed_option_is_named_at_its_line_and_costs_no_one_else(signed, options, fault):
    signed.edit("allowed_signers", "checker@example.com", f"checker@example.com {options}")
    located = f"allowed_signers:2: {fault}"
    assert located in signed.refusal("sign", "--role", "checked", "--key", signed.keys["checker"])
    verification = signed.data("verify")[1]
    states = verification["components"][0]["signoffs"]
    assert [state["state"] for state in states] == ["valid", "untrusted", "valid"]
    assert located in states[1]["detail"] and located in verification["warnings"][0]


def test_a_line_whose_key_was_cut_short_is_named(signed):
    signed.edit("allowed_signers", signed.public("checker"), "ssh-ed25519 AAA")
    assert "allowed_signers:2: this line holds no public key" in signed.run("verify").err


@pytest.mark.parametrize(
    "options", ['VALID-BEFORE="299901011230"', 'valid-after="20200101120000",namespaces="git,design*"']
)
def test_well_formed_options_get_no_warning(signed, options):
    signed.edit("allowed_signers", "checker@example.com", f"checker@example.com {options}")
    done = signed.run("verify")
    assert (done.code, done.err) == (0, "")


@pytest.mark.parametrize(
    ("old", "new", "is_loosening"),
    [
        ("a@b", 'a@b valid-before="29990101"', False),
        ('a@b valid-before="29990101"', 'a@b valid-before="20300101"', False),
        ("a@b", 'a@b valid-after="20200101",namespaces="designcheck-signoff"', False),
        ("a@b,c@d", "c@d", False),
        ("*@b cert-authority", "*@b,!a@b cert-authority", False),
        ('a@b valid-before="20300101"', "a@b", True),
        ('a@b valid-before="20300101"', 'a@b valid-before="29990101"', True),
        ('a@b valid-after="20300101"', 'a@b valid-after="20200101"', True),
        ('a@b namespaces="git"', "a@b", True),
        ("a@b valid-before=29990101", 'a@b valid-before="29990101"', True),
        ("a@b", "a@b,c@d", True),
        ("a@b", "a@b cert-authority", True),
        ("*@b,!a@b cert-authority", "*@b cert-authority", True),
    ],
)
def test_only_a_line_that_allows_more_is_a_loosening(repository, old, new, is_loosening):
    repository.write("allowed_signers", f"{old} {repository.public('checker')}")
    repository.commit()
    repository.write("allowed_signers", f"{new} {repository.public('checker')}")
    assert [entry["kind"] for entry in repository.diff()[1]["loosenings"]] == ["signoff"] * is_loosening


@pytest.mark.parametrize(
    ("looser", "stricter"),
    [
        ("roles: [prepared]", "roles: [prepared, checked]"),
        ("", "people: {approved: [a@b]}"),
        ("people: {approved: [a@b, c@d]}", "people: {approved: [a@b]}"),
    ],
)
def test_stricter_role_rules_are_no_loosening(repository, looser, stricter):
    for rules in (looser, stricter):
        repository.write("designcheck.yaml", f"project: {{id: crane, signoff: {{{rules}}}}}")
        repository.commit()
    assert repository.data("diff", "--base", "main~1")[1]["loosenings"] == []
    assert len(repository.data("diff", "--base", "main", "--head", "main~1")[1]["loosenings"]) == 1


def test_no_record_is_written_unless_all_can_be(repository):
    repository.copy_link("OTHER")
    repository.sign("prepared", "--component", "OTHER")
    record = repository.record("prepared", "other")
    record.unlink()
    record.mkdir()
    assert "cannot write" in repository.refusal("sign", "--role", "prepared", "--key", repository.keys["preparer"])
    assert [path for path in (repository.root / "signoffs").rglob("*") if path.is_file()] == []
