"""How sessions begin and end."""

from idm_domain.kernel.errors import Unauthenticated
from tests.integration.account.forms import Document, form_login, submit
from tests.integration.federation.signing_in import query_of, settings, sign_in, who
from tests.support.http import problem
from tests.support.use_cases import PASSWORD, People, refused


def test_a_login_ends_the_session_whose_cookie_it_replaces_and_no_other(idm, people, connect):
    people.add("ann")
    people.add("bob")
    browser, elsewhere = connect(), connect()
    form_login(elsewhere)
    form_login(browser)
    for name in ("ann", "bob"):
        earlier = browser.cookies["session_id"]
        assert form_login(browser, name, "Wrong-Pass-1").status_code == 401
        idm.authenticate(earlier).unwrap()
        form_login(browser, name)
        assert who(browser)["username"] == name
        refused(idm.authenticate(earlier), Unauthenticated)
    assert who(elsewhere)["username"] == "ann"


def test_a_made_up_cookie_is_not_adopted_and_ends_nothing(idm, people, client):
    people.add("ann")
    real = idm.auth.login_with_cookie("ann", PASSWORD).unwrap()
    planted = real.rpartition(".")[0] + "." + "A" * 43
    client.cookies.set("session_id", planted, "testserver.local")
    assert form_login(client).status_code == 303
    refused(idm.authenticate(planted), Unauthenticated)
    idm.authenticate(real).unwrap()


def test_the_account_page_has_a_button_that_logs_out(idm, people, client):
    people.add("ann")
    form_login(client)
    cookie, page = client.cookies["session_id"], client.get("/portal/me", headers={"Accept": "text/html"})
    assert "Log out" in Document(page).text
    submit(client, page)
    refused(idm.authenticate(cookie), Unauthenticated)


def test_token_sessions_can_be_held_to_half_an_idle_hour_and_twelve_hours(open_idm, clock):
    idm = open_idm(IDM_ACCESS_TOKEN_TTL=900, IDM_REFRESH_TOKEN_TTL=1800, IDM_SESSION_TTL=43200)
    idle, busy = (People(idm).tokens("admin") for _ in range(2))
    for turn in range(24):
        clock.advance(minutes=29 if turn else 1)
        busy = idm.auth.refresh(busy.refresh_token).unwrap()
        if turn == 1:
            refused(idm.auth.refresh(idle.refresh_token), Unauthenticated)
    clock.advance(minutes=29)
    busy = idm.auth.refresh(busy.refresh_token).unwrap()
    clock.advance(minutes=23)
    refused(idm.auth.refresh(busy.refresh_token), Unauthenticated)


def test_another_sites_link_starts_no_sign_in_until_the_user_chooses_it(configure, connect, realm):
    browser = connect(app=configure().asgi())
    start = "/api/v1/auth/oauth/corp/start?next=%2Forders"
    reply = browser.get(start, headers={"Sec-Fetch-Site": "cross-site"})
    assert (reply.headers["location"], dict(browser.cookies)) == ("/portal/login?next=%2Forders", {})
    assert start in [link["href"] for link in Document(browser.get(reply.headers["location"])).all("a")]
    for source in ("same-origin", "same-site", "none"):
        onward = browser.get(start, headers={"Sec-Fetch-Site": source}).headers["location"]
        assert onward.startswith(realm.issuer)


def test_a_providers_session_follows_our_lifetimes_and_shows_none_of_its_tokens(
    configure, connect, realm, clock
):
    realm.visitor = {"sub": "ann-1"}
    idm = configure(CREATE_USERS="true", STORE_TOKENS="true")
    browser = connect(app=idm.asgi())
    replies = [sign_in(browser), browser.get("/portal/continue"), browser.get("/api/v1/me/identities")]
    replies.append(browser.get("/api/v1/me/export"))
    tokens = idm.providers.tokens(idm.authenticate(browser.cookies["session_id"]).unwrap(), "corp").unwrap()
    seen = "".join(f"{reply.headers.raw}{reply.text}" for reply in replies)
    assert "ann-1" in seen and tokens["access_token"] not in seen and tokens["refresh_token"] not in seen
    realm.down = True
    assert who(browser) is not None
    clock.advance(minutes=31)
    assert who(browser) is None


def test_a_subject_and_a_callback_count_only_at_their_own_provider(configure, connect, realm):
    realm.visitor = {"sub": "ann-1"}
    idm = configure({"IDM_PROVIDERS": "corp,home", **settings("home", realm)}, CREATE_USERS="true")
    browser = connect(app=idm.asgi())
    assert sign_in(browser).status_code == 303
    problem(sign_in(connect(app=idm.asgi()), "home"), 401, "no_linked_account")

    asked = query_of(browser.get("/api/v1/auth/oauth/corp/start").headers["location"])
    redeemed = realm.count("/token")
    mixed_up = browser.get("/api/v1/auth/oauth/home/callback", params={"state": asked["state"], "code": "c"})
    problem(mixed_up, 401, "login_expired")
    assert realm.count("/token") == redeemed
