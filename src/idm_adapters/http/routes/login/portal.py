"""Cookie login. A form gets pages and redirects; JSON gets JSON."""

from typing import Any
from urllib.parse import urlencode

from litestar import Response

from idm_adapters.http.call import Call
from idm_adapters.http.endpoints import route
from idm_adapters.http.pages import Screen, failed, wants_page
from idm_adapters.http.pages.cookies import clear_session, set_session
from idm_adapters.http.pages.returning import return_address
from idm_adapters.http.replies import redirect
from idm_adapters.http.routes.users.users import UserView
from idm_adapters.http.shapes import Form, Query
from idm_application.login.in_two_requests import LOGIN_EXPIRED, CodeNeeded
from idm_application.login.refusals import SECOND_FACTOR_REQUIRED
from idm_application.users.info import name_of
from idm_domain.kernel.errors import IdmError, InvalidInput, Throttled, Unauthenticated
from idm_domain.kernel.text import MAX_NAME, invalid


class LoginQuery(Query):
    next: str | None = None
    logged_out: str | None = None


class LoginForm(Form):
    username: str | None = None
    email: str | None = None
    phone: str | None = None
    password: str | None = None
    code: str | None = None
    ticket: str | None = None
    next: str | None = None


def _login_page(
    call: Call,
    screen: Screen,
    wanted: str | None,
    *,
    username: str = "",
    wrong: bool = False,
    **texts: str | None,
) -> Response[Any]:
    target = return_address(call, wanted)
    providers = [
        (provider.name, f"{call.prefix}/api/v1/auth/oauth/{provider.key}/start?{urlencode({'next': target})}")
        for provider in call.idm.providers.configured()
    ]
    values = {"notice": None, **texts, "next": target, "username": username, "wrong": wrong}
    return screen.form("login.html", screen.t.log_in, providers=providers, **values)


def _code_page(call: Call, ticket: str, wanted: str | None, problem: str | None = None) -> Response[Any]:
    fields = {"ticket": ticket, "next": return_address(call, wanted)}
    return Screen(call).ask_code(action=f"{call.prefix}/portal/login", fields=fields, problem=problem)


def _login_again(call: Call, error: IdmError) -> Response[Any] | None:
    if not call.is_form:
        return None
    screen, sent = Screen(call), call.form_fields
    ticket, wanted = sent.get("ticket"), sent.get("next")
    if ticket and error.code == "invalid_code":
        return failed(_code_page(call, ticket, wanted, screen.t.wrong_code), error)
    if ticket and error.code == SECOND_FACTOR_REQUIRED:
        return failed(_code_page(call, ticket, wanted), error)
    if ticket and isinstance(error, Throttled):
        return failed(_code_page(call, ticket, wanted, screen.explain(error)), error)
    wrong = isinstance(error, Unauthenticated | InvalidInput) and error.code != LOGIN_EXPIRED
    problem = screen.t.wrong_login if wrong else screen.explain(error)
    if error.code == LOGIN_EXPIRED:
        problem = screen.t.too_slow
    username = "" if error.code == "csrf" else (sent.get("username") or "")[:MAX_NAME]
    return failed(_login_page(call, screen, wanted, username=username, wrong=wrong, problem=problem), error)


def _to_login(call: Call, error: IdmError) -> Response[Any] | None:
    if not wants_page(call):
        return None
    if isinstance(error, Unauthenticated):
        return redirect(f"{call.prefix}/portal/login")
    return Screen(call).failure(error)


@route("GET", "/portal/login", public=True, on_error=_to_login)
def show_login(call: Call, query: LoginQuery) -> Response[Any]:
    """The login page. It also sets the CSRF cookie that a login by JSON needs."""
    screen = Screen(call)
    return _login_page(call, screen, query.next, notice=screen.t.logged_out if query.logged_out else None)


@route("POST", "/portal/login", public=True, hashes=True, on_error=_login_again)
def portal_login(call: Call, form: LoginForm) -> Response[Any]:
    """Log in, and get the session cookie."""
    call.check_csrf()
    name = form.username or form.email or form.phone
    if form.ticket:
        admitted = call.pages.login.finish(form.ticket, form.code, origin=call.origin).unwrap()
    elif name is None or form.password is None:
        raise invalid("username" if name is None else "password", "is required")
    else:
        outcome = call.pages.login.start(name, form.password, form.code, origin=call.origin).unwrap()
        if isinstance(outcome, CodeNeeded):
            if call.is_form:
                return _code_page(call, outcome.ticket, form.next)
            raise outcome.error
        admitted = outcome
    if call.is_form:
        return set_session(call, redirect(return_address(call, form.next)), admitted.cookie)
    return set_session(call, Response(UserView.of(admitted.user), status_code=200), admitted.cookie)


@route("POST", "/portal/logout", on_error=_to_login)
def portal_logout(call: Call) -> Response[Any]:
    """End the session."""
    call.idm.auth.logout(call.caller).unwrap()
    if call.is_form:
        wanted = call.form_fields.get("next")
        back = "&" + urlencode({"next": return_address(call, wanted)}) if wanted else ""
        return clear_session(call, redirect(f"{call.prefix}/portal/login?loggedOut=1{back}"))
    return clear_session(call, Response(None, status_code=204))


@route("GET", "/portal/me", on_error=_to_login)
def portal_me(call: Call) -> UserView | Response[Any]:
    """Who is logged in: a page for a browser, otherwise JSON."""
    user = call.idm.me.get(call.caller).unwrap()
    if not wants_page(call):
        return UserView.of(user)
    screen = Screen(call, user.language)
    t, unconfirmed = screen.t, user.email is not None and not user.email_verified
    facts = [
        (t.name, name_of(user)),
        (t.username, user.username),
        (t.email, t.unconfirmed.format(user.email) if unconfirmed else user.email),
        (t.phone, user.phone),
        (t.roles, ", ".join(user.roles)),
    ]
    return screen.form("me.html", t.account, facts=facts, unconfirmed=unconfirmed)


@route("POST", "/portal/verify-email", on_error=_to_login)
def portal_request_verification(call: Call) -> Response[Any]:
    """Mail a new link to confirm one's address."""
    call.idm.account.request_verification(call.caller).unwrap()
    screen = Screen(call, call.idm.me.get(call.caller).unwrap().language)
    account = (screen.t.account, f"{call.prefix}/portal/me")
    return screen.message(screen.t.sent_title, screen.t.resent, links=[account])
