"""The profile's fields on the wire. Each decorator appends them to a shape, as the domain declares them."""

from typing import Any, TypeVar, cast

from msgspec import UNSET, Struct, UnsetType, defstruct

from idm_domain.users.profile import ALWAYS_SET, PROFILE_FIELDS

Shape = TypeVar("Shape", bound=type[Struct])


def showing_profile(view: Shape) -> Shape:
    return _extended(view, [(name, str if name in ALWAYS_SET else str | None) for name in PROFILE_FIELDS])


def taking_profile(body: Shape) -> Shape:
    """For a new user."""
    return _extended(body, [(name, str | None, None) for name in PROFILE_FIELDS])


def changing_profile(body: Shape) -> Shape:
    """An absent field stays; null clears it."""
    return _extended(body, [(name, str | UnsetType | None, UNSET) for name in PROFILE_FIELDS])


def _extended(shape: Shape, fields: list[Any]) -> Shape:
    namespace = {"__doc__": shape.__doc__}
    made = defstruct(
        shape.__name__, fields, bases=(shape,), module=shape.__module__, namespace=namespace, kw_only=True
    )
    return cast(Shape, made)
