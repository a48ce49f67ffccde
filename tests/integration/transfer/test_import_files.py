import codecs

import pytest

from idm_domain.kernel.errors import InvalidInput
from tests.support.use_cases import refused

CLEAN = (
    "username,email,firstName,lastName,roles\n"
    'jm,jm@example.com,Jürgen,Müller-Weiß,"SALES_STAFF,SALES_MANAGER"\n'
    "zo,zo@example.com,Zoë,d’Œuvre,\n"
)
SEMICOLONS = CLEAN.replace(",", ";")
SAVED = {
    "utf-8": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "windows-1252": CLEAN.encode("cp1252"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").replace("F\tS", "F,S").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "utf-32": codecs.BOM_UTF32_LE + CLEAN.encode("utf-32-le"),
    "semicolons and CRLF": SEMICOLONS.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "sep line": "sep=;\r\n" + SEMICOLONS,
    "title": "Users, by email\nEmail\n,,,,\n" + CLEAN,
    "empty rows": "\n" + CLEAN.replace("\n", "\n,,,,\n \n"),
    "headings": CLEAN.replace("username,email,firstName,lastName", "USER NAME, E-Mail ,first_name,Surname"),
    "padding": CLEAN.replace(",", " , ").replace('"\n', '" \n'),
    "repeated header": CLEAN.replace("zo,", CLEAN.splitlines()[0] + "\nzo,", 1),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "decomposed": CLEAN.replace("ü", "u\u0308"),
}


@pytest.fixture
def backend():
    return "sqlite"


@pytest.mark.parametrize("form", SAVED)
def test_a_csv_file_reads_the_same_however_it_was_saved(load, stored, form):
    load(SAVED[form]).unwrap()
    assert {
        name: (u["email"], u["firstName"], u["lastName"], u["roles"]) for name, u in stored().items()
    } == {
        "jm": ("jm@example.com", "Jürgen", "Müller-Weiß", ["SALES_MANAGER", "SALES_STAFF"]),
        "zo": ("zo@example.com", "Zoë", "d’Œuvre", []),
    }


def test_an_assumed_encoding_and_an_ignored_column_are_told(load):
    notes = load("username,lastName,Shoe size\njm,Müller,44\n".encode("cp1252")).unwrap().notes
    assert "Windows-1252" in notes[0].message and "Shoe size" in notes[1].message


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Иванов", "cp1251"),
        ("Wałęsa", "cp1250"),
        ("Dvořák", "cp1250"),
        ("Müller", "mac_roman"),
        ("Müller", "cp850"),
        ("山田", "cp932"),
    ],
)
def test_another_code_page_must_be_named(load, stored, name, encoding):
    data = f"username,lastName\nann,Smith\nbob,{name}\n".encode(encoding)
    assert "line 3" in refused(load(data), InvalidInput).errors["encoding"]
    load(data, encoding=encoding).unwrap()
    assert stored()["bob"]["lastName"] == name


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no header"),
        ("ann,ann@example.com\n", "no header"),
        (b"PK\x03\x04...", "workbook"),
        ("username,lastName\na,Müller\n".encode() + "b,Müller\n".encode("cp1252"), "not UTF-8"),
        ("username,email,E-Mail\n", "both mean email"),
        ("username,password\nann,secret\n", "Name it passwordHash"),
        ("username,paswordHash\nann,x\n", "Did you mean passwordHash"),
        ("username,Locked\nann,yes\n", "Use status"),
        ("Benutzername;Gesperrt\nann;ja\n", "Use status"),
        ("username,LockedOut\nann,True\n", "Use status"),
        ("username,locked_at\nann,2020-02-03\n", "Use status"),
        ("username,Account status\nann,Suspended\n", "Use status"),
        ("username,encrypted_password\nann,x\n", "Name it passwordHash"),
        ("username,active\nann,\n", "true or false"),
        ('username,lastName\nann,"Smith\nbob,Jones\n', "line 2: A quote"),
        ("username,email\nann,ann@example.com\nExported on Monday\n", "line 3: The row has 1 cell"),
        ("username,createdAt\nann,01/02/2020\n", "written like 2030-01-31"),
        ("username,phone\nann,4.93012E+11\n", "not a phone number"),
        ('{"users": [\n{"username": "ann"},\n]}', "line 3"),
        ('{"users": [{"username": "ann"}', "ends too early"),
        ('{"users": [' + "[" * 100_000, "nested too deeply"),
        ('{"users": 3}', 'a list "users"'),
        ('{"users": [3]}', "not a user"),
        ('{"people": []}', "neither from idm nor from Keycloak"),
        ('{"format": "idm-users", "version": 2, "users": []}', "version 2"),
        ('{"users": [], "roles": [{"key": "ADMIN", "tenant": "default"}]}', "a shared role on one side"),
        ('{"users": [], "tenants": [{"key": "a", "allowedEmailPattern": "("}]}', "regular expression"),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_an_unusable_file_is_refused_with_its_cause(load, stored, content, cause):
    assert cause in refused(load(content), InvalidInput).detail
    assert stored() == {}


def test_an_unknown_encoding_is_refused(load):
    assert "no text encoding" in refused(load(CLEAN, encoding="klingon"), InvalidInput).detail


def test_a_disabled_account_stays_out_under_other_systems_headings(load, stored):
    for heading in ("accountEnabled", "Aktiv"):
        load(f"username,{heading}\n{heading},False\n").unwrap()
    assert [user["status"] for user in stored().values()] == ["INACTIVE"] * 2


def test_flags_and_guarded_cells_read_as_spreadsheets_write_them(load, stored):
    load(
        "username;is_active;phone;lastName;date_joined\n"
        "ann;WAHR;'+49 30 123456;'t Hooft;3.2.2020 04:05:06\n"
        'bob;0;"=""0171 234567""";Null;2020/02/03\n'
    ).unwrap()
    assert {n: (u["status"], u["phone"], u["lastName"], u["createdAt"]) for n, u in stored().items()} == {
        "ann": ("ACTIVE", "+49 30 123456", "'t Hooft", "2020-02-03T04:05:06Z"),
        "bob": ("INACTIVE", "0171 234567", "Null", "2020-02-03T00:00:00Z"),
    }
