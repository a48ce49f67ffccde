"""Archive files on the local file system."""

import os
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from idm_domain.kernel.errors import InvalidInput, Unavailable

_MAX_LINE = 16 * 1024 * 1024


class LocalArchiveFiles:
    def write(self, path: str, lines: Iterable[str]) -> None:
        target = Path(path).absolute()
        try:
            created = [folder for folder in target.parents if not folder.exists()]
            target.parent.mkdir(parents=True, exist_ok=True)
            descriptor, draft = tempfile.mkstemp(".part", target.name + ".", target.parent)  # mode 0600
            try:
                with open(descriptor, "w", encoding="utf-8", newline="") as file:
                    file.writelines(lines)
                    file.flush()
                    os.fsync(descriptor)
                os.rename(draft, target)
            finally:
                Path(draft).unlink(missing_ok=True)
            for changed in (target, *created):
                _sync_folder(changed.parent)
        except OSError as error:
            raise Unavailable(f"Cannot write {path}: {error.strerror}.", code="archive_not_written") from None

    def read(self, path: str) -> Iterator[bytes]:
        try:
            with open(path, "rb") as file:
                while line := file.readline(_MAX_LINE):
                    yield line
        except OSError as error:
            raise InvalidInput(f"Cannot read {path}: {error.strerror}.", code="bad_archive") from None

    def discard(self, path: str) -> None:
        try:
            Path(path).unlink(missing_ok=True)
        except OSError as error:
            raise Unavailable(
                f"Cannot remove {path}: {error.strerror}.", code="archive_not_written"
            ) from None


def _sync_folder(folder: Path) -> None:
    if os.name == "posix":  # elsewhere a folder cannot be opened
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
