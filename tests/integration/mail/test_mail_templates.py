"""What mails say, and that users' text stays text in them."""

import pytest

from idm_domain.kernel.errors import Misconfigured

ANN = "ann@example.com"


@pytest.fixture
def backend():
    return "sqlite"


@pytest.fixture
def templates(tmp_path):
    def write(files):
        for name, text in files.items():
            path = tmp_path / "templates" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
        return str(tmp_path / "templates")

    return write


@pytest.fixture
def invitation(mailbox):
    def send(idm, email=ANN, **fields):
        idm.invitations.invite(idm.system, email=email, **fields).unwrap()
        return mailbox.take(email)

    return send


@pytest.mark.parametrize(
    ("language", "subjects"),
    [
        ("fr", ["Your invitation to Mill", "Reset your password", "was changed", "Confirm your email"]),
        ("DE-at", ["Ihre Einladung zu Mill", "zurücksetzen", "wurde geändert", "bestätigen"]),
    ],
)
def test_each_mail_is_in_the_users_language_or_in_english(open_idm, mailbox, invitation, language, subjects):
    idm = open_idm(IDM_SITE_NAME="Mill")
    letters = [invitation(idm, language=language)]
    idm.account.set_password(letters[0].token, "SecurePass123!").unwrap()
    idm.account.forgot_password(ANN).unwrap()
    letters.append(mailbox.take(ANN))
    idm.users.update(
        idm.system, idm.users.find(idm.system, ANN).unwrap().id, email="new@example.com"
    ).unwrap()
    letters += [mailbox.take(ANN), mailbox.take("new@example.com")]
    for letter, subject in zip(letters, subjects, strict=True):
        assert subject in letter.subject


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("<img src=x> & {{ 7*7 }}", "<img src=x> & {{ 7*7 }}"),
        ("Ann\r\nBcc: eve@example.com\n\nPay now", "Ann Bcc: eve@example.com Pay now"),
        ("Ann\u2028\u202eEve\x85X", "Ann Eve X"),
        ("=?utf-8?q?x=0D=0ABcc:_eve@example.com?=", "=?utf-8?q?x=0D=0ABcc:_eve@example.com?="),
        ("😀" * 255, "😀" * 255),
    ],
    ids=["markup", "line breaks", "unicode breaks", "encoded word", "long"],
)
def test_a_name_stays_text_in_subject_text_and_html(open_idm, templates, invitation, name, shown):
    folder = templates({"en/invitation.txt": "For {{ name }}\n\nHello {{ name }},\n\n{{ link }}"})
    letter = invitation(open_idm(IDM_MAIL_TEMPLATES=folder), display_name=name)
    assert letter.subject == f"For {shown}".replace("=?", "= ?")
    assert letter.text.splitlines() == [f"Hello {shown},", "", letter.link]
    assert "<img" not in letter.html
    assert "Bcc" not in letter.message
    assert max(map(len, letter.raw.splitlines())) <= 998


def test_a_host_replaces_some_templates_and_adds_a_language(open_idm, templates, invitation):
    folder = templates(
        {
            "fr/invitation.txt": "Bienvenue chez {{ tenant }}\n\n{{ link }}",
            "layout.html": "<main lang={{ language }}>{{ paragraphs | join }}</main>",
        }
    )
    idm = open_idm(IDM_MAIL_TEMPLATES=folder)
    idm.tenants.create(idm.system, key="mill", name="Le Moulin").unwrap()
    french = invitation(idm, language="fr-CA", tenant_id="mill")
    assert french.subject == "Bienvenue chez Le Moulin"
    assert french.html.strip() == f"<main lang=fr>{french.link}</main>"
    assert invitation(idm, "bob@example.com").subject == "Your invitation to idm"


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("en/invitation.txt", "Hi\n\n{{ lnik }}", "lnik"),
        ("en/invitation.txt", "Hi\n\n{% if %}", "Expected an expression"),
        ("de/reset-password.txt", "Hi\n\nNothing to open", "link"),
        ("en/invite.txt", "Hi\n\n{{ link }}", "invitation"),
        ("layout.html", "{{ body }}", "body"),
    ],
)
def test_a_faulty_template_stops_the_start(open_idm, templates, name, text, cause):
    with pytest.raises(Misconfigured, match=f"IDM_MAIL_TEMPLATES: {name}.*{cause}"):
        open_idm(IDM_MAIL_TEMPLATES=templates({name: text}))


def test_a_template_that_fails_on_one_user_gives_way_to_the_built_in_one(open_idm, templates, invitation):
    folder = templates({"en/invitation.txt": "Hi {{ name.split()[0] }}\n\n{{ link }}"})
    assert invitation(open_idm(IDM_MAIL_TEMPLATES=folder)).subject == "Your invitation to idm"
