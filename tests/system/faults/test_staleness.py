"""The short form of `python -m tools.faults staleness`."""

import pytest

from tools.faults.staleness import Deployment

# All but the reuse of a refresh token, which needs a wait of ten seconds.
KINDS_OF_CHANGE = 23


@pytest.mark.parametrize("kind", ["sqlite", "postgresql", "pgbouncer"])
def test_every_process_sees_each_kind_of_change_at_once(site):
    tally = Deployment(site).run(KINDS_OF_CHANGE)

    assert tally.clean, str(tally)
    assert tally.counts["kinds of change"] == KINDS_OF_CHANGE
    assert tally.counts["answers checked after a change"] == KINDS_OF_CHANGE * 4 * 3
    assert tally.counts["background checks"] > 0


@pytest.mark.parametrize("kind", ["sqlite"])
def test_the_proof_fails_everywhere_once_changes_no_longer_reach_the_caches(site):
    deployment = Deployment(site)
    site.sql(
        "CREATE TRIGGER silence AFTER INSERT ON idm_changes"
        " BEGIN UPDATE idm_changes SET subjects = '' WHERE revision = NEW.revision; END"
    )

    stale = deployment.run(1).faults["stale answers"]

    assert sorted(stale) == sorted(
        f"{process.name}, {credential}, lock: allowed, not 401"
        for process in (*deployment.workers, deployment.embedder)
        for credential in ("token", "cookie", "key")
    )
    assert len(stale) == 12
