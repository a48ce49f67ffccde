"""The short forms of the other runs of `python -m tools.faults`."""

import pytest

from tests.support.postgres import Postgres
from tools.faults import endurance, kills, lifecycle, outages
from tools.faults.ledger import Ledger
from tools.faults.site import Admin, Site
from tools.faults.tally import Tally

# The full runs demand five seconds. Here other tests compete for the cores.
PATIENCE = 10

on_sqlite = pytest.mark.parametrize("kind", ["sqlite"])
on_postgresql = pytest.mark.parametrize("kind", ["postgresql"])
on_both = pytest.mark.parametrize("kind", ["sqlite", "postgresql"])


@on_both
def test_a_killed_server_has_lost_no_acknowledged_change_and_left_none_half_done(site):
    tally = kills.kill(site, times=1)

    assert tally.clean, str(tally)
    assert tally.counts["acknowledged changes"] > 0


@on_sqlite
def test_the_ledger_notices_a_lost_change_and_a_half_done_one(site):
    ledger, tally, admin = Ledger(), Tally(), Admin(site.wire(site.serve()))
    ledger.write(admin)
    site.sql("UPDATE idm_users SET status = 'ACTIVE'")
    site.sql("DELETE FROM idm_grants")

    ledger.settle(site, admin, tally)

    assert {what for what, cases in tally.faults.items() if cases} == {
        "acknowledged changes lost",
        "changes half done",
        "changes without their one audit entry",
    }


def test_a_crashed_frozen_or_full_postgresql_gives_503_and_service_resumes(tmp_path):
    with Postgres(durable=True) as postgres, Site("postgresql", tmp_path, postgres) as site:
        tally = outages.outages(
            site, [outages.crashed, outages.frozen, outages.disk_full], seconds=0, patience=PATIENCE
        )

    assert tally.clean, str(tally)
    assert tally.counts["answered with 503"] > 0


@on_sqlite
def test_a_full_disk_or_a_long_lock_gives_503_and_leaves_sqlite_whole(site):
    tally = outages.outages(site, [outages.disk_full, outages.locked], seconds=0, patience=PATIENCE)

    assert tally.clean, str(tally)
    assert tally.counts["answered with 503"] > 0


@pytest.mark.parametrize("kind", ["sqlite", "pgbouncer"])
def test_four_replicas_that_start_at_once_set_the_database_up_once(site):
    tally = lifecycle.replicas(site)

    assert tally.clean, str(tally)
    assert tally.counts["replicas ready"] == 4


@on_postgresql
def test_sigterm_finishes_requests_and_a_later_release_s_database_is_then_refused(site):
    for tally in (lifecycle.sigterm(site, workers=1), lifecycle.newer_database(site)):
        assert tally.clean, str(tally)


@on_postgresql
def test_mixed_load_on_two_workers_gives_no_server_error(site):
    tally = endurance.soak(site, seconds=1)

    assert tally.clean, str(tally)
    assert tally.counts["accounts created, used and deleted"] > 0


@on_postgresql
def test_a_flood_of_logins_is_shed_and_checks_go_on(site):
    tally = endurance.flood(site, seconds=0.5)

    assert tally.clean, str(tally)
    assert tally.counts["logins shed with 429"] > 0
