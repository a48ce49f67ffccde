"""What may be a password, and how it is asked for."""

import pytest

from idm_domain.kernel.errors import Misconfigured, RuleViolation, Unauthenticated
from tests.integration.account.forms import Document, form_login
from tests.support.smtp import MailFolder
from tests.support.use_cases import ADMIN_PASSWORD, PASSWORD, People, refused

LEAKED = "Tr0ub4dor&3-horse-staple-of-the-north-wind"


@pytest.fixture
def blocklist(tmp_path):
    path = tmp_path / "blocklist.txt"
    path.write_text(f"Müller Mühle\r\n\r\nbrotwerk\r\n{LEAKED}\r\n", "utf-8-sig")
    return path


def test_a_listed_word_is_refused_in_its_disguises_but_not_within_a_phrase(open_idm, blocklist):
    plain, listing = open_idm(), open_idm(IDM_PASSWORD_BLOCKLIST=blocklist)
    disguises = ["Brotwerk2026!", "Br0tw3rk!", "1!BrotwerkBROTWERK", "Mu\u0308ller-Mühle#1", LEAKED]
    for number, password in enumerate(disguises):
        account = {"username": f"user{number}", "password": password}
        refused(listing.users.create(listing.system, **account), RuleViolation, "weak_password")
        plain.users.create(plain.system, **account).unwrap()
    People(listing).add("ann", password="Brotwerk sells 7 kites!")
    listing.auth.login("user0", disguises[0]).unwrap()


def test_every_way_of_choosing_a_password_refuses_a_common_or_listed_one(open_idm, idm_env, blocklist):
    idm = open_idm(IDM_PASSWORD_BLOCKLIST=blocklist, IDM_REGISTRATION="open")
    ann, mailbox = People(idm).caller("ann", email="ann@example.com"), MailFolder(idm_env["IDM_MAIL_DIR"])
    idm.account.forgot_password("ann@example.com").unwrap()
    idm.invitations.invite(idm.system, email="bob@example.com").unwrap()
    tokens = [mailbox.take(f"{name}@example.com").token for name in ("ann", "bob")]
    for password in ("P@ssw0rd2026", LEAKED):
        for attempt in (
            idm.account.register(username="eve", password=password),
            idm.users.create(idm.system, username="eve", password=password),
            idm.users.set_password(idm.system, ann.current_actor(), password),
            idm.me.change_password(ann, PASSWORD, password),
            *(idm.account.set_password(token, password) for token in tokens),
        ):
            refused(attempt, RuleViolation, "weak_password")


def test_a_blocklist_that_cannot_be_read_stops_the_start(open_idm, blocklist):
    blocklist.write_text("Müller", "cp1252")
    for path, cause in ((blocklist, "not UTF-8"), (blocklist.with_name("absent"), "No such file")):
        with pytest.raises(Misconfigured, match=f"IDM_PASSWORD_BLOCKLIST.*{cause}"):
            open_idm(IDM_PASSWORD_BLOCKLIST=path)


def test_the_nist_policy_asks_for_no_kind_of_character(open_idm):
    idm = open_idm(IDM_PASSWORD_POLICY="nist")
    for number, password in enumerate(["lanternquietpeachmill", "830571946203857", "パンと塩と水" * 42]):
        People(idm).add(f"user{number}", password=password)
        idm.auth.login(f"user{number}", password).unwrap()


def test_a_password_is_compared_exactly_as_typed(people, client):
    password = " Käse + Brot 7 "
    people.add("ann", password=password)
    for typed in (password.strip(), password.lower(), password.replace("ä", "a\u0308"), password):
        by_json = client.post("/api/v1/auth/login", json={"username": "ann", "password": typed})
        statuses = (by_json.status_code, form_login(client, "ann", typed).status_code)
        assert statuses == ((200, 303) if typed == password else (401, 401))
        client.post("/api/v1/auth/login", json={"username": "ann", "password": password})  # resets the count


def test_a_password_does_not_expire(idm, people, clock):
    people.add("ann")
    clock.advance(days=3650)
    assert idm.me.get(people.login("ann")).unwrap().username == "ann"


def test_password_fields_are_masked_and_open_to_password_managers(idm, idm_env, client):
    idm.invitations.invite(idm.system, email="ann@example.com").unwrap()
    token = MailFolder(idm_env["IDM_MAIL_DIR"]).take("ann@example.com").token
    for path, expected in (
        ("/portal/login", {"password": "current-password"}),
        (f"/auth/set-password?token={token}", {"password": "new-password", "confirmation": "new-password"}),
    ):
        reply = client.get(path)
        masked = [each for each in Document(reply).all("input") if each["type"] == "password"]
        assert {each["name"]: each["autocomplete"] for each in masked} == expected
        assert not any({"readonly", "maxlength"} & each.keys() for each in masked)
        policy = reply.headers["content-security-policy"]  # only a script could block pasting
        assert policy.startswith("default-src 'none'") and "script-src" not in policy


def test_the_first_account_can_give_up_its_name_for_good(idm, people, open_idm):
    idm.users.update(idm.system, people.login("admin").current_actor(), username="k.meier").unwrap()
    restarted = open_idm()
    refused(restarted.auth.login("admin", ADMIN_PASSWORD), Unauthenticated)
    assert [user.username for user in restarted.users.list(restarted.system).unwrap().content] == ["k.meier"]
