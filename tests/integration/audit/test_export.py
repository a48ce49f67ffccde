"""Exports, as an outsider checks them: with the code on the format's page and the public key."""

import csv
import io
import json
import re
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from cryptography.exceptions import InvalidSignature

from idm_domain import AccessDenied, AuditEvent, Conflict, InvalidInput, Origin
from tests.support.use_cases import refused

MARCH, APRIL = datetime(2020, 3, 1, tzinfo=UTC), datetime(2020, 4, 1, tzinfo=UTC)


def outsider_checks(lines, checkpoint):
    (code,) = re.findall(
        "```python\n(.*?)```",
        (Path(__file__).parents[3] / "docs/reference/audit-format.md").read_text(),
        re.S,
    )
    assert "idm" not in code
    exec(code, page := {})
    signed = json.loads(checkpoint)
    return page["check"](lines, signed, signed["publicKey"])


def test_an_outsider_checks_a_whole_export_before_and_after_an_erasure(idm, people, readings):
    ann = people.add("ann", display_name="Änn\u2028Żak", custom_fields={"n": [1e22, 1e-7, {"é": None}]})
    idm.auth.login("ann", "wrong", origin=Origin("192.0.2.9", "Probe")).failure()
    checkpoint = idm.audit.checkpoint(idm.system).unwrap()

    before = outsider_checks("".join(idm.audit.export(idm.system).unwrap()).splitlines(), checkpoint)
    idm.users.erase(idm.system, ann.id).unwrap()
    after = outsider_checks(idm.audit.export(idm.system).unwrap(), checkpoint)

    assert [e["sequence"] for e in after] == list(range(1, json.loads(checkpoint)["sequence"] + 1))
    assert (before[-1]["actorIdentifier"], after[-1]["actorIdentifier"]) == ("ann", None)
    assert before[-2]["details"]["customFields"] == {"n": [1e22, 1e-7, {"é": None}]}


@pytest.mark.parametrize("backend", ["sqlite"])
def test_an_outsider_notices_any_edit_of_an_export(idm, readings):
    checkpoint = idm.audit.checkpoint(idm.system).unwrap()
    lines = list(idm.audit.export(idm.system).unwrap())
    at = readings[3] - 1
    before, entry, after = lines[:at], json.loads(lines[at]), lines[at + 1 :]
    edits = [[*before, json.dumps(entry | {name: "x"}), *after] for name in entry.keys() - {"proof"}]
    edits += [[*before, f'{{"{name}":"x",{lines[at][1:]}', *after] for name in ("event", "note")]
    edits += [before + after, [*before, after[0], lines[at], *after[1:]], before]
    for edited in edits:
        with pytest.raises(ValueError, match=r"does not|other details|twice|not sealed"):
            outsider_checks(edited, checkpoint)
    with pytest.raises(InvalidSignature):
        outsider_checks(lines, json.dumps(json.loads(checkpoint) | {"sequence": 5}))


def test_an_outsider_checks_a_tenants_period_without_seeing_the_rest(idm, acme):
    for caller, name, when in [
        (acme, "FIRST", MARCH),
        (idm.system, "OTHER_TENANT", MARCH),
        (acme, "OTHER_MONTH", APRIL),
        (acme, "SECOND", APRIL - timedelta(microseconds=1)),
        (acme, "TODAY", None),
    ]:
        idm.audit.record(caller, name, occurred_at=when).unwrap()
    checkpoint = idm.audit.checkpoint(idm.system).unwrap()
    selection = {"tenant_id": "acme", "start": MARCH, "end": APRIL}

    linked = list(idm.audit.export(idm.system, checkpoint=checkpoint, **selection).unwrap())

    assert [entry["event"] for entry in outsider_checks(linked, checkpoint)] == ["FIRST", "SECOND"]
    assert len(linked) == 5
    assert "OTHER" not in "".join(linked)
    assert list(idm.audit.export(acme, **selection).unwrap()) == [linked[0], linked[3]]
    refused(idm.audit.export(acme, checkpoint=checkpoint), AccessDenied)


@pytest.mark.parametrize("backend", ["sqlite"])
def test_csv_opens_in_a_spreadsheet_without_a_formula(idm):
    event = AuditEvent("WEIGHED", "=cmd|' /c calc'!A0", "Żak,\n1", {"note": "é"}, MARCH)
    idm.audit.port(idm.system).record(event)
    text = "".join(idm.audit.export(idm.system, format="csv", end=APRIL).unwrap())
    assert text.startswith("\ufeffsequence,event,")
    (row,) = csv.DictReader(io.StringIO(text, newline=""))
    assert (row["entityType"], row["entityId"]) == ("'=cmd|' /c calc'!A0", "Żak,\n1")
    assert json.loads(row["details"]) == {"note": "é"}
    assert idm.audit.list(idm.system).unwrap().content[0].event == "AUDIT_EXPORT"
    refused(idm.audit.export(idm.system, format="xml"), InvalidInput)


@pytest.mark.parametrize("backend", ["sqlite"])
def test_an_export_fails_rather_than_miss_entries_that_are_archived_meanwhile(idm, clock, tmp_path):
    lines = idm.audit.export(idm.system).unwrap()
    clock.advance(days=3654)
    idm.audit.archive(idm.system, tmp_path / "archive").unwrap()
    with pytest.raises(Conflict):
        list(lines)
