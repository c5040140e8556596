import json
import os
import subprocess

import pytest

PEOPLE = {"prepared": "preparer", "checked": "checker", "approved": "approver"}

FILES = {
    "designcheck.yaml": "project:\n  id: crane\n",
    "components/shared.yaml": """\
materials:
  - {id: Shop steel, class: steel, yield_strength: 500 MPa, ultimate_strength: 700 MPa, elongation: 15 %}
load_sets:
  - {id: hook, loads: [{id: lift, force: 20 kN}]}
""",
    # 500 MPa on 200 mm^2 is 100 kN, so the factor is 5.
    "components/link.yaml": """\
id: LINK
tags: [hook]
material: Shop steel
geometry: {type: rectangular_bar, width: 20 mm, thickness: 10 mm}
loads: hook
""",
}


def keygen(path, *options):
    subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-C", "", *options, "-f", path], check=True)
    return path


@pytest.fixture(scope="session")
def keys(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keys")
    return {name: keygen(folder / name) for name in (*PEOPLE.values(), "stranger")}


@pytest.fixture(autouse=True)
def own_environment(monkeypatch):
    """Neither the user's git settings nor the user's agent may take part."""
    for name in [name for name in os.environ if name.startswith(("GIT_", "SSH_"))]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")


class Repository:
    """A project of one component, committed on `main`, with a key for each role."""

    def __init__(self, root, cli, keys):
        self.root, self.cli, self.keys = root, cli, keys

    def git(self, *arguments):
        identity = "-c", "user.name=Tester", "-c", "user.email=tester@example.com"
        return subprocess.run(
            ["git", *identity, *arguments], cwd=self.root, check=True, capture_output=True, text=True, input=""
        ).stdout.strip()

    def commit(self):
        self.git("add", "-A")
        self.git("commit", "-q", "--allow-empty", "-m", "Change")

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def append(self, name, text):
        self.write(name, self.read(name) + text + "\n")

    def edit(self, name, old, new):
        assert old in self.read(name)
        self.write(name, self.read(name).replace(old, new))

    def copy_link(self, name, file="components/other.yaml"):
        self.write(file, self.read("components/link.yaml").replace("LINK", json.dumps(name)).replace("[hook]", "[]"))

    def waive(self, more=""):
        """Make the factor 1.25, and accept it."""
        self.edit("components/shared.yaml", "20 kN", "80 kN")
        terms = f"component: LINK, reason: Proof tested, approved_by: Chief engineer, {more}"
        self.write("components/waivers.yaml", f"waivers: [{{rule: yield, {terms}}}, {{rule: limit_load, {terms}}}]")

    def public(self, name):
        return self.keys[name].with_suffix(".pub").read_text().strip()

    def run(self, *arguments):
        return self.cli(*arguments, cwd=self.root)

    def data(self, *arguments):
        done = self.run(*arguments, "--format", "json")
        assert done.code in (0, 1), done.err
        return done.code, json.loads(done.out)

    def refusal(self, *arguments):
        done = self.run(*arguments)
        assert (done.code, done.out) == (2, "")
        return done.err

    def diff(self, *arguments):
        return self.data("diff", "--base", "main", *arguments)

    def sign(self, role, *arguments, by=None):
        done = self.run("sign", "--role", role, "--key", self.keys[by or PEOPLE[role]], *arguments)
        assert done.code == 0, done
        return done

    def sign_all(self, *arguments):
        for role in PEOPLE:
            self.sign(role, *arguments)

    def record(self, role, component="link"):
        (path,) = self.root.glob(f"signoffs/{component}-*/{role}.*")
        return path

    def states(self, *arguments):
        """The exit code of verify, then the state of each role of the first component."""
        code, verification = self.data("verify", *arguments)
        return code, *(signoff["state"] for signoff in verification["components"][0]["signoffs"])


@pytest.fixture
def repository(tmp_path, cli, keys):
    made = Repository(tmp_path / "repository", cli, keys)
    for name, text in FILES.items():
        made.write(name, text)
    made.write("allowed_signers", "".join(f"{name}@example.com {made.public(name)}\n" for name in PEOPLE.values()))
    made.git("init", "-q", "-b", "main")
    made.commit()
    return made


@pytest.fixture
def signed(repository):
    repository.sign_all()
    repository.commit()
    return repository


@pytest.fixture
def new_key(tmp_path):
    return lambda *options: keygen(tmp_path / "new_key", *options)
