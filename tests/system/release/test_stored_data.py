"""Databases that earlier releases stored open, whole, in this one."""

import hashlib
import json
import shutil
import subprocess
from datetime import datetime, timedelta
from pathlib import Path

import pyotp
import pytest

from idm_adapters.sql import migrations
from idm_bootstrap import Idm
from idm_bootstrap.environment import Environment
from idm_domain import ResourceId, RuleViolation, Unauthenticated
from tests.support.use_cases import entries, refused

STORED = Path(__file__).with_name("stored")
RELEASED_MIGRATIONS = {
    "audit_guards_0001.py": "c9270daaba254628f6fc21aba03fb669181c233e7307073268060d5efda8f761",
    "versions/0001_first_release.py": "5832230dea906c8cfd52d18cc55474f8de8981bce69fc0ae2a6dfba82e3b6ad0",
}


def test_no_released_migration_was_edited():
    folder = Path(migrations.__path__[0])
    texts = {name: (folder / name).read_text("utf-8") for name in RELEASED_MIGRATIONS}
    assert {
        name: hashlib.sha256(text.encode()).hexdigest() for name, text in texts.items()
    } == RELEASED_MIGRATIONS


@pytest.mark.parametrize("schema", migrations.REVISIONS)
def test_a_stored_database_opens_and_all_in_it_works(schema, backend, new_database, request, tmp_path):
    url, folder = new_database(empty=True), STORED / schema
    if backend == "sqlite":
        shutil.copy(folder / "idm.sqlite", url.removeprefix("sqlite:///"))
    else:
        psql = request.getfixturevalue("postgres").bin("psql")
        subprocess.run([psql, "-Xq", "-v", "ON_ERROR_STOP=1", "-f", folder / "idm.sql", url], check=True)
    kept = json.loads((folder / "kept.json").read_text())[backend]
    now, password = datetime.fromisoformat(kept["now"]) + timedelta(minutes=5), kept["password"]
    settings = {"IDM_DATABASE_URL": url, "IDM_SECRET_KEY": kept["secretKey"], "IDM_PROFILE": "test"}
    with Idm(Environment(settings | {"IDM_MAIL_DIR": tmp_path}), clock=lambda: now) as idm:
        idm.audit.verify(idm.system, checkpoint=kept["checkpoint"]).unwrap()
        (event,) = entries(idm, "TEMPERATURE_RECORDED")
        assert (event.actor_identifier, event.ip_address, event.details) == (
            "jdoe",
            "2001:db8::1",
            {"celsius": 4.5},
        )

        user = idm.users.find(idm.system, "+4930123456").unwrap()
        assert (user.last_name, user.custom_fields) == ("\u0141ukasiewicz", {"shoe": 42.5})
        assert idm.tenants.get(idm.system, user.tenant_id).unwrap().role_limits == {"OFFICER": 3}
        assert idm.policies.apply(idm.system, "erp").unwrap() == []
        refused(idm.users.erase(idm.system, user.id), RuleViolation, "legal_hold")

        fresh = [idm.auth.refresh(kept["refreshToken"]), idm.auth.login("JDoe@example.com", password)]
        for credential in (
            kept["accessToken"],
            kept["cookie"],
            *(result.unwrap().access_token for result in fresh),
        ):
            jdoe = idm.authenticate(credential).unwrap()
            assert jdoe.can("BATCH_WRITE") and not jdoe.can("ORDER_READ")
            assert jdoe.can("ORDER_READ", ResourceId("order", "1", "south"))
            assert jdoe.can("INVOICE_READ", ResourceId("invoice", "7"))
        key = idm.authenticate(kept["apiKey"]).unwrap()
        assert key.can("RECIPE_READ") and not key.can("BATCH_WRITE")

        refused(idm.auth.login("locked", password), Unauthenticated)
        refused(idm.auth.login("careful", password), Unauthenticated, "second_factor_required")
        for code in (pyotp.TOTP(kept["totpSeed"]).at(now), kept["recoveryCode"]):
            idm.auth.login("careful", password, code).unwrap()
        idm.account.set_password(kept["invitation"], password).unwrap()
        idm.auth.login("invited@example.com", password).unwrap()
        idm.audit.verify(idm.system, checkpoint=kept["checkpoint"]).unwrap()
