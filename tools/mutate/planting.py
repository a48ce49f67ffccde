"""Puts a mutant into the running process by swapping its function's code, so every decorator stays on."""

import ast
import gc
import sys
from collections import defaultdict
from collections.abc import Iterator
from types import CodeType, FunctionType

from tools.mutate.mutants import Mutant


class Functions:
    """All functions that are alive, by file and qualified name."""

    def __init__(self) -> None:
        self._found: dict[tuple[str, str], list[FunctionType]] = defaultdict(list)
        self._caches = []
        for thing in gc.get_objects():
            if type(thing) is FunctionType:
                self._found[thing.__code__.co_filename, thing.__code__.co_qualname].append(thing)
            elif type(thing).__name__ == "_lru_cache_wrapper" and thing.__module__.startswith("idm_"):
                self._caches.append(thing)

    def forget_results(self) -> None:
        for cache in self._caches:
            cache.cache_clear()

    def plant(self, mutant: Mutant) -> None:
        (function,) = self._found[str(mutant.path), mutant.function]
        tree = ast.parse(mutant.source)
        definition = tree.body[0]
        if function.__code__.co_freevars:  # keeps the cell of `super()`, even if the mutant has lost the call
            definition.body += ast.parse("if False: __class__").body
        if owner := mutant.function.rpartition(".")[0]:
            tree = ast.parse(f"class {owner}: pass")
            tree.body[0].body = [definition]
        for code in _codes(compile(tree, str(mutant.path), "exec")):
            # An inner function is alive too if a decorator has made it, as `use_case` does.
            if code.co_qualname.startswith(mutant.function) and code.co_name.isidentifier():
                for alive in self._found[code.co_filename, code.co_qualname]:
                    alive.__code__ = code

        def value(default: ast.expr) -> object:
            return eval(ast.unparse(default), vars(sys.modules[mutant.module]))

        arguments = definition.args
        function.__defaults__ = tuple(map(value, arguments.defaults))
        function.__kwdefaults__ = {
            name.arg: value(default)
            for name, default in zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)
            if default
        }


def _codes(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from _codes(constant)
