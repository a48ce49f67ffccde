"""The fixtures that hosts get. pytest finds them by the package's entry point, here as anywhere."""

import os
import subprocess
import sys
from enum import auto

import pytest

from idm_domain import Action, InvalidInput, ResourceId
from tests.support.smtp import MailFolder
from tests.system.docs.test_examples_run import ROOT, python_of


class Library(Action):
    BOOK_LEND = auto()
    BOOK_BUY = auto()


@pytest.fixture
def idm_options(tmp_path):
    return {"actions": [Library], "policy": "erp", "settings": {"IDM_MAIL_DIR": tmp_path / "mail"}}


def test_a_user_holds_just_what_was_chosen(idm_user, throwaway_idm):
    user = idm_user(Library.BOOK_LEND, roles=["SALES_STAFF"], branch="north")
    auth = user.authorization

    assert [auth.can(key) for key in (Library.BOOK_LEND, "ORDER_READ", Library.BOOK_BUY)] == [
        True,
        True,
        False,
    ]
    assert not auth.can(Library.BOOK_LEND, ResourceId("book", "1", branch="south"))
    assert (
        throwaway_idm.authenticate(user.headers["Authorization"].split()[1]).unwrap().current_actor()
        == user.id
    )
    assert throwaway_idm.auth.login(user.username, user.password).unwrap().access_token


def test_tenants_are_made_when_first_named(idm_user):
    tenants = [idm_user(tenant=key).authorization.current_tenant() for key in ("east", "east", "west")]

    assert tenants[0] == tenants[1] != tenants[2]


@pytest.mark.parametrize("round_", [1, 2])
def test_each_test_starts_with_nobody_but_the_superadmin(idm_user, throwaway_idm, round_):
    idm_user()

    assert throwaway_idm.users.list(throwaway_idm.system).unwrap().total_elements == 2


def test_an_unknown_permission_points_to_the_options(idm_user):
    with pytest.raises(InvalidInput, match=r"(?s)Did you mean BOOK_LEND.*idm_options"):
        idm_user("BOOK_LEN")


def test_the_developers_own_settings_are_not_used(monkeypatch, request, tmp_path):
    monkeypatch.setenv("IDM_DATABASE_URL", f"sqlite:///{tmp_path}/precious.db")
    monkeypatch.setenv("IDM_ADMIN_PASSWORD", "weak")
    monkeypatch.setenv("IDM_ADMIN_PASSWORD_FILE", str(tmp_path / "absent"))
    monkeypatch.setenv("IDM_ACCESS_TOKEN_TTL", "never")
    monkeypatch.setenv("SMTP_HOST", "127.0.0.1")
    monkeypatch.setenv("SMTP_PORT", "no port")

    idm = request.getfixturevalue("throwaway_idm")
    idm.invitations.invite(idm.system, email="jdoe@example.org").unwrap()

    assert MailFolder(tmp_path / "mail").take("jdoe@example.org").token
    assert not (tmp_path / "precious.db").exists()
    assert os.environ["SMTP_PORT"] == "no port"


def test_loading_the_plugin_loads_nothing_else():
    script = "import sys, pytest; a = {*sys.modules}; import idm_bootstrap.pytest_plugin;"
    script += "print(*{*sys.modules} - a)"

    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    ).stdout.split()

    beyond_python = {name for name in loaded if name.split(".")[0].lstrip("_") not in sys.stdlib_module_names}
    assert beyond_python - sys.stdlib_module_names == {"idm_bootstrap", "idm_bootstrap.pytest_plugin"}


def test_the_tests_in_the_docs_pass_in_a_project_with_no_configuration(tmp_path):
    (tmp_path / "test_page.py").write_text(python_of(ROOT / "docs/guides/testing.md"), "utf-8")
    # The other installed plugins take seconds to load.
    command = [sys.executable, "-m", "pytest", "-q", "--disable-plugin-autoload", "-p", "idm"]

    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    assert "2 passed" in run.stdout, run.stdout
