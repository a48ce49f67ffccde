"""The mutants of a module: mutmut's operators and two more, in decorated functions too."""

import ast
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import libcst as cst
from mutmut.mutation.file_mutation import MutationVisitor, deep_replace
from mutmut.mutation.mutators import mutation_operators, operator_arg_removal
from mutmut.mutation.pragma_handling import IgnoredCode

from idm_domain.kernel import errors

# By the name of what is called, the position of the argument that is only wording.
_WORDING = {
    **{name: 0 for name, kind in vars(errors).items() if isinstance(kind, type)},
    **dict.fromkeys(("ValueError", "log.info", "log.error", "log.exception"), 0),
    **dict.fromkeys(("invalid", "check_superadmin", "check_tenant_wide", "refuse_api_key"), 1),
}
_TOKEN = re.compile(r"\w+\s*|[<>=!]=?\s*|\W\s*")


@dataclass(frozen=True)
class Mutant:
    module: str
    function: str  # with its class
    change: str  # such as `if now [< -> <=] end:`
    path: Path
    lines: range  # a test that runs none of these cannot notice it
    source: str  # of the mutated function

    @property
    def name(self) -> str:
        """Has no line number, so that it outlasts edits elsewhere."""
        return f"{self.module}:{self.function}: {self.change}"


def _drop_statement(node: cst.Expr | cst.Raise) -> Iterator[cst.CSTNode]:
    """A guard is a bare call or a `raise`, and none of mutmut's operators removes one."""
    if isinstance(node, cst.Raise) or isinstance(node.value, cst.Call | cst.Await):
        yield cst.Pass()


def _drop_operand(node: cst.BooleanOperation) -> Iterator[cst.CSTNode]:
    for kept in (node.left, node.right):
        yield kept.with_changes(lpar=[cst.LeftParen()], rpar=[cst.RightParen()])


def _change_argument(node: cst.Call) -> Iterator[cst.Call]:
    """Leaving out a positional argument only raises TypeError, and would pad the score."""

    def positional(call: cst.Call) -> int:
        return sum(not (arg.keyword or arg.star) for arg in call.args)

    wording = _wording_of(node)
    for mutated in operator_arg_removal(node):
        if positional(mutated) == positional(node) and (wording is None or wording in mutated.args):
            yield mutated


def _wording_of(call: cst.Call) -> cst.Arg | None:
    position = _WORDING.get(cst.Module([]).code_for_node(call.func))
    if position is not None and position < len(call.args) and not call.args[position].keyword:
        return call.args[position]
    return None


_OPERATORS = [
    *(
        (kind, name, _change_argument if operator is operator_arg_removal else operator)
        for kind, name, operator in mutation_operators
        if name not in ("string.lower", "string.upper")  # "string.wrap" changes each text already
    ),
    (cst.Expr, "statement", _drop_statement),
    (cst.Raise, "statement", _drop_statement),
    (cst.BooleanOperation, "operand", _drop_operand),
]


class _Visitor(MutationVisitor):
    def __init__(self) -> None:
        super().__init__(_OPERATORS, IgnoredCode(set(), set(), set()))
        self._wording: set[cst.Arg | None] = set()

    def _skip_node_and_children(self, node: cst.CSTNode) -> bool:
        if isinstance(node, cst.FunctionDef) and node.decorators:
            node = node.with_changes(decorators=())  # mutmut would skip it, for its trampolines' sake
        if isinstance(node, cst.Call):
            self._wording.add(_wording_of(node))
        return node in self._wording or super()._skip_node_and_children(node)


def mutants_of(module: str, path: Path) -> Iterator[Mutant]:
    text, visitor = path.read_text(), _Visitor()
    tree = cst.MetadataWrapper(cst.parse_module(text)).visit(visitor)
    syntax = ast.parse(text)
    statements = [node for node in ast.walk(syntax) if isinstance(node, ast.stmt)]
    classes = [node for node in syntax.body if isinstance(node, ast.ClassDef)]
    originals, sources, repeats = {}, set(), Counter()

    def source_of(function: cst.CSTNode) -> str:
        return ast.unparse(ast.parse(tree.code_for_node(function.with_changes(decorators=()))))

    for mutation in visitor.mutations:
        function = mutation.contained_by_top_level_function
        if not isinstance(function, cst.FunctionDef):
            continue
        line = mutation.source_span.start_line
        owner = "".join(f"{each.name}." for each in classes if each.lineno <= line <= each.end_lineno)
        name = owner + function.name.value
        if name not in originals:
            originals[name] = source_of(function)
        source = source_of(deep_replace(function, mutation.original_node, mutation.mutated_node))
        if source == originals[name] or (name, source) in sources:
            continue
        sources.add((name, source))
        change = _change(originals[name], source)
        repeats[name, change] += 1
        if repeats[name, change] > 1:
            change += f" #{repeats[name, change]}"
        yield Mutant(module, name, change, path, _lines(statements, line), source)


def _lines(statements: list[ast.stmt], line: int) -> range:
    """Those of the innermost statement. Of an `if` or a loop, only the head."""
    inner = max(
        (each for each in statements if each.lineno <= line <= each.end_lineno), key=lambda s: s.lineno
    )
    if isinstance(inner, ast.If | ast.For | ast.While | ast.With):
        return range(inner.lineno, inner.body[0].lineno)
    return range(inner.lineno, inner.end_lineno + 1)


def _change(before: str, after: str) -> str:
    lines = zip(before.splitlines(), after.splitlines(), strict=False)
    old, new = (_TOKEN.findall(line.strip()) for line in next(pair for pair in lines if pair[0] != pair[1]))
    head, tail = "", ""
    while old and new and old[0] == new[0]:
        head += old.pop(0)
        del new[0]
    while old and new and old[-1] == new[-1]:
        tail = old.pop() + tail
        del new[-1]
    return f"{head[-30:]}[{''.join(old).strip()[:70]} -> {''.join(new).strip()[:40]}]{tail[:20]}".strip()
