"""Runs on the last release's source, whose own benchmark it borrows to fill a database and to time a call."""

import json
import sys

from benchmarks.population import Population
from benchmarks.seed import seed
from benchmarks.stopwatch import microseconds_per_call

from idm_bootstrap import Idm

if __name__ == "__main__":
    url, *sizes = sys.argv[1:]
    with Idm.open(url) as idm:
        seeded = seed(idm, url, Population(*map(int, sizes)))
        print(json.dumps(seeded.tokens), flush=True)
        ids = [seeded.user_ids[caller.number] for caller in seeded.population.callers]
        calls = [
            (idm.authenticate, (token,), user_id) for token, user_id in zip(seeded.tokens, ids, strict=True)
        ]
        for _ in sys.stdin:  # one turn for each line
            print(microseconds_per_call(calls, 0.5, lambda found: found.unwrap().current_actor()), flush=True)
