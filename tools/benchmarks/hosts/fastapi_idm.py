"""The route of `peers.fastapi_users_app`, protected by an embedded idm. It also demands a permission."""

import os
from typing import Annotated

from fastapi import FastAPI

from idm_adapters.fastapi import install, requires
from idm_bootstrap import Idm
from idm_domain import AuthorizationPort
from tools.benchmarks.population import ANYBODY, COMMON

app = FastAPI()

if os.environ.get("UNGUARDED"):

    @app.get("/report")
    async def open_report() -> dict[str, str]:
        return {"actor": ANYBODY}

else:
    install(app, Idm.open(os.environ["IDM_DATABASE_URL"]))

    @app.get("/report")
    async def report(auth: Annotated[AuthorizationPort, requires(COMMON)]) -> dict[str, str]:
        return {"actor": auth.current_actor()}
