"""Ids are made here, not by the database, so that a change knows them before it is stored."""

from uuid import uuid4


def new_id() -> str:
    return str(uuid4())
