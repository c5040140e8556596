"""Changes each number in rules/ by 1 %, one at a time, and lists the changes that no test notices.

`mutate_rules.py WORD...` takes only the numbers whose description holds a word. No file is altered: each change lives
in a forked process, which runs the tests that read that formula until one fails.
"""

import multiprocessing
import os
import re
import sys
import time
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

import pytest
import yaml
from _pytest.runner import runtestprotocol

from designcheck import builtin
from designcheck.loading import documents
from designcheck.rulebook.binding import Binder

TESTS = ["tests/rules", "tests/evaluation"]
EQUIVALENT = Path(__file__).with_name("equivalent_changes.yaml")
FORMULAS = {"is", "default", "trial", "factor", "when", "lower_bound", "severity", "default_when"}
HOLDERS = {"let", "functions"}  # whose values may be bare formulas
PLAIN = {"at_least", "at_most", "one_of", "points", "brittle_points", "required", "dimensions"}
WORDING = {
    "sketch",
    "example",
    "title",
    "text",
    "source",
    "symbol",
    "printed",
    "kind",
    "code",
    "id",
    "blame",
    "unit",
    "uses",
}
NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?:e-?\d+)?(?![\w.])")
SECONDS = 120  # a change that makes a test hang has been noticed


class Change(NamedTuple):
    path: Path
    start: int
    end: int
    line: int  # on which its scalar starts
    is_formula: bool
    description: str

    def applied(self, text: str) -> str:
        return f"{text[: self.start]}{float(text[self.start : self.end]) * 1.01 or 0.01:.12g}{text[self.end :]}"


def scalars(node: Any, keys: tuple[str, ...], seen: set[int]) -> Iterator[tuple[Any, tuple[str, ...]]]:
    if id(node) in seen:
        return
    seen.add(id(node))
    if isinstance(node, yaml.ScalarNode):
        yield node, keys
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from scalars(item, keys, seen)
    else:
        own = [value.value for key, value in node.value if key.value == "id"]
        for key, value in node.value:
            if key.value not in WORDING or keys[-1:] in [("let",), ("dimensions",)]:
                yield from scalars(value, (*keys, *own, key.value), seen)


def changes() -> Iterator[Change]:
    for path in sorted(set(builtin.RULES.rglob("*.yaml")) - set(builtin.RULES.glob("examples/*"))):
        text = path.read_text(encoding="utf-8")
        for node, keys in scalars(yaml.compose(text), (), set()):
            is_formula = "dimensions" not in keys and (keys[-1] in FORMULAS or keys[-2] in HOLDERS)
            if is_formula or PLAIN & set(keys):
                name = ".".join(key for key in keys[1:] if key not in ("let", "is", "default"))
                for found in NUMBER.finditer(text, node.start_mark.index, node.end_mark.index):
                    before = " ".join(text[node.start_mark.index : found.start()].split())[-24:]
                    yield Change(
                        path, *found.span(), node.start_mark.line + 1, is_formula, f"{name}: {before} <{found[0]}>"
                    )


def first_failure(items: list[pytest.Item]) -> int | None:
    for index, (item, following) in enumerate(zip_longest(items, items[1:])):
        if any(report.failed for report in runtestprotocol(item, log=False, nextitem=following)):
            return index
    return None


def in_child(work: Any) -> Any:
    """The result of `work()`, or "hung". It has a process of its own, so that nothing it caches outlives it."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.get_context("fork").Process(target=lambda: sender.send(work()))
    child.start()
    sender.close()
    try:
        return receiver.recv() if receiver.poll(SECONDS * 5 if work.__name__ == "survey" else SECONDS) else "hung"
    finally:
        child.kill()
        child.join()


class Mutation:
    """A pytest plugin that takes the place of the usual run."""

    def __init__(self, chosen: list[Change]) -> None:
        self.chosen = chosen
        self.unnoticed: list[Change] | None = None

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        self.items = session.items

        def survey() -> list[tuple[float, set[tuple[Path, int]]]]:
            return [self._watch(item) for item in self.items]

        self.reads = in_child(survey)
        count, results = os.cpu_count() or 1, multiprocessing.get_context("fork").SimpleQueue()
        runs = [self.chosen[start : start + 40] for start in range(0, len(self.chosen), 40)]
        shares = [[change for run in runs[worker::count] for change in run] for worker in range(count)]
        for share in shares:
            multiprocessing.get_context("fork").Process(
                target=lambda share=share: results.put(self._try(share))
            ).start()
        self.unnoticed = sorted(change for _ in shares for change in results.get())
        return True

    def _watch(self, item: pytest.Item) -> tuple[float, set[tuple[Path, int]]]:
        """How long a test takes, and which formulas it reads."""
        read, parse, start = set(), Binder.parsed, time.perf_counter()

        def watched(binder: Binder, text: Any) -> Any:
            read.add((text.place.source.path, text.place.line))
            return parse(binder, text)

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(Binder, "parsed", watched)
            if first_failure([item]) is not None:
                sys.exit(f"{item.nodeid} fails with nothing changed")
        return time.perf_counter() - start, read

    def _try(self, share: list[Change]) -> list[Change]:
        unnoticed, recent = [], list[int]()
        for done, change in enumerate(share):
            print(f"{done} of {len(share)}", end="\r", file=sys.stderr, flush=True)
            files = {
                self.items[at].path for at, (_, read) in enumerate(self.reads) if (change.path, change.line) in read
            }
            # A test that reads no formula itself may look at results that an earlier one in its file has cached.
            candidates = [
                at
                for at, (_, read) in enumerate(self.reads)
                if not change.is_formula
                or (change.path, change.line) in read
                or (not read and self.items[at].path in files)
            ]
            candidates.sort(key=lambda at: (recent.index(at) if at in recent else len(recent), self.reads[at][0]))
            found = in_child(lambda change=change, candidates=candidates: self._run(change, candidates))
            if found is None:
                unnoticed.append(change)
                print(f"unnoticed: {change.description}", flush=True)
            elif found != "hung":
                recent = [candidates[found], *(at for at in recent if at != candidates[found])][:12]
        return unnoticed

    def _run(self, change: Change, candidates: list[int]) -> int | None:
        read_source = vars(documents)["read_source"]

        def changed(path: Path, *arguments: Any, **options: Any) -> Any:
            source = read_source(path, *arguments, **options)
            source.text = change.applied(source.text) if path == change.path else source.text
            return source

        vars(documents)["read_source"] = changed
        documents.builtin_sections.cache_clear()
        return first_failure([self.items[at] for at in candidates])


def main() -> int:
    equivalent = {one for some in yaml.safe_load(EQUIVALENT.read_text(encoding="utf-8")).values() for one in some}
    every = [one for one in changes() if not sys.argv[1:] or any(word in one.description for word in sys.argv[1:])]
    mutation = Mutation([change for change in every if change.description not in equivalent])
    pytest.main([*TESTS, "-q", "-s", "--tb=no", "-p", "no:cacheprovider", "-p", "no:xdist"], plugins=[mutation])
    if mutation.unnoticed is None:
        return 2
    noticed, idle = len(mutation.chosen) - len(mutation.unnoticed), len(every) - len(mutation.chosen)
    print(f"{len(every)} numbers: {noticed} noticed, {idle} listed as equivalent, {len(mutation.unnoticed)} unnoticed")
    return int(bool(mutation.unnoticed))


if __name__ == "__main__":
    sys.exit(main())
