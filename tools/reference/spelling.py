"""Types and signatures as text: without module paths, and alike on every version of Python."""

import inspect
import json
import sys
import types
import typing
from collections.abc import Iterator, Sequence
from typing import Any

import idm_bootstrap

_WIDTH = 100


def hints_of(thing: Any) -> dict[str, Any]:
    """The annotations that a class or a function declares itself, with quoted ones resolved."""
    # A module may import a public name for type checkers only.
    scope = {name: getattr(idm_bootstrap, name) for name in idm_bootstrap.__all__}
    scope |= vars(sys.modules[thing.__module__])
    return {name: _resolved(hint, scope) for name, hint in inspect.get_annotations(thing).items()}


def _resolved(hint: Any, scope: dict[str, Any]) -> Any:
    try:
        return eval(hint, scope) if isinstance(hint, str) else hint
    except NameError:
        return hint


def spell(hint: Any) -> str:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if hint is None or hint is types.NoneType:
        return "None"
    if hint is ...:
        return "..."
    if isinstance(hint, str | typing.ForwardRef):
        return str(getattr(hint, "__forward_arg__", hint))
    if isinstance(hint, list):
        return f"[{', '.join(map(spell, hint))}]"
    if origin is None:
        return str(hint.__name__).lstrip("_")
    if origin in (typing.Annotated, typing.Required, typing.NotRequired):
        return spell(arguments[0])
    if origin is typing.Literal:
        return " | ".join(map(spell_value, arguments))
    if origin in (typing.Union, types.UnionType):
        return " | ".join(sorted(map(spell, arguments), key="None".__eq__))
    return f"{spell(origin)}[{', '.join(map(spell, arguments))}]" if arguments else spell(origin)


def spell_value(value: object) -> str:
    """A default that is no plain literal shows as `...`, since its repr may hold an address or a module."""
    if isinstance(value, str):
        return json.dumps(value)
    return repr(value) if value is None or value == () or type(value) in (bool, int, float) else "..."


def parameters_of(function: Any) -> Iterator[str]:
    """`**fields: Unpack[SomeTypedDict]` is written out, because that class cannot be imported."""
    hints, starred = hints_of(function), False
    for name, parameter in inspect.signature(function).parameters.items():
        if name in ("self", "cls"):
            continue
        hint = hints.get(name)
        unpacked = typing.get_origin(hint) is typing.Unpack
        if (unpacked or parameter.kind is parameter.KEYWORD_ONLY) and not starred:
            starred = True
            yield "*"
        if unpacked:
            (fields,) = typing.get_args(hint)
            for key, kind in typing.get_type_hints(fields).items():
                yield f"{key}: {spell(kind)}" + ("" if key in fields.__required_keys__ else " = ...")
            continue
        starred |= parameter.kind is parameter.VAR_POSITIONAL
        stars = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}.get(parameter.kind.name, "")
        kind = f": {spell(hint)}" if name in hints else ""
        default = "" if parameter.default is parameter.empty else f" = {spell_value(parameter.default)}"
        yield f"{stars}{name}{kind}{default}"


def call(head: str, parameters: Sequence[str], tail: str = "") -> str:
    line = f"{head}({', '.join(parameters)}){tail}"
    if len(line) <= _WIDTH:
        return line
    return "\n".join([f"{head}(", *(f"    {parameter}," for parameter in parameters), f"){tail}"])
