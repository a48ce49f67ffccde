"""Makes changes, remembers which were acknowledged, and later holds the database to them."""

import itertools
from collections import Counter

from tests.support.wire import Reply
from tools.faults.site import Admin, Site
from tools.faults.tally import Tally

# A user with two roles is rows in several tables, so a write that was cut short would show.
_ROLES = ["PRODUCTION_WORKER", "SALES_STAFF"]


class Ledger:
    def __init__(self) -> None:
        self._numbers = itertools.count()
        self._created: list[str] = []
        self._locked: list[str] = []
        self._in_doubt: list[str] = []

    @property
    def acknowledged(self) -> int:
        return len(self._created) + len(self._locked)

    def write(self, admin: Admin) -> Reply:
        """Creates a user and locks them. Returns the last reply."""
        name = f"written-{next(self._numbers)}"
        reply = _create(admin, name)
        if reply.status != 201:
            self._in_doubt.append(name)
            admin.wire.close()  # a server that refuses before it has read the body may hang up
            return reply
        self._created.append(name)
        reply = admin.call("POST", f"/users/{reply.json()['id']}/lock")
        if reply.status == 200:
            self._locked.append(name)
        return reply

    def settle(self, site: Site, admin: Admin, tally: Tally) -> None:
        """To be called once nothing is being written."""
        everyone = admin.everything("/users") + admin.everything("/users?status=DELETED")
        users = {user["username"]: user for user in everyone if str(user["username"]).startswith("written-")}
        creations = Counter(entry["entityId"] for entry in admin.everything("/audit?event=USER_CREATE"))
        locks = Counter(entry["entityId"] for entry in admin.everything("/audit?event=USER_LOCK"))

        tally.count("acknowledged changes", self.acknowledged)
        for name in self._created:
            tally.forbid("acknowledged changes lost", name not in users, name)
        for name in self._locked:
            tally.forbid("acknowledged changes lost", users.get(name, {}).get("status") != "LOCKED", name)
        for name, user in users.items():
            entries = (creations[user["id"]], locks[user["id"]])
            tally.forbid("changes half done", sorted(user["roles"]) != _ROLES, user)
            tally.forbid(
                "changes without their one audit entry", entries != (1, user["status"] == "LOCKED"), name
            )
        strays = creations.keys() - {user["id"] for user in everyone}
        tally.forbid("audit entries without their change", strays, strays)
        # A name is taken exactly if its user exists.
        for name in self._in_doubt[:: len(self._in_doubt) // 500 + 1]:
            status = _create(admin, name).status
            tally.forbid("changes half done", status != (409 if name in users else 201), f"{name}: {status}")

        verified = site.command("audit", "verify")
        tally.forbid("broken audit chains", verified.returncode, verified.stdout + verified.stderr)
        if site.kind == "sqlite":
            findings = site.sql("PRAGMA integrity_check") + site.sql("PRAGMA foreign_key_check")
            tally.forbid("damaged database files", findings != [("ok",)], findings)


def _create(admin: Admin, name: str) -> Reply:
    return admin.call(
        "POST", "/users", {"username": name, "email": f"{name}@example.com", "roleNames": _ROLES}
    )
