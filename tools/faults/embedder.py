"""A program that embeds idm. It answers each JSON line on standard input with one on standard output."""

import asyncio
import json
import operator
import os
import sys
from functools import partial

from returns.result import Failure

from idm_bootstrap import Idm
from idm_domain import ResourceId
from idm_domain.kernel.errors import Unauthenticated
from tests.support.crowd import Crowd
from tools.faults.site import PERMISSION, RESOURCE_BRANCH


def verdict(result) -> str:
    if isinstance(result, Failure):
        return "401" if isinstance(result.failure(), Unauthenticated) else repr(result.failure())
    return (
        "allowed" if result.unwrap().can(PERMISSION, ResourceId("recipe", "1", RESOURCE_BRANCH)) else "denied"
    )


def main() -> None:
    busy: list[str] = []

    def keep_busy(idm: Idm) -> None:
        for credential in busy[:]:
            idm.authenticate(credential)

    with (
        Idm.open(os.environ["IDM_DATABASE_URL"]) as idm,
        asyncio.Runner() as runner,
        Crowd([partial(keep_busy, idm)], pause=0.003),
    ):
        for line in sys.stdin:
            answer = "done"
            match json.loads(line):
                case ["busy", credentials]:
                    busy[:] = credentials
                case ["ask", credential]:
                    answer = verdict(idm.authenticate(credential))
                case ["await", credential]:
                    answer = verdict(runner.run(idm.authenticate_async(credential)))
                case ["call", name, credential, arguments, keywords]:
                    caller = idm.authenticate(credential).unwrap()
                    operator.attrgetter(name)(idm)(caller, *arguments, **keywords).unwrap()
            print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
