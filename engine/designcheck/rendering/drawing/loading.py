"""The loads that a component is drawn with: those of the check that explains its status."""

from typing import NamedTuple

import numpy as np

from designcheck.evaluation.batch import Batch
from designcheck.evaluation.coverage import headline
from designcheck.evaluation.engine import Assessment
from designcheck.model.component import Block
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.style import Style
from designcheck.rendering.drawing.text import Text, symbol, user_words, words
from designcheck.units import Dimension
from designcheck.values.ends import Ends


class Loading(NamedTuple):
    batch: Batch
    index_in_table: int  # of the block of loads

    @property
    def block(self) -> Block:
        return self.batch.table.blocks[self.index_in_table]

    def caption(self, style: Style) -> Text:
        table = self.batch.table
        name = ", ".join(filter(None, [table.cases[table.case_of[self.index_in_table]].id, self.block.label]))
        return style.say(Phrase.LOAD_CASE) + words(": ") + user_words(name, 420)


def loading_of(assessment: Assessment) -> Loading | None:
    """None for an assessment that was not made traceable."""
    if (batch := assessment.batch) is None:
        return None
    table, worst = batch.table, headline(assessment)
    for check, (run, at) in zip(assessment.result.checks, assessment.origins, strict=True):
        if check is worst:
            return Loading(batch, int(table.position(run.frame.rows[at]).block))
    return Loading(batch, int(table.first_block[np.searchsorted(table.owner, assessment.index)]))


def sense(ends: Ends) -> int:
    """The sign of a load at its peak."""
    peak = max(max(ends), min(ends), key=abs)
    return (peak > 0) - (peak < 0)


def stated(style: Style, printed: str, ends: Ends, dimension: Dimension) -> Text:
    low, high = sorted(ends)
    start = style.number(style.unit(dimension)[1].from_internal(low)) + words(" … ") if low != high else ()
    return symbol(printed) + words(" = ") + start + style.quantity(high, dimension)
