"""A rolling upgrade: a server of the last release keeps running while this one migrates and serves."""

from functools import partial

from tests.support.crowd import Crowd, wait_for
from tests.support.released import unpack_release
from tools.faults.ledger import Ledger
from tools.faults.site import PASSWORD, Admin, Site
from tools.faults.staleness import Deployment
from tools.faults.tally import Tally


def rolling(site: Site, rounds: int) -> Tally:
    """Both releases write all the time, and the old server is one of the staleness proof's processes."""
    release = unpack_release(site.directory / "release")
    old, ledger, refusals = site.serve(release), Ledger(), []
    admin = Admin(site.wire(old))
    person = admin.enrol()

    def work(writer: Admin) -> None:
        login = {"username": person.name, "password": PASSWORD}
        replies = ledger.write(writer), writer.wire.call("POST", "/api/v1/auth/login", body=login)
        refusals.extend(reply.body for reply in replies if reply.status != 200)

    with Crowd([partial(work, Admin(site.wire(old), admin.token))], pause=0.05):
        wait_for(lambda: ledger.acknowledged, "the old server's first write")
        before = site.sql("SELECT * FROM idm_schema_version")
        deployment = Deployment(site, second=old)
        writers = [Admin(site.wire(deployment.first), admin.token) for _ in range(2)]
        with Crowd((partial(work, writer) for writer in writers), pause=0.05):
            tally = deployment.run(rounds)
    tally.forbid("databases not migrated", site.sql("SELECT * FROM idm_schema_version") == before)
    tally.forbid("writes refused meanwhile", refusals, refusals[:3])
    for writer in (admin, deployment.admin):
        writer.wire.close()
    ledger.settle(site, deployment.admin, tally)
    entries = admin.everything("/audit?event=AUDIT_RECOVER")  # as the old server reads them
    tally.forbid("entries that had to be recovered", entries, entries[:3])
    restarted = site.command("migrate", settings=release)
    tally.forbid("starts of the old release not refused", "newer" not in restarted.stderr, restarted.stderr)
    return tally
