"""Base classes for what goes over the wire. Names are snake_case here and camelCase there."""

from collections.abc import Callable
from datetime import datetime
from typing import Annotated, Any, Generic, Self, TypeVar

from msgspec import UNSET, Meta, Struct

from idm_application.kernel import paging
from idm_domain.kernel.text import checked_time

T = TypeVar("T")
Found = TypeVar("Found")

Instant = Annotated[datetime, Meta(tz=True)]


class _Input(Struct, rename="camel", kw_only=True):
    def __post_init__(self) -> None:
        for name, wire_name in zip(self.__struct_fields__, self.__struct_encode_fields__, strict=True):
            if isinstance(value := getattr(self, name), datetime):
                setattr(self, name, checked_time(value, wire_name))

    def given(self) -> dict[str, Any]:
        """The fields by name, without those left `UNSET`. So a PATCH can tell absent from null."""
        return {name: value for name in self.__struct_fields__ if (value := getattr(self, name)) is not UNSET}

    def __repr__(self) -> str:
        return f"<{type(self).__name__}>"  # any field may be a secret


class Body(_Input, kw_only=True, forbid_unknown_fields=True):
    pass


class Form(_Input, kw_only=True):
    pass


class Query(_Input, kw_only=True):
    pass


class PageQuery(Query, kw_only=True):
    page: Annotated[int, Meta(ge=0, le=paging.MAX_PAGE)] = 0
    size: Annotated[int, Meta(ge=1, le=paging.MAX_PAGE_SIZE)] = 20
    sort: Annotated[str, Meta(description="`field,asc` or `field,desc`")] | None = None
    q: Annotated[str, Meta(description="Text to search for")] | None = None

    def paging(self) -> paging.PageQuery:
        return {"page": self.page, "size": self.size, "sort": self.sort, "q": self.q}


class View(Struct, rename="camel", kw_only=True):
    @classmethod
    def of(cls, source: Any) -> Self:
        """Copies the attributes that the view declares, and so can never show another."""
        return cls(**{name: getattr(source, name) for name in cls.__struct_fields__})

    def __repr__(self) -> str:
        return f"<{type(self).__name__}>"


class Page(Struct, Generic[T], rename="camel", kw_only=True):
    content: list[T]
    page: int
    size: int
    total_elements: int
    total_pages: int

    @staticmethod
    def of(found: paging.Page[Found], view: Callable[[Found], T]) -> "Page[T]":
        return Page(
            content=[view(item) for item in found.content],
            page=found.page,
            size=found.size,
            total_elements=found.total_elements,
            total_pages=found.total_pages,
        )
