from datetime import timedelta

import pytest

from idm_domain import AuditEvent
from idm_domain.audit import checked_event, parse_period
from tests.domain.refusals import invalid, refusal
from tests.domain.worlds import HOUR, NOW

NAIVE = NOW.replace(tzinfo=None)
SKEW = timedelta(minutes=5)


def test_an_event_is_kept_as_given_and_occurred_now_unless_said():
    event = AuditEvent("WEIGHED", "batch", 7, {"grams": 5}, NOW + SKEW)
    assert checked_event(event, NOW) == AuditEvent("WEIGHED", "batch", "7", {"grams": 5}, NOW + SKEW)
    bare = checked_event(AuditEvent("WEIGHED"), NOW)
    assert (bare.entity_type, bare.entity_id, bare.details, bare.occurred_at) == (None, None, {}, NOW)


@pytest.mark.parametrize(
    ("event", "code", "field"),
    [
        ("WEIGHED", "invalid_input", "event"),
        (AuditEvent(7), "invalid_input", "event"),
        (AuditEvent("weighed"), "invalid_input", "event"),
        (AuditEvent("USER_LOCK"), "reserved_event", "event"),
        (AuditEvent("WEIGHED", "x" * 256), "invalid_input", "entityType"),
        (AuditEvent("WEIGHED", "batch", "x" * 256), "invalid_input", "entityId"),
        (AuditEvent("WEIGHED", details=[1]), "invalid_input", "details"),
        (AuditEvent("WEIGHED", occurred_at=NAIVE), "invalid_input", "occurredAt"),
        (AuditEvent("WEIGHED", occurred_at=NOW + SKEW + timedelta.resolution), "invalid_input", "occurredAt"),
    ],
)
def test_a_bad_event_is_refused_with_its_field(event, code, field):
    assert refusal(checked_event, event, NOW) == (code, field)
    assert refusal(checked_event, event, NOW, "events[3].") == (code, f"events[3].{field}")


@pytest.mark.parametrize("period", [(None, None), (NOW, None), (None, NOW), (NOW, NOW), (NOW, NOW + HOUR)])
def test_a_period_may_be_open_at_either_end_or_empty(period):
    assert parse_period(*period) == period


@pytest.mark.parametrize(
    ("start", "end", "field"), [(NAIVE, None, "from"), (None, NAIVE, "to"), (NOW, NOW - HOUR, "to")]
)
def test_a_bad_period_is_refused_with_its_field(start, end, field):
    assert refusal(parse_period, start, end) == invalid(field)
