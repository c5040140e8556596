"""Text to formula, through Python's parser and a whitelist. Nothing is ever executed."""

import ast
import math
import warnings
from functools import lru_cache

from designcheck.expression.tree import UNKNOWN, Expr, FormulaError, code_of, name, operation

LONGEST = 2000
DEEPEST = 60

_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.And: "and",
    ast.Or: "or",
}
CONSTANTS = {
    "pi": Expr("number", text="pi", value=math.pi),
    "inf": Expr("number", text="inf", value=math.inf),
    "unknown": UNKNOWN,
    "true": Expr("truth", text="true", value=1.0),
    "false": Expr("truth", text="false"),
}


@lru_cache(maxsize=8192)
def parse(text: str) -> Expr:
    """The formula as it is written, with no name resolved yet. Raises FormulaError."""
    if len(text) > LONGEST:
        raise FormulaError(f"a formula may be {LONGEST} characters long at most; name its parts under let")
    if "#" in text:  # Python would drop the rest as a comment
        raise FormulaError('"#" is not allowed in a formula')
    as_python = " ".join(text.replace("^", "**").replace("−", "-").split())
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(as_python, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(
            f'cannot read the formula "{text}"; check its brackets, and write each product with *, as in 5 * MPa'
        ) from None
    return _convert(tree.body, depth=0)


def _convert(node: ast.expr, depth: int) -> Expr:
    if depth > DEEPEST:
        raise FormulaError(f"a formula may be {DEEPEST} operations deep at most; name its parts under let")
    formula = _leaf(node) or _operation(node, depth + 1)
    if formula is None:
        raise FormulaError(
            f'"{ast.unparse(node)[:60]}" is not allowed in a formula, which may hold arithmetic, comparisons, '
            "and, or, not, x if c else y, and named functions"
        )
    return formula


def _leaf(node: ast.expr) -> Expr | None:
    match node:
        case ast.Constant(value=bool() as truth):
            return CONSTANTS[str(truth).lower()]
        case ast.Constant(value=int() | float() as value) if value <= 1e300:
            return Expr("number", text=f"{float(value):.12g}", value=float(value))
        case ast.Constant(value=str() as word):
            return Expr("text", text=word, value=code_of(word))
        case ast.Name(id=word):
            return CONSTANTS.get(word) or name(word)
    return None


def _operation(node: ast.expr, operand_depth: int) -> Expr | None:
    def parts(*operands: ast.expr) -> tuple[Expr, ...]:
        return tuple(_convert(operand, operand_depth) for operand in operands)

    match node:
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return _convert(operand, operand_depth)
        case ast.UnaryOp(op=ast.USub() | ast.Not() as op, operand=operand):
            return Expr("neg" if isinstance(op, ast.USub) else "not", parts(operand))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return Expr(_OPERATORS[type(op)], parts(left, right))
        case ast.BoolOp(op=op, values=values):
            return joined(_OPERATORS[type(op)], list(parts(*values)))
        case ast.Compare(left=left, ops=ops, comparators=others) if all(type(op) in _OPERATORS for op in ops):
            sides = parts(left, *others)
            return joined("and", [Expr(_OPERATORS[type(op)], sides[i : i + 2]) for i, op in enumerate(ops)])
        case ast.IfExp(test=test, body=body, orelse=orelse):
            return Expr("if", parts(test, body, orelse))
        case ast.Call(func=ast.Name(id=function), args=args, keywords=[]):
            return Expr("call", parts(*args), function)
    return None


def joined(op: str, parts: list[Expr]) -> Expr:
    """The parts under one associative operator, as a balanced tree so that a long list stays shallow."""
    if len(parts) == 1:
        return parts[0]
    half = (len(parts) + 1) // 2
    return operation(op, joined(op, parts[:half]), joined(op, parts[half:]))
