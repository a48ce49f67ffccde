"""Archives and legal holds."""

import errno
import os
from datetime import timedelta
from pathlib import Path

import pytest

from idm_adapters.audit.files import LocalArchiveFiles
from idm_application.audit import retention
from idm_domain import (
    AccessDenied,
    Conflict,
    InvalidInput,
    Misconfigured,
    NotFound,
    RuleViolation,
    TrailBroken,
    Unavailable,
)
from tests.integration.audit.test_export import outsider_checks
from tests.support.use_cases import refused

PAST_RETENTION = 3654


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "archive"


def test_only_entries_past_retention_move_and_the_files_link_to_the_rest(
    idm, readings, clock, folder, monkeypatch
):
    monkeypatch.setattr(retention, "ENTRIES_PER_FILE", readings[2])
    early = idm.audit.checkpoint(idm.system).unwrap()
    clock.advance(days=3652)
    assert idm.audit.archive(idm.system, folder).unwrap().files == []
    kept = idm.audit.record(idm.system, "RECENT", occurred_at=clock() - timedelta(9999)).unwrap()
    clock.advance(days=2)

    moved = idm.audit.archive(idm.system, folder).unwrap()

    assert (moved.entries, len(moved.files)) == (readings[-1], 2)
    assert sorted(map(str, folder.iterdir())) == moved.files
    assert idm.audit.list(idm.system, sort="sequence").unwrap().content[0] == kept
    intact = idm.audit.verify(idm.system, archives=moved.files, checkpoint=early).unwrap()
    assert (intact.first_sequence, intact.archived_entries) == (kept.sequence, readings[-1])
    late = idm.audit.checkpoint(idm.system).unwrap()
    whole = [line for file in moved.files for line in Path(file).read_text().splitlines()]
    assert (
        len(outsider_checks([*whole, *idm.audit.export(idm.system).unwrap()], late)) == intact.last_sequence
    )


@pytest.mark.parametrize("backend", ["sqlite"])
def test_an_archive_stays_provable_once_its_own_record_is_archived(idm, clock, folder):
    checkpoint = idm.audit.checkpoint(idm.system).unwrap()
    files = []
    for _ in range(2):
        clock.advance(days=PAST_RETENTION)
        files += idm.audit.archive(idm.system, folder).unwrap().files
    assert idm.audit.verify(idm.system, archives=files[::-1], checkpoint=checkpoint).unwrap().archived_entries
    refused(idm.audit.verify(idm.system, archives=files[:1]), InvalidInput, "bad_archive")
    refused(idm.audit.verify(idm.system, checkpoint=checkpoint), InvalidInput, "archive_needed")


def test_entries_removed_just_after_an_archive_are_found(idm, owner, clock, folder):
    clock.advance(days=PAST_RETENTION)
    kept = idm.audit.record(idm.system, "RECENT").unwrap().sequence
    idm.audit.archive(idm.system, folder).unwrap()
    with pytest.raises(Exception, match="cannot be changed"):
        owner.run(f"DELETE FROM audit_logs WHERE sequence = {kept}")
    owner.drop_triggers()
    owner.run(f"DELETE FROM audit_logs WHERE sequence = {kept}")
    assert refused(idm.audit.verify(idm.system), TrailBroken).sequence == kept


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_damaged_archive_gets_a_message(idm, readings, clock, folder):
    clock.advance(days=PAST_RETENTION)
    (file,) = map(Path, idm.audit.archive(idm.system, folder).unwrap().files)
    good = file.read_bytes()
    lines = good.splitlines(keepends=True)
    for damaged in (
        b"",
        b"\xff\x00",
        b"[]\n",
        b"[" * 9999,
        good[:-20],
        good + lines[-1],
        b"".join(lines[1:]),
        b"".join(lines[:-1]),
        b"".join(lines[:4] + lines[5:]),
        good.replace(b"4.5", b"3.5"),
        good.replace(b'"celsius":4.5', b'"celsius":3.5'),
        good.replace(b"Probe/1", b"Probe/2"),
        good.replace(b'"entityId":"3"', b'"entityId":3'),
        good.replace(b'"entityId":"3"', b'"entityId":"\\ud800"'),
    ):
        file.write_bytes(damaged)
        assert (
            file.name
            in refused(idm.audit.verify(idm.system, archives=[file]), InvalidInput, "bad_archive").detail
        )
    refused(idm.audit.verify(idm.system, archives=[folder / "absent"]), InvalidInput, "bad_archive")


def test_nothing_is_removed_unless_the_file_is_safe_and_the_entries_intact(
    idm, owner, readings, clock, folder, monkeypatch
):
    def full_disk(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    clock.advance(days=PAST_RETENTION)
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full_disk)
        assert "No space" in refused(idm.audit.archive(idm.system, folder), Unavailable).detail
    with monkeypatch.context() as patch:
        write = LocalArchiveFiles.write
        patch.setattr(
            LocalArchiveFiles, "write", lambda self, path, lines: write(self, path, list(lines)[:-1])
        )
        refused(idm.audit.archive(idm.system, folder), InvalidInput, "bad_archive")
    owner.drop_triggers()
    owner.run(f"UPDATE audit_logs SET entity_id = 'x' WHERE sequence = {readings[2]}")
    assert refused(idm.audit.archive(idm.system, folder), TrailBroken).sequence == readings[2]

    assert list(folder.iterdir()) == []
    assert owner.run("SELECT count(*) FROM audit_logs") == [(readings[-1],)]


@pytest.mark.parametrize("meanwhile", ["erasure", "hold", "archive"])
@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_run_that_is_overtaken_leaves_no_file(idm, people, clock, folder, tmp_path, monkeypatch, meanwhile):
    ann, write = people.add("ann"), LocalArchiveFiles.write
    act = {
        "erasure": lambda: idm.users.erase(idm.system, ann.id),
        "hold": lambda: idm.legal_holds.create(idm.system, reason="Tax audit"),
        "archive": lambda: idm.audit.archive(idm.system, tmp_path / "elsewhere"),
    }[meanwhile]

    def write_then_act(self, path, lines):
        monkeypatch.setattr(LocalArchiveFiles, "write", write)
        write(self, path, lines)
        act().unwrap()

    monkeypatch.setattr(LocalArchiveFiles, "write", write_then_act)
    clock.advance(days=PAST_RETENTION)
    refused(idm.audit.archive(idm.system, folder), Conflict, "audit_changed")
    assert list(folder.iterdir()) == []
    assert idm.audit.verify(idm.system).unwrap().last_sequence


def test_a_hold_stops_archive_and_erasure_until_it_is_released(idm, people, owner, clock, folder):
    bob = people.add("bob")
    before_ann = owner.head()
    ann = people.add("ann")
    hold = idm.legal_holds.create(idm.system, reason="Case of Ann", user_id=ann.id).unwrap()
    clock.advance(days=PAST_RETENTION)

    refused(idm.users.erase(idm.system, ann.id), RuleViolation, "legal_hold")
    assert idm.users.get(idm.system, ann.id).unwrap() == ann
    assert idm.users.erase(idm.system, bob.id).unwrap().username is None
    moved = idm.audit.archive(idm.system, folder).unwrap()
    assert (moved.entries, moved.held_by) == (before_ann, hold.id)

    idm.legal_holds.release(idm.system, hold.id).unwrap()
    idm.users.erase(idm.system, ann.id).unwrap()
    assert "case of ann" not in owner.dump()
    assert idm.audit.archive(idm.system, folder).unwrap().entries == 2


def test_a_hold_covers_only_its_tenant_and_period(idm, people, acme, clock):
    early, elsewhere = people.add("early", tenant_id="acme"), people.add("elsewhere")
    start = clock()
    during = people.add("during", tenant_id="acme")
    people.login("elsewhere")
    idm.legal_holds.create(acme, reason="Inspection", start=start, end=clock()).unwrap()
    late = people.add("late", tenant_id="acme")

    refused(idm.users.erase(idm.system, during.id), RuleViolation, "legal_hold")
    for user in (early, elsewhere, late):
        assert idm.users.erase(idm.system, user.id).unwrap().deleted_at


@pytest.mark.parametrize("backend", ["sqlite"])
def test_holds_belong_to_their_tenant_and_its_managers(idm, people, acme):
    ann = people.add("ann")
    everywhere = idm.legal_holds.create(idm.system, reason="All tenants").unwrap()
    own = idm.legal_holds.create(acme, reason="Ours").unwrap()

    assert idm.legal_holds.list(acme).unwrap().content == [own]
    assert idm.legal_holds.list(idm.system).unwrap().content == [everywhere, own]
    refused(idm.legal_holds.release(acme, everywhere.id), NotFound)
    refused(idm.legal_holds.create(acme, reason="x", user_id=ann.id), NotFound)
    refused(idm.legal_holds.create(acme, reason="x", tenant_id="default"), NotFound)
    refused(idm.legal_holds.create(acme, reason=" "), InvalidInput)
    reader = people.caller("reader", permissions=["AUDIT_READ"], tenant_id="acme")
    branch_admin = people.caller("north", "ADMIN", branch_id="north", tenant_id="acme")
    for caller in (reader, branch_admin):
        refused(idm.legal_holds.release(caller, own.id), AccessDenied)
        refused(idm.legal_holds.create(caller, reason="x"), AccessDenied)


@pytest.mark.parametrize("backend", ["sqlite"])
def test_a_bad_retention_stops_the_start(open_idm):
    with pytest.raises(Misconfigured, match="IDM_AUDIT_RETENTION_DAYS"):
        open_idm(IDM_AUDIT_RETENTION_DAYS="ten")
