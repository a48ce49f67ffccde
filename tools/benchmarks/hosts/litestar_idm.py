"""The route of `fastapi_idm`, in Litestar."""

import os

from litestar import Litestar, get

from idm_adapters.litestar import IdmPlugin, requires
from idm_bootstrap import Idm
from idm_domain import AuthorizationPort
from tools.benchmarks.population import ANYBODY, COMMON


@get("/report")
async def open_report() -> dict[str, str]:
    return {"actor": ANYBODY}


@get("/report", guards=[requires(COMMON)])
async def report(authorization: AuthorizationPort) -> dict[str, str]:
    return {"actor": authorization.current_actor()}


if os.environ.get("UNGUARDED"):
    app = Litestar([open_report])
else:
    app = Litestar([report], plugins=[IdmPlugin(Idm.open(os.environ["IDM_DATABASE_URL"]))])
