"""The users, roles and questions that every side is given. The peers' environment imports this too."""

import random
from dataclasses import dataclass
from functools import cached_property

PERMISSIONS = [f"AREA{area}_{action}" for area in range(100) for action in ("READ", "WRITE")]
# Held by every role, for host routes that are guarded by one fixed permission.
COMMON = "REPORT_READ"
PERMISSIONS_PER_ROLE = 20
ANYBODY = "00000000-0000-0000-0000-000000000000"  # what a route without a guard answers with


@dataclass(frozen=True)
class Caller:
    """A user in the rotation, with a permission that they hold and one that they lack."""

    number: int
    held: str
    lacked: str


@dataclass(frozen=True)
class Population:
    users: int
    roles: int
    rotation: int

    @staticmethod
    def username(number: int) -> str:
        return f"user{number:06}"

    @cached_property
    def role_permissions(self) -> dict[str, list[str]]:
        dice = random.Random(1)
        return {
            f"TEAM_{number}": [COMMON, *dice.sample(PERMISSIONS, PERMISSIONS_PER_ROLE - 1)]
            for number in range(self.roles)
        }

    def roles_of(self, number: int) -> list[str]:
        return [f"TEAM_{role}" for role in random.Random(number).sample(range(self.roles), 2)]

    @cached_property
    def callers(self) -> list[Caller]:
        dice = random.Random(2)
        callers = []
        for number in dice.sample(range(self.users), self.rotation):
            held = {key for role in self.roles_of(number) for key in self.role_permissions[role]} - {COMMON}
            lacked = [key for key in PERMISSIONS if key not in held]
            callers.append(Caller(number, dice.choice(sorted(held)), dice.choice(lacked)))
        return callers

    def arguments(self) -> list[str]:
        """For a child process, which rebuilds the population with `parse`."""
        return [str(self.users), str(self.roles), str(self.rotation)]

    @classmethod
    def parse(cls, arguments: list[str]) -> "Population":
        return cls(*map(int, arguments))
