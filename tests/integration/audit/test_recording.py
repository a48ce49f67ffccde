"""Writing entries, and reading them back."""

import logging
import os
from datetime import UTC, datetime, timedelta, timezone
from ipaddress import IPv6Address

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from idm_domain import AccessDenied, AuditEvent, InvalidInput, NotFound, Origin, ResourceId, Unavailable
from idm_domain.kernel.events import AuditRecord
from tests.support.use_cases import refused

MARCH = datetime(2020, 3, 1, tzinfo=UTC)


def entries(idm, caller=None, **filters):
    return idm.audit.list(caller or idm.system, size=200, **filters).unwrap().content


def test_a_recorded_event_has_its_caller_and_both_times(idm, people, clock):
    user = people.add("jdoe", permissions=["AUDIT_WRITE"])
    origin = Origin("2001:DB8:0::1", "Scale/2", "trace-7")
    caller = idm.authenticate(people.tokens("jdoe").access_token, origin=origin).unwrap()
    occurred, before = datetime(2020, 3, 1, 9, tzinfo=timezone(timedelta(hours=1))), clock()

    entry = idm.audit.record(
        caller, "WEIGHED", entity_type="batch", entity_id="7", details={"kg": 1.5}, occurred_at=occurred
    ).unwrap()

    assert entries(idm, event="WEIGHED") == [entry]
    assert (entry.actor_id, entry.actor_identifier, entry.tenant_id) == (user.id, "jdoe", user.tenant_id)
    assert (entry.ip_address, entry.user_agent, entry.trace_id) == ("2001:db8::1", "Scale/2", "trace-7")
    assert (entry.entity_type, entry.entity_id, entry.details) == ("batch", "7", {"kg": 1.5})
    assert entry.occurred_at == occurred < before <= entry.recorded_at


@pytest.mark.parametrize("backend", ["sqlite"])
def test_use_cases_need_their_permission_but_the_hosts_port_does_not(idm, people):
    worker = people.caller("jdoe", "PRODUCTION_WORKER")
    refused(idm.audit.record(worker, "WEIGHED"), AccessDenied)
    refused(idm.audit.record_later(worker, "WEIGHED"), AccessDenied)
    refused(idm.audit.list(worker), AccessDenied)
    refused(idm.audit.export(worker), AccessDenied)

    assert idm.audit.port(worker).record(AuditEvent("WEIGHED", "batch", 7)) is True
    assert [(e.actor_identifier, e.entity_id) for e in entries(idm, event="WEIGHED")] == [("jdoe", "7")]


def test_the_port_serves_a_caller_of_another_identity_system(idm):
    class Outsider:
        def current_actor(self):
            return "f:ldap:jdoe"

        def current_tenant(self):
            return "north"

    idm.audit.port(Outsider()).record(AuditEvent("WEIGHED"))
    (entry,) = entries(idm, actor_id="f:ldap:jdoe")
    assert (entry.tenant_id, entry.details) == (None, {"externalTenant": "north"})


@pytest.mark.parametrize("backend", ["sqlite"])
def test_one_bad_event_stops_its_whole_batch_and_is_named(idm, clock):
    bad = [
        ("event", AuditEvent("USER_LOGIN_SUCCESS")),
        ("event", AuditEvent("AUDIT_ARCHIVE")),
        ("event", AuditEvent("weighed")),
        ("event", AuditEvent("WEIGHED\n")),
        ("event", "WEIGHED"),
        ("entityId", AuditEvent("X", "batch", "7" * 256)),
        ("entityType", AuditEvent("X", "a\0")),
        ("details", AuditEvent("X", details={"a": "x" * 16 * 1024})),
        ("details", AuditEvent("X", details={"a": float("nan")})),
        ("occurredAt", AuditEvent("X", occurred_at=clock() + timedelta(hours=1))),
        ("occurredAt", AuditEvent("X", occurred_at=MARCH.replace(tzinfo=None))),
    ]
    for field, event in bad:
        error = refused(idm.audit.record_batch(idm.system, [AuditEvent("FINE"), event]), InvalidInput)
        assert list(error.errors) == [f"[1].{field}"]
    assert (
        "1000"
        in refused(idm.audit.record_batch(idm.system, [AuditEvent("FINE")] * 1001), InvalidInput).detail
    )
    assert entries(idm, event="FINE") == []


def test_details_at_the_limit_are_kept_whole(idm):
    details = {"a": [1] * 8188}
    assert idm.audit.record(idm.system, "X", details=details).unwrap().details == details


@pytest.mark.parametrize("backend", ["sqlite"])
def test_secrets_in_details_are_redacted(idm, people):
    tokens = people.tokens("admin")
    details = {"newPassword": "hunter2", "note": f"sent {tokens.access_token} along", "tokens": 3}
    entry = idm.audit.record(idm.system, "X", details=details).unwrap()
    assert entry.details == {"newPassword": "[redacted]", "note": "sent [redacted] along", "tokens": 3}


TEXT = st.text(st.characters(), max_size=6) | st.sampled_from(
    ["\0", "\ud800", "\x7f\x1f\u2028", "é" * 20_000]
)
JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | TEXT | st.binary(max_size=3),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(TEXT, inner, max_size=4),
    max_leaves=8,
)
ADDRESS = (
    TEXT
    | st.ip_addresses().map(str)
    | st.lists(st.sampled_from([0, 0, 1, 0xFFFF]), min_size=8, max_size=8).map(
        lambda words: IPv6Address(b"".join(word.to_bytes(2) for word in words)).exploded
    )
    | st.sampled_from(["::1.2.3.4", "fe80::1%eth0", "10.0.0.0/8", "1.2.3.4:80"])
)


def test_no_value_makes_an_entry_fail_grow_without_bound_or_break_the_chain(idm, owner):
    @settings(max_examples=60)
    @given(TEXT, ADDRESS, st.dictionaries(TEXT, JSON, max_size=4))
    def store(text, address, details):
        record = AuditRecord(
            event=text,
            occurred_at=MARCH,
            tenant_id=text,
            actor_id=text,
            actor_identifier=text,
            entity_type=text,
            entity_id=text,
            details=details,
            personal=details,
            login_key=text,
            origin=Origin(address, text, text),
        )
        with idm._wired.unit.change(Origin(), []) as work:
            work.records.append(record)

    store()
    assert idm.audit.verify(idm.system).unwrap().last_sequence == owner.head()
    assert len(entries(idm, end=MARCH + timedelta(1))) >= 60
    assert owner.run("SELECT max(length(CAST(details AS text))) FROM audit_logs")[0][0] < 20_000


def test_a_change_too_large_for_an_entry_keeps_its_short_values(idm, people):
    user = people.add("jdoe", custom_fields={"a": "x" * 16_000})
    idm.users.update(idm.system, user.id, username="john", custom_fields={"a": "y" * 16_000}).unwrap()
    details = entries(idm, event="USER_UPDATE")[0].details
    assert details["username"] == {"old": "jdoe", "new": "john"}
    assert details["truncated"] is True
    assert details["customFields"]["new"]["a"].startswith("yyy")


def test_filters_search_and_order(idm, people):
    jdoe = people.caller("Łukasz_1")
    for day, caller in enumerate([jdoe, idm.system, jdoe, jdoe]):
        event = AuditEvent("WEIGHED", "batch", str(day), occurred_at=MARCH - timedelta(day))
        idm.audit.port(caller).record(event)

    def found(**filters):
        return "".join(entry.entity_id for entry in entries(idm, entity_type="batch", **filters))

    assert found() == found(event="weighed") == "3210"
    assert found(sort="occurredAt,desc") == found(sort="event") == "0123"
    assert found(actor_id=jdoe.current_actor().upper()) == found(q="ŁUKASZ_") == "320"
    assert found(entity_id="1") == found(q="SYST") == "1"
    assert found(start=MARCH - timedelta(2), end=MARCH) == "21"
    assert found(q="%") == found(event="OTHER") == ""
    page = idm.audit.list(idm.system, entity_type="batch", size=3, page=1).unwrap()
    assert ([entry.entity_id for entry in page.content], page.total_elements) == (["0"], 4)
    for bad in (
        {"event": "a b"},
        {"sort": "mac"},
        {"start": MARCH, "end": MARCH - timedelta(1)},
        {"q": "\0"},
    ):
        refused(idm.audit.list(idm.system, **bad), InvalidInput)


def test_a_period_finds_backdated_entries_far_apart(idm):
    old = AuditEvent("OLD", occurred_at=MARCH)
    written = idm.audit.record_batch(idm.system, [old, *[AuditEvent("NEW")] * 30, old]).unwrap()
    assert entries(idm, end=MARCH + timedelta(1)) == [written[-1], written[0]]


def test_a_tenant_sees_only_its_own_entries(idm, acme, readings):
    assert {entry.tenant_id for entry in entries(idm, acme)} == {acme.current_tenant()}
    assert entries(idm, acme, event="TEMPERATURE_RECORDED") == []
    assert "TEMPERATURE" not in "".join(idm.audit.export(acme).unwrap())
    refused(idm.audit.list(acme, tenant_id="default"), NotFound)
    assert entries(idm, tenant_id="acme") == entries(idm, acme)
    for whole_trail in (
        idm.audit.verify,
        idm.audit.checkpoint,
        lambda caller: idm.audit.archive(caller, "x"),
    ):
        refused(whole_trail(acme), AccessDenied, "superadmin_only")


def test_a_reader_with_a_branch_sees_only_that_branchs_people(idm, people):
    reader = people.caller("reader", permissions=["AUDIT_READ"], branch_id="north")
    for name in ("north", "south"):
        idm.audit.port(people.caller(name, branch_id=name)).record(AuditEvent("WEIGHED"))
    assert {entry.details["username"] for entry in entries(idm, reader, event="USER_CREATE")} == {
        "reader",
        "north",
    }
    assert [entry.actor_identifier for entry in entries(idm, reader, event="WEIGHED")] == ["north"]


@pytest.mark.parametrize("backend", ["sqlite"])
def test_buffered_events_and_denials_are_written_in_order_by_close(open_idm, idm, people):
    people.add("jdoe")
    other = open_idm()
    caller = other.authenticate(people.tokens("jdoe").access_token).unwrap()
    for number in range(150):
        other.audit.record_later(other.system, "WEIGHED", entity_id=str(number)).unwrap()
    with pytest.raises(AccessDenied):
        caller.assert_can("RECIPE_WRITE", ResourceId("recipe", "42"))
    other.close()
    assert [int(e.entity_id) for e in entries(idm, event="WEIGHED", sort="sequence")] == list(range(150))
    assert [entry.entity_id for entry in entries(idm, event="ACCESS_DENIED")] == ["42"]


def test_without_its_table_the_port_buffers_drops_loudly_and_catches_up(idm, owner, caplog):
    idm._wired.unit.audit_buffer._capacity = 2
    owner.run("ALTER TABLE audit_logs RENAME TO away")

    refused(idm.audit.record(idm.system, "COUNTED"), Unavailable)
    assert idm.audit.port(idm.system).record(*(AuditEvent("WEIGHED", "batch", n) for n in range(4))) is False
    refused(idm.audit.record_later(idm.system, "WEIGHED"), Unavailable, "audit_buffer_full")
    assert any(r.levelno == logging.ERROR and "dropped" in r.getMessage() for r in caplog.records)

    owner.run("ALTER TABLE away RENAME TO audit_logs")
    assert [entry.entity_id for entry in entries(idm, event="WEIGHED")] == ["1", "0"]
    assert [entry.details for entry in entries(idm, event="AUDIT_DROP")] == [{"count": 3}]


def test_a_forked_child_writes_its_own_events_and_not_its_parents(idm, owner):
    owner.run("ALTER TABLE audit_logs RENAME TO away")
    idm.audit.record_later(idm.system, "WEIGHED", entity_id="parent").unwrap()
    wait, go = os.pipe()
    if (child := os.fork()) == 0:
        try:
            os.read(wait, 1)
            idm.audit.record_later(idm.system, "WEIGHED", entity_id="child").unwrap()
            idm.close()
        finally:
            os._exit(0)
    owner.run("ALTER TABLE away RENAME TO audit_logs")
    os.write(go, b".")
    os.waitpid(child, 0)
    assert sorted(entry.entity_id for entry in entries(idm, event="WEIGHED")) == ["child", "parent"]
