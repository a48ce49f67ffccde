"""What happens to requests that wait for a thread."""

import asyncio
import time

import pytest
from returns.result import Failure

from idm_adapters.http.threads import Lane
from idm_domain.kernel.errors import NotFound, Unavailable


@pytest.mark.parametrize(("error", "served"), [(Unavailable("away"), False), (NotFound("absent"), True)])
def test_a_queue_is_refused_only_when_an_outage_has_held_it_up(error, served):
    lane = Lane("test", threads=1, places=10, refusal=AssertionError)

    def slow_failure():
        time.sleep(1)
        Failure(error).unwrap()

    async def requests():
        ahead, queued = lane.run(slow_failure, None), lane.run(lambda: "served", None)
        outcomes = await asyncio.gather(ahead, queued, return_exceptions=True)
        return outcomes[1], await lane.run(lambda: "served", None)

    queued, later = asyncio.run(requests())

    assert queued == "served" if served else isinstance(queued, Unavailable)
    assert later == "served"
