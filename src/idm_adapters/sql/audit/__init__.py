"""The audit trail and its legal holds."""

from idm_adapters.sql.audit.holds import SqlLegalHolds
from idm_adapters.sql.audit.log import SqlAuditLog
from idm_adapters.sql.audit.pending import SqlPendingParcels
from idm_adapters.sql.audit.tables import audit_logs, legal_holds, pending
from idm_adapters.sql.kernel.repository import Binding
from idm_application.audit.ports import AUDIT_LOG, LEGAL_HOLDS, PENDING

BINDINGS = (
    Binding(AUDIT_LOG, SqlAuditLog, (audit_logs,)),
    Binding(PENDING, SqlPendingParcels, (pending,)),
    Binding(LEGAL_HOLDS, SqlLegalHolds, (legal_holds,)),
)
