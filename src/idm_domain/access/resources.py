"""What a permission is asked about."""

from attrs import field, frozen


def _text(value: object) -> str:
    return str(value)


def _text_or_none(value: object) -> str | None:
    return None if value is None else str(value)


@frozen
class ResourceId:
    """One of the host's things. `tenant` is a tenant's id or key; leaving it out means the caller's own."""

    type: str
    id: str = field(converter=_text)
    branch: str | None = field(default=None, converter=_text_or_none)
    tenant: str | None = field(default=None, converter=_text_or_none)
