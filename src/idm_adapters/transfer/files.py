"""Picks the reader by a file's content, and the writer by name."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import BinaryIO

from attrs import evolve

from idm_adapters.transfer import own_json, realm_reader, realm_writer, table
from idm_adapters.transfer.decoding import read_utf8
from idm_adapters.transfer.document import Document
from idm_application.transfer.ports import Remark, Snapshot, Source
from idm_domain.kernel.errors import InvalidInput

_WRITERS = {"csv": table.write, "json": own_json.write, "keycloak": realm_writer.write}
_JSON = re.compile(rb'\s*(\{\s*["}]|\[\s*[{\]])')
_REALM_PART = re.compile(r".*-(realm|users-\d+)\.json", re.IGNORECASE)


class Files:
    formats: Collection[str] = tuple(_WRITERS)

    def read(self, path: Path, encoding: str | None) -> Source:
        try:
            return _folder(path, encoding) if path.is_dir() else _file(path, encoding)
        except OSError as error:
            raise InvalidInput(f"Cannot read {error.filename or path}: {error.strerror}.") from error

    def write(self, format: str, snapshot: Snapshot, out: BinaryIO) -> list[Remark]:
        return _WRITERS[format](snapshot, out)


def _file(path: Path, encoding: str | None) -> Source:
    data, notes = read_utf8(path, encoding)
    if not _JSON.match(data) and path.suffix.lower() != ".json":
        source = table.read(data)
    elif "realm" in (document := Document(data)):
        source = realm_reader.read([document])
    else:
        source = own_json.read(document)
    return evolve(source, notes=[*notes, *source.notes])


def _folder(folder: Path, encoding: str | None) -> Source:
    documents, notes = [], []
    # Length first, so that users-10 follows users-9.
    for path in sorted(folder.glob("[!.]*"), key=lambda path: (len(path.name), path.name)):
        if not _REALM_PART.fullmatch(path.name) or "-federated-users-" in path.name:
            notes.append(f"{path.name} was not read: it is not a realm's file or one of its users files.")
            continue
        try:
            data, more = read_utf8(path, encoding)
            documents.append(Document(data, path.name))
        except InvalidInput as error:
            raise InvalidInput(f"{path.name}: {error.detail}") from error
        notes += [f"{path.name}: {note}" for note in more]
    if not documents:
        raise InvalidInput(f"{folder} holds no Keycloak export: no NAME-realm.json or NAME-users-0.json.")
    source = realm_reader.read(documents)
    return evolve(source, notes=[*notes, *source.notes])
