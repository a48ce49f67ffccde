"""SIGKILL in the middle of writes."""

import random
import time
from functools import partial

from tests.support.crowd import Crowd, wait_for
from tests.support.wire import NO_ANSWER
from tools.faults.ledger import Ledger
from tools.faults.site import Admin, Site
from tools.faults.tally import Tally


def kill(site: Site, times: int) -> Tally:
    tally, ledger, dice = Tally(), Ledger(), random.Random(1)
    server = site.serve()
    admin = Admin(site.wire(server))
    writers = [Admin(site.wire(server), admin.token) for _ in range(4)]

    def write(writer: Admin, cut_off: set[Admin]) -> None:
        if writer in cut_off:
            time.sleep(0.01)
        elif (reply := ledger.write(writer)).status == NO_ANSWER:
            cut_off.add(writer)
            tally.count("requests cut off", b"Refused" not in reply.body)
        else:
            tally.forbid("errors before a kill", reply.status != 200, reply.body)

    for _ in range(times):
        before, cut_off = ledger.acknowledged, set()
        with Crowd(partial(write, writer, cut_off) for writer in writers):
            wait_for(lambda before=before: ledger.acknowledged > before + 4, "the first writes")
            time.sleep(dice.uniform(0, 0.2))
            server.kill()
        tally.count("kills")
        for one in (admin, *writers):
            one.wire.close()
        server.start()
    ledger.settle(site, admin, tally)
    return tally
