"""Replies that are not JSON."""

import re
from collections.abc import Iterator
from typing import Any

from litestar import Response
from litestar.response import Stream

_OWN_ASSETS = (
    "default-src 'none'; style-src 'self'; img-src 'self' data:; form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'"
)


def html(text: str, status: int = 200, policy: str = _OWN_ASSETS) -> Response[Any]:
    """`policy` is the page's content security policy."""
    headers = {"content-security-policy": policy}
    return Response(text, status_code=status, media_type="text/html", headers=headers)


def redirect(location: str, status: int = 303) -> Response[Any]:
    return Response(b"", status_code=status, media_type="text/plain", headers={"location": location})


def download(content: bytes | Iterator[bytes], media_type: str, filename: str) -> Response[Any]:
    safe_name = re.sub(r"[^A-Za-z0-9._-]", "_", filename)
    headers = {"content-type": media_type, "content-disposition": f'attachment; filename="{safe_name}"'}
    if isinstance(content, bytes):
        return Response(content, status_code=200, media_type=media_type, headers=headers)
    return Stream(content, status_code=200, media_type=media_type, headers=headers)
