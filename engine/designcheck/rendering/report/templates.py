"""Jinja2 templates, run in a sandbox. Whatever they print is escaped for the format, unless it is our own markup."""

import base64
import os
import re
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from designcheck import builtin
from designcheck.formats.text import read_bytes, read_source
from designcheck.problems import InputError, Place, Source, printable, refusal
from designcheck.rendering.language import Language
from designcheck.rendering.report.view import Report

_LOGOS = {"logo.svg": "image/svg+xml", "logo.png": "image/png", "logo.jpg": "image/jpeg"}
_MARKDOWN_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;", "@": "@&#8203;"}  # an @ would notify someone


def typst_string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def markdown_text(text: str) -> str:
    """An underscore inside a word, as in an id, cannot start emphasis and is left readable."""
    special = r"[\\`*\[\]|~$#!<>&@]|(?<![^\W_])_|_(?![^\W_])|(?<=\w):(?=//)|^[-+=]|(?<=^\d)[.)](?= )"
    return re.sub(special, lambda found: _MARKDOWN_ENTITIES.get(found[0], f"\\{found[0]}"), printable(text))


def _escaping(escape: Callable[[str], str]) -> Callable[[Any], Markup]:
    return lambda value: value if isinstance(value, Markup) else Markup(escape(str(value)))


_FINALIZERS = {"html": None, "typ": _escaping(lambda text: f"#{typst_string(text)};"), "md": _escaping(markdown_text)}


class _Loader(jinja2.BaseLoader):
    """A project's reports/ folder comes before the built-in one, which `builtin/NAME` always means."""

    def __init__(self, root: Path, chosen: Path | None, allow_outside: bool) -> None:
        self.root, self.chosen, self.allow_outside = root, chosen, allow_outside
        self.sources: dict[str, Source] = {}

    def find(self, name: str) -> Path | None:
        pieces = jinja2.loaders.split_template_path(name)
        if pieces[:1] == ["builtin"]:
            folders, pieces = [builtin.REPORTS], pieces[1:]
        else:
            folders = [self.root / "reports", *([self.chosen.parent] if self.chosen else []), builtin.REPORTS]
        for folder in folders:
            path = folder.joinpath(*pieces)
            for spelling in (path, path.with_suffix("")) if path.suffix == ".j2" else (path,):
                if os.path.isfile(spelling) and (spelling is path or not name.startswith("report.")):
                    home = self.root if folder == self.root / "reports" else folder
                    if not (self.allow_outside or spelling.resolve().is_relative_to(home.resolve())):
                        raise refusal(None, f'"{name}" links to a file outside the project; pass --allow-outside')
                    return spelling
        return None

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, None]:
        path = self.chosen if self.chosen and template == str(self.chosen) else self.find(template)
        if path is None:
            raise jinja2.TemplateNotFound(template, f'there is no template "{template}"')
        name = path.relative_to(self.root).as_posix() if path.is_relative_to(self.root) else str(path)
        self.sources[name] = read_source(path, name)
        return self.sources[name].text, name, None


def render(report: Report, kind: str, language: Language, root: Path, chosen: Path | None, allow_outside: bool) -> str:
    """`kind` is html, typ or md."""
    loader = _Loader(root, chosen, allow_outside)
    environment = ImmutableSandboxedEnvironment(
        loader=loader,
        autoescape=True,
        finalize=_FINALIZERS[kind],
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    environment.filters["literal"] = lambda text: Markup(typst_string(str(text)))
    environment.filters["verbatim"] = lambda text: Markup(printable(str(text)))
    environment.globals |= {"_": lambda text: language(text), "logo": _logo(loader, kind)}
    try:
        return environment.get_template(str(chosen) if chosen else f"report.{kind}.j2").render(report=report)
    except InputError:
        raise
    except jinja2.TemplateSyntaxError as error:
        raise refusal(Place(loader.sources[error.filename or ""], error.lineno), error.message or "") from None
    except Exception as error:  # a template may raise anything, and its author needs the line
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in loader.sources]
        if not frames:
            raise
        raise refusal(Place(loader.sources[frames[-1].filename], frames[-1].lineno or 0), str(error)) from None


def _logo(loader: _Loader, kind: str) -> str:
    """The project's logo: for HTML a data URL, and for typst its bytes as an expression."""
    for name, media_type in _LOGOS.items():
        if path := loader.find(name):
            data = read_bytes(path, name)
            if kind == "typ":
                return Markup(f"bytes(({','.join(map(str, data))},))")
            return f"data:{media_type};base64,{base64.b64encode(data).decode()}"
    return ""
