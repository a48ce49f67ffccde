"""The ways to take an administrator away from a tenant."""

REMOVALS = {
    "demote": lambda idm, by, user_id: idm.grants.set_roles(by, user_id, []),
    "lock": lambda idm, by, user_id: idm.users.lock(by, user_id),
    "deactivate": lambda idm, by, user_id: idm.users.deactivate(by, user_id),
    "delete": lambda idm, by, user_id: idm.users.delete(by, user_id),
    "erase": lambda idm, by, user_id: idm.users.erase(by, user_id),
    "move to a branch": lambda idm, by, user_id: idm.users.update(by, user_id, branch_id="north"),
}
