"""What an orchestrator and a monitoring system ask."""

import asyncio
from contextlib import suppress
from typing import Any

from litestar import Response

from idm_adapters.http import metrics
from idm_adapters.http.call import Call
from idm_adapters.http.endpoints import route
from idm_domain.kernel.errors import NotFound, Unavailable

_READY_SECONDS = 3


@route("GET", "/health/live", public=True)
async def live(call: Call) -> dict[str, str]:
    return {"status": "UP"}


@route("GET", "/health", public=True)
@route("GET", "/health/ready", public=True)
async def ready(call: Call) -> dict[str, str]:
    """Needs no thread, so it answers in time even when all of them wait for a frozen database."""
    with suppress(TimeoutError):
        if await asyncio.wait_for(call.idm.ready(), _READY_SECONDS):
            return {"status": "UP"}
    raise Unavailable("The database does not answer.")


@route("GET", "/metrics", public=True)
async def prometheus(call: Call) -> Response[Any]:
    if call.service.metrics is None:
        raise NotFound("There is no such route.")
    text = await asyncio.to_thread(call.service.metrics.render)
    return Response(text, media_type=metrics.MEDIA_TYPE)
