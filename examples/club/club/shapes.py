"""What the request and reply bodies have in common."""

from decimal import Decimal
from typing import Annotated

from msgspec import Meta, Struct

from idm_domain import InvalidInput

Name = Annotated[str, Meta(min_length=1, max_length=200)]


class Shape(Struct, rename="camel", forbid_unknown_fields=True):
    pass


def checked_grams(grams: Decimal) -> Decimal:
    if not (grams.is_finite() and 0 < grams <= 1_000_000 and grams == round(grams, 2)):
        raise InvalidInput("grams must be from 0.01 to 1000000, with two decimals at most.", field="grams")
    return round(grams, 2)
