"""The audit trail and its legal holds."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from idm_adapters.sql.audit.holds import SqlLegalHolds
from idm_adapters.sql.audit.log import SqlAuditLog
from idm_adapters.sql.audit.tables import audit_logs, legal_holds
from idm_adapters.sql.kernel.repository import Binding
from idm_application.audit.chain import Chain
from idm_application.audit.ports import AUDIT_LOG, LEGAL_HOLDS
from idm_application.kernel.storage import TRAIL


def bindings(chain: Chain) -> Sequence[Binding[Any]]:
    log = partial(SqlAuditLog, chain)
    return (
        Binding(TRAIL, log),
        Binding(AUDIT_LOG, log, (audit_logs,)),
        Binding(LEGAL_HOLDS, SqlLegalHolds, (legal_holds,)),
    )
