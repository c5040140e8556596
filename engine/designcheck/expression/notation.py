"""A formula, a symbol or a quantity set in a notation, with the brackets that it needs and no more."""

import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from designcheck.expression.spellings import Notation
from designcheck.expression.tree import COMPARISONS, Expr

_GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon eta theta kappa lambda mu nu xi rho sigma tau phi psi omega Delta".split(),  # noqa: SIM905
        "αβγδεηθκλμνξρστφψωΔ",
        strict=True,
    )
)
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−"}
_FUNCTIONS = {"normal_quantile": "Φ⁻¹", "normal_probability": "Φ", "log": "ln", "total": "Σ", "largest": "max"}
_FUNCTIONS |= {"principal_1": "eig₁", "principal_2": "eig₂", "principal_3": "eig₃"}
_UNIT_SIGNS = (("*m^0.5", "·√m"), ("*in^0.5", "·√in"), ("*", "·"), ("^2", "²"), ("^3", "³"), ("^4", "⁴"), ("^6", "⁶"))
_UNIT_WORDS = {"degC": "°C", "degF": "°F", "deg": "°", "inch": "in"}

# How tightly a piece holds together. A piece is bracketed where its place asks for more than it has.
LOGIC, RELATION, SUM, PRODUCT, QUANTITY, POWER, ATOM = range(7)
Piece = tuple[str, int]


@lru_cache(maxsize=4096)
def split_symbol(symbol: str) -> tuple[str, str]:
    """The letter and the subscript: `KIc` is K and Ic, `sigma_x` is σ and x, `width` is left whole."""
    base, _, subscript = symbol.partition("_")
    if base in _GREEK:
        base = _GREEK[base]
    elif re.fullmatch(r"[A-Za-z][A-Za-z0-9]{1,2}", base) and base not in ("HB", "RA"):
        base, subscript = base[0], ",".join(filter(None, [base[1:], subscript]))
    return base, subscript.replace("_", ",")


def pretty_unit(unit: str) -> str:
    if unit in _UNIT_WORDS:
        return _UNIT_WORDS[unit]
    for plain, sign in _UNIT_SIGNS:
        unit = re.sub(re.escape(plain) + r"(?![\d.])", sign, unit)
    return unit


def split_digits(value: float, digits: int) -> tuple[str, str]:
    """A size that is not negative, to that many significant digits, and its power of ten if it needs one."""
    if math.isnan(value) or math.isinf(value):
        return "?" if math.isnan(value) else "∞", ""
    text = f"{value:.{digits}g}"
    if "e" not in text:
        return text, ""
    if 1 <= float(text) < 1e7:
        return f"{float(text):.0f}", ""
    mantissa, exponent = text.split("e")
    return mantissa, str(int(exponent))


class Typesetter:
    def __init__(self, notation: Notation, decimal: str = ".", translate: Callable[[str], str] = str) -> None:
        self.notation = notation
        self.decimal = decimal
        self.translate = translate
        self.finished = notation.finished

    def equals(self, inner: str) -> str:
        return self.notation.row(self.notation.sign("="), inner)

    def symbol(self, printed: str) -> Piece:
        return self.notation.symbol(*split_symbol(printed)), PRODUCT if "/" in printed else ATOM

    def quantity(self, value: float, unit: str = "", digits: int = 12) -> Piece:
        spell = self.notation
        mantissa, exponent = split_digits(abs(value), digits)
        text, holds = spell.digits(mantissa.replace(".", self.decimal)), ATOM
        if exponent:
            power = spell.digits(exponent.lstrip("-"))
            tens = spell.power(spell.digits("10"), spell.negative(power) if exponent[0] == "-" else power)
            text, holds = spell.row(text, spell.sign("×"), tens), PRODUCT
        if unit and mantissa not in "∞?":
            text, holds = spell.with_unit(text, pretty_unit(unit)), min(holds, PRODUCT if "/" in unit else QUANTITY)
        return (spell.negative(text), SUM) if value < 0 else (text, holds)

    def formula(self, formula: Expr, leaf: Callable[[str], Piece], times: str = "·") -> str:
        """`leaf` spells a name: as its symbol, or as its value."""
        return _Formula(self, leaf, times).piece(formula)[0]

    def terms(self, formula: Expr, leaf: Callable[[str], Piece], times: str = "·") -> list[str]:
        """The formula in parts between which a line may break."""
        return _Formula(self, leaf, times).parts(formula)


def _is_measure(formula: Expr) -> bool:
    """A number times a unit, which reads as one thing: 4 mm."""
    return formula.op == "*" and formula.args[0].op == "number" and formula.args[1].op == "unit"


class _Formula:
    def __init__(self, typesetter: Typesetter, leaf: Callable[[str], Piece], times: str) -> None:
        self.typesetter, self.spell, self.leaf, self.times = typesetter, typesetter.notation, leaf, times

    def at_least(self, formula: Expr, holds: int) -> str:
        text, own = self.piece(formula)
        return text if own >= holds else self.spell.fence("(", text, ")")

    def leading(self, formula: Expr) -> str:
        """The left side of a product. On one line, a / b·c could be read as a / (b·c)."""
        return self.at_least(formula, QUANTITY if formula.op == "/" else PRODUCT)

    def parts(self, formula: Expr) -> list[str]:
        if formula.op not in ("+", "-", "*") or _is_measure(formula):
            return [self.piece(formula)[0]]
        left, right = formula.args
        chained = left.op == "*" or (left.op in ("+", "-") and formula.op != "*")
        first = self.parts(left) if chained else [self.leading(left) if formula.op == "*" else self.at_least(left, SUM)]
        sign = self.times if formula.op == "*" else _SIGNS.get(formula.op, formula.op)
        return [*first, self.spell.row(self.spell.sign(sign), self.at_least(right, PRODUCT))]

    def piece(self, formula: Expr) -> Piece:
        op, args, spell = formula.op, formula.args, self.spell
        if op == "name":
            return self.leaf(formula.text)
        if op == "number":
            return (spell.symbol("π", ""), ATOM) if formula.text == "pi" else self.typesetter.quantity(formula.value)
        if not args:
            return spell.words(pretty_unit(formula.text) if op == "unit" else formula.text), ATOM
        if _is_measure(formula):
            return self.typesetter.quantity(args[0].value, args[1].text)
        if op in ("+", "-", "*"):
            return spell.row(*self.parts(formula)), PRODUCT if op == "*" else SUM
        if op == "neg":
            return spell.negative(self.at_least(args[0], PRODUCT)), SUM
        if op == "/" and args[0].op == "/":  # a / (b·c) has one bar, where (a / b) / c stacks three storeys
            top, middle = args[0].args
            return self.piece(Expr("/", (top, Expr("*", (middle, args[1])))))
        if op == "/":
            if spell.stacks:
                return spell.fraction(self.piece(args[0])[0], self.piece(args[1])[0]), QUANTITY
            return spell.fraction(self.at_least(args[0], PRODUCT), self.at_least(args[1], QUANTITY)), PRODUCT
        if op == "**":
            return spell.power(
                self.at_least(args[0], ATOM), self.at_least(args[1], LOGIC if spell.stacks else ATOM)
            ), POWER
        if op in COMPARISONS:
            return spell.row(self.piece(args[0])[0], spell.sign(_SIGNS.get(op, op)), self.piece(args[1])[0]), RELATION
        if op == "call":
            return self.call(formula.text, args)
        if op == "if":
            return self.phrase(args[1], "if", args[0], "else", args[2])
        return self.phrase("not", args[0]) if op == "not" else self.phrase(args[0], op, args[1])

    def phrase(self, *parts: Expr | str) -> Piece:
        words = self.spell.words
        spelled = [
            words(f" {self.typesetter.translate(part)} ") if isinstance(part, str) else self.at_least(part, RELATION)
            for part in parts
        ]
        return self.spell.row(*spelled), LOGIC

    def call(self, function: str, args: Sequence[Expr]) -> Piece:
        spell = self.spell
        if function == "sqrt":
            return spell.root(self.piece(args[0])[0]), POWER
        if function == "abs":
            return spell.fence("|", self.piece(args[0])[0], "|"), ATOM
        if function in ("root", "reach"):
            return spell.fence("[", self.phrase(args[1], "at which", Expr("==", args[0].args))[0], "]"), ATOM
        if function == "at_end":
            return self.phrase(args[0], "after", args[1])
        if function == "grow":
            size, rate = self.piece(args[1])[0], self.piece(args[2])[0]
            step = spell.fraction(
                spell.row(spell.words("d"), size), rate if spell.stacks else spell.fence("(", rate, ")")
            )
            return spell.fence(
                "[", spell.row(spell.sign("∫"), step, self.phrase("until", args[0])[0]).lstrip(), "]"
            ), ATOM
        if function == "chart":  # the step's title and source say which one
            function, args = self.typesetter.translate("table"), args[1:]
        comma = spell.sign(";" if self.typesetter.decimal == "," else ",")
        listed = [part for arg in args for part in (comma, self.piece(arg)[0])][1:]
        return spell.row(
            spell.words(_FUNCTIONS.get(function, function)), spell.fence("(", spell.row(*listed), ")")
        ), POWER
