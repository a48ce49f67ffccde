"""Wires the audit trail's use cases."""

from datetime import timedelta

from idm_adapters.audit.files import LocalArchiveFiles
from idm_adapters.audit.signer import Ed25519Signer
from idm_application.audit.holds import LegalHolds
from idm_application.audit.trail import Audit
from idm_application.use_cases import UseCases
from idm_bootstrap.parts import Parts

_TEN_YEARS = 3653  # days, with as many leap days as there can be


def wire(idm: UseCases, parts: Parts) -> None:
    retention = timedelta(days=parts.env.integer("IDM_AUDIT_RETENTION_DAYS", _TEN_YEARS, 0, 100 * 366))
    signer = Ed25519Signer(parts.vault.key("audit-checkpoint"))
    idm.audit = Audit(parts.core, signer, LocalArchiveFiles(), retention)
    idm.legal_holds = LegalHolds(parts.core)
