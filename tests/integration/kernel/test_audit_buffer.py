"""The buffer for entries that are written apart, with a writer and a scheduler that the test controls."""

from datetime import UTC, datetime

import pytest

from idm_application.kernel.audit_buffer import AuditBuffer
from idm_domain.kernel.events import AuditRecord


class Surroundings:
    def __init__(self, capacity):
        self.written, self.wakes, self.trouble = [], 0, None
        self.buffer = AuditBuffer(self.write, self, capacity)

    def every(self, seconds, job):
        self.seconds, self.job = seconds, job
        return self.wake

    def wake(self):
        self.wakes += 1
        if self.trouble:
            raise self.trouble

    def write(self, records):
        if self.trouble:
            raise self.trouble
        self.written += records

    def put(self, count):
        now = datetime.now(UTC)
        records = [AuditRecord(event="WEIGHED", occurred_at=now, entity_id=str(n)) for n in range(count)]
        return [self.buffer.put(record) for record in records]


@pytest.fixture
def small():
    return Surroundings(2)


def test_the_first_record_wakes_the_writer_which_writes_all_in_order():
    large = Surroundings(2000)
    assert all(large.put(1200))
    assert (large.wakes, large.seconds) == (1, 1)
    large.job()
    assert [record.entity_id for record in large.written] == [str(n) for n in range(1200)]


def test_what_is_dropped_is_logged_sparingly_and_counted_in_the_trail(small, caplog):
    assert small.put(7) == [True] * 2 + [False] * 5
    assert [record.args for record in caplog.records] == [(1, "WEIGHED"), (2, "WEIGHED"), (4, "WEIGHED")]
    assert small.buffer.flush() is small.buffer.flush() is True
    (gap,) = small.written[2:]
    assert (gap.event, gap.details, gap.occurred_at.tzinfo) == ("AUDIT_DROP", {"count": 5}, UTC)
    assert caplog.records[-1].args == (5,)


def test_trouble_loses_no_record_and_is_logged_without_its_text(small, caplog):
    small.trouble = RuntimeError("ann@example.com")
    assert small.put(1) == [True]
    assert "could not be woken" in caplog.text
    caplog.clear()
    assert small.buffer.flush() is False
    assert [record.args for record in caplog.records] == [(1, "RuntimeError")]
    small.job()
    small.trouble = None
    small.job()
    assert len(small.written) == 1
