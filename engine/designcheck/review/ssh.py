"""Signatures, made and checked by `ssh-keygen -Y`. No private key is ever read here."""

import base64
import datetime
import os
import re
import subprocess
import tempfile
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from designcheck.problems import refusal

# A signature made for git or for a file cannot pass as a sign-off, nor a sign-off as one of those.
NAMESPACE = "designcheck-signoff"
MISSING = "cannot run ssh-keygen, which makes and checks signatures; install OpenSSH 8.7 or later"
_KEY = re.compile(r"\bSHA256:[A-Za-z0-9+/]{43}")
_CERTIFICATE = re.compile(
    r'(?ms)^\s+Signing CA: \S+ (?P<authority>SHA256:\S+).*?^\s+Key ID: "(?P<key_id>.*?)"\r?$'
    r".*?^\s+Principals:(?P<names>.*?)^\s+Critical Options:"
)
_FILES_AT_ONCE = 4000  # their names must fit on a Windows command line


class Checked(NamedTuple):
    """`key` is the fingerprint of the key that made the signature, or None if it does not fit the statement."""

    key: str | None
    trusted: bool


class Certificate(NamedTuple):
    """`names` are its principals, and `authority` is the fingerprint of the key that issued it."""

    key_id: str
    names: tuple[str, ...]
    authority: str


def _run(*arguments: str, **options: Any) -> subprocess.CompletedProcess[bytes]:
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    try:
        return subprocess.run(["ssh-keygen", *arguments], check=False, **options)
    except OSError:
        raise refusal(None, MISSING) from None


def _last_line(output: bytes | None) -> str:
    return (output or b"").decode(errors="replace").strip().rpartition("\n")[2]


def key_fingerprint(key: Path) -> str:
    """Of a private key, a public key or a certificate. It needs no passphrase."""
    if not os.path.isfile(key):
        raise refusal(None, f'there is no key file "{key}"')
    listing = _run("-l", "-E", "sha256", "-f", os.path.abspath(key), input=b"").stdout
    fingerprint = _KEY.search(listing.decode("latin-1"))
    if fingerprint is None:
        raise refusal(None, f'"{key}" is not an SSH key; `ssh-keygen -t ed25519` makes one')
    return fingerprint[0]


def certificate_in_file(key: Path) -> Certificate | None:
    """None for a plain key."""
    return _certificate(_run("-L", "-f", os.path.abspath(key), input=b"").stdout)


def certificate_in_signature(signature: bytes) -> Certificate | None:
    """Of a signature that ssh-keygen found sound. None where a plain key made it."""
    # OpenSSH's PROTOCOL.sshsig: the word SSHSIG and a version of four bytes, and then the public key.
    blob = base64.b64decode(b"".join(signature.splitlines()[1:-1]))
    return _certificate_in_key(_first_string(blob[10:]))


def _first_string(blob: bytes) -> bytes:
    """SSH writes a string as four bytes of length, and then its contents."""
    return blob[4 : 4 + int.from_bytes(blob[:4])]


@lru_cache(maxsize=256)
def _certificate_in_key(public_key: bytes) -> Certificate | None:
    kind = _first_string(public_key)
    if b"-cert-" not in kind:
        return None
    return _certificate(_run("-L", "-f", "-", input=kind + b" " + base64.b64encode(public_key) + b"\n").stdout)


def _certificate(listing: bytes) -> Certificate | None:
    parts = _CERTIFICATE.search(listing.decode(errors="replace"))
    if parts is None:
        return None
    names = tuple(name.strip() for name in parts["names"].splitlines()[1:] if name.strip())
    return Certificate(key_id=parts["key_id"], names=names, authority=parts["authority"])


def sign(statements: Sequence[bytes], key: Path) -> list[bytes]:
    """All in one run, so that a passphrase is asked for once. A key that ssh-agent holds is used from there."""
    names = [str(number) for number in range(len(statements))]
    with tempfile.TemporaryDirectory(prefix="designcheck-") as folder:
        for name, statement in zip(names, statements, strict=True):
            Path(folder, name).write_bytes(statement)
        for first in range(0, len(names), _FILES_AT_ONCE):
            _sign_files(folder, names[first : first + _FILES_AT_ONCE], key)
        return [Path(folder, f"{name}.sig").read_bytes().replace(b"\r\n", b"\n") for name in names]


def _sign_files(folder: str, names: list[str], key: Path) -> None:
    """Each signature is left beside its file, as NAME.sig."""
    # On a terminal it must be able to ask for a touch of a security key.
    complaints = None if os.isatty(2) else subprocess.PIPE
    process = _run(
        "-q", "-Y", "sign", "-n", NAMESPACE, "-f", os.path.abspath(key), *names, cwd=folder, stderr=complaints
    )
    if process.returncode:
        said = f" ({_last_line(process.stderr)})" if process.stderr else ""
        advice = "give the private key and its passphrase, or add the key to ssh-agent"
        raise refusal(None, f'ssh-keygen could not sign with "{key}"{said}; {advice}')


def check(statement: bytes, signature: bytes, signer: str, time: datetime.datetime, lines: Sequence[str]) -> Checked:
    """`lines` are those of allowed_signers that may vouch for the signer. Their dates are held against `time`."""
    with tempfile.TemporaryDirectory(prefix="designcheck-") as folder:
        Path(folder, "signature").write_bytes(signature)
        Path(folder, "signers").write_bytes("".join(f"{line}\n" for line in lines).encode())
        # In UTC, so that a date in allowed_signers means the same on every machine.
        options = {"input": statement, "cwd": folder, "env": os.environ | {"TZ": "UTC0"}}
        signature_flags = "-n", NAMESPACE, "-s", "signature"
        time_flag = f"-Overify-time={time:%Y%m%d%H%M%S}"
        process = _run("-Y", "verify", *signature_flags, "-f", "signers", "-I", signer, time_flag, **options)
        trusted = process.returncode == 0
        if not trusted:
            process = _run("-Y", "check-novalidate", *signature_flags, **options)
    keys = _KEY.findall(process.stdout.decode("latin-1")) if process.returncode == 0 else []
    if not keys:
        return Checked(key=None, trusted=False)
    return Checked(key=keys[-1], trusted=trusted)  # the signer's name is printed before the key
