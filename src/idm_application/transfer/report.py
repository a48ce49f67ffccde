"""What an import or export tells its caller."""

from collections.abc import Sequence

from attrs import frozen

from idm_application.transfer.ports import Remark
from idm_domain.kernel.errors import InvalidInput


def in_file_order(remarks: Sequence[Remark]) -> list[Remark]:
    return sorted(remarks, key=lambda r: (len(r.file or ""), r.file or "", r.line or 0))


@frozen(kw_only=True)
class ImportReport:
    """What was created or, in a dry run, would be."""

    dry_run: bool
    users: Sequence[str]
    tenants: Sequence[str]
    roles: Sequence[str]
    permissions: Sequence[str]
    skipped: Sequence[Remark]
    notes: Sequence[Remark]


@frozen(kw_only=True)
class ExportReport:
    """How many users were written, and what the format could not hold."""

    users: int
    notes: Sequence[Remark]


class BadRows(InvalidInput):
    """`faults` has every fault of the file, in the file's order."""

    faults: list[Remark]

    def __init__(self, faults: Sequence[Remark]) -> None:
        self.faults = in_file_order(faults)
        super().__init__(
            f"Nothing was imported: the file has {len(faults)} fault(s). The first: {self.faults[0]}",
            code="bad_rows",
            errors={f"{fault.place}: {fault.field}": fault.message for fault in self.faults},
        )
