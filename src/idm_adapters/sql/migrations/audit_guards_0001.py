"""Triggers that leave two ways to alter `audit_logs`: erasing a personal part, and archiving."""

from sqlalchemy import Connection

_SEALED = (
    "sequence, event, tenant_id, actor_id, subject_id, entity_type, entity_id, details, trace_id, "
    "occurred_at, recorded_at, hash, mac"
)
_PARTS = {
    "actor_tombstone": ("actor_identifier", "ip_address", "user_agent", "actor_salt"),
    "subject_tombstone": ("personal_details", "login_digest", "subject_salt"),
}
_REFUSAL = "audit entries cannot be changed or deleted"


def _is_erasure(same: str) -> str:
    """Each part is either untouched or newly emptied, and at least one is emptied."""
    rules, buried = [], []
    for tombstone, columns in _PARTS.items():
        untouched = " AND ".join(f"NEW.{column} {same} OLD.{column}" for column in (*columns, tombstone))
        emptied = " AND ".join(f"NEW.{column} IS NULL" for column in columns)
        buried.append(f"(OLD.{tombstone} IS NULL AND NEW.{tombstone} IS NOT NULL)")
        rules.append(f"(({untouched}) OR ({emptied} AND {buried[-1]}))")
    return f"{' AND '.join(rules)} AND ({' OR '.join(buried)})"


def _sqlite() -> list[str]:
    # An AUDIT_ARCHIVE entry has the last archived sequence as its entity id.
    conditions = {
        "sealed": f"UPDATE OF {_SEALED} ON audit_logs",
        "personal": f"UPDATE ON audit_logs WHEN NOT ({_is_erasure('IS')})",
        "delete": """DELETE ON audit_logs WHEN OLD.sequence > coalesce((
            SELECT CAST(entity_id AS INTEGER) FROM audit_logs WHERE event = 'AUDIT_ARCHIVE'
            ORDER BY sequence DESC LIMIT 1), 0)""",
        # INSERT OR REPLACE would remove a row without firing the trigger above.
        "replace": "INSERT ON audit_logs WHEN NEW.sequence <= (SELECT max(sequence) FROM audit_logs)",
    }
    return [
        f"CREATE TRIGGER audit_logs_{name} BEFORE {condition} BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
        for name, condition in conditions.items()
    ]


def _postgresql() -> list[str]:
    refuse = f"RAISE EXCEPTION '{_REFUSAL}' USING ERRCODE = 'integrity_constraint_violation'"
    return [
        f"CREATE FUNCTION idm.audit_refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN {refuse}; END $$",
        f"""CREATE FUNCTION idm.audit_refuse_unarchived() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            IF (SELECT max(sequence) FROM removed) > coalesce((
                SELECT entity_id::bigint FROM idm.audit_logs WHERE event = 'AUDIT_ARCHIVE'
                ORDER BY sequence DESC LIMIT 1), 0)
            THEN {refuse}; END IF;
            RETURN NULL;
        END $$""",  # noqa: S608 (constants only)
        f"""CREATE TRIGGER audit_logs_sealed BEFORE UPDATE OF {_SEALED} OR TRUNCATE ON idm.audit_logs
            FOR EACH STATEMENT EXECUTE FUNCTION idm.audit_refuse()""",
        f"""CREATE TRIGGER audit_logs_personal BEFORE UPDATE ON idm.audit_logs FOR EACH ROW
            WHEN (NOT ({_is_erasure("IS NOT DISTINCT FROM")})) EXECUTE FUNCTION idm.audit_refuse()""",
        """CREATE TRIGGER audit_logs_delete AFTER DELETE ON idm.audit_logs REFERENCING OLD TABLE AS removed
            FOR EACH STATEMENT EXECUTE FUNCTION idm.audit_refuse_unarchived()""",
    ]


def create(connection: Connection) -> None:
    for statement in _postgresql() if connection.dialect.name == "postgresql" else _sqlite():
        connection.exec_driver_sql(statement)
