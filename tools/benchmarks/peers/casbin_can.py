"""Prints the microseconds that pycasbin's FastEnforcer takes for one decision."""

import sys
import tempfile
from pathlib import Path

import casbin

from tools.benchmarks.population import Population
from tools.benchmarks.stopwatch import microseconds_per_call

MODEL = """
[request_definition]
r = sub, obj, act
[policy_definition]
p = sub, obj, act
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = r.obj == p.obj && r.act == p.act && g(r.sub, p.sub)
"""


def main(seconds: float, population: Population) -> float:
    lines = [
        f"p, {role}, {key.replace('_', ', ')}"
        for role, keys in population.role_permissions.items()
        for key in keys
    ]
    for number in range(population.users):
        lines += [f"g, {population.username(number)}, {role}" for role in population.roles_of(number)]
    with tempfile.TemporaryDirectory() as directory:
        model, policy = Path(directory, "model.conf"), Path(directory, "policy.csv")
        model.write_text(MODEL)
        policy.write_text("\n".join(lines))
        enforcer = casbin.FastEnforcer(str(model), str(policy), cache_key_order=[1, 2])
    calls = [
        (enforcer.enforce, (population.username(caller.number), *key.split("_")), expected)
        for caller in population.callers
        for key, expected in ((caller.held, True), (caller.lacked, False))
    ]
    return microseconds_per_call(calls, seconds)


if __name__ == "__main__":
    print(main(float(sys.argv[1]), Population.parse(sys.argv[2:])))
