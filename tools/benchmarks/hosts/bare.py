"""The ceiling: a Litestar route that checks nothing."""

from litestar import Litestar, get


@get("/api/v1/authz/check")
async def check() -> dict[str, bool]:
    return {"allowed": True}


app = Litestar([check])
