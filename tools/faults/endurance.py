"""A long mixed load, and a flood of logins."""

import random
import secrets
import statistics
import time
from functools import partial

from tests.support.crowd import Crowd, wait_for
from tests.support.wire import Reply, Wire
from tests.support.workers import workers_of
from tools.faults.site import CHECK, PASSWORD, Admin, Person, Site, verdict
from tools.faults.tally import Tally

# Caches and pools fill during the first minutes, so a shorter run says nothing about a leak.
SECONDS_TO_JUDGE_MEMORY = 120


def soak(site: Site, seconds: float) -> Tally:
    tally = Tally()
    server = site.serve(workers=2)
    admin = Admin(site.wire(server))
    people = [admin.enrol() for _ in range(min(50, int(seconds) + 1))]
    actions = []

    def note(reply: Reply) -> None:
        tally.count("requests")
        tally.forbid("5xx or no answer", not 200 <= reply.status < 500, reply.body)

    for activity in (_check, _check, _check, _live_a_life, _browse):
        # A connection to each worker, so that both carry the same mix.
        workers = workers_of(server)
        for wire in workers.values():
            site.cleanup.enter_context(wire).on_reply = note
            actions.append(partial(activity, Admin(wire, admin.token), people, tally))
    sizes = []
    with Crowd(actions):
        for _ in range(40):
            time.sleep(seconds / 40)
            sizes.append([worker.memory_info().rss / 1e6 for worker in workers])
    for series in zip(*sizes, strict=True):
        settled, last = statistics.median(series[10:14]), statistics.median(series[-4:])
        tally.highest("MB of the larger worker after a quarter of the run", settled)
        tally.highest("MB of the larger worker at the end", last)
        if seconds >= SECONDS_TO_JUDGE_MEMORY:
            tally.forbid(
                "workers that grew by over 10%", last > settled * 1.1, f"{settled:.0f} to {last:.0f} MB"
            )
    return tally


def _check(admin: Admin, people: list[Person], tally: Tally) -> None:
    credential, expected = random.choice([*random.choice(people).credentials.values()]), "allowed"
    if random.random() < 0.1:
        credential, expected = credential[:-12] + secrets.token_hex(6), "401"
    answer = verdict(admin.wire.call("GET", CHECK, credential))
    tally.forbid("wrong answers to checks", answer != expected, f"{answer}, not {expected}")


def _live_a_life(admin: Admin, _: list[Person], tally: Tally) -> None:
    person, call = admin.enrol(), admin.wire.call
    for credential in person.credentials.values():
        call("GET", "/api/v1/me", credential).expect(200)
    call("GET", "/api/v1/users", person.token).expect(403)
    admin.do("PUT", f"/users/{person.id}/roles", {"roleNames": ["SALES_STAFF"]})
    tokens = call("POST", "/api/v1/auth/refresh", None, {"refreshToken": person.refresh_token}).expect(200)
    call("POST", "/api/v1/auth/logout", tokens["accessToken"]).expect(204)
    admin.do("POST", f"/users/{person.id}/lock")
    admin.do("DELETE", f"/users/{person.id}")
    tally.count("accounts created, used and deleted")


def _browse(admin: Admin, people: list[Person], _: Tally) -> None:
    person = random.choice(people)
    for path in ("/users", f"/users?q={person.name}", f"/users/{person.id}", "/roles", "/audit"):
        admin.do("GET", path)
    admin.do("POST", "/audit", {"event": "TEMPERATURE_RECORDED", "details": {"celsius": 4}})
    time.sleep(0.1)


def flood(site: Site, seconds: float) -> Tally:
    """At the real cost of a hash. Half of the flood knows its password, so no count of failures stops it."""
    tally = Tally()
    server = site.serve({"IDM_PROFILE": "prod"})
    admin = Admin(site.wire(server))
    admin.do("POST", "/users", {"username": "popular", "password": PASSWORD})
    logins: list[Reply] = []
    checks: list[Reply] = []

    def log_in(wire: Wire, known: bool) -> None:
        body = {"username": "popular" if known else secrets.token_hex(8), "password": PASSWORD}
        logins.append(wire.call("POST", "/api/v1/auth/login", body=body))

    def check(wire: Wire) -> None:
        checks.append(wire.call("GET", CHECK, admin.token))

    flooding = Crowd((partial(log_in, site.wire(server), n % 2 == 0) for n in range(100)), pause=0.2)
    with flooding, Crowd((partial(check, site.wire(server)) for _ in range(4)), pause=0.005):
        time.sleep(seconds)
        wait_for(lambda: len(logins) >= 100 and len(checks) >= 100, "a hundred answers of each kind")
        answered, checked = list(logins), list(checks)
        server.kill()

    shed = [reply for reply in answered if reply.status == 429]
    slowest = max(reply.seconds for reply in checked)
    tally.count("logins answered", len(answered))
    tally.count("logins shed with 429", len(shed))
    tally.count("ms to shed a login, median", 1e3 * statistics.median([one.seconds for one in shed] or [0]))
    tally.count("checks meanwhile", len(checked))
    tally.count(
        "ms for a check, p99", 1e3 * statistics.quantiles([one.seconds for one in checked], n=100)[98]
    )
    tally.forbid("floods not shed", not shed)
    tally.forbid("checks starved for 2 s", slowest > 2, f"{slowest:.1f} s")
    for reply in answered:
        proper = reply.status in (200, 401) or (reply.status == 429 and "retry-after" in reply.headers)
        tally.forbid("wrong answers", not proper, reply.body)
    for reply in checked:
        tally.forbid("wrong answers", verdict(reply) != "allowed", reply.body)
    return tally
