"""Every kind of change to access, and what a token, a cookie and an API key must get afterwards."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from tools.faults.site import PASSWORD, PERMISSION, RESOURCE_BRANCH, ROLE, Admin, Person

ENDED, YES, NO = "401", "allowed", "denied"
NEW_PASSWORD = "Another-Horse-43!"


@dataclass(frozen=True)
class Step:
    """One change, as an HTTP request and as a call of the library. `by` defaults to the administrator."""

    name: str
    expected: tuple[str, str, str]
    request: str
    use_case: str | None = None
    arguments: tuple = ()
    keywords: dict = field(default_factory=dict)
    body: dict | None = None
    by: str | None = None


# Yields a person whose three credentials are all allowed, and steps that each change one of their answers.
Story = Callable[[Admin], Iterator[tuple[Person, Step]]]


def _status(person: Person, verb: str, expected: tuple[str, str, str]) -> tuple[Person, Step]:
    return person, Step(verb, expected, f"POST /users/{person.id}/{verb}", f"users.{verb}", (person.id,))


def _holding(person: Person, kind: str, keys: list[str], name: str, answer: str) -> tuple[Person, Step]:
    request, body = f"PUT /users/{person.id}/{kind}", {"roleNames" if kind == "roles" else kind: keys}
    return person, Step(
        name, (ENDED, answer, answer), request, f"grants.set_{kind}", (person.id, keys), body=body
    )


def lock(admin: Admin):
    person = admin.enrol()
    yield _status(person, "lock", (ENDED, ENDED, ENDED))
    yield _status(person, "unlock", (ENDED, ENDED, YES))


def deactivate(admin: Admin):
    person = admin.enrol()
    yield _status(person, "deactivate", (ENDED, ENDED, ENDED))
    yield _status(person, "activate", (ENDED, ENDED, YES))


def delete(admin: Admin):
    person = admin.enrol()
    yield person, Step("delete", (ENDED,) * 3, f"DELETE /users/{person.id}", "users.delete", (person.id,))
    yield _status(person, "restore", (ENDED, ENDED, YES))


def erase(admin: Admin):
    person = admin.enrol()
    yield person, Step("erase", (ENDED,) * 3, f"POST /users/{person.id}/erase")


def log_out(admin: Admin):
    person = admin.enrol()
    yield person, Step("logout", (ENDED, YES, YES), "POST /auth/logout", "auth.logout", by=person.token)
    yield (
        person,
        Step("cookie logout", (ENDED, ENDED, YES), "POST /auth/logout", "auth.logout", by=person.cookie),
    )


def end_sessions(admin: Admin):
    person = admin.enrol()
    yield person, Step("sessions ended", (ENDED, ENDED, YES), f"DELETE /users/{person.id}/sessions")


def revoke_key(admin: Admin):
    person = admin.enrol()
    yield (
        person,
        Step("key revoked", (YES, YES, ENDED), f"DELETE /me/api-keys/{person.key_id}", by=person.token),
    )


def rotate_key(admin: Admin):
    person = admin.enrol()
    request = f"POST /me/api-keys/{person.key_id}/rotate"
    yield person, Step("key rotated", (YES, YES, ENDED), request, by=person.token)


def set_password(admin: Admin):
    person = admin.enrol()
    request, arguments = f"PUT /users/{person.id}/password", (person.id, NEW_PASSWORD)
    body = {"newPassword": NEW_PASSWORD}
    yield (
        person,
        Step("password set", (ENDED, ENDED, YES), request, "users.set_password", arguments, body=body),
    )


def change_password(admin: Admin):
    person = admin.enrol()
    body = {"currentPassword": PASSWORD, "newPassword": NEW_PASSWORD}
    yield (
        person,
        Step("password changed", (ENDED, ENDED, YES), "PUT /me/password", body=body, by=person.token),
    )


def regrant(admin: Admin):
    person = admin.enrol()
    yield _holding(person, "roles", [], "role taken", NO)
    yield _holding(person, "permissions", [PERMISSION], "permission given", YES)
    yield _holding(person, "permissions", [], "permission taken", NO)
    grants, scope = f"/users/{person.id}/grants", {"role": ROLE, "branchId": RESOURCE_BRANCH}
    yield person, Step("scoped grant given", (ENDED, YES, YES), f"POST {grants}", body=scope)
    grant = admin.everything(grants)[0]["id"]
    request = f"DELETE {grants}/{grant}"
    yield person, Step("scoped grant taken", (ENDED, NO, NO), request, "grants.remove", (person.id, grant))


def move(admin: Admin):
    person = admin.enrol(branchId=RESOURCE_BRANCH)
    request, call = f"PATCH /users/{person.id}", ("users.update", (person.id,), {"branch_id": "elsewhere"})
    yield person, Step("branch changed", (ENDED, NO, NO), request, *call, body={"branchId": "elsewhere"})


def demote(admin: Admin):
    person = admin.enrol("SALES_STAFF", superadmin=True)
    request, change = f"PATCH /users/{person.id}", {"superadmin": False}
    yield (
        person,
        Step("superadmin taken", (ENDED, NO, NO), request, "users.update", (person.id,), change, change),
    )


def edit_role(admin: Admin):
    key = f"EDITED_{admin.do('GET', '/roles')['totalElements']}"
    admin.do("POST", "/roles", {"key": key, "name": key, "permissions": [PERMISSION]})
    person = admin.enrol(key)
    for name, permissions, answer in (("role narrowed", [], NO), ("role widened", [PERMISSION], YES)):
        change = {"permissions": permissions}
        yield person, Step(name, (answer,) * 3, f"PATCH /roles/{key}", "roles.update", (key,), change, change)


STORIES: list[Story] = [
    lock,
    edit_role,
    log_out,
    regrant,
    set_password,
    revoke_key,
    delete,
    move,
    end_sessions,
    deactivate,
    change_password,
    rotate_key,
    demote,
    erase,
]
